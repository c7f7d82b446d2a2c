using System.Text.RegularExpressions;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Tool;

internal sealed partial class TeamDeskTable(TeamDeskClient client, string table, IEnumerable<Column> columns) : RemoteTable(table, columns)
{
    private static readonly Column RowId = new("@row.id", "@row.id", CellKind.Number) { IsRecordId = true, IsHidden = true };

    public override bool AddingOverwrites => false;

    public static async Task<RemoteTable> OpenAsync(Clients clients, string name, CancellationToken cancellationToken)
    {
        TeamDeskClient client = clients.TeamDesk ?? throw Vendor.TeamDesk.NotConfigured();
        TeamDeskTableDescription table = await client.Tables.DescribeAsync(name, cancellationToken: cancellationToken);
        IReadOnlyDictionary<string, TeamDeskTableSchema>? tables = clients.TeamDeskOptions?.Schema?.Tables;
        TeamDeskTableSchema? schema = tables?.GetValueOrDefault(name)
            ?? tables?.Values.FirstOrDefault(known => IsEither(known.Id, table.RecordName, table.Alias));
        IEnumerable<Column> columns = table.Columns.Select(column => Describe(column, table) with
        {
            Aliases = [.. schema?.Columns.Values.Where(known => IsEither(known.Id, column.Name, column.Alias)).Select(known => known.Alias)
                ?? []],
        });
        return new TeamDeskTable(client, name, [.. columns, RowId]);
    }

    public static Column Describe(TeamDeskColumnDescription column, TeamDeskTableDescription table)
    {
        CellKind kind = KindOf(column.Type);
        bool isKey = IsEither(table.Key, column.Name, column.Alias);
        return new(column.Alias ?? column.Name, column.Name, kind)
        {
            Type = column.Type?.Value,
            IsWritable = column.IsWritable && kind != CellKind.File,
            IsRequired = column.IsRequired,
            IsUnique = column.IsUnique,
            IsKey = isKey,
            IsRecordId = isKey && !column.IsWritable,
            MaxLength = kind == CellKind.Text && column.Width > 0 ? column.Width : null,
        };
    }

    public static CellKind KindOf(TeamDeskColumnType? type) => type?.Value.ToUpperInvariant() switch
    {
        "NUMERIC" => CellKind.Number,
        "CHECKBOX" => CellKind.Checkbox,
        "DATE" => CellKind.Date,
        "TIME" => CellKind.Time,
        "TIMESTAMP" => CellKind.Timestamp,
        "DURATION" => CellKind.Duration,
        "USER" => CellKind.User,
        "ATTACHMENT" => CellKind.File,
        _ => CellKind.Text,
    };

    public override IAsyncEnumerable<object?[]> ReadAsync(
        IReadOnlyList<Column> selected, IReadOnlyList<string> conditions, CancellationToken cancellationToken)
    {
        Column[] columns = [.. selected];
        TeamDeskQuery<TeamDeskRecord> query =
            client.Query(Name).Select(columns.Where(column => column != RowId).Select(column => column.Id));
        query = conditions.Count == 0 ? query : query.Where(TeamDeskFilter.And(conditions.Select(ToFilter)));
        return query.StreamAsync(cancellationToken)
            .Select(
                record => Array.ConvertAll(columns, column => ReferenceEquals(column, RowId) ? record.RowId : Plain(record[column.Id])));
    }

    public override async Task<bool> HasRecordsAsync(CancellationToken cancellationToken) =>
        await client.Query(Name).FirstOrDefaultAsync(cancellationToken) is not null;

    public override string? FindProblem(Column column, object value) => value switch
    {
        TimeOnly { Ticks: var ticks } when ticks % TimeSpan.TicksPerSecond != 0 =>
            "has a fraction of a second, which TeamDesk does not keep",
        TimeSpan { Ticks: var ticks } when ticks % TimeSpan.TicksPerSecond != 0 =>
            "has a fraction of a second, which TeamDesk does not keep",
        string user when column.Kind == CellKind.User && !user.Contains('@', StringComparison.Ordinal) => "is not an e-mail address",
        _ => null,
    };

    public override async Task<WriteCounts> WriteAsync(
        IReadOnlyList<(Column Column, object? Value)[]> rows, Column? mergeOn, CancellationToken cancellationToken)
    {
        TeamDeskWrite<TeamDeskRow> write = mergeOn is null ? client.Create(Name)
            : mergeOn == RowId ? client.Upsert(Name)
            : client.Upsert(Name).MergeOn(mergeOn.Id);
        TeamDeskRow[] converted =
            [.. rows.Select(row => new TeamDeskRow([.. row.Select(cell => (new TeamDeskColumnRef(cell.Column.Id), cell.Value))]))];
        return CountsOf(await write.Rows(converted).AllowPartial().RunAsync(cancellationToken));
    }

    public override WriteCounts CountsOf(object? result) => result is TeamDeskWriteResult saved
        ? new(saved.CreatedRowIds.Count, saved.UpdatedRowIds.Count, saved.UnchangedRowIds.Count, saved.Failures)
        : WriteCounts.None;

    private static bool IsEither(string? text, string name, string? alias) =>
        text is not null
            && (text.Equals(name, StringComparison.OrdinalIgnoreCase) || text.Equals(alias, StringComparison.OrdinalIgnoreCase));

    private static object? Plain(object? value) => value switch
    {
        TeamDeskUser user => user.Email ?? user.Name,
        TeamDeskFile file => file.FileName,
        _ => value,
    };

    private TeamDeskFilter ToFilter(string text)
    {
        if (Formula().IsMatch(text))
        {
            return TeamDeskFilter.Raw(text);
        }

        (Column column, string sign, object? value) = Condition.Parse(text, Columns);
        TeamDeskColumnFilter filter = TeamDeskFilter.Column(column.Id);
        return sign switch
        {
            "~" => filter.Contains((string)value!),
            "=" => filter.Eq(value),
            "!=" => filter.NotEq(value),
            "<" => filter.Lt(value!),
            "<=" => filter.Lte(value!),
            ">" => filter.Gt(value!),
            _ => filter.Gte(value!),
        };
    }

    // A formula names a column in brackets before it compares anything.
    [GeneratedRegex(@"^[^=<>~]*\[")]
    private static partial Regex Formula();
}
