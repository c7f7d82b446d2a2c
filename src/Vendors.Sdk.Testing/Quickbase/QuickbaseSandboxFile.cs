namespace Vendors.Sdk.Testing;

/// <summary>A file in a cell. Writing one adds a version; reading the cell gives the latest.</summary>
/// <param name="Name">The file's name, kept as it was sent.</param>
/// <param name="Content">The file's bytes.</param>
public sealed record QuickbaseSandboxFile(string Name, ReadOnlyMemory<byte> Content)
{
    /// <summary>The version's number, from 1, once it is stored.</summary>
    public int Version { get; internal init; }

    internal DateTimeOffset Uploaded { get; init; }

    internal QuickbaseSandboxUser? Creator { get; init; }
}
