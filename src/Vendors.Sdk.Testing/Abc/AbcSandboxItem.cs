namespace Vendors.Sdk.Testing;

/// <summary>An item of the sandbox's catalog. To change one, give <see cref="AbcSandbox.AddItem"/> a copy.</summary>
/// <param name="ItemNumber">Its number.</param>
/// <param name="Description">Its description.</param>
/// <param name="UnitPrice">The price of a unit, or of a foot if it has lengths. Zero is "no price entered"; null fails the line.</param>
public sealed record AbcSandboxItem(string ItemNumber, string Description, decimal? UnitPrice)
{
    /// <summary>The code of its stocking unit. The default is <c>PC</c>.</summary>
    public string Uom { get; init; } = "PC";

    /// <summary>Its family.</summary>
    public string FamilyId { get; init; } = "PFam_1";

    /// <summary>False hides it from everything but a delta.</summary>
    public bool IsActive { get; init; } = true;

    /// <summary>The lengths in feet in which it is sold. Any makes it dimensional.</summary>
    public IReadOnlyList<decimal> Lengths { get; init; } = [];

    /// <summary>The branches that sell it. The default, null, is all.</summary>
    public IReadOnlyList<string>? Branches { get; init; }

    /// <summary>Its place in the hierarchy, from the product group down: at most six labels. The default is none.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    /// <summary>Its picture, as PNG or JPEG. The default is none.</summary>
    public ReadOnlyMemory<byte>? Image { get; init; }

    internal string? AssetId => Image is null ? null : $"asset-{ItemNumber}";

    internal DateTimeOffset ModifiedAt { get; init; }
}
