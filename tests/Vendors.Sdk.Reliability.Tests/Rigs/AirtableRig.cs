using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.Airtable;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Lists one table through iterators that die, and writes batches that are refused whole, on a rotating OAuth token.</summary>
internal sealed class AirtableRig : Rig<AirtableClient, AirtableOptions>
{
    private readonly MemoryTokenStore _tokens = new();
    private readonly AirtableSandboxTable _table;

    public AirtableRig(TimeProvider clock)
        : base(clock)
    {
        Sandbox = new(clock);
        _table = Sandbox.AddTable("Row");
        _table.Rule = row => row.Get<string>("Name").EndsWith("bad", StringComparison.Ordinal) ? "Not that one." : null;
    }

    public override AirtableSandbox Sandbox { get; }

    public override IEnumerable<string> Listed => _table.Records.Select(row => row.Get<string>("Name"));

    public override string[] Secrets => [Sandbox.OAuth.ClientSecret];

    public override Func<string, CancellationToken, Task>[] Writes =>
    [
        (name, ct) => Tables.Upsert("Row").MergeOn("Name").Row(("Name", name)).RunAsync(ct),
        (name, ct) => Tables.Create("Row").Row(("Name", name)).RunAsync(ct),
    ];

    public override Func<string[], CancellationToken, Task> BulkWrite =>
        (names, ct) => Tables.Create("Row").BatchSize(2).Rows(names.Select(name => new TableRow(("Name", name)))).RunAsync(ct);

    public override Func<string, Func<CancellationToken, Task>> PrepareDelete => name =>
    {
        string id = _table.Insert(("Name", name));
        return ct => Tables.Delete("Row").Ids(id).RunAsync(ct);
    };

    private AirtableBase Tables => Api.Base(Sandbox.BaseId);

    public override IAsyncEnumerable<(string[], string)> Pages(bool sorted, string token, CancellationToken cancellationToken)
    {
        TableQuery<TableRecord> query = Tables.Query("Row").PageSize(PageSize);
        Paged<TableRecord> rows = (sorted ? query.SortBy("Name") : query).StreamAsync(cancellationToken);
        return Named(rows, row => row.Get<string>("Name"), token, cancellationToken);
    }

    public override Task SignInAsync() =>
        ApproveAsync(Api.OAuth, Sandbox.OAuth, AirtableScopes.RecordsRead, AirtableScopes.RecordsWrite, AirtableScopes.SchemaRead);

    public override void Expire()
    {
        Sandbox.OAuth.ExpireAccessTokens();
        Sandbox.ExpireIterators();
    }

    protected override Action Add(string name)
    {
        string id = _table.Insert(("Name", name));
        return () => _table.Delete(id);
    }

    protected override void Fill(AirtableOptions options, Uri origin) =>
        options.Credential = AirtableCredential.AuthorizationCode(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret, _tokens, "customer");

    protected override IHttpClientBuilder AddClient(IServiceCollection services, Action<AirtableOptions> configure) =>
        services.AddAirtable(configure);
}
