using System.Globalization;
using System.Text.RegularExpressions;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Tool;

internal sealed partial class QuickbaseTable(QuickbaseClient client, string table, string name, IEnumerable<Column> columns)
    : RemoteTable(name, columns)
{
    private const long RecordId = 3;
    private const long LastBuiltInField = 5;
    private const decimal LargestExact = (1L << 53) - 1;

    public override bool AddingOverwrites => true;

    /// <summary>Opens a table by its alias, its id, or a name that only one of the user's tables has.</summary>
    public static async Task<RemoteTable> OpenAsync(Clients clients, string name, CancellationToken cancellationToken)
    {
        QuickbaseClient client = clients.Quickbase ?? throw Vendor.Quickbase.NotConfigured();
        IReadOnlyDictionary<string, QuickbaseTableSchema>? tables = clients.QuickbaseOptions?.Schema?.Tables;
        QuickbaseTableSchema? schema = tables?.GetValueOrDefault(name);
        string id = schema?.Id ?? (TableId().IsMatch(name) ? name : await FindByNameAsync(client, name, cancellationToken));
        schema ??= tables?.Values.FirstOrDefault(known => known.Id == id);

        List<Field> fields = await client.Fields.ListAsync(schema?.Alias ?? id, cancellationToken: cancellationToken)
            .ToListAsync(cancellationToken);
        IEnumerable<Column> columns = fields.OrderBy(field => field.Id == RecordId ? 0 : field.Id > LastBuiltInField ? 1 : 2)
            .ThenBy(field => field.Id)
            .Select(field => Describe(field) with
            {
                Aliases = [.. schema?.Fields.Values.Where(known => known.Id == field.Id).Select(known => known.Alias) ?? []],
            });
        return new QuickbaseTable(client, schema?.Alias ?? id, name, columns);
    }

    public static Column Describe(Field field) => new(field.Id.ToString(CultureInfo.InvariantCulture), field.Label, KindOf(field.Type))
    {
        Type = field.Type.Value,
        IsWritable = field.Id > LastBuiltInField && string.IsNullOrEmpty(field.Mode?.Value)
            && field.Type.Value is not ("file" or "address" or "dblink" or "vCardButton" or "ICalendarButton"),
        IsRequired = field.Required == true,
        IsUnique = field.Unique == true,
        IsKey = field.Properties?.PrimaryKey == true,
        IsRecordId = field.Id == RecordId,
        MaxLength = field.Properties?.MaxLength is > 0 and var most ? most : null,
        Choices = field.Properties?.Choices ?? [],
        TakesOnlyChoices = field.Properties is { Choices.Count: > 0, AllowNewChoices: false, MasterChoiceTableId: null or "" },
    };

    public static CellKind KindOf(QuickbaseFieldType type) => type.Value switch
    {
        "numeric" or "currency" or "rating" or "recordid" => CellKind.Number,
        "percent" => CellKind.Percent,
        "checkbox" => CellKind.Checkbox,
        "date" => CellKind.Date,
        "timeofday" => CellKind.Time,
        "timestamp" or "datetime" => CellKind.Timestamp,
        "duration" => CellKind.Duration,
        "user" => CellKind.User,
        "multiuser" => CellKind.UserList,
        "multitext" => CellKind.TextList,
        "file" => CellKind.File,
        _ => CellKind.Text,
    };

    public override IAsyncEnumerable<object?[]> ReadAsync(
        IReadOnlyList<Column> selected, IReadOnlyList<string> conditions, CancellationToken cancellationToken)
    {
        long[] ids = [.. selected.Select(IdOf)];
        QuickbaseQuery<QuickbaseRecord> query = client.Query(table).Select(ids);
        query = conditions.Count == 0 ? query : query.Where(QuickbaseFilter.And(conditions.Select(ToFilter)));
        return query.StreamAsync(cancellationToken).Select(record => Array.ConvertAll(ids, id => Plain(record[id])));
    }

    public override async Task<bool> HasRecordsAsync(CancellationToken cancellationToken) =>
        await client.Query(table).CountAsync(cancellationToken) > 0;

    public override string? FindProblem(Column column, object value) => value switch
    {
        decimal number when Math.Abs(number) > LargestExact => "has more digits than Quickbase keeps; use a text field",
        TimeOnly time when time.Ticks % TimeSpan.TicksPerSecond != 0 => "has a fraction of a second, which Quickbase does not keep",
        _ => null,
    };

    public override async Task<WriteCounts> WriteAsync(
        IReadOnlyList<(Column Column, object? Value)[]> rows, Column? mergeOn, CancellationToken cancellationToken)
    {
        // A record id needs no naming: a row that has one updates that record, and a row without one is added.
        QuickbaseUpsert<QuickbaseRow> upsert = client.Upsert(table).AllowPartial();
        upsert = mergeOn is { IsRecordId: false } ? upsert.MergeOn(IdOf(mergeOn)) : upsert;
        QuickbaseRow[] converted =
            [.. rows.Select(row => new QuickbaseRow([.. row.Select(cell => (new QuickbaseFieldRef(IdOf(cell.Column)), cell.Value))]))];
        return CountsOf(await upsert.Rows(converted).RunAsync(cancellationToken));
    }

    public override WriteCounts CountsOf(object? result) => result is QuickbaseUpsertResult saved
        ? new(saved.CreatedRecordIds.Count, saved.UpdatedRecordIds.Count, saved.UnchangedRecordIds.Count, saved.Failures)
        : WriteCounts.None;

    private static async Task<string> FindByNameAsync(QuickbaseClient client, string name, CancellationToken cancellationToken)
    {
        // Tables are listed as "App: Table".
        IReadOnlyList<XmlDatabase> all =
            await client.Xml.GrantedDBsAsync(new() { ExcludeApps = true, IncludeTables = true }, cancellationToken: cancellationToken);
        string wanted = ColumnSet.Fold(name);
        XmlDatabase[] found = [.. all.Where(known => known.Id == name || ColumnSet.Fold(known.Name ?? "") is var full
            && (full == wanted || full.EndsWith($": {wanted}", StringComparison.Ordinal)))];
        return found switch
        {
            [var one] => one.Id,
            [] => throw new ToolException($"No table has the alias, id or name '{name}'. Yours include {List(all)}."),
            _ => throw new ToolException($"Several tables are named '{name}'. Give the id of one: {List(found)}."),
        };

        static string List(IEnumerable<XmlDatabase> tables) =>
            string.Join(", ", tables.Take(10).Select(known => $"{known.Id} ({known.Name})"));
    }

    private static long IdOf(Column column) => long.Parse(column.Id, CultureInfo.InvariantCulture);

    private static object? Plain(object? value) => value switch
    {
        QuickbaseUser user => NameOf(user),
        IReadOnlyList<QuickbaseUser> users => users.Select(NameOf).ToArray(),
        QuickbaseFile file => file.Latest?.FileName,
        _ => value,
    };

    private static string NameOf(QuickbaseUser user) => user.Email is { Length: > 0 } email ? email : user.Id ?? user.Name ?? "";

    private QuickbaseFilter ToFilter(string text)
    {
        if (text.TrimStart('(', ' ').StartsWith('{'))
        {
            return QuickbaseFilter.Raw(text);
        }

        (Column column, string sign, object? value) = Condition.Parse(text, Columns);
        QuickbaseFieldFilter field = QuickbaseFilter.Field(IdOf(column));
        bool isList = column.Kind is CellKind.TextList or CellKind.UserList && value is not null;
        return sign switch
        {
            "~" => isList ? field.Has((string)value!) : field.Contains((string)value!),
            "=" => isList ? field.Has((string)value!) : field.Eq(value),
            "!=" => isList ? field.NotHas((string)value!) : field.NotEq(value),
            "<" => field.Lt(value!),
            "<=" => field.Lte(value!),
            ">" => field.Gt(value!),
            _ => field.Gte(value!),
        };
    }

    [GeneratedRegex("^b[a-z0-9]{8}$")]
    private static partial Regex TableId();
}
