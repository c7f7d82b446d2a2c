using System.Runtime.CompilerServices;

namespace Vendors.Sdk.TeamDesk;

/// <summary>
/// The conditions on one column. A value is text, a number, a Boolean, a date, a time, an instant, a duration, a user, or another column.
/// </summary>
public sealed class TeamDeskColumnFilter
{
    internal TeamDeskColumnFilter(TeamDeskColumnRef column) => Column = Urls.CheckColumnName(column.Name);

    internal TeamDeskColumnRef Column { get; }

    /// <summary>Equals the value. Null or empty text finds blank cells.</summary>
    public TeamDeskFilter Eq(object? value) => value is null or "" ? IsBlank() : new Comparison(Column, "=", value);

    /// <summary>Does not equal the value. Blank cells count as not equal.</summary>
    public TeamDeskFilter NotEq(object? value) => !Eq(value);

    /// <summary>Is less than the value.</summary>
    public TeamDeskFilter Lt(object value) => new Comparison(Column, "<", value);

    /// <summary>Is at most the value.</summary>
    public TeamDeskFilter Lte(object value) => new Comparison(Column, "<=", value);

    /// <summary>Is more than the value.</summary>
    public TeamDeskFilter Gt(object value) => new Comparison(Column, ">", value);

    /// <summary>Is at least the value.</summary>
    public TeamDeskFilter Gte(object value) => new Comparison(Column, ">=", value);

    /// <summary>Is earlier than the value.</summary>
    public TeamDeskFilter Before(object value) => Lt(value);

    /// <summary>Is no later than the value.</summary>
    public TeamDeskFilter OnOrBefore(object value) => Lte(value);

    /// <summary>Is later than the value.</summary>
    public TeamDeskFilter After(object value) => Gt(value);

    /// <summary>Is no earlier than the value.</summary>
    public TeamDeskFilter OnOrAfter(object value) => Gte(value);

    /// <summary>Lies between two values, both included.</summary>
    public TeamDeskFilter Between(object low, object high) => Gte(low) & Lte(high);

    /// <summary>Contains the text.</summary>
    public TeamDeskFilter Contains(string text) => Test("Contains", text);

    /// <summary>Does not contain the text.</summary>
    public TeamDeskFilter NotContains(string text) => !Contains(text);

    /// <summary>Starts with the text.</summary>
    public TeamDeskFilter StartsWith(string text) => Test("Begins", text);

    /// <summary>Does not start with the text.</summary>
    public TeamDeskFilter NotStartsWith(string text) => !StartsWith(text);

    /// <summary>Ends with the text.</summary>
    public TeamDeskFilter EndsWith(string text) => Test("Ends", text);

    /// <summary>Does not end with the text.</summary>
    public TeamDeskFilter NotEndsWith(string text) => !EndsWith(text);

    /// <summary>Is null.</summary>
    public TeamDeskFilter IsBlank() => new FunctionTest("IsNull", Column);

    /// <summary>Is not null.</summary>
    public TeamDeskFilter IsNotBlank() => !IsBlank();

    /// <summary>Is the user as whom the credential acts.</summary>
    public TeamDeskFilter IsCurrentUser() => new IsCaller(Column);

    /// <summary>Equals one of the values.</summary>
    /// <exception cref="ArgumentException">There are none.</exception>
    public TeamDeskFilter In<T>(params IEnumerable<T> values) => Each(values).Select(Eq).ToList() is { Count: > 0 } each
        ? TeamDeskFilter.Or(each)
        : throw new ArgumentException("In needs at least one value.", nameof(values));

    /// <summary>Equals one of the texts.</summary>
    /// <exception cref="ArgumentException">There are none.</exception>
    public TeamDeskFilter In(params IEnumerable<string> values) => In<string>(values);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TeamDeskFilter In(params string[] values) => In(values.AsEnumerable());

    /// <summary>Equals none of the values, of which there must be at least one.</summary>
    public TeamDeskFilter NotIn<T>(params IEnumerable<T> values) => !In(values);

    /// <summary>Equals none of the texts, of which there must be at least one.</summary>
    public TeamDeskFilter NotIn(params IEnumerable<string> values) => !In(values);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TeamDeskFilter NotIn(params string[] values) => NotIn(values.AsEnumerable());

    private FunctionTest Test(string function, string text) => string.IsNullOrEmpty(text)
        ? throw RefusedInput.Create("The text to look for is empty, and could match every record.", nameof(text))
        : new FunctionTest(function, Column, text);

    // A lone string is a sequence of characters to the compiler, and one value to the caller.
    private static IEnumerable<object?> Each<T>(IEnumerable<T> values) => values is string text ? [text] : values.Cast<object?>();
}
