using Vendors.Sdk.Airtable;
using Vendors.Sdk.Testing;
using Vendors.Sdk.Tool.Mcp;

namespace Vendors.Sdk.Tool;

/// <summary>Airtable's registration. Its tables are those of one base.</summary>
internal sealed class AirtableVendor() : TableVendor<AirtableClient, AirtableOptions, AirtableSandbox>("Airtable", "AIRTABLE_USER_TOKEN")
{
    public override IReadOnlyList<ScopePart> Scope { get; } =
        [new("base", "BASE_ID", "The base's id, which starts with 'app' in its address.")];

    public override string AppsHelp => "List the bases.";

    public override string RawFilterExample => "{Total}>100";

    // Other programs read AIRTABLE_API_KEY and AIRTABLE_TOKEN, which must not stop this one for a user of other vendors.
    protected override IEnumerable<string> Identifying => ["UserToken"];

    public override async Task<Grid> ListAppsAsync(Clients clients, CancellationToken cancellationToken)
    {
        List<BaseSummary> bases = await Require(clients).Bases.ListAsync(null, cancellationToken).ToListAsync(cancellationToken);
        return Grid.Of(["Id", "Name"], bases.Select(one => new[] { one.Id, one.Name }));
    }

    public override bool CanCreate(ColumnKind kind) => kind != ColumnKind.Time;

    // A formula names a field in braces before it compares anything.
    public override bool IsRawFilter(string text) => text.Split('=', '<', '>', '~')[0].Contains('{', StringComparison.Ordinal);

    // A list of users can be written only by their ids, and an export must import again.
    public override object? Export(TableRecord record, TableColumn column) =>
        !column.IsReadOnly && record[column] is IEnumerable<TableUser> users
            ? users.Select(user => user.Id ?? "").ToArray()
            : base.Export(record, column);

    // Under typecast Airtable adds a missing choice, and finds a linked record by its name.
    public override TableColumn Under(TableOption option, TableColumn column) => option.Name == "typecast"
        ? column with { TakesOnlyChoices = false, Kind = column.Kind == ColumnKind.LinkList ? ColumnKind.TextList : column.Kind }
        : column;

    public override IEnumerable<string> LiftOtherQuotas(VendorSandbox sandbox)
    {
        ((AirtableSandbox)sandbox).TokenRateLimit = new(int.MaxValue, TimeSpan.FromSeconds(1));
        return ["TOKEN_RATE_LIMIT"];
    }

    protected override AirtableClient CreateClient(AirtableOptions options, HttpClient? http) => new(options, http);

    protected override TableSet Tables(AirtableClient client, IReadOnlyList<string> scope) => client.Base(scope[0]);

    protected override AirtableSandbox CreateSandbox() => new AirtableSandbox().AddSampleData();

    protected override Dictionary<string, string> SandboxSettings(AirtableSandbox sandbox) =>
        new() { ["USER_TOKEN"] = sandbox.UserToken, ["BASE_ID"] = sandbox.BaseId };

    protected override IEnumerable<ToolSpec> Tools(AirtableClient client, AirtableOptions options, RecordTools records) =>
    [
        .. base.Tools(client, options, records),
        ModelTools.List(
            "airtable_list_bases",
            "Lists the bases that the user can open in Airtable, a database service. Use it to find the base that holds a table.",
            [],
            _ => client.Bases.ListAsync(),
            "id name permission_level"),
    ];

    protected override IEnumerable<Probe> Check(AirtableClient client, AirtableOptions options, Probes probes)
    {
        CancellationToken token = probes.Token;
        IReadOnlyList<BaseSummary> bases = [];
        yield return probes.Read("user", () => client.Users.GetCurrentAsync(null, token), user => user.Email ?? user.Id);
        yield return probes.Read(
            "bases",
            async () => bases = await probes.FirstPageAsync(client.Bases.ListAsync(null, token)),
            all => Probes.Some("bases", [.. all.Select(known => $"{known.Name} ({known.Id})")]));
        if (bases is [var first, ..])
        {
            yield return probes.List("tables", client.Tables.ListAsync(first.Id, cancellationToken: token));
        }
    }
}
