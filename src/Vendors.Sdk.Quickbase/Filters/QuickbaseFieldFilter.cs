using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Quickbase;

/// <summary>
/// The conditions on one field. A value is text, a number (a fraction for a percent), a Boolean, a date or time, a duration, a
/// <see cref="QuickbaseUser"/>, a <see cref="QuickbaseRelativeDate"/>, or another <see cref="QuickbaseFilter.Field"/> to compare with.
/// </summary>
public sealed class QuickbaseFieldFilter
{
    internal QuickbaseFieldFilter(QuickbaseFieldRef field) => Field = field;

    internal QuickbaseFieldRef Field { get; }

    /// <summary>Equals the value. Text ignores case, null means blank, and a user is given by e-mail address or id.</summary>
    public QuickbaseFilter Eq(object? value) => new Criterion(Field, "EX", value);

    /// <summary>Does not equal the value.</summary>
    public QuickbaseFilter NotEq(object? value) => new Criterion(Field, "XEX", value);

    /// <summary>Is less than the value.</summary>
    public QuickbaseFilter Lt(object value) => new Criterion(Field, "LT", value);

    /// <summary>Is at most the value.</summary>
    public QuickbaseFilter Lte(object value) => new Criterion(Field, "LTE", value);

    /// <summary>Is greater than the value.</summary>
    public QuickbaseFilter Gt(object value) => new Criterion(Field, "GT", value);

    /// <summary>Is at least the value.</summary>
    public QuickbaseFilter Gte(object value) => new Criterion(Field, "GTE", value);

    /// <summary>Holds the text.</summary>
    public QuickbaseFilter Contains(string text) => new Criterion(Field, "CT", text);

    /// <summary>Does not hold the text.</summary>
    public QuickbaseFilter NotContains(string text) => new Criterion(Field, "XCT", text);

    /// <summary>Begins with the text.</summary>
    public QuickbaseFilter StartsWith(string text) => new Criterion(Field, "SW", text);

    /// <summary>Does not begin with the text.</summary>
    public QuickbaseFilter NotStartsWith(string text) => new Criterion(Field, "XSW", text);

    /// <summary>Has this underlying value, such as a relationship's key rather than what is shown for it.</summary>
    public QuickbaseFilter TrueValueEq(object value) => new Criterion(Field, "TV", value);

    /// <summary>Does not have this underlying value.</summary>
    public QuickbaseFilter TrueValueNotEq(object value) => new Criterion(Field, "XTV", value);

    /// <summary>Is before the date or instant.</summary>
    public QuickbaseFilter Before(object value) => new Criterion(Field, "BF", value);

    /// <summary>Is on or before the date or instant.</summary>
    public QuickbaseFilter OnOrBefore(object value) => new Criterion(Field, "OBF", value);

    /// <summary>Is after the date or instant.</summary>
    public QuickbaseFilter After(object value) => new Criterion(Field, "AF", value);

    /// <summary>Is on or after the date or instant.</summary>
    public QuickbaseFilter OnOrAfter(object value) => new Criterion(Field, "OAF", value);

    /// <summary>Falls in a range relative to today, in the app's time zone.</summary>
    public QuickbaseFilter During(QuickbaseDateRange range) => new Criterion(Field, "IR", range);

    /// <summary>Falls outside a range relative to today.</summary>
    public QuickbaseFilter NotDuring(QuickbaseDateRange range) => new Criterion(Field, "XIR", range);

    /// <summary>A multi-select or multi-user field has all of these.</summary>
    public QuickbaseFilter Has(params IEnumerable<string> items) => new Criterion(Field, "HAS", items.ToArray());

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseFilter Has(params string[] items) => Has(items.AsEnumerable());

    /// <summary>A multi-select or multi-user field lacks at least one of these.</summary>
    public QuickbaseFilter NotHas(params IEnumerable<string> items) => new Criterion(Field, "XHAS", items.ToArray());

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseFilter NotHas(params string[] items) => NotHas(items.AsEnumerable());

    /// <summary>Is blank.</summary>
    public QuickbaseFilter IsBlank() => Eq(null);

    /// <summary>Is not blank.</summary>
    public QuickbaseFilter IsNotBlank() => NotEq(null);

    /// <summary>A user field names whoever is signed in.</summary>
    public QuickbaseFilter IsCurrentUser() => new Criterion(Field, "TV", Criterion.CurrentUser);

    /// <summary>Lies between two values, both included.</summary>
    public QuickbaseFilter Between(object low, object high) => Gte(low) & Lte(high);

    /// <summary>Equals one of the values, each of which counts as a criterion. With none, it matches no record.</summary>
    public QuickbaseFilter In<T>(params IEnumerable<T> values) => Each(values).Select(Eq).ToList() is { Count: > 0 } each
        ? QuickbaseFilter.Or(each)
        : new Criterion(FieldInfo.RecordId, "EX", 0);

    /// <summary>Equals one of the texts. With none, it matches no record.</summary>
    public QuickbaseFilter In(params IEnumerable<string> values) => In<string>(values);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseFilter In(params string[] values) => In(values.AsEnumerable());

    /// <summary>Equals none of the values, each of which counts as a criterion. With none, it matches every record.</summary>
    public QuickbaseFilter NotIn<T>(params IEnumerable<T> values) => Each(values).Select(NotEq).ToList() is { Count: > 0 } each
        ? QuickbaseFilter.And(each)
        : new Criterion(FieldInfo.RecordId, "GT", 0);

    /// <summary>Equals none of the texts. With none, it matches every record.</summary>
    public QuickbaseFilter NotIn(params IEnumerable<string> values) => NotIn<string>(values);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseFilter NotIn(params string[] values) => NotIn(values.AsEnumerable());

    // A lone string is a sequence of characters to the compiler, and one value to the caller.
    private static IEnumerable<object?> Each<T>(IEnumerable<T> values) => values is string text ? [text] : values.Cast<object?>();
}
