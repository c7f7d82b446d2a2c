using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Lists one table by offset, writes to it, and deletes from it by GET, signed in with a password.</summary>
internal class TeamDeskRig : Rig<TeamDeskClient, TeamDeskOptions>
{
    private const string Password = "planted pass&word<2>";

    public TeamDeskRig(TimeProvider clock)
        : base(clock)
    {
        Sandbox = new(clock);
        Sandbox.AddUser("ada@example.com", "Ada", Password, canManageData: true);
        Table = Sandbox.AddTable("Row");
        Table.AddColumn("Name");
        Table.AddColumn("Code", unique: true);
        Table.Rule = row => row.Get<string>("Name")?.EndsWith("bad", StringComparison.Ordinal) == true ? "Not that one." : null;
    }

    public override TeamDeskSandbox Sandbox { get; }

    public override IEnumerable<string> Listed => Table.Records.Select(row => row.Get<string>("Name"));

    public override string[] Secrets => [Password];

    public override Func<string, CancellationToken, Task>[] Writes =>
    [
        (name, ct) => Api.Upsert("Row").MergeOn("Code").Row(("Name", name), ("Code", name)).RunAsync(ct),
        (name, ct) => Api.Create("Row").Row(("Name", name)).RunAsync(ct),
    ];

    public override Func<string[], CancellationToken, Task> BulkWrite =>
        (names, ct) => Api.Create("Row").BatchSize(2).Rows(names.Select(name => new TeamDeskRow(("Name", name)))).RunAsync(ct);

    public override Func<string, Func<CancellationToken, Task>> PrepareDelete => name =>
    {
        long id = Table.Insert(("Name", name));
        return ct => Api.Delete("Row").Ids(id).RunAsync(ct);
    };

    protected TeamDeskSandboxTable Table { get; }

    public override IAsyncEnumerable<(string[], string)> Pages(bool sorted, string token, CancellationToken cancellationToken)
    {
        var query = Api.Query("Row").Select("Name").PageSize(PageSize);
        return Named((sorted ? query.SortBy("Name") : query)
            .StreamAsync(cancellationToken), row => row.Get<string>("Name"), token, cancellationToken);
    }

    protected override Action Add(string name)
    {
        long id = Table.Insert(("Name", name));
        return () => Table.Delete(id);
    }

    protected override void Fill(TeamDeskOptions options, Uri origin)
    {
        options.DatabaseId = Sandbox.DatabaseId;
        options.Credential = TeamDeskCredential.Password("ada@example.com", Password);
    }

    protected override IHttpClientBuilder AddClient(IServiceCollection services, Action<TeamDeskOptions> configure) =>
        services.AddTeamDesk(configure);
}
