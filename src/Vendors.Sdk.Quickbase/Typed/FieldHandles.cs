using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Quickbase;

/// <summary>A mapped field, to sort, group, merge or filter by. Each kind offers only the conditions that suit its type.</summary>
/// <param name="field">The field.</param>
public class QuickbaseFieldHandle(QuickbaseFieldRef field)
{
    /// <summary>The field.</summary>
    public QuickbaseFieldRef Field { get; } = field;

    internal QuickbaseFieldFilter Filter => QuickbaseFilter.Field(Field);

    /// <summary>Lets the handle go wherever a field is named.</summary>
    public static implicit operator QuickbaseFieldRef(QuickbaseFieldHandle handle) =>
        (handle ?? throw new ArgumentNullException(nameof(handle))).Field;

    /// <inheritdoc cref="QuickbaseFieldFilter.IsBlank"/>
    public QuickbaseFilter IsBlank() => Filter.IsBlank();

    /// <inheritdoc cref="QuickbaseFieldFilter.IsNotBlank"/>
    public QuickbaseFilter IsNotBlank() => Filter.IsNotBlank();

    /// <inheritdoc/>
    public override string ToString() => Field.ToString();

    private protected static QuickbaseFieldFilter Of(QuickbaseFieldHandle other) => QuickbaseFilter.Field(other);
}

/// <summary>A mapped text field.</summary>
/// <param name="field">The field.</param>
public sealed class QuickbaseTextHandle(QuickbaseFieldRef field) : QuickbaseFieldHandle(field)
{
    /// <inheritdoc cref="QuickbaseFieldFilter.Eq"/>
    public QuickbaseFilter Eq(string? text) => Filter.Eq(text);

    /// <inheritdoc cref="QuickbaseFieldFilter.NotEq"/>
    public QuickbaseFilter NotEq(string? text) => Filter.NotEq(text);

    /// <summary>Equals another field.</summary>
    public QuickbaseFilter Eq(QuickbaseTextHandle other) => Filter.Eq(Of(other));

    /// <summary>Does not equal another field.</summary>
    public QuickbaseFilter NotEq(QuickbaseTextHandle other) => Filter.NotEq(Of(other));

    /// <inheritdoc cref="QuickbaseFieldFilter.Contains"/>
    public QuickbaseFilter Contains(string text) => Filter.Contains(text);

    /// <inheritdoc cref="QuickbaseFieldFilter.NotContains"/>
    public QuickbaseFilter NotContains(string text) => Filter.NotContains(text);

    /// <inheritdoc cref="QuickbaseFieldFilter.StartsWith"/>
    public QuickbaseFilter StartsWith(string text) => Filter.StartsWith(text);

    /// <inheritdoc cref="QuickbaseFieldFilter.NotStartsWith"/>
    public QuickbaseFilter NotStartsWith(string text) => Filter.NotStartsWith(text);

    /// <inheritdoc cref="QuickbaseFieldFilter.TrueValueEq"/>
    public QuickbaseFilter TrueValueEq(string text) => Filter.TrueValueEq(text);

    /// <inheritdoc cref="QuickbaseFieldFilter.TrueValueNotEq"/>
    public QuickbaseFilter TrueValueNotEq(string text) => Filter.TrueValueNotEq(text);

    /// <inheritdoc cref="QuickbaseFieldFilter.In(IEnumerable{string})"/>
    public QuickbaseFilter In(params IEnumerable<string> texts) => Filter.In(texts);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseFilter In(params string[] texts) => In(texts.AsEnumerable());

    /// <summary>Equals none of the texts.</summary>
    public QuickbaseFilter NotIn(params IEnumerable<string> texts) => Filter.NotIn(texts);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseFilter NotIn(params string[] texts) => NotIn(texts.AsEnumerable());
}

/// <summary>A mapped number, duration or time of day.</summary>
/// <param name="field">The field.</param>
public class QuickbaseValueHandle<T>(QuickbaseFieldRef field) : QuickbaseFieldHandle(field)
    where T : struct
{
    /// <inheritdoc cref="QuickbaseFieldFilter.Eq"/>
    public QuickbaseFilter Eq(T value) => Filter.Eq(value);

    /// <inheritdoc cref="QuickbaseFieldFilter.NotEq"/>
    public QuickbaseFilter NotEq(T value) => Filter.NotEq(value);

    /// <inheritdoc cref="QuickbaseFieldFilter.Lt"/>
    public QuickbaseFilter Lt(T value) => Filter.Lt(value);

    /// <inheritdoc cref="QuickbaseFieldFilter.Lte"/>
    public QuickbaseFilter Lte(T value) => Filter.Lte(value);

    /// <inheritdoc cref="QuickbaseFieldFilter.Gt"/>
    public QuickbaseFilter Gt(T value) => Filter.Gt(value);

    /// <inheritdoc cref="QuickbaseFieldFilter.Gte"/>
    public QuickbaseFilter Gte(T value) => Filter.Gte(value);

    /// <inheritdoc cref="QuickbaseFieldFilter.Eq"/>
    public QuickbaseFilter Eq(QuickbaseValueHandle<T> other) => Filter.Eq(Of(other));

    /// <inheritdoc cref="QuickbaseFieldFilter.NotEq"/>
    public QuickbaseFilter NotEq(QuickbaseValueHandle<T> other) => Filter.NotEq(Of(other));

    /// <inheritdoc cref="QuickbaseFieldFilter.Lt"/>
    public QuickbaseFilter Lt(QuickbaseValueHandle<T> other) => Filter.Lt(Of(other));

    /// <inheritdoc cref="QuickbaseFieldFilter.Lte"/>
    public QuickbaseFilter Lte(QuickbaseValueHandle<T> other) => Filter.Lte(Of(other));

    /// <inheritdoc cref="QuickbaseFieldFilter.Gt"/>
    public QuickbaseFilter Gt(QuickbaseValueHandle<T> other) => Filter.Gt(Of(other));

    /// <inheritdoc cref="QuickbaseFieldFilter.Gte"/>
    public QuickbaseFilter Gte(QuickbaseValueHandle<T> other) => Filter.Gte(Of(other));

    /// <inheritdoc cref="QuickbaseFieldFilter.Between"/>
    public QuickbaseFilter Between(T low, T high) => Filter.Between(low, high);

    /// <inheritdoc cref="QuickbaseFieldFilter.In{T}"/>
    public QuickbaseFilter In(params IEnumerable<T> values) => Filter.In(values);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseFilter In(params T[] values) => In(values.AsEnumerable());

    /// <summary>Equals none of the values.</summary>
    public QuickbaseFilter NotIn(params IEnumerable<T> values) => Filter.NotIn(values);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseFilter NotIn(params T[] values) => NotIn(values.AsEnumerable());
}

/// <summary>A mapped date or timestamp.</summary>
/// <param name="field">The field.</param>
public sealed class QuickbaseDateHandle<T>(QuickbaseFieldRef field) : QuickbaseValueHandle<T>(field)
    where T : struct
{
    /// <inheritdoc cref="QuickbaseFieldFilter.Before"/>
    public QuickbaseFilter Before(T value) => Filter.Before(value);

    /// <inheritdoc cref="QuickbaseFieldFilter.OnOrBefore"/>
    public QuickbaseFilter OnOrBefore(T value) => Filter.OnOrBefore(value);

    /// <inheritdoc cref="QuickbaseFieldFilter.After"/>
    public QuickbaseFilter After(T value) => Filter.After(value);

    /// <inheritdoc cref="QuickbaseFieldFilter.OnOrAfter"/>
    public QuickbaseFilter OnOrAfter(T value) => Filter.OnOrAfter(value);

    /// <inheritdoc cref="QuickbaseFieldFilter.Before"/>
    public QuickbaseFilter Before(QuickbaseRelativeDate day) => Filter.Before(day);

    /// <inheritdoc cref="QuickbaseFieldFilter.OnOrBefore"/>
    public QuickbaseFilter OnOrBefore(QuickbaseRelativeDate day) => Filter.OnOrBefore(day);

    /// <inheritdoc cref="QuickbaseFieldFilter.After"/>
    public QuickbaseFilter After(QuickbaseRelativeDate day) => Filter.After(day);

    /// <inheritdoc cref="QuickbaseFieldFilter.OnOrAfter"/>
    public QuickbaseFilter OnOrAfter(QuickbaseRelativeDate day) => Filter.OnOrAfter(day);

    /// <inheritdoc cref="QuickbaseFieldFilter.During"/>
    public QuickbaseFilter During(QuickbaseDateRange range) => Filter.During(range);

    /// <inheritdoc cref="QuickbaseFieldFilter.NotDuring"/>
    public QuickbaseFilter NotDuring(QuickbaseDateRange range) => Filter.NotDuring(range);
}

/// <summary>A mapped checkbox.</summary>
/// <param name="field">The field.</param>
public sealed class QuickbaseCheckboxHandle(QuickbaseFieldRef field) : QuickbaseFieldHandle(field)
{
    /// <inheritdoc cref="QuickbaseFieldFilter.Eq"/>
    public QuickbaseFilter Eq(bool value) => Filter.Eq(value);
}

/// <summary>A mapped user field.</summary>
/// <param name="field">The field.</param>
public sealed class QuickbaseUserHandle(QuickbaseFieldRef field) : QuickbaseFieldHandle(field)
{
    /// <inheritdoc cref="QuickbaseFieldFilter.Eq"/>
    public QuickbaseFilter Eq(QuickbaseUser user) => Filter.Eq(user);

    /// <inheritdoc cref="QuickbaseFieldFilter.Eq"/>
    public QuickbaseFilter Eq(string emailOrId) => Filter.Eq(emailOrId);

    /// <inheritdoc cref="QuickbaseFieldFilter.NotEq"/>
    public QuickbaseFilter NotEq(QuickbaseUser user) => Filter.NotEq(user);

    /// <inheritdoc cref="QuickbaseFieldFilter.NotEq"/>
    public QuickbaseFilter NotEq(string emailOrId) => Filter.NotEq(emailOrId);

    /// <inheritdoc cref="QuickbaseFieldFilter.IsCurrentUser"/>
    public QuickbaseFilter IsCurrentUser() => Filter.IsCurrentUser();
}

/// <summary>A mapped multi-select or multi-user field.</summary>
/// <param name="field">The field.</param>
public sealed class QuickbaseListHandle(QuickbaseFieldRef field) : QuickbaseFieldHandle(field)
{
    /// <inheritdoc cref="QuickbaseFieldFilter.Has(IEnumerable{string})"/>
    public QuickbaseFilter Has(params IEnumerable<string> items) => Filter.Has(items);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseFilter Has(params string[] items) => Has(items.AsEnumerable());

    /// <inheritdoc cref="QuickbaseFieldFilter.NotHas(IEnumerable{string})"/>
    public QuickbaseFilter NotHas(params IEnumerable<string> items) => Filter.NotHas(items);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseFilter NotHas(params string[] items) => NotHas(items.AsEnumerable());
}
