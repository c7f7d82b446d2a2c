using System.Runtime.CompilerServices;
using System.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>What an aggregate found.</summary>
public sealed record TeamDeskAggregateResult
{
    /// <summary>One row for each group. The total is never among them.</summary>
    public IReadOnlyList<TeamDeskAggregateRow> Groups { get; init; } = [];

    /// <summary>The grand total, or null when TeamDesk sent none.</summary>
    public TeamDeskAggregateRow? Total { get; init; }
}

/// <summary>One group of an aggregate, or its total.</summary>
public sealed class TeamDeskAggregateRow
{
    private readonly TeamDeskRecord _row;
    private readonly (ColumnInfo Column, string Suffix)[] _groups;

    internal TeamDeskAggregateRow(TeamDeskRecord row, (ColumnInfo Column, string Suffix)[] groups) => (_row, _groups) = (row, groups);

    /// <summary>How many records it covers, where the aggregate counted them.</summary>
    /// <exception cref="CellConversionException">It did not.</exception>
    public long Count => Get<long?>(_row.Store.Table.Key ?? new ColumnInfo("", null), "COUNT") ?? 0;

    /// <summary>Builds a row for your own tests.</summary>
    /// <param name="count">Its <see cref="Count"/>.</param>
    /// <param name="cells">Its values: a group's with no function, and the computed ones with theirs.</param>
    public static TeamDeskAggregateRow Create(
        long count, params IEnumerable<(TeamDeskColumnRef Column, TeamDeskFunction? Function, object? Value)> cells)
    {
        (TeamDeskColumnRef Column, TeamDeskFunction? Function, object? Value)[] all = [.. cells];
        TeamDeskRecord row = RecordFactory.Create(
        [
            ("//COUNT", count),
            .. all.Select(
                cell =>
                    (cell.Function is { } kind ? new TeamDeskColumnRef($"{cell.Column}//{Suffixes.Of(kind)}") : cell.Column, cell.Value)),
        ]);
        return new(row, [.. all.Where(cell => cell.Function is null).Select(cell => (row.Store.Table.Resolve(cell.Column), "EQ"))]);
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static TeamDeskAggregateRow Create(
        long count, params (TeamDeskColumnRef Column, TeamDeskFunction? Function, object? Value)[] cells) =>
        Create(count, cells.AsEnumerable());

    /// <summary>The value that a group's records share in a column. A timestamp grouped by days or more reads as a date.</summary>
    /// <exception cref="CellConversionException">The value is missing, or does not fit the type exactly.</exception>
    public T Get<T>(TeamDeskColumnRef column)
    {
        ColumnInfo known = _row.Store.Table.Resolve(column);
        string suffix = Array.Find(_groups, group => group.Column.Is(known)).Suffix
            ?? throw new ArgumentException(
                $"The aggregate is not grouped by {known}. For a computed value, also name its function.", nameof(column));
        bool isDay = known.IsTimestamp && suffix is "DD" or "WK" or "MM" or "QQ" or "YY";
        ColumnInfo typed = suffix is "DM" or "MY" or "FW" or "FL" ? known with { Type = null }
            : isDay ? known with { Type = TeamDeskColumnType.Date }
            : known;
        return Read<T>(GroupCell(known, suffix), typed, known.Name);
    }

    /// <summary>What was computed from a column. Read an average or a deviation as <see cref="double"/> or <see cref="decimal"/>.</summary>
    /// <exception cref="CellConversionException">It was not computed, or does not fit the type exactly.</exception>
    public T Get<T>(TeamDeskColumnRef column, TeamDeskFunction kind)
    {
        TableInfo table = _row.Store.Table;
        string suffix = Suffixes.Of(kind);
        bool isOwnName = table.Find(column.Name) is null && _row.Store.IndexOf($"{column.Name}//{suffix}") >= 0;
        return Get<T>(isOwnName ? table.FromWire(column.Name) : table.Resolve(column), suffix);
    }

    /// <summary>A key for the group, by which the overlap between pages is checked.</summary>
    internal long HashGroup() =>
        SeenKeys.Hash(string.Join('\0', _groups.Select(group => GroupCell(group.Column, group.Suffix) is { IsEmpty: false } json
        ? Encoding.UTF8.GetString(json)
        : throw new VendorProtocolException($"An aggregate's reply lacks its group, {group.Column}.") { Vendor = TeamDeskProfile.Name })));

    private static T Read<T>(ReadOnlySpan<byte> json, ColumnInfo column, string name) =>
        !json.IsEmpty && CellReader.TryRead(json, column, out T value) ? value : throw CellReader.Failure<T>(json, null, name);

    private T Get<T>(ColumnInfo column, string suffix)
    {
        string name = $"{column.Name}//{suffix}";
        return Read<T>(
            _row.Cell(_row.Store.IndexOf(name)), suffix is "COUNT" or "VAR" or "VARP" ? column with { Type = null } : column, name);
    }

    // The vendor's sources differ on whether a group's name keeps its suffix.
    private ReadOnlySpan<byte> GroupCell(ColumnInfo column, string suffix) =>
        _row.Cell(_row.Store.IndexOf($"{column.Name}//{suffix}")) is { IsEmpty: false } json
            ? json
            : _row.Cell(_row.Store.IndexOf(column.Name));
}
