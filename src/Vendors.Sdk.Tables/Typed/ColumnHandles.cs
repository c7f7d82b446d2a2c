using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Tables;

/// <summary>
/// A mapped type's column, for filters and sorts that the compiler checks. The compiler puts one in <c>Fields</c> for each member.
/// </summary>
/// <param name="column">The column.</param>
public class TableColumnHandle(TableColumnRef column)
{
    /// <summary>The column.</summary>
    public TableColumnRef Column => column;

    private protected TableColumnFilter Filter => TableFilter.Column(column);

    /// <summary>Names the column, as in <c>SortBy</c> or <c>MergeOn</c>.</summary>
    public static implicit operator TableColumnRef(TableColumnHandle handle) =>
        (handle ?? throw new ArgumentNullException(nameof(handle))).Column;

    /// <inheritdoc cref="TableColumnFilter.IsBlank"/>
    public TableFilter IsBlank() => Filter.IsBlank();

    /// <inheritdoc cref="TableColumnFilter.IsNotBlank"/>
    public TableFilter IsNotBlank() => Filter.IsNotBlank();
}

/// <summary>A mapped column whose values can be equal or not.</summary>
/// <param name="column">The column.</param>
public class TableEqualityHandle<T>(TableColumnRef column) : TableColumnHandle(column)
    where T : notnull
{
    /// <summary>Equals the value.</summary>
    public TableFilter Eq(T value) => Filter.Eq(value);

    /// <inheritdoc cref="TableColumnFilter.NotEq"/>
    public TableFilter NotEq(T value) => Filter.NotEq(value);

    /// <inheritdoc cref="TableColumnFilter.In{T}"/>
    public TableFilter In(params IEnumerable<T> values) => Filter.In(values);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TableFilter In(params T[] values) => In(values.AsEnumerable());

    /// <inheritdoc cref="TableColumnFilter.NotIn{T}"/>
    public TableFilter NotIn(params IEnumerable<T> values) => Filter.NotIn(values);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TableFilter NotIn(params T[] values) => NotIn(values.AsEnumerable());
}

/// <summary>A mapped column whose values have an order: a number, a date, a time or a duration.</summary>
/// <param name="column">The column.</param>
public class TableValueHandle<T>(TableColumnRef column) : TableEqualityHandle<T>(column)
    where T : notnull
{
    /// <inheritdoc cref="TableColumnFilter.Lt"/>
    public TableFilter Lt(T value) => Filter.Lt(value);

    /// <inheritdoc cref="TableColumnFilter.Lte"/>
    public TableFilter Lte(T value) => Filter.Lte(value);

    /// <inheritdoc cref="TableColumnFilter.Gt"/>
    public TableFilter Gt(T value) => Filter.Gt(value);

    /// <inheritdoc cref="TableColumnFilter.Gte"/>
    public TableFilter Gte(T value) => Filter.Gte(value);

    /// <inheritdoc cref="TableColumnFilter.Between"/>
    public TableFilter Between(T low, T high) => Filter.Between(low, high);
}

/// <summary>A mapped column of text.</summary>
/// <param name="column">The column.</param>
public sealed class TableTextHandle(TableColumnRef column) : TableValueHandle<string>(column)
{
    /// <inheritdoc cref="TableColumnFilter.Contains"/>
    public TableFilter Contains(string text) => Filter.Contains(text);

    /// <inheritdoc cref="TableColumnFilter.NotContains"/>
    public TableFilter NotContains(string text) => Filter.NotContains(text);

    /// <inheritdoc cref="TableColumnFilter.StartsWith"/>
    public TableFilter StartsWith(string text) => Filter.StartsWith(text);

    /// <inheritdoc cref="TableColumnFilter.NotStartsWith"/>
    public TableFilter NotStartsWith(string text) => Filter.NotStartsWith(text);
}

/// <summary>A mapped column of several choices, users or links.</summary>
/// <param name="column">The column.</param>
public sealed class TableListHandle<T>(TableColumnRef column) : TableColumnHandle(column)
    where T : notnull
{
    /// <inheritdoc cref="TableColumnFilter.Has"/>
    public TableFilter Has(T item) => Filter.Has(item);

    /// <inheritdoc cref="TableColumnFilter.NotHas"/>
    public TableFilter NotHas(T item) => Filter.NotHas(item);
}
