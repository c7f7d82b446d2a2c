using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>The tools that every vendor with tables has, under the same names. What the vendor can do decides their arguments.</summary>
internal sealed record RecordTools(TableVendor Vendor, Clients Clients)
{
    private const int MostWritten = 200;
    private const string Spellings =
        "Values by field name. Null clears a field. "
        + "As 2026-03-04, 2026-03-04T09:30:00Z, 01:30:00 or 75%; users by e-mail.";

    private static readonly Param Where = Filter.Parameter("Field names come from describe_table.");
    private static readonly Param WhereAgain = Filter.Brief("As in query_records.");
    private static readonly Param NewRows = Param.List("rows", "One for each record.", Param.Map("row", Spellings), MostWritten).Required;

    private readonly TableCapabilities _capabilities = Vendor.ReadCapabilities();
    private readonly SchemaFreshness _freshness = new(TimeProvider.System);

    public static Param Fields { get; } = Param.Texts("fields", "Default: all. Name a few to fit more rows.");

    public static Param FileField { get; } = Param.Text("field", "The name of a file field.").Required;

    /// <summary>How a table is named.</summary>
    public static Param Table { get; } = Param.Text("table", "Its name or id.").Required;

    /// <summary>The arguments that name one record.</summary>
    public Param[] Identity =>
        Vendor.FindsByKey ? [IdParameter(RecordTable.IdName), RecordKeys.Key] : [IdParameter(RecordTable.IdName).Required];

    /// <summary>The arguments that name a set of tables. One whose variable is set may be left out.</summary>
    public IEnumerable<Param> Scope => Vendor.Scope.Select(part => Clients.SettingOf(Vendor, part) is { } usual
        ? Param.Text(part.Name, $"Default: {usual}.")
        : Param.Text(part.Name, part.Description).Required);

    public static RecordId IdOf(Arguments given) =>
        ToId(given.Find(RecordTable.IdName) ?? throw new ToolException("Name the record by 'record_id' or by 'key'."));

    public static IReadOnlyList<RecordId> IdsOf(Arguments call) =>
        [.. (call.Items("record_ids", ToId) ?? throw new ToolException("Name the records by 'record_ids' or by 'keys'.")).Distinct()];

    public IEnumerable<ToolSpec> All() =>
        [.. Reads(), Summarize(), ClearCache(), .. Downloads(), .. Writes(), .. Uploads()];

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
                    await OpenSet(call, anew: true).Set.ListTablesAsync(call.Token),
                    table => new() { ["id"] = table.Id, ["name"] = table.Name })));
        }
    }

    /// <summary>Has the next call read the tables' structure anew, as after a change to it.</summary>
    public void ForgetSchema() => _freshness.Expire();

    /// <summary>The table that a call names, with its structure as it is now.</summary>
    public Task<RecordTable> OpenAsync(ToolCall call) => OpenAsync(call, OpenSet(call, anew: true).Set);

    /// <summary>A tool that lists something of one table.</summary>
    public ToolSpec Listing(string name, string description, Param[] parameters, Func<ToolCall, RecordTable, Rows> list) => new(
        $"{Vendor.Key}_{name}",
        description,
        [.. Scope, Table, .. parameters, .. Cursors.Parameters],
        call => call.Cursors.ReadAsync(call, async () =>
        {
            RecordTable records = await OpenCheckedAsync(call, anew: name == "describe_table");
            return list(await ByIdsAsync(call, records, skipsMissing: true), records);
        }))
    {
        CheckAsync = CheckAsync,
    };

    /// <summary>A tool that does something with one table.</summary>
    public ToolSpec Tool(
        string name, Effect effect, string description, Param[] parameters, Func<ToolCall, RecordTable, Task<Reply>> run) =>
        new($"{Vendor.Key}_{name}", description, [.. Scope, Table, .. parameters], async call =>
        {
            RecordTable records = await OpenCheckedAsync(call, anew: effect != Effect.Reads);
            return await run(await ByIdsAsync(call, records, skipsMissing: false), records);
        })
        {
            Effect = effect,
            CheckAsync = CheckAsync,
        };

    /// <summary>The same call, with ids for any keys that it gives.</summary>
    public async Task<ToolCall> ByIdsAsync(ToolCall call, RecordTable records, bool skipsMissing) =>
        Vendor.FindsByKey ? await RecordKeys.ResolveAsync(call, records, skipsMissing) : call;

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

    private (TableSet Set, bool IsFresh) OpenSet(Arguments call, bool anew)
    {
        TableSet set = Vendor.Open(Clients, part => call.Text(part.Name));
        if (anew)
        {
            _freshness.Expire();
        }

        return (set, _freshness.ClearIfOld(set));
    }

    private async Task<RecordTable> OpenAsync(ToolCall call, TableSet set)
    {
        IEnumerable<(TableOption, string?)> chosen = _capabilities.Options.Where(Vendor.Offers)
            .Where(option => call.Find(NameOf(option)) is { ValueKind: JsonValueKind.True or JsonValueKind.String })
            .Select(option => (option, option.TakesValue ? call.Text(NameOf(option)) : null));
        return new(await ToolTable.OpenAsync(Vendor, set, call["table"], chosen, call.Token));
    }

    private async Task<RecordTable> OpenCheckedAsync(ToolCall call, bool anew)
    {
        (TableSet set, bool isFresh) = OpenSet(call, anew);
        RecordTable records = await OpenAsync(call, set);
        var mistakes = new Mistakes();
        await new RecordChecks(records, mistakes).CheckAsync(call);

        // A field or a choice may be newer than what is kept.
        if (mistakes.Any && !isFresh)
        {
            return await OpenCheckedAsync(call, anew: true);
        }

        mistakes.ThrowIfAny();
        return records;
    }

    private async Task CheckAsync(ToolCall call, Mistakes mistakes)
    {
        if (Scope.Append(Table).Any(parameter => parameter.IsRequired && !call.Has(parameter.Name)))
        {
            return;
        }

        try
        {
            await new RecordChecks(await OpenAsync(call), mistakes).CheckAsync(call);
        }
        catch (Exception error) when (Cli.IsExpected(error))
        {
            mistakes.Add(Cli.Describe(error));
        }
    }

    private Param[] Identities(int most, bool isRequired)
    {
        Param ids = Param.List("record_ids", $"Up to {most}.", IdParameter("id"), most);
        return Vendor.FindsByKey ? [ids, RecordKeys.Keys] : [ids with { IsRequired = isRequired }];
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
                    "Default: types, with choices and rules.",
                    "names",
                    "types",
                    "full"),
            ],
            (call, records) => records.Describe(call.Text("detail") ?? "types")),
        Listing(
            "query_records",
            $"Finds records in {AVendor} table. "
            + $"Use it to read them; for totals, use {Vendor.Key}_summarize_records.",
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
            [.. Identities(most: 50, isRequired: true), Fields],
            (call, records) => records.Read(records.Table.Query().Ids(IdsOf(call)), call)),
        Tool(
            "count_records",
            Effect.Reads,
            $"Counts the matching records in {AVendor} table without reading them. Use it for 'how many', and before a delete.",
            [WhereAgain, .. OptionsFor(TableOptionTargets.Query)],
            async (call, records) => new JsonObject { ["count"] = await records.Matching(call).CountAsync(call.Token) }),
    ];

    private ToolSpec Summarize() => new(
        $"{Vendor.Key}_summarize_records",
        $"Counts, sums and groups the records of {AVendor} table. {SummaryTools.Advice}",
        [.. Scope, Table, WhereAgain, .. Summaries.Parameters, .. OptionsFor(TableOptionTargets.Query)],
        call => call.Summaries.RunAsync(call, async () => SummaryTools.Over(await OpenCheckedAsync(call, anew: true), call)))
    {
        CheckAsync = CheckAsync,
    };

    private ToolSpec ClearCache() => new(
        $"{Vendor.Key}_clear_schema_cache",
        "Forgets the tables' fields, which reads keep for 30 seconds. Use it right after the user changes a table.",
        [],
        _ =>
        {
            ForgetSchema();
            return Task.FromResult<Reply>(new JsonObject { ["cleared"] = true });
        });

    private ToolSpec[] Downloads() => _capabilities.HasFiles ? [Download()] : [];

    private ToolSpec Download() => Tool(
        "download_file",
        Effect.Reads,
        $"Gets the content of a file in {AVendor} record, up to 3 MB. Use it to read an attachment that a query showed.",
        [
            .. Identity,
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
            return await Files.ShowAsync(
                call, records.Table.Set.DownloadAsync(records.Table.Name, IdOf(call), column, file, null, call.Token));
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
                    "rows",
                    "One for each record.",
                    Param.Group("row", null, [.. Identity, Param.Map("values", Spellings).Required]),
                    MostWritten).Required,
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
                .. Identities(RecordWrites.MostDeleted, isRequired: false),
                WhereAgain,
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
            [.. Identity, FileField, .. Files.UploadParameters],
            async (call, records) =>
            {
                await records.Table.Set.UploadAsync(
                    records.Table.Name, IdOf(call), records.FileOf(call), Files.Upload(call), null, call.Token);
                return new JsonObject { ["uploaded"] = call["file_name"] };
            });
    }
}
