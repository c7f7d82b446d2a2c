using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.Ragic;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Lists one sheet by offsets, and writes one record a request, with every refusal under HTTP 200.</summary>
internal sealed class RagicRig : Rig<RagicClient, RagicOptions>
{
    private const string Sheet = "stock/1";

    private readonly RagicSandboxSheet _sheet;

    public RagicRig(TimeProvider clock)
        : base(clock)
    {
        Sandbox = new(clock);
        _sheet = Sandbox.AddSheet(Sheet, "Rows");
        _sheet.AddField("Name");
        _sheet.Workflow = row => row["Name"].EndsWith("bad", StringComparison.Ordinal) ? "Not that one." : null;
    }

    public override RagicSandbox Sandbox { get; }

    public override IEnumerable<string> Listed => _sheet.Records.Select(row => row["Name"]);

    public override string[] Secrets => [Sandbox.ApiKey];

    public override Func<string, CancellationToken, Task>[] Writes =>
    [
        (name, ct) => Api.AsTables().Upsert(Sheet).MergeOn("Name").Row(("Name", name)).RunAsync(ct),
        (name, ct) => Api.AsTables().Create(Sheet).Row(("Name", name)).RunAsync(ct),
    ];

    public override Func<string[], CancellationToken, Task> BulkWrite =>
        (names, ct) => Api.AsTables().Create(Sheet).Rows(names.Select(name => new TableRow(("Name", name)))).RunAsync(ct);

    public override Func<string, Func<CancellationToken, Task>> PrepareDelete => name =>
    {
        long id = _sheet.Insert(("Name", name));
        return ct => Api.AsTables().Delete(Sheet).Ids(id).RunAsync(ct);
    };

    public override IAsyncEnumerable<(string[], string)> Pages(bool sorted, string token, CancellationToken cancellationToken)
    {
        TableQuery<TableRecord> query = Api.AsTables().Query(Sheet).PageSize(PageSize);
        Paged<TableRecord> rows = (sorted ? query.SortBy("Name") : query).StreamAsync(cancellationToken);
        return Named(rows, row => row.Get<string>("Name"), token, cancellationToken);
    }

    protected override Action Add(string name)
    {
        long id = _sheet.Insert(("Name", name));
        return () => _sheet.Delete(id);
    }

    protected override void Fill(RagicOptions options, Uri origin) => (options.Account, options.ApiKey) = (Sandbox.Account, Sandbox.ApiKey);

    protected override IHttpClientBuilder AddClient(IServiceCollection services, Action<RagicOptions> configure) =>
        services.AddRagic(configure);
}
