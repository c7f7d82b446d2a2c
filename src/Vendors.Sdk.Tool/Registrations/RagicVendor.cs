using Vendors.Sdk.Ragic;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool;

/// <summary>Ragic's registration.</summary>
internal sealed class RagicVendor()
    : TableVendor<RagicClient, RagicOptions, RagicSandbox>("Ragic", "RAGIC_HOST, RAGIC_ACCOUNT and RAGIC_API_KEY")
{
    public override string TableHelp => "The sheet's tab and number, such as sales/1, its browser address, or an alias.";

    public override string Deletion => "They go to the recycle bin.";

    public override string AppsHelp => "List the tabs that hold your sheets.";

    public override async Task<Grid> ListAppsAsync(Clients clients, CancellationToken cancellationToken)
    {
        List<RagicSheet> sheets = await Require(clients).Sheets.ListAsync(null, cancellationToken).ToListAsync(cancellationToken);
        var tabs = sheets.CountBy(sheet => sheet.Path.Split('/')[0]);
        return Grid.Of(["Tab", "Sheets"], tabs.Select(tab => new object[] { tab.Key, (long)tab.Value }));
    }

    public override Task<IReadOnlyList<TableView>> ListViewsAsync(Clients clients, ToolTable table, CancellationToken cancellationToken) =>
        throw new ToolException("Ragic's API cannot list views. Give a shared view's id, which is in its address.");

    // These fill in members that no export or tool shows.
    public override bool Offers(TableOption option) => option.Name is not ("record-info" or "approval-info" or "comments");

    protected override RagicClient CreateClient(RagicOptions options, HttpClient? http) => new(options, http);

    protected override TableSet Tables(RagicClient client, IReadOnlyList<string> scope) => client.AsTables();

    protected override RagicSandbox CreateSandbox() => new RagicSandbox().AddSampleData();

    protected override Dictionary<string, string> SandboxSettings(RagicSandbox sandbox) =>
        new() { ["HOST"] = sandbox.Host, ["ACCOUNT"] = sandbox.Account, ["API_KEY"] = sandbox.ApiKey };

    // No call says who the user is, and a wrong key may only show as an empty list.
    protected override IEnumerable<Probe> Check(RagicClient client, RagicOptions options, Probes probes)
    {
        IReadOnlyList<RagicSheet> sheets = [];
        yield return probes.Read(
            "sheets",
            async () => sheets = await probes.FirstPageAsync(client.Sheets.ListAsync(null, probes.Token)),
            found => found.Count > 0
                ? Probes.Some("sheets", [.. found.Select(sheet => sheet.Path)])
                : "no sheets that this user administers, so the key is unproven; export a sheet to try it");
        if (sheets is [var first, ..])
        {
            yield return probes.Read("records", () => client.AsTables().Query(first.Path).FirstOrDefaultAsync(probes.Token));
        }
    }
}
