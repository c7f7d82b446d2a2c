using System.Globalization;

namespace Vendors.Sdk.Quickbase;

/// <summary>Names a field by its alias, its label or its id. A string or a number converts to it; a number can only be the id.</summary>
public readonly record struct QuickbaseFieldRef
{
    /// <summary>
    /// Names a field by its alias or label. Digits alone are its id, and are refused if they are also another field's label.
    /// </summary>
    public QuickbaseFieldRef(string alias)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(alias);
        Text = alias;
        if (char.IsAsciiDigit(alias[0]) && int.TryParse(alias, NumberStyles.None, CultureInfo.InvariantCulture, out int id) && id > 0)
        {
            Id = id;
        }
        else
        {
            Alias = alias;
        }
    }

    /// <summary>Names a field by its id.</summary>
    public QuickbaseFieldRef(long id)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(id);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(id, int.MaxValue);
        Id = (int)id;
    }

    internal string? Alias { get; }

    internal int Id { get; }

    /// <summary>The text that it was made from, digits included; null when it was made from a number.</summary>
    internal string? Text { get; }

    /// <summary>Names a field by its alias.</summary>
    public static implicit operator QuickbaseFieldRef(string alias) => new(alias);

    /// <summary>Names a field by its id.</summary>
    public static implicit operator QuickbaseFieldRef(long id) => new(id);

    /// <summary>Whether both have the same alias or the same id, however that was given.</summary>
    public bool Equals(QuickbaseFieldRef other) => Id == other.Id && Alias == other.Alias;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Id, Alias);

    /// <summary>The alias or the id.</summary>
    public override string ToString() => Alias ?? Id.ToString(CultureInfo.InvariantCulture);
}
