using System.Globalization;

namespace Vendors.Sdk.Quickbase;

/// <summary>Names a field by its alias or its id. A string or a number converts to it. In a table without aliases, a label serves as one.</summary>
public readonly record struct QuickbaseFieldRef
{
    /// <summary>Names a field by its alias. Digits alone are an id.</summary>
    public QuickbaseFieldRef(string alias)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(alias);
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

    /// <summary>Names a field by its alias.</summary>
    public static implicit operator QuickbaseFieldRef(string alias) => new(alias);

    /// <summary>Names a field by its id.</summary>
    public static implicit operator QuickbaseFieldRef(long id) => new(id);

    /// <summary>The alias or the id.</summary>
    public override string ToString() => Alias ?? Id.ToString(CultureInfo.InvariantCulture);
}
