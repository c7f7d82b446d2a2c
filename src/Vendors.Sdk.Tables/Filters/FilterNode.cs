using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>What a <see cref="ColumnCondition"/> tests. A blank cell meets only <see cref="IsBlank"/>.</summary>
public enum FilterOperator
{
    /// <summary>The cell equals the value. On a checkbox the value is always true.</summary>
    Equal,

    /// <summary>The cell is less than the value.</summary>
    Less,

    /// <summary>The cell is at most the value.</summary>
    LessOrEqual,

    /// <summary>The cell is greater than the value.</summary>
    Greater,

    /// <summary>The cell is at least the value.</summary>
    GreaterOrEqual,

    /// <summary>The cell's text holds the value.</summary>
    Contains,

    /// <summary>The cell's text begins with the value.</summary>
    StartsWith,

    /// <summary>The cell is a list, and one of its items equals the value.</summary>
    Has,

    /// <summary>The cell holds nothing. There is no value.</summary>
    IsBlank,
}

/// <summary>
/// A filter as a driver gets it: a <see cref="FilterGroup"/>, a <see cref="ColumnCondition"/> or a <see cref="RawCondition"/>.
/// </summary>
public abstract class FilterNode
{
    private protected FilterNode()
    {
    }

    /// <summary>The columns that it tests.</summary>
    internal abstract IEnumerable<TableColumn> Columns { get; }

    /// <summary>The one meaning of a filter: whether a record meets it.</summary>
    public abstract bool Matches(TableRecord record);

    /// <summary>
    /// A user's whole filter with its names resolved and its values checked, for a vendor's own builders. Here a group can have no
    /// parts, and a condition can be on the record's id.
    /// </summary>
    /// <exception cref="ArgumentException">The filter does not fit the table.</exception>
    public static FilterNode Bind(TableFilter filter, TableDescription table)
    {
        ArgumentNullException.ThrowIfNull(filter);
        ArgumentNullException.ThrowIfNull(table);
        return SpellOut(filter.Bind(table, negated: false));

        static FilterNode SpellOut(FilterNode node) => node switch
        {
            SetCondition set => set.SpellOut(),
            FilterGroup group => FilterGroup.Of(group.IsAll, group.Parts.Select(SpellOut)),
            _ => node,
        };
    }

    internal static string Quote(object? value) => value switch
    {
        null => "blank",
        string text => $"\"{Escape(text)}\"",
        _ => ValueText.Format(value),
    };

    private static JsonEncodedText Escape(string text)
    {
        try
        {
            return JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping);
        }
        catch (ArgumentException error)
        {
            throw RefusedInput.Create("A filter value holds half of a surrogate pair, as when it was cut inside an emoji.", error);
        }
    }
}

/// <summary>Conditions of which all, or any, must hold. A driver never gets one with fewer than two.</summary>
public sealed class FilterGroup : FilterNode
{
    private FilterGroup(bool isAll, FilterNode[] parts)
    {
        IsAll = isAll;
        Parts = parts;
    }

    /// <summary>Whether all the parts must hold. Otherwise any one will do.</summary>
    public bool IsAll { get; }

    /// <summary>The conditions.</summary>
    public IReadOnlyList<FilterNode> Parts { get; }

    internal override IEnumerable<TableColumn> Columns => Parts.SelectMany(part => part.Columns);

    /// <summary>The simplest filter that joins these parts. All of none is every record; any of none is no record.</summary>
    public static FilterNode Of(bool isAll, IEnumerable<FilterNode> parts)
    {
        FilterNode[] flat = [.. parts.SelectMany(part => part is FilterGroup same && same.IsAll == isAll ? same.Parts : [part])];

        // An empty group of the other sort decides the whole.
        return flat is [var only] ? only : Array.Find(flat, part => part is FilterGroup { Parts: [] }) ?? new FilterGroup(isAll, flat);
    }

    /// <inheritdoc/>
    public override bool Matches(TableRecord record) =>
        IsAll ? Parts.All(part => part.Matches(record)) : Parts.Any(part => part.Matches(record));

    /// <inheritdoc/>
    public override string ToString() => Parts is []
        ? IsAll ? "every record" : "no record"
        : $"({string.Join(IsAll ? " and " : " or ", Parts)})";
}

/// <summary>One test of one column.</summary>
/// <param name="column">The column.</param>
/// <param name="test">What is tested.</param>
/// <param name="value">What it is compared with, as <see cref="ValueRules.Fit"/> gives it.</param>
public sealed class ColumnCondition(TableColumn column, FilterOperator test, object? value) : FilterNode
{
    /// <summary>The column.</summary>
    public TableColumn Column => column;

    /// <summary>What is tested.</summary>
    public FilterOperator Operator => test;

    /// <summary>What it is compared with; null only for <see cref="FilterOperator.IsBlank"/>.</summary>
    public object? Value => value;

    /// <summary>Whether it keeps exactly the records that fail the test. A blank cell fails a comparison, so it is then kept.</summary>
    public bool IsNegated { get; init; }

    internal override IEnumerable<TableColumn> Columns => [column];

    /// <summary>Whether it looks for text in a user's name or e-mail address.</summary>
    internal bool SearchesUser => column.Kind == ColumnKind.User && test is FilterOperator.Contains or FilterOperator.StartsWith;

    /// <inheritdoc/>
    public override bool Matches(TableRecord record)
    {
        ArgumentNullException.ThrowIfNull(record);
        object? cell = CellFor(record, column, value);
        bool holds = SearchesUser && cell is TableUser user ? Holds(user.Name) || Holds(user.Email) : Holds(cell);
        return holds != IsNegated;
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        string sign = test switch
        {
            FilterOperator.Equal or FilterOperator.IsBlank => "is",
            FilterOperator.Less => "<",
            FilterOperator.LessOrEqual => "<=",
            FilterOperator.Greater => ">",
            FilterOperator.GreaterOrEqual => ">=",
            FilterOperator.Contains => "contains",
            FilterOperator.StartsWith => "starts with",
            _ => "has",
        };
        return $"{(IsNegated ? "not " : "")}{column.Name} {sign} {Quote(value)}";
    }

    /// <summary>
    /// A cell as it is compared with a value: by its day in a column of dates, and as the value's type in one of unknown kind.
    /// </summary>
    internal static object? CellFor(TableRecord record, TableColumn column, object? value) => (record[column], column.Kind, value) switch
    {
        (DateTime time, ColumnKind.Date, _) => DateOnly.FromDateTime(time),
        (string, ColumnKind.Other, decimal) when record.TryGet(column, out decimal number) => number,
        (string, ColumnKind.Other, bool) when record.TryGet(column, out bool flag) => flag,
        (string, ColumnKind.Other, DateOnly) when record.TryGet(column, out DateTime time) => DateOnly.FromDateTime(time),
        (string, ColumnKind.Other, DateTime) when record.TryGet(column, out DateTime time) => time,
        (string, ColumnKind.Other, DateTimeOffset) when record.TryGet(column, out DateTimeOffset instant) => instant,
        (var cell, _, _) => cell,
    };

    /// <summary>Compares a cell with a value. A cell of unknown kind is text on the wire, whatever it stands for.</summary>
    internal static int? Compare(object cell, object value) => ValueOrder.TryCompare(cell, value)
        ?? (cell is string text && ValueText.Parse(text, RecordFactory.KindOf(value)) is { } parsed
            ? ValueOrder.TryCompare(parsed, value)
            : null);

    private bool Holds(object? cell)
    {
        if (cell is null or Array { Length: 0 })
        {
            return test == FilterOperator.IsBlank;
        }

        return test switch
        {
            FilterOperator.Equal => Compare(cell, value!) == 0,
            FilterOperator.Less => Compare(cell, value!) < 0,
            FilterOperator.LessOrEqual => Compare(cell, value!) <= 0,
            FilterOperator.Greater => Compare(cell, value!) > 0,
            FilterOperator.GreaterOrEqual => Compare(cell, value!) >= 0,
            FilterOperator.Contains => cell is string text && text.Contains((string)value!, StringComparison.OrdinalIgnoreCase),
            FilterOperator.StartsWith => cell is string text && text.StartsWith((string)value!, StringComparison.OrdinalIgnoreCase),
            FilterOperator.Has => ItemsOf(cell).Any(item => item is not null && Compare(item, value!) == 0),
            _ => false,
        };
    }

    private IEnumerable<object?> ItemsOf(object cell) => cell switch
    {
        JsonElement json => json.Items().Select(item => ValueFitter.Fit(item, column, ColumnKind.Other)),
        IEnumerable items and not string => items.Cast<object?>(),
        _ => [cell],
    };
}

/// <summary>A filter in the vendor's own language, which only the vendor can run.</summary>
/// <param name="text">The filter as the caller wrote it.</param>
public sealed class RawCondition(string text) : FilterNode
{
    /// <summary>The filter as the caller wrote it.</summary>
    public string Text => text;

    internal override IEnumerable<TableColumn> Columns => [];

    /// <inheritdoc/>
    public override bool Matches(TableRecord record) => throw new ArgumentException("Only the vendor can run a raw filter.");

    /// <inheritdoc/>
    public override string ToString() => $"raw ({text})";
}

/// <summary>Equality with any of several values, as one look-up. A driver gets it spelt out, or not at all.</summary>
internal sealed class SetCondition(TableColumn column, object[] values, bool isNegated) : FilterNode
{
    private readonly HashSet<object> _values = new(values, ValueOrder.Instance);

    public int Count => values.Length;

    internal override IEnumerable<TableColumn> Columns => [column];

    public FilterNode SpellOut() =>
        FilterGroup.Of(
            isAll: isNegated, values.Select(value => new ColumnCondition(column, FilterOperator.Equal, value) { IsNegated = isNegated }));

    public override bool Matches(TableRecord record) => Holds(ColumnCondition.CellFor(record, column, values[0])) != isNegated;

    public override string ToString() => $"{(isNegated ? "not " : "")}{column.Name} in ({string.Join(", ", values.Select(Quote))})";

    private bool Holds(object? cell) => cell switch
    {
        null => false,
        _ when column.Kind == ColumnKind.Other => Array.Exists(values, value => ColumnCondition.Compare(cell, value) == 0),
        _ => _values.Contains(cell),
    };
}
