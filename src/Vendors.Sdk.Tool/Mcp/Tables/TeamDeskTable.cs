using System.Text.Json.Nodes;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>A TeamDesk table. A record's id is its row id, and a column answers to its name and its aliases.</summary>
internal sealed class TeamDeskTable : RecordTable
{
    private readonly TeamDeskClient _client;
    private readonly string _table;
    private readonly TeamDeskTableDescription _live;

    private TeamDeskTable(TeamDeskClient client, string table, TeamDeskTableDescription live, TeamDeskTableSchema? schema)
    {
        (_client, _table, _live) = (client, table, live);
        Fields =
        [
            .. live.Columns.Select(column => new TableField(
                column.Name,
                column.Name == IdName ? $"{column.Name} (field)" : column.Name,
                InputValues.KindOf(Tool.TeamDeskTable.KindOf(column.Type)),
                [
                    column.Alias ?? column.Name,
                    .. schema?.Columns.Values.Where(known => known.Id == column.Name || known.Id == column.Alias)
                        .Select(known => known.Alias) ?? [],
                ])),
        ];
    }

    public override IReadOnlyList<TableField> Fields { get; }

    public static async Task<TeamDeskTable> OpenAsync(TeamDeskClient client, TeamDeskSchema? schema, ToolCall call)
    {
        string table = call["table"];
        TeamDeskTableDescription live = await client.Tables.DescribeAsync(table, cancellationToken: call.Token);
        return new(client, table, live, schema?.Tables.Values.FirstOrDefault(known => known.Id == live.RecordName || known.Id == live.Alias));
    }

    public override JsonObject About() => new() { ["table"] = _live.RecordName, ["key_field"] = _live.Key };

    public override IEnumerable<JsonObject> Describe(string detail) => _live.Columns.Zip(Fields, (column, field) => ModelJson.Show(detail switch
    {
        "names" => new { field.Name },
        "types" => (object)new
        {
            field.Name,
            column.Type,
            Required = column.IsRequired ? true : (bool?)null,
            Unique = column.IsUnique ? true : (bool?)null,
            ReadOnly = column.IsWritable ? (bool?)null : true,
        },
        _ => column,
    }));

    public override Rows Query(Selection selection)
    {
        TeamDeskQuery<TeamDeskRecord> query = Where(Select(selection.Fields), selection.Filter);
        foreach ((TableField field, bool descending) in selection.Sort)
        {
            query = descending ? query.SortByDescending(field.Id) : query.SortBy(field.Id);
        }

        return Read(query, selection.Fields);
    }

    public override Rows Get(IReadOnlyList<long> ids, IReadOnlyList<TableField>? fields) => Read(Select(fields).Ids(ids), fields);

    public Rows RunView(string view, IReadOnlyList<TableField>? fields) => Rows.Of(
        _client.Query(_table).View(view).StreamAsync(), record => Keep(Show(record, null), fields?.Select(field => field.Name).ToList()));

    public override Task<long> CountAsync(Filter? filter, CancellationToken cancellationToken) =>
        Where(_client.Query(_table), filter).CountAsync(cancellationToken);

    public override IAsyncEnumerable<long> FindIdsAsync(Filter filter, CancellationToken cancellationToken) =>
        Where(Select([]), filter).StreamAsync(cancellationToken).Select(record => record.RowId);

    public override async Task<Reply> WriteAsync(IReadOnlyList<RowWrite> rows, TableField? mergeOn, CancellationToken cancellationToken)
    {
        TeamDeskWrite<TeamDeskRow> write = mergeOn is not null ? _client.Upsert(_table).MergeOn(mergeOn.Id)
            : rows[0].Id is null ? _client.Create(_table)
            : _client.Update(_table);
        TeamDeskWriteResult result = await write.AllowPartial().Rows(rows.Select(ToRow).ToList()).RunAsync(cancellationToken);
        return Written(result.CreatedRowIds, result.UpdatedRowIds, result.UnchangedRowIds, result.Failures);
    }

    public override async Task<Reply> DeleteAsync(IReadOnlyList<long> ids, CancellationToken cancellationToken)
    {
        TeamDeskDeleteResult result = await _client.Delete(_table).Ids(ids).AllowPartial().RunAsync(cancellationToken);
        var deleted = new JsonObject { ["deleted_count"] = result.DeletedCount, ["not_deleted_count"] = ids.Count - result.DeletedCount };
        if (result.Failures.Count > 0)
        {
            deleted["failed_ids"] = ModelJson.Value(result.Failures.Select(failure => ids.ElementAtOrDefault(failure.Index)));
        }

        return Failures.WithRows(deleted, result.Failures);
    }

    public override Task<FileDownload> DownloadAsync(long id, TableField field, long? version, CancellationToken cancellationToken) =>
        _client.Files.DownloadAsync(_table, field.Id, TeamDeskRowRef.Id(id), version, null, cancellationToken);

    public override Task UploadAsync(long id, TableField field, FileUpload file, CancellationToken cancellationToken) =>
        _client.Files.UploadAsync(_table, field.Id, TeamDeskRowRef.Id(id), file, null, cancellationToken);

    private static TeamDeskRow ToRow(RowWrite row) =>
        new(row.Cells.Select(cell => KeyValuePair.Create(cell.Field.Id, cell.Value)))
        {
            Target = row.Id is { } id ? TeamDeskRowRef.Id(id) : null,
        };

    private static Rows Read(TeamDeskQuery<TeamDeskRecord> query, IReadOnlyList<TableField>? fields) =>
        Rows.Of(query.StreamAsync(), record => Show(record, fields));

    private static JsonObject Show(TeamDeskRecord record, IReadOnlyList<TableField>? fields)
    {
        // A view that groups records has no row ids.
        JsonObject row = record.TryGet("@row.id", out long id) ? new() { [IdName] = id } : [];
        foreach (string name in record.Columns.Select(column => column.Name))
        {
            if (!name.StartsWith("@row.", StringComparison.Ordinal) && fields?.Any(field => field.Id == name) != false
                && record.TryGet(name, out object? value))
            {
                // A file's id can open it without a credential.
                row[name == IdName ? $"{name} (field)" : name] =
                    ModelJson.Value(value is TeamDeskFile file ? new { file.FileName, Version = file.Revision } : value);
            }
        }

        return row;
    }

    // TeamDesk takes no empty selection, and a long one overflows the URL.
    private TeamDeskQuery<TeamDeskRecord> Select(IReadOnlyList<TableField>? fields) => fields is null
        ? _client.Query(_table)
        : _client.Query(_table).Select(fields.Select(field => field.Id).DefaultIfEmpty(_live.Key ?? Fields[0].Id));

    private TeamDeskQuery<TeamDeskRecord> Where(TeamDeskQuery<TeamDeskRecord> query, Filter? filter) => filter is null
        ? query
        : query.Where(filter.Combine(Translate, parts => TeamDeskFilter.And(parts), parts => TeamDeskFilter.Or(parts)));

    private TeamDeskFilter Translate(Condition condition)
    {
        (TableField field, object[] values) = Bind(condition);
        TeamDeskColumnFilter on = TeamDeskFilter.Column(field.Id);
        return condition.Operator switch
        {
            "eq" => on.Eq(values[0]),
            "ne" => on.NotEq(values[0]),
            "lt" => on.Lt(values[0]),
            "lte" => on.Lte(values[0]),
            "gt" => on.Gt(values[0]),
            "gte" => on.Gte(values[0]),
            "contains" => on.Contains((string)values[0]),
            "not_contains" => on.NotContains((string)values[0]),
            "starts_with" => on.StartsWith((string)values[0]),
            "in" => TeamDeskFilter.Or(values.Select(on.Eq)),
            "is_blank" => on.IsBlank(),
            _ => on.IsNotBlank(),
        };
    }
}
