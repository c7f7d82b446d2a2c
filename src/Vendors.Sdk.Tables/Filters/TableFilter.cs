using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>
/// A condition on records, which means the same for every vendor. Text compares without case. A blank is not 0: it meets
/// <c>IsBlank</c> and the negated comparisons only. Combine conditions with <c>&amp;</c>, <c>|</c> and <c>!</c>.
/// </summary>
public abstract class TableFilter
{
    private protected TableFilter()
    {
    }

    internal abstract IEnumerable<TableColumnRef> Columns { get; }

    /// <summary>Starts a condition on a column.</summary>
    public static TableColumnFilter Column(TableColumnRef column) => new(column);

    /// <summary>A filter in the vendor's own language. It is sent as written, so never build one from a user's text.</summary>
    public static TableFilter Raw(string filter)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(filter);
        return new RawFilter(filter);
    }

    /// <summary>Records that meet every condition.</summary>
    /// <exception cref="ArgumentException">There are none, which could mean every record.</exception>
    public static TableFilter And(params IEnumerable<TableFilter> filters)
    {
        TableFilter[] parts = Checked(filters);
        return parts.Length > 0
            ? new Junction(parts, isAll: true)
            : throw new ArgumentException(
                "There are no conditions to join. That is refused, since it could mean everything.", nameof(filters));
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static TableFilter And(params TableFilter[] filters) => And(filters.AsEnumerable());

    /// <summary>Records that meet any of the conditions. With none, no record does.</summary>
    public static TableFilter Or(params IEnumerable<TableFilter> filters) => new Junction(Checked(filters), isAll: false);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static TableFilter Or(params TableFilter[] filters) => Or(filters.AsEnumerable());

    /// <summary>Exactly the records that do not meet a condition, blank ones included.</summary>
    public static TableFilter Not(TableFilter filter) => new Negation(filter ?? throw new ArgumentNullException(nameof(filter)));

    /// <summary>Records that meet both conditions.</summary>
    public static TableFilter operator &(TableFilter left, TableFilter right) => And(left, right);

    /// <summary>Records that meet either condition.</summary>
    public static TableFilter operator |(TableFilter left, TableFilter right) => Or(left, right);

    /// <summary>Exactly the records that do not meet a condition, blank ones included.</summary>
    public static TableFilter operator !(TableFilter filter) => Not(filter);

    /// <summary>Whether a record in hand meets the condition. It must have the columns that the condition names.</summary>
    /// <exception cref="ArgumentException">The condition does not fit the record's table, or has a <see cref="Raw"/> part.</exception>
    public bool Matches(TableRecord record)
    {
        ArgumentNullException.ThrowIfNull(record);
        return Bind(record.Layout.Table, negated: false).Matches(record);
    }

    /// <summary>The condition in words, with its values.</summary>
    public abstract override string ToString();

    /// <summary>The same condition with its names resolved, its values checked, and each negation moved onto a single test.</summary>
    internal abstract FilterNode Bind(TableDescription table, bool negated);

    private static TableFilter[] Checked(IEnumerable<TableFilter> filters)
    {
        ArgumentNullException.ThrowIfNull(filters);
        return [.. filters.Select(filter => filter ?? throw new ArgumentNullException(nameof(filters)))];
    }

    private sealed class Junction(TableFilter[] parts, bool isAll) : TableFilter
    {
        // Flattened, so that a filter built in a loop is not as deep as it is long.
        private readonly TableFilter[] _parts =
            [.. parts.SelectMany(part => part is Junction same && same._isAll == isAll ? same._parts : [part])];
        private readonly bool _isAll = isAll;

        internal override IEnumerable<TableColumnRef> Columns => _parts.SelectMany(part => part.Columns);

        public override string ToString() => $"({string.Join(_isAll ? " and " : " or ", _parts.AsEnumerable())})";

        internal override FilterNode Bind(TableDescription table, bool negated) =>
            FilterGroup.Of(isAll: _isAll != negated, [.. _parts.Select(part => part.Bind(table, negated))]);
    }

    private sealed class Negation(TableFilter inner) : TableFilter
    {
        internal override IEnumerable<TableColumnRef> Columns => inner.Columns;

        public override string ToString() => $"not ({inner})";

        internal override FilterNode Bind(TableDescription table, bool negated) => inner.Bind(table, !negated);
    }

    private sealed class RawFilter(string text) : TableFilter
    {
        internal override IEnumerable<TableColumnRef> Columns => [];

        public override string ToString() => $"raw ({text})";

        internal override FilterNode Bind(TableDescription table, bool negated) => negated
            ? throw new ArgumentException("A raw filter cannot be negated. Write the negation in the vendor's own language.")
            : new RawCondition(text);
    }
}
