using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>What a user stored or was sent, damaged. Each gives only the exception that its method documents.</summary>
public class InputMutationTests
{
    private readonly Mutator _mutator = new(4);
    private readonly Escapes _escapes = new();

    public static TheoryData<string> Vendors => [.. Rig.Names];

    public static TheoryData<string> Senders => [.. Hooks.Names];

    [Theory]
    [MemberData(nameof(Senders))]
    public async Task Webhooks(string vendor)
    {
        var hooks = Hooks.For(vendor);
        WebhookRequest good = hooks.Request(hooks.Body);
        for (int i = 0; i < Mutator.Cases(300); i++)
        {
            string body = _mutator.Mutate(hooks.Body);
            WebhookRequest signed = hooks.Request(body);
            await _escapes.TryAsync<WebhookException>(body, () => { _ = hooks.Receive(signed).ToString(); });

            var headers = good.Headers.ToDictionary(header => header.Key, header => _mutator.Next(2) == 0 ? header.Value : _mutator.Scramble(header.Value));
            await _escapes.TryAsync<WebhookException>(string.Join(' ', headers), () => { hooks.Receive(new(headers, good.Body)); });
        }

        _escapes.AssertNone();
    }

    [Theory]
    [MemberData(nameof(Vendors))]
    public async Task ResumeTokens(string vendor)
    {
        Rig rig = await ConnectAsync(vendor);
        foreach (bool sorted in (bool[])[false, true])
        {
            string token = (await rig.Pages(sorted, null, Ct).FirstAsync(Ct)).Token;
            await _escapes.TryAsync<ArgumentException>(token, () => ResumeAsync(token));
            for (int i = 0; i < Mutator.Cases(40); i++)
            {
                string damaged = i % 4 == 0 ? _mutator.Scramble(token) : Reseal(token);
                await _escapes.TryAsync<ArgumentException>(damaged, () => ResumeAsync(damaged));
            }

            async Task ResumeAsync(string text)
            {
                try
                {
                    await rig.Pages(sorted, text, Ct).FirstOrDefaultAsync(Ct);
                }
                catch (VendorException)
                {
                    // A position that is well formed but wrong is the vendor's to refuse.
                }
            }
        }

        _escapes.AssertNone();
    }

    [Fact]
    public Task Checkpoints()
    {
        string stored = SyncCheckpoint.At(DateTimeOffset.UnixEpoch).ToString();
        return TryAllAsync<FormatException>(() => _mutator.Next(9) switch { 0 => stored, < 4 => _mutator.Scramble(stored), _ => Reseal(stored) }, SyncCheckpoint.Parse);
    }

    [Fact]
    public Task QuickbaseSchemaFiles() => TryAllAsync<FormatException>(
        () => _mutator.Mutate("""{"version":1,"tables":{"p":{"id":"bqw3ryzab","fields":{"name":6,"done":{"id":9,"type":"percent"}}}}}"""),
        text => QuickbaseSchema.Parse(text).ToJson());

    [Fact]
    public Task TeamDeskSchemaFiles() => TryAllAsync<FormatException>(
        () => _mutator.Mutate("""{"version":1,"tables":{"i":{"id":"Invoice","columns":{"due":"Due","paid":{"id":"f_7","type":"Checkbox"}}}}}"""),
        text => TeamDeskSchema.Parse(text).ToJson());

    [Fact]
    public async Task TokenFiles()
    {
        const string Stored = """
            {"version":1,"access_token":"a","refresh_token":"r","issued_at":"2000-01-01T00:00:00Z","expires_at":"2000-01-01T01:00:00Z","scopes":["s"]}
            """;
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            using var http = new HttpClient(
                new Relay((_, _, _) => Task.FromResult(Relay.Reply("""{"id":"v","access_token":"new","expires_in":3600}"""))));
            await Client(folder).OAuth.ImportAsync(OAuthToken.FromRefreshToken("r"), Ct);
            string file = folder.GetFiles().Single(each => each.Length > 0).Name;
            for (int i = 0; i < Mutator.Cases(150); i++)
            {
                string text = _mutator.Mutate(Stored);

                // A folder of its own, or the token would come from memory.
                DirectoryInfo own = folder.CreateSubdirectory($"{i}");
                await File.WriteAllBytesAsync(Path.Combine(own.FullName, file), Encoding.UTF8.GetBytes(text), Ct);
                await _escapes.TryAsync<VendorException>(text, () => Client(own).Vendors.GetAsync("v", cancellationToken: Ct));
            }

            BrexClient Client(DirectoryInfo store) => new(
                new()
                {
                    BaseAddress = Relay.InProcess,
                    Authority = Relay.InProcess,
                    Credential = BrexCredential.AuthorizationCode("id", "secret", new FileTokenStore(store.FullName), "customer"),
                    TimeProvider = new SkippingClock(),
                    Throttles = ThrottleProvider.None,
                },
                http);
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        _escapes.AssertNone();
    }

    [Fact]
    public async Task QueryStrings()
    {
        using var http = new HttpClient(new Relay((request, _, _) => Task.FromResult(Relay.Reply(request.RequestUri.Segments[^1] switch
        {
            "describe.json" => """{"key":"Code","columns":[{"name":"Code","type":"Text","kind":"Key"}]}""",
            "select.json" => "[]",
            "fields" => """[{"id":6,"label":"Name","fieldType":"text"}]""",
            _ => """{"numberDeleted":0}""",
        }))));
        var schema = new QuickbaseSchemaBuilder().Table("p", "bqw3ryzab", table => table.Field("name", 6)).Build();
        var qb = new QuickbaseClient(
            new() { Realm = "acme", Credential = QuickbaseCredential.UserToken("t"), Schema = schema, Throttles = ThrottleProvider.None }, http);
        var td = new TeamDeskClient(new() { DatabaseId = "1", Token = "t", Throttles = ThrottleProvider.None }, http);
        for (int i = 0; i < Mutator.Cases(300); i++)
        {
            string query = _mutator.Scramble(_mutator.Scramble("({name.EX.'O\\'Brien'}OR{6.GT.7})AND{'name'.XCT.'_FID_6'}"));
            await _escapes.TryAsync<ArgumentException>(query, () => qb.Delete("p").Where(query).RunAsync(Ct));

            string formula = _mutator.Scramble(_mutator.Scramble("""([Code] = "a\"[b]" or [Code] <> 'c') and #2026-03-04# < Today()"""));
            await _escapes.TryAsync<ArgumentException>(formula, () => td.Query("T").Where(formula).GetPageAsync(0, Ct));
        }

        _escapes.AssertNone();
    }

    [Fact]
    public async Task SignInCallbacks()
    {
        var rig = (BrexRig)await ConnectAsync("Brex");
        for (int i = 0; i < Mutator.Cases(100); i++)
        {
            PendingSignIn pending = await rig.Api.OAuth.BeginSignInAsync(new() { RedirectUri = Relay.InProcess, Scopes = [BrexScopes.Vendors] }, Ct);
            string query = rig.Sandbox.OAuth.Approve(pending.Url).Query + "&session_state=0123456789";
            var callback = new Uri(Relay.InProcess, "?" + _mutator.Scramble(query[1..]));
            await _escapes.TryAsync<VendorException>(callback.Query, () => rig.Api.OAuth.CompleteSignInAsync(pending, callback, Ct));
        }

        _escapes.AssertNone();
    }

    private static async Task<Rig> ConnectAsync(string vendor)
    {
        var rig = Rig.Create(vendor, new AttemptClock());
        rig.Limit(null);
        rig.Connect(Relay.InProcess, rig.Sandbox.CreateHttpClient());
        await rig.SignInAsync();
        return rig;
    }

    private async Task TryAllAsync<TAllowed>(Func<string> damage, Func<string, object> open)
    {
        for (int i = 0; i < Mutator.Cases(500); i++)
        {
            string text = damage();
            await _escapes.TryAsync<TAllowed>(text, () => { open(text); });
        }

        _escapes.AssertNone();
    }

    // A checksum stops plain damage at the door. This changes the payload and makes the checksum fit.
    private string Reseal(string token)
    {
        string[] parts = token.Split('.');
        string payload = _mutator.Mutate(Encoding.UTF8.GetString(Base64Url.DecodeFromChars(parts[2])));
        string head = $"{parts[0]}.{parts[1]}.{Base64Url.EncodeToString(Encoding.UTF8.GetBytes(payload))}";
        return $"{head}.{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(head)), 0, 4)}";
    }
}
