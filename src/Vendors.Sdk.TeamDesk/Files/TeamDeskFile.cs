using System.Globalization;

namespace Vendors.Sdk.TeamDesk;

/// <summary>The value of an attachment column.</summary>
/// <param name="FileName">The file's name. It is someone's input: never use it as a path unchecked.</param>
/// <param name="Revision">Its revision.</param>
/// <param name="FileId">The GUID by which it can be downloaded.</param>
public sealed record TeamDeskFile(string FileName, long Revision, string FileId)
{
    /// <summary>The value as TeamDesk sends it.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{FileName};{Revision};{FileId}");

    // From the right, since a name can hold a semicolon.
    internal static TeamDeskFile? Read(string text) =>
        text.Split(';') is [_, .., var number, var id] parts
            && long.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out long revision)
            ? new(string.Join(';', parts[..^2]), revision, id)
            : null;
}

/// <summary>What the headers of a file say.</summary>
public sealed record TeamDeskFileInfo
{
    /// <summary>The file's name. It is someone's input: never use it as a path unchecked.</summary>
    public string? FileName { get; init; }

    /// <summary>The media type, without parameters.</summary>
    public string? ContentType { get; init; }

    /// <summary>The size in bytes.</summary>
    public long? Length { get; init; }

    /// <summary>The revision.</summary>
    public long? Revision { get; init; }

    /// <summary>Who uploaded it.</summary>
    public TeamDeskUser? Author { get; init; }

    /// <summary>When it was uploaded.</summary>
    public DateTimeOffset? LastModified { get; init; }

    /// <summary>A tag that changes with the content.</summary>
    public string? ETag { get; init; }
}
