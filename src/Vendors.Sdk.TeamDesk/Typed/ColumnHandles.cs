using System.Runtime.CompilerServices;

namespace Vendors.Sdk.TeamDesk;

/// <summary>A mapped column, to sort, group, merge or filter by. Each kind offers only the conditions that suit its type.</summary>
/// <param name="column">The column.</param>
public class TeamDeskColumnHandle(TeamDeskColumnRef column)
{
    /// <summary>The column.</summary>
    public TeamDeskColumnRef Column { get; } = column;

    internal TeamDeskColumnFilter Filter => TeamDeskFilter.Column(Column);

    /// <summary>Lets the handle go wherever a column is named.</summary>
    public static implicit operator TeamDeskColumnRef(TeamDeskColumnHandle handle) =>
        (handle ?? throw new ArgumentNullException(nameof(handle))).Column;

    /// <inheritdoc cref="TeamDeskColumnFilter.IsBlank"/>
    public TeamDeskFilter IsBlank() => Filter.IsBlank();

    /// <inheritdoc cref="TeamDeskColumnFilter.IsNotBlank"/>
    public TeamDeskFilter IsNotBlank() => Filter.IsNotBlank();

    /// <inheritdoc/>
    public override string ToString() => Column.ToString();
}

/// <summary>A mapped text column.</summary>
/// <param name="column">The column.</param>
public sealed class TeamDeskTextHandle(TeamDeskColumnRef column) : TeamDeskColumnHandle(column)
{
    /// <inheritdoc cref="TeamDeskColumnFilter.Eq"/>
    public TeamDeskFilter Eq(string? text) => Filter.Eq(text);

    /// <inheritdoc cref="TeamDeskColumnFilter.NotEq"/>
    public TeamDeskFilter NotEq(string? text) => Filter.NotEq(text);

    /// <inheritdoc cref="TeamDeskColumnFilter.Eq"/>
    public TeamDeskFilter Eq(TeamDeskTextHandle other) => Filter.Eq(other);

    /// <inheritdoc cref="TeamDeskColumnFilter.NotEq"/>
    public TeamDeskFilter NotEq(TeamDeskTextHandle other) => Filter.NotEq(other);

    /// <inheritdoc cref="TeamDeskColumnFilter.Contains"/>
    public TeamDeskFilter Contains(string text) => Filter.Contains(text);

    /// <inheritdoc cref="TeamDeskColumnFilter.NotContains"/>
    public TeamDeskFilter NotContains(string text) => Filter.NotContains(text);

    /// <inheritdoc cref="TeamDeskColumnFilter.StartsWith"/>
    public TeamDeskFilter StartsWith(string text) => Filter.StartsWith(text);

    /// <inheritdoc cref="TeamDeskColumnFilter.NotStartsWith"/>
    public TeamDeskFilter NotStartsWith(string text) => Filter.NotStartsWith(text);

    /// <inheritdoc cref="TeamDeskColumnFilter.EndsWith"/>
    public TeamDeskFilter EndsWith(string text) => Filter.EndsWith(text);

    /// <inheritdoc cref="TeamDeskColumnFilter.NotEndsWith"/>
    public TeamDeskFilter NotEndsWith(string text) => Filter.NotEndsWith(text);

    /// <inheritdoc cref="TeamDeskColumnFilter.In(IEnumerable{string})"/>
    public TeamDeskFilter In(params IEnumerable<string> texts) => Filter.In(texts);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TeamDeskFilter In(params string[] texts) => In(texts.AsEnumerable());

    /// <summary>Equals none of the texts.</summary>
    public TeamDeskFilter NotIn(params IEnumerable<string> texts) => Filter.NotIn(texts);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TeamDeskFilter NotIn(params string[] texts) => NotIn(texts.AsEnumerable());
}

/// <summary>A mapped number, duration or time of day.</summary>
/// <param name="column">The column.</param>
public class TeamDeskValueHandle<T>(TeamDeskColumnRef column) : TeamDeskColumnHandle(column)
    where T : struct
{
    /// <inheritdoc cref="TeamDeskColumnFilter.Eq"/>
    public TeamDeskFilter Eq(T value) => Filter.Eq(value);

    /// <inheritdoc cref="TeamDeskColumnFilter.NotEq"/>
    public TeamDeskFilter NotEq(T value) => Filter.NotEq(value);

    /// <inheritdoc cref="TeamDeskColumnFilter.Lt"/>
    public TeamDeskFilter Lt(T value) => Filter.Lt(value);

    /// <inheritdoc cref="TeamDeskColumnFilter.Lte"/>
    public TeamDeskFilter Lte(T value) => Filter.Lte(value);

    /// <inheritdoc cref="TeamDeskColumnFilter.Gt"/>
    public TeamDeskFilter Gt(T value) => Filter.Gt(value);

    /// <inheritdoc cref="TeamDeskColumnFilter.Gte"/>
    public TeamDeskFilter Gte(T value) => Filter.Gte(value);

    /// <inheritdoc cref="TeamDeskColumnFilter.Eq"/>
    public TeamDeskFilter Eq(TeamDeskValueHandle<T> other) => Filter.Eq(other);

    /// <inheritdoc cref="TeamDeskColumnFilter.NotEq"/>
    public TeamDeskFilter NotEq(TeamDeskValueHandle<T> other) => Filter.NotEq(other);

    /// <inheritdoc cref="TeamDeskColumnFilter.Lt"/>
    public TeamDeskFilter Lt(TeamDeskValueHandle<T> other) => Filter.Lt(other);

    /// <inheritdoc cref="TeamDeskColumnFilter.Lte"/>
    public TeamDeskFilter Lte(TeamDeskValueHandle<T> other) => Filter.Lte(other);

    /// <inheritdoc cref="TeamDeskColumnFilter.Gt"/>
    public TeamDeskFilter Gt(TeamDeskValueHandle<T> other) => Filter.Gt(other);

    /// <inheritdoc cref="TeamDeskColumnFilter.Gte"/>
    public TeamDeskFilter Gte(TeamDeskValueHandle<T> other) => Filter.Gte(other);

    /// <inheritdoc cref="TeamDeskColumnFilter.Between"/>
    public TeamDeskFilter Between(T low, T high) => Filter.Between(low, high);

    /// <inheritdoc cref="TeamDeskColumnFilter.In{T}"/>
    public TeamDeskFilter In(params IEnumerable<T> values) => Filter.In(values);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TeamDeskFilter In(params T[] values) => In(values.AsEnumerable());

    /// <summary>Equals none of the values.</summary>
    public TeamDeskFilter NotIn(params IEnumerable<T> values) => Filter.NotIn(values);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TeamDeskFilter NotIn(params T[] values) => NotIn(values.AsEnumerable());
}

/// <summary>A mapped date or timestamp.</summary>
/// <param name="column">The column.</param>
public sealed class TeamDeskDateHandle<T>(TeamDeskColumnRef column) : TeamDeskValueHandle<T>(column)
    where T : struct
{
    /// <inheritdoc cref="TeamDeskColumnFilter.Before"/>
    public TeamDeskFilter Before(T value) => Filter.Before(value);

    /// <inheritdoc cref="TeamDeskColumnFilter.OnOrBefore"/>
    public TeamDeskFilter OnOrBefore(T value) => Filter.OnOrBefore(value);

    /// <inheritdoc cref="TeamDeskColumnFilter.After"/>
    public TeamDeskFilter After(T value) => Filter.After(value);

    /// <inheritdoc cref="TeamDeskColumnFilter.OnOrAfter"/>
    public TeamDeskFilter OnOrAfter(T value) => Filter.OnOrAfter(value);
}

/// <summary>A mapped checkbox.</summary>
/// <param name="column">The column.</param>
public sealed class TeamDeskCheckboxHandle(TeamDeskColumnRef column) : TeamDeskColumnHandle(column)
{
    /// <inheritdoc cref="TeamDeskColumnFilter.Eq"/>
    public TeamDeskFilter Eq(bool value) => Filter.Eq(value);
}

/// <summary>A mapped user column.</summary>
/// <param name="column">The column.</param>
public sealed class TeamDeskUserHandle(TeamDeskColumnRef column) : TeamDeskColumnHandle(column)
{
    /// <inheritdoc cref="TeamDeskColumnFilter.Eq"/>
    public TeamDeskFilter Eq(TeamDeskUser user) => Filter.Eq(user);

    /// <inheritdoc cref="TeamDeskColumnFilter.Eq"/>
    public TeamDeskFilter Eq(string email) => Filter.Eq(email);

    /// <inheritdoc cref="TeamDeskColumnFilter.NotEq"/>
    public TeamDeskFilter NotEq(TeamDeskUser user) => Filter.NotEq(user);

    /// <inheritdoc cref="TeamDeskColumnFilter.NotEq"/>
    public TeamDeskFilter NotEq(string email) => Filter.NotEq(email);

    /// <inheritdoc cref="TeamDeskColumnFilter.IsCurrentUser"/>
    public TeamDeskFilter IsCurrentUser() => Filter.IsCurrentUser();
}
