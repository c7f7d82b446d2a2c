using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>One field of a table.</summary>
/// <param name="Id">What the client calls it.</param>
/// <param name="Name">What results call it; unique in its table.</param>
/// <param name="Kind">How its values are written.</param>
/// <param name="Aliases">The other names that it answers to.</param>
internal sealed record TableField(string Id, string Name, ValueKind Kind, IReadOnlyList<string> Aliases);

/// <summary>Which records to read.</summary>
internal sealed record Selection(Filter? Filter)
{
    /// <summary>Null for every field.</summary>
    public IReadOnlyList<TableField>? Fields { get; init; }

    public IReadOnlyList<(TableField Field, bool Descending)> Sort { get; init; } = [];
}

/// <summary>One row to write. It adds or merges a record unless it has an <paramref name="Id"/>.</summary>
internal sealed record RowWrite(long? Id, IReadOnlyList<(TableField Field, object? Value)> Cells);

/// <summary>A Quickbase or TeamDesk table, as the record tools see it.</summary>
internal abstract class RecordTable
{
    /// <summary>The member that holds a record's id, in results and arguments alike.</summary>
    public const string IdName = "record_id";

    public abstract IReadOnlyList<TableField> Fields { get; }

    /// <summary>The named cells of a row whose columns a saved report or view has chosen.</summary>
    public static JsonObject Keep(JsonObject row, IReadOnlyList<string>? names) =>
        names?.FirstOrDefault(name => !row.ContainsKey(name)) is { } missing
            ? throw new ToolException($"'{missing}' is not among its columns: {string.Join(", ", row.Select(cell => cell.Key))}.")
            : new(row.Where(cell => cell.Key == IdName || names?.Contains(cell.Key) != false)
                .Select(cell => KeyValuePair.Create(cell.Key, cell.Value?.DeepClone())));

    public TableField Field(string name) =>
        Fields.FirstOrDefault(field => field.Name == name)
        ?? Fields.Where(field => field.Aliases.Append(field.Name).Contains(name.Trim(), StringComparer.OrdinalIgnoreCase)).ToList() switch
        {
            [var only] => only,
            [] => throw new ToolException(
                $"The table has no field '{name}'. "
                + (Spelling.Suggest(name, Fields.Select(field => field.Name)) is { } nearest ? $"Did you mean '{nearest}'? " : "")
                + "The describe_table tool lists them."),
            var several => throw new ToolException($"'{name}' could be: {string.Join(", ", several.Select(field => field.Name))}. Name one."),
        };

    /// <summary>What holds for the table as a whole.</summary>
    public abstract JsonObject About();

    /// <summary>Each field's description, at a <paramref name="detail"/> of names, types or full.</summary>
    public abstract IEnumerable<JsonObject> Describe(string detail);

    public abstract Rows Query(Selection selection);

    public abstract Rows Get(IReadOnlyList<long> ids, IReadOnlyList<TableField>? fields);

    public abstract Task<long> CountAsync(Filter? filter, CancellationToken cancellationToken);

    public abstract IAsyncEnumerable<long> FindIdsAsync(Filter filter, CancellationToken cancellationToken);

    public abstract Task<Reply> WriteAsync(IReadOnlyList<RowWrite> rows, TableField? mergeOn, CancellationToken cancellationToken);

    public abstract Task<Reply> DeleteAsync(IReadOnlyList<long> ids, CancellationToken cancellationToken);

    public abstract Task<FileDownload> DownloadAsync(long id, TableField field, long? version, CancellationToken cancellationToken);

    public abstract Task UploadAsync(long id, TableField field, FileUpload file, CancellationToken cancellationToken);

    protected static Reply Written(
        IReadOnlyList<long> created, IReadOnlyList<long> updated, IReadOnlyList<long> unchanged, IReadOnlyList<RowFailure> failures) =>
        Failures.WithRows(
            new()
            {
                ["created_ids"] = ModelJson.Value(created),
                ["updated_ids"] = ModelJson.Value(updated),
                ["unchanged_ids"] = ModelJson.Value(unchanged),
            },
            failures);

    /// <summary>A condition's field, with its values in that field's type.</summary>
    protected (TableField Field, object[] Values) Bind(Condition condition)
    {
        TableField field = Field(condition.Field);
        if (Redactor.IsSecretName(field.Name) && condition.Values.Count > 0)
        {
            throw new ToolException($"The values of '{field.Name}' are hidden, so a filter can only test whether it is blank.");
        }

        if (condition.Operator is "contains" or "not_contains" or "starts_with" && field.Kind is not (ValueKind.Text or ValueKind.List))
        {
            throw new ToolException($"'{condition.Operator}' is for text, which '{field.Name}' is not.");
        }

        return (field, [.. condition.Values.Select(value => InputValues.Read(value, field.Kind, $"'{field.Name}'")!)]);
    }
}
