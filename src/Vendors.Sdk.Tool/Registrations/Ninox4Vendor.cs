using Vendors.Sdk.Ninox;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool;

/// <summary>The registration of Ninox 4.</summary>
internal sealed class Ninox4Vendor()
    : TableVendor<Ninox4Client, Ninox4Options, Ninox4Sandbox>("Ninox4", "NINOX4_WORKSPACE_ID and NINOX4_API_KEY")
{
    public override string Summary => "Ninox 4's schema and records.";

    public override string TableHelp => "The table's name, label or alias.";

    public override IReadOnlyList<ScopePart> Scope { get; } = [new("module", "MODULE", "The module's name, not its label.")];

    public override string AppsHelp => "List the modules.";

    public override bool HasNumericIds => true;

    public override async Task<Grid> ListAppsAsync(Clients clients, CancellationToken cancellationToken)
    {
        var modules = await Require(clients).Modules.ListAsync(null, cancellationToken).ToListAsync(cancellationToken);
        return Grid.Of(["Name"], modules.Select(module => new[] { module.Name }));
    }

    public override bool CanCreate(ColumnKind kind) => kind is not (ColumnKind.Percent or ColumnKind.Time or ColumnKind.Duration);

    protected override Ninox4Client CreateClient(Ninox4Options options, HttpClient? http) => new(options, http);

    protected override TableSet Tables(Ninox4Client client, IReadOnlyList<string> scope) => client.Module(scope[0]);

    protected override IEnumerable<Probe> Check(Ninox4Client client, Ninox4Options options, Probes probes) =>
    [
        probes.Read(
            "Modules.List",
            () => probes.FirstPageAsync(client.Modules.ListAsync(cancellationToken: probes.Token)),
            modules => Probes.Some("modules", [.. modules.Select(module => module.Name)])),
    ];

    protected override Ninox4Sandbox CreateSandbox() => new Ninox4Sandbox().AddSampleData();

    protected override Dictionary<string, string> SandboxSettings(Ninox4Sandbox sandbox) =>
        new() { ["API_KEY"] = sandbox.ApiKey, ["WORKSPACE_ID"] = sandbox.WorkspaceId, ["MODULE"] = sandbox.ModuleName };
}
