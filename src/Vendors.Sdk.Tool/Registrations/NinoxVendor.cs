using Vendors.Sdk.Ninox;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool;

/// <summary>The registration of Ninox 3.</summary>
internal sealed class NinoxVendor() : TableVendor<NinoxClient, NinoxOptions, NinoxSandbox>("Ninox", "NINOX_API_KEY")
{
    public override string Summary => "Ninox 3's schema and records.";

    public override IReadOnlyList<ScopePart> Scope { get; } =
    [
        new("team", "TEAM_ID", "The id of the team, which the app calls a workspace. It is in the database's address."),
        new("database", "DATABASE_ID", "The id of the database. It is in the database's address."),
    ];

    public override bool HasNumericIds => true;

    protected override NinoxClient CreateClient(NinoxOptions options, HttpClient? http) => new(options, http);

    protected override TableSet Tables(NinoxClient client, IReadOnlyList<string> scope) => client.Database(scope[0], scope[1]);

    protected override IEnumerable<Probe> Check(NinoxClient client, NinoxOptions options, Probes probes) =>
    [
        probes.Read(
            "Teams.List",
            () => probes.FirstPageAsync(client.Teams.ListAsync(cancellationToken: probes.Token)),
            teams => Probes.Some("teams", [.. teams.Select(team => $"{team.Name} ({team.Id})")])),
    ];

    protected override NinoxSandbox CreateSandbox() => new NinoxSandbox().AddSampleData();

    protected override Dictionary<string, string> SandboxSettings(NinoxSandbox sandbox) =>
        new() { ["API_KEY"] = sandbox.ApiKey, ["TEAM_ID"] = sandbox.TeamId, ["DATABASE_ID"] = sandbox.DatabaseId };
}
