using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.Ninox;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Lists one table of either Ninox, and writes to it by record and by script, one call at a time.</summary>
internal abstract class NinoxRig<TClient, TOptions> : Rig<TClient, TOptions>
    where TClient : VendorClient
    where TOptions : NinoxCommonOptions, new()
{
    private readonly NinoxSandboxTable _table;

    protected NinoxRig(TimeProvider clock, NinoxCommonSandbox sandbox)
        : base(clock)
    {
        Sandbox = sandbox;
        _table = sandbox.AddTable("Row").AddField("Name").AddField("Code", isUnique: true);
        _table.Rule = row => ((string)row["Name"])?.EndsWith("bad", StringComparison.Ordinal) == true ? "Not that one." : null;
    }

    public override NinoxCommonSandbox Sandbox { get; }

    public override IEnumerable<string> Listed => _table.Records.Select(row => (string)row["Name"]);

    public override string[] Secrets => [Sandbox.ApiKey];

    public override Func<string, CancellationToken, Task>[] Writes =>
    [
        (name, ct) => Tables.Upsert("Row").MergeOn("Code").Row(("Name", name), ("Code", name)).RunAsync(ct),
        (name, ct) => Tables.RunScriptAsync(NinoxScript.Create("Row", ("Name", name)), null, ct),
        (name, ct) => Tables.Create("Row").Row(("Name", name)).RunAsync(ct),
    ];

    public override Func<string[], CancellationToken, Task> BulkWrite =>
        (names, ct) => Tables.Create("Row").BatchSize(2).Rows(names.Select(name => new TableRow(("Name", name)))).RunAsync(ct);

    public override Func<string, Func<CancellationToken, Task>> PrepareDelete => name =>
    {
        long id = _table.Insert(("Name", name));
        return ct => Tables.Delete("Row").Ids(id).RunAsync(ct);
    };

    protected abstract NinoxTableSet Tables { get; }

    // Neither API sorts for us. In its place comes a filter that every row meets, which Ninox 3 runs as a script.
    public override IAsyncEnumerable<(string[], string)> Pages(bool sorted, string token, CancellationToken cancellationToken)
    {
        TableQuery<TableRecord> query = Tables.Query("Row").PageSize(PageSize);
        Paged<TableRecord> rows = (sorted ? query.Where(TableFilter.Column("Name").IsNotBlank()) : query).StreamAsync(cancellationToken);
        return Named(rows, row => row.Get<string>("Name"), token, cancellationToken);
    }

    protected override Action Add(string name)
    {
        long id = _table.Insert(("Name", name));
        return () => _table.Delete(id);
    }

    protected override void Fill(TOptions options, Uri origin) => options.ApiKey = Sandbox.ApiKey;
}

internal sealed class NinoxRig(TimeProvider clock) : NinoxRig<NinoxClient, NinoxOptions>(clock, new NinoxSandbox(clock))
{
    protected override NinoxTableSet Tables => Api.Database(((NinoxSandbox)Sandbox).TeamId, ((NinoxSandbox)Sandbox).DatabaseId);

    protected override IHttpClientBuilder AddClient(IServiceCollection services, Action<NinoxOptions> configure) =>
        services.AddNinox(configure);
}

internal sealed class Ninox4Rig(TimeProvider clock) : NinoxRig<Ninox4Client, Ninox4Options>(clock, new Ninox4Sandbox(clock))
{
    protected override NinoxTableSet Tables => Api.Module(((Ninox4Sandbox)Sandbox).ModuleName);

    protected override void Fill(Ninox4Options options, Uri origin)
    {
        base.Fill(options, origin);
        options.WorkspaceId = ((Ninox4Sandbox)Sandbox).WorkspaceId;
    }

    protected override IHttpClientBuilder AddClient(IServiceCollection services, Action<Ninox4Options> configure) =>
        services.AddNinox4(configure);
}
