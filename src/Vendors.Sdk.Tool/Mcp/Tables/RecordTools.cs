using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>The tools that every vendor with tables has, under the same names. What the vendor can do decides their arguments.</summary>
internal sealed record RecordTools(TableVendor Vendor, Clients Clients)
{
    private const int MostWritten = 200;
    private const string Spellings =
        "Values by field name. Null clears a field. "
        + "Dates as 2026-03-04, times as 2026-03-04T09:30:00Z, durations as 01:30:00, users by e-mail.";

    private static readonly Param Where = Filter.Parameter("Which records. Field names come from the describe_table tool.");
    private static readonly Param NewRows = Param.List("rows", "One for each record.", Param.Map("row", Spellings), MostWritten).Required;

    private readonly TableCapabilities _capabilities = Vendor.ReadCapabilities();

    public static Param Fields { get; } = Param.Texts("fields", "The fields to return. Default: all. Name a few to fit more rows.");

    public static Param FileField { get; } = Param.Text("field", "The name of a file field.").Required;

    /// <summary>How a table is named.</summary>
    public Param Table { get; init; } = Param.Text("table", "The table's name or id.").Required;

    public Param Id => IdParameter(RecordTable.IdName, "As a query shows it.").Required;

    /// <summary>The arguments that name a set of tables. One whose variable is set may be left out.</summary>
    public IEnumerable<Param> Scope => Vendor.Scope.Select(part => Clients.SettingOf(Vendor, part) is { } usual
        ? Param.Text(part.Name, $"{part.Description} Default: {usual}.")
        : Param.Text(part.Name, part.Description).Required);

    public static RecordId IdOf(Arguments given) => ToId(given.Find(RecordTable.IdName)!.Value);

    public static IReadOnlyList<RecordId> IdsOf(Arguments call) => [.. call.Items("record_ids", ToId)!.Distinct()];

    public IEnumerable<ToolSpec> All() =>
        [.. Reads(), .. _capabilities.HasFiles ? [Download()] : Array.Empty<ToolSpec>(), .. Writes(), .. Uploads()];

    /// <summary>The tool that lists tables, where the vendor can.</summary>
    public IEnumerable<ToolSpec> ListTables()
    {
        if (_capabilities.ListsTables)
        {
            yield return new(
                $"{Vendor.Key}_list_tables",
                $"Lists tables in {Vendor.Name}. Use it first, to find the table that the record tools need.",
                [.. Scope, .. Cursors.Parameters],
                call => call.Cursors.ReadAsync(call, async () => Rows.Of(
                    await OpenSet(call).ListTablesAsync(call.Token), table => new() { ["id"] = table.Id, ["name"] = table.Name })));
        }
    }

    /// <summary>The tables that a call names. Their structure is read anew, since a server runs for days.</summary>
    public TableSet OpenSet(Arguments call)
    {
        TableSet set = Vendor.Open(Clients, part => call.Text(part.Name));
        set.ClearMetadataCache();
        return set;
    }

    public async Task<RecordTable> OpenAsync(ToolCall call)
    {
        IEnumerable<(TableOption, string?)> chosen = _capabilities.Options.Where(Vendor.Offers)
            .Where(option => call.Find(NameOf(option)) is { ValueKind: JsonValueKind.True or JsonValueKind.String })
            .Select(option => (option, option.TakesValue ? call.Text(NameOf(option)) : null));
        return new(await ToolTable.OpenAsync(Vendor, OpenSet(call), call["table"], chosen, call.Token));
    }

    /// <summary>A tool that lists something of one table.</summary>
    public ToolSpec Listing(string name, string description, Param[] parameters, Func<ToolCall, RecordTable, Rows> list) => new(
        $"{Vendor.Key}_{name}",
        description,
        [.. Scope, Table, .. parameters, .. Cursors.Parameters],
        call => call.Cursors.ReadAsync(call, async () => list(call, await OpenAsync(call))));

    /// <summary>A tool that does something with one table.</summary>
    public ToolSpec Tool(
        string name, Effect effect, string description, Param[] parameters, Func<ToolCall, RecordTable, Task<Reply>> run) =>
        new($"{Vendor.Key}_{name}", description, [.. Scope, Table, .. parameters], async call => await run(call, await OpenAsync(call)))
        {
            Effect = effect,
        };

    private static RecordId ToId(JsonElement id) => new(id.ToString());

    private static string NameOf(TableOption option) => option.Name.Replace('-', '_');

    private static Rows Query(ToolCall call, RecordTable records)
    {
        TableQuery<TableRecord> query = records.Matching(call);
        foreach (Arguments key in call.Groups("sort"))
        {
            TableColumn column = records.Field(key["field"]);
            query = key.Flag("descending") is true ? query.SortByDescending(column) : query.SortBy(column);
        }

        return records.Read(query, call);
    }

    private static async Task<TableFile?> FindFileAsync(ToolCall call, RecordTable records, TableColumn column)
    {
        if (records.Table.Vendor.KeepsFileVersions)
        {
            return new TableFile { Version = call.Whole("version") };
        }

        if (call.Whole("position") is not { } position)
        {
            return null;
        }

        TableRecord? record = await records.Table.Query().Select(column).Ids(IdOf(call)).FirstOrDefaultAsync(call.Token);
        IReadOnlyList<TableFile> files = record?[column] switch
        {
            TableFile one => [one],
            IReadOnlyList<TableFile> several => several,
            _ => [],
        };
        return position <= files.Count ? files[(int)position - 1] : throw new ToolException($"The cell holds {files.Count} files.");
    }

    private Param IdParameter(string name, string? description = null) =>
        Vendor.HasNumericIds ? Param.Whole(name, description) : Param.TextOrWhole(name, description);

    private string AVendor => $"{("AEIOU".Contains(Vendor.Name[0], StringComparison.Ordinal) ? "an" : "a")} {Vendor.Name}";

    private IEnumerable<Param> OptionsFor(TableOptionTargets target) => _capabilities.Options
        .Where(option => option.Targets.HasFlag(target) && Vendor.Offers(option))
        .Select(
            option => option.TakesValue ? Param.Text(NameOf(option), option.Description) : Param.Flag(NameOf(option), option.Description));

    private IEnumerable<ToolSpec> Reads() =>
    [
        Listing(
            "describe_table",
            $"Lists {AVendor} table's fields. Use it before you filter or write, to learn their names and types.",
            [
                Param.Choice(
                    "detail",
                    "names: only names. types (default): also types, choices, and what is required, unique or read-only. "
                    + "full: every setting.",
                    "names",
                    "types",
                    "full"),
            ],
            (call, records) => records.Describe(call.Text("detail") ?? "types")),
        Listing(
            "query_records",
            $"Finds records in {AVendor} table. "
            + $"Use it for any question about their contents; to count them, use {Vendor.Key}_count_records.",
            [
                Where,
                Fields,
                Param.List("sort", "The order, most important first.", Param.Group(
                    "key", null, Param.Text("field").Required, Param.Flag("descending", "Default: false.")), max: 5),
                .. OptionsFor(TableOptionTargets.Query),
            ],
            Query),
        Listing(
            "get_records",
            $"Gets {Vendor.Name} records by id, in any order, and leaves out any that do not exist. "
            + "Use it to check a write or read more fields.",
            [Param.List("record_ids", "As a query or a write shows them.", IdParameter("id"), max: 50).Required, Fields],
            (call, records) => records.Read(records.Table.Query().Ids(IdsOf(call)), call)),
        Tool(
            "count_records",
            Effect.Reads,
            $"Counts the matching records in {AVendor} table without reading them. Use it for 'how many', and before a delete.",
            [Where, .. OptionsFor(TableOptionTargets.Query)],
            async (call, records) => new JsonObject { ["count"] = await records.Matching(call).CountAsync(call.Token) }),
    ];

    private ToolSpec Download() => Tool(
        "download_file",
        Effect.Reads,
        $"Gets the content of a file in {AVendor} record, up to 3 MB. Use it to read an attachment that a query showed.",
        [
            Id,
            FileField,
            Vendor.KeepsFileVersions
                ? Param.Whole("version", "The version or revision. Default: the latest.")
                : Param.Whole("position", "Which of the field's files, from 1. Needed where it holds several."),
            Files.Offset,
        ],
        async (call, records) =>
        {
            TableColumn column = records.FileOf(call);
            TableFile? file = await FindFileAsync(call, records, column);
            return await Files.ShowAsync(call, records.Table.Set.DownloadAsync(call["table"], IdOf(call), column, file, null, call.Token));
        });

    private IEnumerable<ToolSpec> Writes() =>
    [
        Tool(
            "create_records",
            Effect.Adds,
            $"Adds records to {AVendor} table. Use it for records that cannot exist yet, since each call adds more.",
            [NewRows, .. OptionsFor(TableOptionTargets.Write)],
            RecordWrites.CreateAsync),
        Tool(
            "update_records",
            Effect.Overwrites,
            $"Overwrites fields of existing {Vendor.Name} records. Use it when you have their ids. Fields that you leave out are kept.",
            [
                Param.List(
                    "rows", "One for each record.", Param.Group("row", null, Id, Param.Map("values", Spellings).Required), MostWritten)
                    .Required,
                .. OptionsFor(TableOptionTargets.Write),
            ],
            RecordWrites.UpdateAsync),
        Tool(
            "upsert_records",
            Effect.Alters,
            $"Updates the {Vendor.Name} record that has each row's merge_on value, or adds one. Use it when a record may already exist.",
            [Param.Text("merge_on", "A unique field, which every row sets.").Required, NewRows, .. OptionsFor(TableOptionTargets.Write)],
            RecordWrites.UpsertAsync),
        Tool(
            "delete_records",
            Effect.Alters,
            $"Deletes up to {RecordWrites.MostDeleted} {Vendor.Name} records, by ids or by a filter. "
            + $"{Vendor.Deletion} Use it only once the user has confirmed which.",
            [
                Param.List("record_ids", "The records to delete. Give this or a filter.", IdParameter("id"), RecordWrites.MostDeleted),
                Where,
                Param.Whole(
                    "expected_count",
                    "Needed with a filter: what count_records gave. If it differs, nothing is deleted.",
                    max: RecordWrites.MostDeleted),
                .. OptionsFor(TableOptionTargets.Delete),
            ],
            RecordWrites.DeleteAsync),
    ];

    private IEnumerable<ToolSpec> Uploads()
    {
        if (!_capabilities.HasFiles)
        {
            yield break;
        }

        string effect = Vendor.KeepsFileVersions
            ? " as its newest version, which may push out the oldest"
            : ". It joins the others in a field of several files, and otherwise replaces the one there";
        yield return Tool(
            "upload_file",
            Effect.Alters,
            $"Puts a file in {AVendor} record{effect}. Use it to attach a document.",
            [Id, FileField, .. Files.UploadParameters],
            async (call, records) =>
            {
                await records.Table.Set.UploadAsync(call["table"], IdOf(call), records.FileOf(call), Files.Upload(call), null, call.Token);
                return new JsonObject { ["uploaded"] = call["file_name"] };
            });
    }
}
