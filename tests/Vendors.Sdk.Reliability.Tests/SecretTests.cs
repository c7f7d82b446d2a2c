using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Vendors.Sdk.Airtable;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Rillet;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Reliability.Tests;

public class SecretTests
{
    private const string Planted = "planted-secret-4111111111111111";

    // Zero stands for a reset.
    private static readonly int[] Statuses = [0, 200, 302, 401, 403, 429, 500, 400];

    public static TheoryData<string> Vendors => [.. Rig.Names];

    public static TheoryData<string> Senders => [.. Hooks.Names];

    [Theory]
    [MemberData(nameof(Vendors))]
    public Task SignInSecretsAndWhatTheyBuyStayOutOfEverything(string vendor) => AssertKeptAsync(vendor, null, []);

    [Theory]
    [InlineData("Airtable")]
    [InlineData("Brex")]
    [InlineData("Quickbase")]
    [InlineData("QuickbaseXml")]
    [InlineData("Rillet")]
    [InlineData("TeamDesk")]
    public Task AFixedTokenOrKeyStaysOutOfEverything(string vendor) => AssertKeptAsync(vendor, UseFixedSecret, [Planted]);

    [Fact]
    public async Task AQuickbasePasswordStaysOutOfEverything()
    {
        using var recorder = new Recorder();
        await using var stage = new Stage("Quickbase");
        foreach (int status in Statuses)
        {
            await HostAsync(stage, recorder, QuickbaseRig.UsePassword);
            stage.Intercept = (request, _, ct) => EchoAsync(request, status, ct);
            recorder.Keep(await Assert.ThrowsAnyAsync<VendorException>(() => stage.Rig.ListAsync(sorted: false, Ct)));
            recorder.Keep(((QuickbaseOptions)stage.Rig.Options).Credential);
        }

        Assert.Contains(recorder.Lines, line => line.Contains("[redacted]"));
        AssertAbsent(recorder, Wire.SecretsOf(stage.Rig));
    }

    [Fact]
    public async Task APresignedAddressStaysOutOfEverything()
    {
        using var recorder = new Recorder();
        await using var stage = new Stage("Brex");
        await HostAsync(stage, recorder, null);
        var brex = (BrexClient)stage.Rig.Client;
        List<string> secrets = [];

        foreach (int status in (int[])[0, 200, 307, 403, 500])
        {
            stage.Intercept = (request, next, ct) =>
            {
                if (request.Method != HttpMethod.Put)
                {
                    return null;
                }

                secrets.AddRange(request.RequestUri.Query.Split('&').Where(pair => pair.Contains("Signature"))
                    .Select(pair => pair.Split('=')[1]));
                return status == 0 ? throw new HttpRequestException("Reset.")
                    : Task.FromResult(Relay.Reply($"<Error><Message>{request.RequestUri}</Message></Error>", status));
            };
            recorder.Keep(await Record.ExceptionAsync(
                () => brex.Receipts.MatchAsync(new FileUpload(new MemoryStream([1]), "lunch.pdf"), cancellationToken: Ct)));
        }

        Assert.Contains(recorder.Lines, line => line.StartsWith("span System.Net.Http PUT", StringComparison.Ordinal));
        AssertAbsent(recorder, secrets);
    }

    [Theory]
    [InlineData("""{"id":"c","number":"SECRET","cvv":"SECRET"}""")]
    [InlineData("""{"id":nul,"number":"SECRET"}""")]
    [InlineData("""{"expiration_date":{"month":"SECRET"}}""")]
    [InlineData("""{"number":["SECRET"]}""")]
    [InlineData("""{"number":"SECRET""")]
    [InlineData("number=SECRET")]
    public async Task ACardNumberStaysOutOfEverythingEvenInADamagedReply(string body)
    {
        using var recorder = new Recorder();
        await using var stage = new Stage("Brex");
        await HostAsync(stage, recorder, null);
        stage.Intercept = (_, _, _) => Task.FromResult(Relay.Reply(body.Replace("SECRET", Planted)));

        recorder.Keep(await Record.ExceptionAsync(
            async () => recorder.Keep(await ((BrexClient)stage.Rig.Client).Cards.GetNumberAsync("c", cancellationToken: Ct))));

        AssertAbsent(recorder, [Planted]);
    }

    [Theory]
    [MemberData(nameof(Senders))]
    public void AWebhookSecretStaysOutOfEventsAndRefusals(string vendor)
    {
        using var recorder = new Recorder();
        var hooks = Hooks.For(vendor);
        WebhookRequest good = hooks.Request(hooks.Body);

        recorder.Keep(good);
        recorder.Keep(hooks.Receive(good));
        recorder.Keep(new WebhookOptions { Secrets = [hooks.Secret] });
        recorder.Keep(Assert.Throws<WebhookException>(() => Hooks.For(vendor).Receive(good)));
        recorder.Keep(Assert.Throws<WebhookException>(() => hooks.Receive(hooks.Request(hooks.Body.Replace("true", "tru")))));

        AssertAbsent(recorder, [hooks.Secret]);
    }

    [Fact]
    public void NoPublicTypePrintsAMemberThatIsNamedAsASecret()
    {
        var named = new Regex("(?<!Resume|Page|Cancellation)Token$|Secret$|Password$|Ticket$|ApiKey$|Cvv$|Verifier$", RegexOptions.None);
        var members = (
            from vendor in Rig.Names.Select(name => Rig.Create(name, TimeProvider.System, 0).GetType())
            let client = vendor.GetProperty("Api").PropertyType
            from type in client.Assembly.GetExportedTypes().Concat(typeof(VendorClient).Assembly.GetExportedTypes())
            where !type.IsAbstract && !type.IsGenericType && !type.IsAssignableTo(typeof(Exception))
            from property in type.GetProperties()
            where property.PropertyType == typeof(string) && property.CanWrite && named.IsMatch(property.Name)
            select property).Distinct().ToList();

        Assert.True(members.Count >= 10, $"Only {members.Count} were found.");
        Assert.Empty(members.Where(property =>
        {
            object model = property.ReflectedType.GetConstructor([]) is { } create ? create.Invoke([])
                : System.Runtime.CompilerServices.RuntimeHelpers.GetUninitializedObject(property.ReflectedType);
            property.SetValue(model, Planted);
            return model.ToString().Contains(Planted);
        }).Select(property => $"{property.ReflectedType.Name}.{property.Name}"));
    }

    private static void UseFixedSecret(VendorOptions options)
    {
        _ = options switch
        {
            AirtableOptions airtable => airtable.Credential = AirtableCredential.UserToken(Planted),
            BrexOptions brex => brex.Credential = BrexCredential.UserToken(Planted),
            QuickbaseOptions quickbase => quickbase.Credential = QuickbaseCredential.UserToken(Planted),
            RilletOptions rillet => (rillet.Credential, rillet.ApiKey) = (null, Planted),
            _ => (object)((((TeamDeskOptions)options).Credential, ((TeamDeskOptions)options).Token) = (null, Planted)),
        };
    }

    private static Task HostAsync(Stage stage, Recorder recorder, Action<VendorOptions> configure) => stage.HostAsync(
        services => services.AddLogging(logging => logging.SetMinimumLevel(LogLevel.Trace).AddProvider(recorder)),
        configure + (options =>
        {
            options.Retry.MaxRetries = 1;
            options.OnRequest = seen => recorder.Keep(seen);
            options.OnRetry = seen => recorder.Keep(seen);
            options.OnRateLimit = seen => recorder.Keep(seen);
        }));

    // The server echoes each request whole, under every kind of status, as a careless gateway might.
    private static async Task AssertKeptAsync(string vendor, Action<VendorOptions> configure, string[] planted)
    {
        using var recorder = new Recorder();
        await using var stage = new Stage(vendor);
        Rig rig = stage.Rig;

        // A fixed secret has no sign-in, and the sandbox need not know it.
        Exception signIn = await Record.ExceptionAsync(() => HostAsync(stage, recorder, configure));
        Assert.True(configure is not null || signIn is null, signIn?.ToString());
        foreach (bool atSignIn in (bool[])[false, true])
        {
            foreach (int status in Statuses)
            {
                stage.Intercept = null;
                recorder.Keep(await Record.ExceptionAsync(() => rig.Writes[^1]("good", Ct)));
                if (atSignIn)
                {
                    rig.Expire();
                }

                stage.Intercept = (request, _, ct) => Relay.IsSignIn(request) == atSignIn ? EchoAsync(request, status, ct) : null;
                recorder.Keep(await Record.ExceptionAsync(() => rig.Writes[^1]("echoed", Ct)));
                recorder.Keep(await Record.ExceptionAsync(() => rig.ListAsync(sorted: false, Ct)));
            }
        }

        recorder.Keep(rig.Client);
        recorder.Keep(rig.Options);
        recorder.Keep(rig.Options.GetType().GetProperty("Credential")?.GetValue(rig.Options) ?? rig.Options);
        Assert.All(
            ["log Vendors.Sdk", "span Vendors.Sdk", "span System.Net.Http", "metric Vendors.Sdk", "metric System.Net.Http"],
            source => Assert.Contains(recorder.Lines, line => line.StartsWith(source, StringComparison.Ordinal)));
        Assert.Contains(recorder.Lines, line => line.Contains("[redacted]"));
        AssertAbsent(recorder, [.. Wire.SecretsOf(rig), .. planted]);
    }

    private static async Task<HttpResponseMessage> EchoAsync(HttpRequestMessage request, int status, CancellationToken cancellationToken) =>
        status == 0
        ? throw new HttpRequestException("Reset.")
        : Relay.Reply($"failed: {await Wire.DescribeAsync(request, cancellationToken)}", status);

    private static void AssertAbsent(Recorder recorder, IReadOnlyList<string> secrets)
    {
        Assert.NotEmpty(secrets);
        string leak = secrets.SelectMany(secret => recorder.Lines.Where(line => line.Contains(secret))
            .Select(line => $"{secret} is in: {line}")).FirstOrDefault();
        Assert.True(leak is null, leak);
    }
}
