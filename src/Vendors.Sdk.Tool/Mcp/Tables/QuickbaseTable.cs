using System.Globalization;
using System.Text.Json.Nodes;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>A Quickbase table. A field answers to its label, its alias and its id.</summary>
internal sealed class QuickbaseTable : RecordTable
{
    private const long RecordIdField = 3;
    private const int PageSize = 500;

    private readonly QuickbaseClient _client;
    private readonly string _table;
    private readonly OrderedDictionary<long, (Field Live, TableField Field)> _fields = [];

    private QuickbaseTable(QuickbaseClient client, string table, IReadOnlyList<Field> live, QuickbaseTableSchema? schema)
    {
        (_client, _table) = (client, table);
        ILookup<string, Field> byLabel = live.ToLookup(field => field.Label, StringComparer.OrdinalIgnoreCase);
        foreach (Field field in live)
        {
            string id = field.Id.ToString(CultureInfo.InvariantCulture);
            string name = field.Id == RecordIdField ? IdName
                : byLabel[field.Label].Count() > 1 || field.Label == IdName ? $"{field.Label} ({id})"
                : field.Label;
            IEnumerable<string> aliases = schema?.Fields.Values.Where(known => known.Id == field.Id).Select(known => known.Alias) ?? [];
            _fields[field.Id] = (field, new(id, name, InputValues.KindOf(Tool.QuickbaseTable.KindOf(field.Type)), [id, field.Label, .. aliases]));
        }

        Fields = [.. _fields.Values.Select(pair => pair.Field)];
    }

    public override IReadOnlyList<TableField> Fields { get; }

    public static async Task<QuickbaseTable> OpenAsync(QuickbaseClient client, QuickbaseSchema? schema, ToolCall call)
    {
        string table = call["table"];
        return new(
            client,
            table,
            await client.Fields.ListAsync(table).ToListAsync(call.Token),
            schema?.Tables.GetValueOrDefault(table) ?? schema?.Tables.Values.FirstOrDefault(known => known.Id == table));
    }

    public override JsonObject About() => new() { ["table"] = _table, ["percent_fields"] = "Fractions: 0.5 is 50%." };

    public override IEnumerable<JsonObject> Describe(string detail) => _fields.Values.Select(pair => ModelJson.Show(detail switch
    {
        "names" => new { pair.Field.Name },
        "types" => (object)new
        {
            pair.Field.Name,
            pair.Live.Id,
            pair.Live.Type,
            pair.Live.Properties?.Choices,
            Required = pair.Live.Required is true ? true : (bool?)null,
            Unique = pair.Live.Unique is true ? true : (bool?)null,
            ReadOnly = IsReadOnly(pair.Live) ? true : (bool?)null,
        },
        _ => new
        {
            pair.Field.Name,
            pair.Live.Id,
            pair.Live.Type,
            ReadOnly = IsReadOnly(pair.Live),
            Settings = Settings(pair.Live, pair.Field),
        },
    }));

    public override Rows Query(Selection selection)
    {
        QuickbaseQuery<QuickbaseRecord> query = Select(selection.Fields);
        query = selection.Filter is { } filter ? query.Where(Translate(filter)) : query;
        foreach ((TableField field, bool descending) in selection.Sort)
        {
            query = descending ? query.SortByDescending(IdOf(field)) : query.SortBy(IdOf(field));
        }

        return Rows.Of(query.StreamAsync(), record => Show(record, byPosition: false));
    }

    public override Rows Get(IReadOnlyList<long> ids, IReadOnlyList<TableField>? fields) =>
        Rows.Of(Select(fields).Where(QuickbaseFilter.Field(RecordIdField).In(ids)).StreamAsync(), record => Show(record, byPosition: false));

    public override Task<long> CountAsync(Filter? filter, CancellationToken cancellationToken) =>
        (filter is null ? Select([]) : Select([]).Where(Translate(filter))).CountAsync(cancellationToken);

    public override IAsyncEnumerable<long> FindIdsAsync(Filter filter, CancellationToken cancellationToken) =>
        Select([]).Where(Translate(filter)).StreamAsync(cancellationToken).Select(record => record.RecordId);

    public override async Task<Reply> WriteAsync(IReadOnlyList<RowWrite> rows, TableField? mergeOn, CancellationToken cancellationToken)
    {
        QuickbaseUpsert<QuickbaseRow> upsert = _client.Upsert(_table).AllowPartial();
        if (mergeOn is null)
        {
            CheckUnmerged(rows);
        }

        foreach (RowWrite row in rows)
        {
            (QuickbaseFieldRef, object?)[] cells = [.. row.Cells.Select(cell => ((QuickbaseFieldRef)IdOf(cell.Field), cell.Value))];
            upsert = row.Id is { } id ? upsert.Update(id, cells) : upsert.Row(cells);
        }

        QuickbaseUpsertResult result = await (mergeOn is null ? upsert : upsert.MergeOn(IdOf(mergeOn))).RunAsync(cancellationToken);
        return Written(result.CreatedRecordIds, result.UpdatedRecordIds, result.UnchangedRecordIds, result.Failures);
    }

    public override async Task<Reply> DeleteAsync(IReadOnlyList<long> ids, CancellationToken cancellationToken)
    {
        long deleted = await _client.Delete(_table).Ids(ids).RunAsync(cancellationToken);
        var result = new JsonObject { ["deleted_count"] = deleted, ["not_deleted_count"] = ids.Count - deleted };
        if (deleted < ids.Count)
        {
            result["error"] = "rows_failed";
            result["message"] = "Some records were missing, or may not be deleted by this user. Quickbase does not say which.";
            result["next"] = "Call quickbase_get_records with the same ids to see which remain.";
        }

        return new Reply(result) { IsError = deleted < ids.Count };
    }

    public override Task<FileDownload> DownloadAsync(long id, TableField field, long? version, CancellationToken cancellationToken) =>
        _client.Files.DownloadAsync(_table, id, IdOf(field), version ?? 0, null, cancellationToken);

    public override Task UploadAsync(long id, TableField field, FileUpload file, CancellationToken cancellationToken) =>
        _client.Files.UploadAsync(_table, id, IdOf(field), file, null, cancellationToken);

    /// <param name="record">A row of a query or report.</param>
    /// <param name="byPosition">Whether it is of a summary or chart, whose columns are not the table's fields.</param>
    public JsonObject Show(QuickbaseRecord record, bool byPosition)
    {
        var row = new JsonObject();
        foreach (QuickbaseColumn column in record.Columns.OrderBy(column => !byPosition && column.Id != RecordIdField))
        {
            (Field? live, TableField? field) = byPosition ? default : _fields.GetValueOrDefault(column.Id);
            if (record.TryGet(column.Id, out object? value))
            {
                string name = field?.Name ?? column.Label ?? $"{column.Id}";
                row[row.ContainsKey(name) ? $"{name} ({column.Id})" : name] = value switch
                {
                    decimal amount when column.Type == QuickbaseFieldType.Currency =>
                        Money.Show(amount, symbol: live?.Properties?.CurrencySymbol),

                    // Quickbase sends 1 as 1.0, even where it is another record's id.
                    decimal number when decimal.IsInteger(number) => ModelJson.Value(decimal.Truncate(number)),
                    QuickbaseFile file =>
                        ModelJson.Value(file.Versions.Select(known => new { known.FileName, Version = known.VersionNumber })),
                    _ => ModelJson.Value(value),
                };
            }
        }

        return row;
    }

    private static long IdOf(TableField field) => long.Parse(field.Id, CultureInfo.InvariantCulture);

    private static bool IsReadOnly(Field field) => field.Id <= 5 || field.Mode?.Value is { Length: > 0 };

    private static JsonObject Settings(Field live, TableField field)
    {
        JsonObject settings = ModelJson.Show(
            Redactor.IsSecretName(field.Name) && live.Properties is { } properties
                ? live with { Properties = properties with { DefaultValue = null, Formula = null } }
                : live);
        settings.Remove("id");
        settings.Remove("type");
        return settings;
    }

    // Quickbase has only an upsert, so a new row that carried the table's key would overwrite the record that has it.
    private void CheckUnmerged(IReadOnlyList<RowWrite> rows)
    {
        foreach (RowWrite row in rows)
        {
            foreach ((TableField field, _) in row.Cells)
            {
                if (IdOf(field) == RecordIdField || (row.Id is null && _fields[IdOf(field)].Live.Properties?.PrimaryKey is true))
                {
                    throw new ToolException(
                        $"'{field.Name}' is the table's key, so setting it could overwrite another record. Leave it out, or upsert on it.");
                }
            }
        }
    }

    private QuickbaseQuery<QuickbaseRecord> Select(IReadOnlyList<TableField>? fields) =>
        _client.Query(_table).Select((fields ?? Fields).Select(IdOf).Prepend(RecordIdField).Distinct()).PageSize(PageSize);

    private QuickbaseFilter Translate(Filter filter) =>
        filter.Combine(Translate, parts => QuickbaseFilter.And(parts), parts => QuickbaseFilter.Or(parts));

    private QuickbaseFilter Translate(Condition condition)
    {
        (TableField field, object[] values) = Bind(condition);
        QuickbaseFieldFilter on = QuickbaseFilter.Field(IdOf(field));
        bool isDate = field.Kind is ValueKind.Date or ValueKind.Instant;
        bool isList = field.Kind is ValueKind.List;
        return condition.Operator switch
        {
            "eq" => on.Eq(values[0]),
            "ne" => on.NotEq(values[0]),
            "lt" => isDate ? on.Before(values[0]) : on.Lt(values[0]),
            "lte" => isDate ? on.OnOrBefore(values[0]) : on.Lte(values[0]),
            "gt" => isDate ? on.After(values[0]) : on.Gt(values[0]),
            "gte" => isDate ? on.OnOrAfter(values[0]) : on.Gte(values[0]),
            "contains" => isList ? on.Has((string)values[0]) : on.Contains((string)values[0]),
            "not_contains" => isList ? on.NotHas((string)values[0]) : on.NotContains((string)values[0]),
            "starts_with" =>
                isList ? throw new ToolException($"'{field.Name}' is a list: use 'contains'.") : on.StartsWith((string)values[0]),
            "in" => QuickbaseFilter.Or(values.Select(value => isList ? on.Has((string)value) : on.Eq(value))),
            "is_blank" => on.IsBlank(),
            _ => on.IsNotBlank(),
        };
    }
}
