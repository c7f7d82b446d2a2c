namespace Vendors.Sdk.Quickbase.Tests.Records;

/// <summary>A sandbox table with a field of each kind, and clients that know it as "projects".</summary>
public abstract class Projects
{
    protected const string TableId = "bqw3ryzab";

    private static readonly (string Alias, string Type)[] Fields =
    [
        ("name", "text"), ("budget", "currency"), ("status", "text"), ("done", "percent"), ("due", "date"), ("seen", "timestamp"), ("effort", "duration"),
        ("opens", "timeofday"), ("active", "checkbox"), ("lead", "user"), ("team", "multiuser"), ("tags", "multitext"), ("spent", "numeric"), ("plan", "file"),
    ];

    protected Projects()
    {
        Sandbox = new QuickbaseSandbox(Clock);
        Table = Sandbox.AddTable("Projects", TableId);
        foreach ((string alias, string type) in Fields)
        {
            Table.AddField($"The {alias}", type, unique: alias == "name");
        }

        Client = Connect();
    }

    private protected SkippingClock Clock { get; } = new();

    protected QuickbaseSandbox Sandbox { get; }

    protected QuickbaseSandboxTable Table { get; }

    protected QuickbaseClient Client { get; }

    protected QuickbaseQuery<QuickbaseRecord> Query => Client.Query("projects");

    protected QuickbaseUpsert<QuickbaseRow> Upsert => Client.Upsert("projects");

    protected static bool IsUpsert(SandboxRequest request) => request.Path == "/v1/records" && request.Method == HttpMethod.Post;

    protected static QuickbaseFieldFilter Field(QuickbaseFieldRef field) => QuickbaseFilter.Field(field);

    protected QuickbaseOptions Options() => new()
    {
        Realm = "acme",
        Credential = QuickbaseCredential.UserToken(Sandbox.UserToken),
        TimeProvider = Clock,
        Schema = new QuickbaseSchemaBuilder()
            .Table("projects", TableId, table => Fields.Index().Aggregate(table, (built, field) => built.Field(field.Item.Alias, field.Index + 6)))
            .Build(),
    };

    protected QuickbaseClient Connect(Action<QuickbaseOptions> configure = null)
    {
        QuickbaseOptions options = Options();
        configure?.Invoke(options);
        return new QuickbaseClient(options, Sandbox.CreateHttpClient());
    }

    protected void Seed(int count)
    {
        for (int i = 1; i <= count; i++)
        {
            Table.Insert((6, $"P{i}"), (7, i % 7));
        }
    }

    protected async Task<string[]> NamesAsync(QuickbaseFilter filter) =>
        await Query.Select("name").Where(filter).StreamAsync(Ct).Select(row => row.Get<string>("name")).ToArrayAsync(Ct);
}
