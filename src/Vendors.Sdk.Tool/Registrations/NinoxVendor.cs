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

    public override string AppsHelp => "List the databases of every team.";

    public override bool HasNumericIds => true;

    public override async Task<Grid> ListAppsAsync(Clients clients, CancellationToken cancellationToken)
    {
        NinoxClient client = Require(clients);
        List<object?[]> rows = [];
        await foreach (NinoxTeam team in client.Teams.ListAsync(null, cancellationToken))
        {
            await foreach (NinoxDatabaseSummary database in client.Databases.ListAsync(team.Id, null, cancellationToken))
            {
                rows.Add([database.Id, database.Name, team.Id, team.Name]);
            }
        }

        return Grid.Of(["Id", "Name", "Team id", "Team"], rows);
    }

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
