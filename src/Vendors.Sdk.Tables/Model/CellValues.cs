using System.Text.Json;

namespace Vendors.Sdk.Tables;

/// <summary>The value of a user column. To write one or filter by one, set its <see cref="Id"/> or <see cref="Email"/>.</summary>
public sealed record TableUser
{
    /// <summary>The vendor's id for the user.</summary>
    public string? Id { get; init; }

    /// <summary>The e-mail address.</summary>
    public string? Email { get; init; }

    /// <summary>The full name.</summary>
    public string? Name { get; init; }

    /// <summary>The e-mail address, or else the id, or else the name.</summary>
    public override string ToString() => Email ?? Id ?? Name ?? "";

    internal bool IsSameAs(TableUser other) => Id is not null && other.Id is not null
        ? Id == other.Id
        : Email is not null && Email.Equals(other.Email, StringComparison.OrdinalIgnoreCase);
}

/// <summary>A file that a cell holds: what is known of it, not its bytes. <see cref="TableSet.DownloadAsync"/> gets those.</summary>
public record TableFile
{
    /// <summary>
    /// Tells it from the cell's other files, and changes when it is replaced. It is safe to store. Where a cell has only a name, it is
    /// null until <see cref="TableSet.DescribeFileAsync"/> finds it.
    /// </summary>
    public string? Id { get; init; }

    /// <summary>The name as it was uploaded. It is someone's input: never use it as a path unchecked.</summary>
    public string? FileName { get; init; }

    /// <summary>The media type, where the vendor says.</summary>
    public string? ContentType { get; init; }

    /// <summary>The size in bytes, where the vendor says.</summary>
    public long? Length { get; init; }

    /// <summary>The number of its version, where the vendor keeps several.</summary>
    public long? Version { get; init; }

    /// <summary>The vendor's whole description of it. It may hold a link that needs no credential, so keep it out of logs.</summary>
    public JsonElement RawJson { get; init; }

    /// <summary>The file's name.</summary>
    public sealed override string ToString() => FileName ?? "";
}
