namespace Vendors.Sdk.Testing;

/// <summary>A receipt or referral document for which an upload address was issued.</summary>
/// <param name="Id">The id that the client was given.</param>
/// <param name="Name">A receipt's file name, or a document's type.</param>
/// <param name="OwnerId">The expense or referral. Null for a receipt to be matched.</param>
public sealed record BrexSandboxUpload(string Id, string Name, string? OwnerId)
{
    /// <summary>The bytes received, or null while none were.</summary>
    public ReadOnlyMemory<byte>? Content { get; init; }

    /// <summary>Whether it was processed as a late EIN letter.</summary>
    public bool IsProcessed { get; init; }
}
