namespace Vendors.Sdk.TeamDesk;

/// <summary>Names a column by your alias, its name or its <c>f_123</c> alias. A string or a typed handle converts to it.</summary>
public readonly record struct TeamDeskColumnRef
{
    private readonly string? _name;

    /// <summary>Names a column.</summary>
    public TeamDeskColumnRef(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        _name = name;
    }

    internal string Name => _name ?? throw new ArgumentException("A column needs a name.");

    /// <summary>Names a column.</summary>
    public static implicit operator TeamDeskColumnRef(string name) => new(name);

    /// <summary>The name as it was given.</summary>
    public override string ToString() => _name ?? "";
}
