using Microsoft.Extensions.DependencyInjection;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>One vendor's sandbox and client, behind the few things that every vendor can do. Rows go by names that are never reused.</summary>
internal abstract class Rig
{
    protected const int PageSize = 20;
    private readonly List<(string Name, Action Remove)> _others = [];
    private int _added;

    public static string[] Names { get; } =
        ["Abc", "Brex", "Quickbase", "QuickbaseXml", "Rillet", "TeamDesk", "Airtable", "Ninox", "Ninox4", "Ragic"];

    public abstract VendorSandbox Sandbox { get; }

    /// <summary>The rows that a listing would give now.</summary>
    public abstract IEnumerable<string> Listed { get; }

    /// <summary>The rows that writes have left, with any doubles.</summary>
    public virtual IEnumerable<string> Stored => Listed;

    /// <summary>Ways to add one row. The last is the one that is least safe to send again.</summary>
    public abstract Func<string, CancellationToken, Task>[] Writes { get; }

    /// <summary>Adds rows two to a request. The sandbox refuses a name that ends in "bad".</summary>
    public virtual Func<string[], CancellationToken, Task> BulkWrite => null;

    /// <summary>Puts a row in the sandbox, and returns the call that deletes it.</summary>
    public virtual Func<string, Func<CancellationToken, Task>> PrepareDelete => null;

    /// <summary>The credential's own secrets. Those that the sandbox issues are read off the wire.</summary>
    public abstract string[] Secrets { get; }

    public abstract VendorOptions Options { get; }

    public abstract VendorClient Client { get; }

    public static Rig Create(string name, TimeProvider clock, int rows = 45)
    {
        Rig rig = name switch
        {
            "Abc" => new AbcRig(clock),
            "Ninox" => new NinoxRig(clock),
            "Ninox4" => new Ninox4Rig(clock),
            "Airtable" => new AirtableRig(clock),
            "Brex" => new BrexRig(clock),
            "Quickbase" => new QuickbaseRig(clock),
            "QuickbaseXml" => new QuickbaseXmlRig(clock),
            "QuickbaseTables" => new QuickbaseTablesRig(clock),
            "TeamDeskTables" => new TeamDeskTablesRig(clock),
            "Ragic" => new RagicRig(clock),
            "Rillet" => new RilletRig(clock),
            _ => new TeamDeskRig(clock),
        };
        var random = new Random(1);
        for (int i = 0; i < rows; i++)
        {
            rig.AddAsAnother(random);
        }

        return rig;
    }

    public abstract IHttpClientBuilder Register(IServiceCollection services, Uri origin, Action<VendorOptions> configure = null);

    public abstract void Resolve(IServiceProvider provider);

    public abstract void Connect(Uri origin, HttpClient http, Action<VendorOptions> configure = null);

    /// <summary>The listing's pages, each with its resume token.</summary>
    public abstract IAsyncEnumerable<(string[] Rows, string Token)> Pages(bool sorted, string token, CancellationToken cancellationToken);

    public virtual Task SignInAsync() => Task.CompletedTask;

    /// <summary>Ends the life of whatever the vendor lets expire: tokens, tickets and cursors.</summary>
    public virtual void Expire()
    {
    }

    /// <summary>Sets the sandbox's quota, and returns what sets the client's to match.</summary>
    public virtual Action<VendorOptions> Limit(RateLimit limit)
    {
        Sandbox.RateLimit = limit is null ? null : new(limit.Permits, limit.Window);
        return options => options.RateLimit = limit;
    }

    public async Task<List<string>> ListAsync(bool sorted, CancellationToken cancellationToken) =>
        await Pages(sorted, null, cancellationToken).SelectMany(page => page.Rows).ToListAsync(cancellationToken);

    /// <summary>Plays another writer, who adds a row or removes one of their own.</summary>
    public void Disturb(Random random)
    {
        if (_others.Count > 0 && random.Next(2) == 0)
        {
            int index = random.Next(_others.Count);
            _others[index].Remove?.Invoke();
            _others.RemoveAt(index);
        }
        else
        {
            AddAsAnother(random);
        }
    }

    /// <summary>Adds a listed row, and returns what removes it, if the vendor can.</summary>
    protected abstract Action Add(string name);

    protected static IAsyncEnumerable<(string[], string)> Named<T>(Paged<T> rows, Func<T, string> name, string token, CancellationToken ct) =>
        rows.AsPages(token, ct).Select(page => (page.Items.Select(name).ToArray(), page.ResumeToken));

    protected static async Task ApproveAsync(OAuthSession session, SandboxOAuthIssuer issuer, params string[] scopes)
    {
        PendingSignIn pending = await session.BeginSignInAsync(new() { RedirectUri = new("http://127.0.0.1/back"), Scopes = scopes }, Ct);
        await session.CompleteSignInAsync(pending, issuer.Approve(pending.Url), Ct);
    }

    private void AddAsAnother(Random random)
    {
        // The random start spreads new rows through a sorted listing.
        string name = $"o{random.Next(1000):000}n{++_added}";
        _others.Add((name, Add(name)));
    }
}

internal abstract class Rig<TClient, TOptions>(TimeProvider clock) : Rig
    where TClient : VendorClient
    where TOptions : VendorOptions, new()
{
    private TOptions _options;

    public TClient Api { get; private set; }

    public override VendorClient Client => Api;

    public override VendorOptions Options => _options;

    public override IHttpClientBuilder Register(IServiceCollection services, Uri origin, Action<VendorOptions> configure = null) =>
        AddClient(services, options => Prepare(options, origin, configure));

    public override void Resolve(IServiceProvider provider) => Api = provider.GetRequiredService<TClient>();

    public override void Connect(Uri origin, HttpClient http, Action<VendorOptions> configure = null) =>
        Api = (TClient)Activator.CreateInstance(typeof(TClient), Prepare(new TOptions(), origin, configure), http);

    protected abstract void Fill(TOptions options, Uri origin);

    protected abstract IHttpClientBuilder AddClient(IServiceCollection services, Action<TOptions> configure);

    private TOptions Prepare(TOptions options, Uri origin, Action<VendorOptions> configure)
    {
        options.BaseAddress = origin;
        options.TimeProvider = clock;
        options.Throttles = new MemoryThrottleProvider();
        options.Timeout = AttemptClock.AttemptTimeout;
        Fill(options, origin);
        configure?.Invoke(options);
        return _options = options;
    }
}
