using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>The conditions on one column. A value must suit the column's <see cref="ColumnKind"/>, and is only ever a value.</summary>
public sealed class TableColumnFilter
{
    private readonly TableColumnRef _column;

    internal TableColumnFilter(TableColumnRef column) => _column = column;

    /// <summary>Equals the value. Null means blank.</summary>
    public TableFilter Eq(object? value) => new ColumnTest(_column, FilterOperator.Equal, [value]);

    /// <summary>Does not equal the value, or is blank.</summary>
    public TableFilter NotEq(object? value) => !Eq(value);

    /// <summary>Is less than the value.</summary>
    public TableFilter Lt(object value) => Test(FilterOperator.Less, value);

    /// <summary>Is at most the value.</summary>
    public TableFilter Lte(object value) => Test(FilterOperator.LessOrEqual, value);

    /// <summary>Is greater than the value.</summary>
    public TableFilter Gt(object value) => Test(FilterOperator.Greater, value);

    /// <summary>Is at least the value.</summary>
    public TableFilter Gte(object value) => Test(FilterOperator.GreaterOrEqual, value);

    /// <summary>Lies between two values, both included.</summary>
    public TableFilter Between(object low, object high) => Gte(low) & Lte(high);

    /// <summary>Holds the text. A user holds it in their name or e-mail address.</summary>
    public TableFilter Contains(string text) => Test(FilterOperator.Contains, text);

    /// <summary>Does not hold the text, or is blank.</summary>
    public TableFilter NotContains(string text) => !Contains(text);

    /// <summary>Begins with the text.</summary>
    public TableFilter StartsWith(string text) => Test(FilterOperator.StartsWith, text);

    /// <summary>Does not begin with the text, or is blank.</summary>
    public TableFilter NotStartsWith(string text) => !StartsWith(text);

    /// <summary>Holds nothing. A checkbox is blank when it is not ticked.</summary>
    public TableFilter IsBlank() => Eq(null);

    /// <summary>Holds something.</summary>
    public TableFilter IsNotBlank() => !IsBlank();

    /// <summary>Equals one of the values. With none, it matches no record.</summary>
    public TableFilter In<T>(params IEnumerable<T> values) => new ColumnTest(_column, FilterOperator.Equal, Items(values));

    /// <summary>Equals one of the texts. With none, it matches no record.</summary>
    public TableFilter In(params string?[] values) => In<string?>(values);

    /// <summary>Equals none of the values, or is blank. With none, it matches every record.</summary>
    public TableFilter NotIn<T>(params IEnumerable<T> values) => !In(values);

    /// <summary>Equals none of the texts, or is blank. With none, it matches every record.</summary>
    public TableFilter NotIn(params string?[] values) => !In(values);

    /// <summary>A column of several choices, users or links has this one among them.</summary>
    public TableFilter Has(object item) => Test(FilterOperator.Has, item);

    /// <summary>A column of several choices, users or links lacks this one, or is blank.</summary>
    public TableFilter NotHas(object item) => !Has(item);

    // A lone string is a sequence of characters to the compiler, and one value to the caller.
    private static object?[] Items<T>(IEnumerable<T> values) => values switch
    {
        null => throw new ArgumentNullException(nameof(values)),
        string text => [text],
        _ => [.. values],
    };

    private ColumnTest Test(FilterOperator test, object value) => value is null or ""
        ? throw RefusedInput.Create($"The filter on '{_column}' has no value, and could match every record. Use IsBlank or IsNotBlank.")
        : new ColumnTest(_column, test, [value]);
}
