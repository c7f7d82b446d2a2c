using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>The tools that Quickbase and TeamDesk share, under the same names and arguments.</summary>
/// <param name="vendor">Whose they are.</param>
/// <param name="table">How a table is named.</param>
/// <param name="open">Reads the description of the call's table.</param>
internal sealed class RecordTools(Vendor vendor, Param table, Func<ToolCall, Task<RecordTable>> open)
{
    private const int MostWritten = 200;
    private const int MostDeleted = 500;
    private const string Spellings =
        "Values by field name. Null clears a field. "
        + "Dates as 2026-03-04, times as 2026-03-04T09:30:00Z, durations as 01:30:00, users by e-mail.";

    private static readonly Param Where = Filter.Parameter("Which records. Field names come from the describe_table tool.");
    private static readonly Param NewRows = Param.List("rows", "One for each record.", Param.Map("row", Spellings), MostWritten).Required;

    private readonly string _prefix = vendor.Name.ToLowerInvariant();

    public static Param Fields { get; } = Param.Texts("fields", "The fields to return. Default: all. Name a few to fit more rows.");

    public static Param RecordId { get; } = Param.Whole(RecordTable.IdName, "As a query shows it.").Required;

    public static Param FileField { get; } = Param.Text("field", "The name of a file field.").Required;

    /// <summary>What becomes of a deleted record.</summary>
    public required string Deletion { get; init; }

    public static IReadOnlyList<TableField>? Chosen(ToolCall call, RecordTable records) =>
        call.Texts("fields") is { } names && !names.Contains("*")
            ? [.. names.Where(name => name != RecordTable.IdName).Select(records.Field).Distinct()]
            : null;

    public static TableField FileOf(ToolCall call, RecordTable records) => records.Field(call["field"]) is { Kind: ValueKind.File } field
        ? field
        : throw new ToolException($"'{call["field"]}' is not a file field. The describe_table tool shows each field's type.");

    public IEnumerable<ToolSpec> All() => [.. Reads(), .. Writes()];

    /// <summary>A tool that lists something of one table.</summary>
    public ToolSpec Listing(string name, string description, Param[] parameters, Func<ToolCall, RecordTable, Rows> list) => new(
        $"{_prefix}_{name}",
        description,
        [table, .. parameters, .. Cursors.Parameters],
        call => call.Cursors.ReadAsync(call, async () => list(call, await open(call))));

    private ToolSpec Tool(string name, Effect effect, string description, Param[] parameters, Func<ToolCall, RecordTable, Task<Reply>> run) =>
        new($"{_prefix}_{name}", description, [table, .. parameters], async call => await run(call, await open(call))) { Effect = effect };

    private IEnumerable<ToolSpec> Reads() =>
    [
        Listing(
            "describe_table",
            $"Lists a {vendor.Name} table's fields. Use it before you filter or write, to learn their names and types.",
            [
                Param.Choice(
                    "detail",
                    "names: only names. types (default): also types, choices, and what is required, unique or read-only. "
                    + "full: every setting.",
                    "names",
                    "types",
                    "full"),
            ],
            (call, records) => Rows.Of(records.Describe(call.Text("detail") ?? "types"), field => field) with { About = records.About() }),
        Listing(
            "query_records",
            $"Finds records in a {vendor.Name} table. "
            + $"Use it for any question about their contents; to count them, use {_prefix}_count_records.",
            [
                Where,
                Fields,
                Param.List("sort", "The order, most important first.", Param.Group(
                    "key", null, Param.Text("field").Required, Param.Flag("descending", "Default: false.")), max: 5),
            ],
            (call, records) => records.Query(new(Filter.Of(call))
            {
                Fields = Chosen(call, records),
                Sort = [.. call.Groups("sort").Select(key => (records.Field(key["field"]), key.Flag("descending") ?? false))],
            })),
        Listing(
            "get_records",
            $"Gets {vendor.Name} records by id, in any order, and leaves out any that do not exist. "
            + "Use it to check a write or read more fields.",
            [Param.List("record_ids", "As a query or a write shows them.", Param.Whole("id"), max: 50).Required, Fields],
            (call, records) => records.Get([.. call.Wholes("record_ids")!.Distinct()], Chosen(call, records))),
        Tool(
            "count_records",
            Effect.Reads,
            $"Counts the matching records in a {vendor.Name} table without reading them. Use it for 'how many', and before a delete.",
            [Where],
            async (call, records) => new JsonObject { ["count"] = await records.CountAsync(Filter.Of(call), call.Token) }),
        Tool(
            "download_file",
            Effect.Reads,
            $"Gets the content of a file in a {vendor.Name} record, up to 3 MB. Use it to read an attachment that a query showed.",
            [RecordId, FileField, Param.Whole("version", "The version or revision. Default: the latest."), Files.Offset],
            (call, records) => Files.ShowAsync(
                call,
                records.DownloadAsync(call.Whole(RecordTable.IdName)!.Value, FileOf(call, records), call.Whole("version"), call.Token))),
    ];

    private IEnumerable<ToolSpec> Writes() =>
    [
        Tool(
            "create_records",
            Effect.Adds,
            $"Adds records to a {vendor.Name} table. Use it for records that cannot exist yet, since each call adds more.",
            [NewRows],
            (call, records) => records.WriteAsync([.. call.Groups("rows").Select(row => Row(null, row.Json, records))], null, call.Token)),
        Tool(
            "update_records",
            Effect.Overwrites,
            $"Overwrites fields of existing {vendor.Name} records. Use it when you have their ids. Fields that you leave out are kept.",
            [
                Param.List(
                    "rows", "One for each record.", Param.Group("row", null, RecordId, Param.Map("values", Spellings).Required), MostWritten)
                    .Required,
            ],
            (call, records) => records.WriteAsync(
                [.. call.Groups("rows").Select(row => Row(row.Whole(RecordTable.IdName), row.Find("values")!.Value, records))],
                null,
                call.Token)),
        Tool(
            "upsert_records",
            Effect.Alters,
            $"Updates the {vendor.Name} record that has each row's merge_on value, or adds one. Use it when a record may already exist.",
            [Param.Text("merge_on", "A unique field, which every row sets.").Required, NewRows],
            UpsertAsync),
        Tool(
            "delete_records",
            Effect.Alters,
            $"Deletes up to {MostDeleted} {vendor.Name} records, by ids or by a filter. "
            + $"{Deletion} Use it only once the user has confirmed which.",
            [
                Param.List("record_ids", "The records to delete. Give this or a filter.", Param.Whole("id"), MostDeleted),
                Where,
                Param.Whole(
                    "expected_count", "Needed with a filter: what count_records gave. If it differs, nothing is deleted.", max: MostDeleted),
            ],
            async (call, records) => await records.DeleteAsync(await DoomedAsync(call, records), call.Token)),
        Tool(
            "upload_file",
            Effect.Alters,
            $"Puts a file in a {vendor.Name} record as its newest version, which may push out the oldest. Use it to attach a document.",
            [RecordId, FileField, .. Files.UploadParameters],
            async (call, records) =>
            {
                await records.UploadAsync(call.Whole(RecordTable.IdName)!.Value, FileOf(call, records), Files.Upload(call), call.Token);
                return new JsonObject { ["uploaded"] = call["file_name"] };
            }),
    ];

    private static RowWrite Row(long? id, JsonElement values, RecordTable records)
    {
        List<(TableField Field, object? Value)> cells = [];
        foreach (JsonProperty cell in values.EnumerateObject())
        {
            TableField field = records.Field(cell.Name);
            if (cells.Exists(other => other.Field == field))
            {
                throw new ToolException($"A row sets '{field.Name}' twice.");
            }

            cells.Add((field, InputValues.Read(cell.Value, field.Kind, $"'{field.Name}'")));
        }

        return new(id, cells);
    }

    private static Task<Reply> UpsertAsync(ToolCall call, RecordTable records)
    {
        TableField key = records.Field(call["merge_on"]);
        List<RowWrite> rows = [.. call.Groups("rows").Select(row => Row(null, row.Json, records))];
        int keyless = rows.FindIndex(row => !row.Cells.Any(cell => cell.Field == key && cell.Value is not (null or "")));
        return keyless < 0 ? records.WriteAsync(rows, key, call.Token) : throw new ToolException($"rows[{keyless}] has no '{key.Name}'.");
    }

    // A filter is turned into ids first, so that what is deleted is exactly what was counted.
    private static async Task<IReadOnlyList<long>> DoomedAsync(ToolCall call, RecordTable records)
    {
        if (call.OneOf("record_ids", "filter") == "record_ids")
        {
            return [.. call.Wholes("record_ids")!.Distinct()];
        }

        Filter filter = Filter.Of(call)!;
        long expected =
            call.Whole("expected_count") ?? throw new ToolException("A filter needs 'expected_count'. Get it from count_records.");
        List<long> ids = await records.FindIdsAsync(filter, call.Token).Take(MostDeleted + 1).ToListAsync(call.Token);
        if (ids.Count != expected)
        {
            string found = ids.Count > MostDeleted ? $"more than {MostDeleted}" : $"{ids.Count}";
            throw new ToolException(
                $"Nothing was deleted: the filter matches {found} records, not {expected}. Query them, and check the filter.");
        }

        return ids.Count < await records.CountAsync(null, call.Token)
            ? ids
            : throw new ToolException("Nothing was deleted: the filter matches every record in the table. Narrow it, or ask the user.");
    }
}
