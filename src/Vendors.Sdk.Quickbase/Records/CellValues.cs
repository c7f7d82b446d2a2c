namespace Vendors.Sdk.Quickbase;

/// <summary>The value of a user field. To write one or filter by one, set its <see cref="Id"/> or <see cref="Email"/>.</summary>
public sealed record QuickbaseUser
{
    /// <summary>The user's id, such as <c>123456.ab1s</c>.</summary>
    public string? Id { get; init; }

    /// <summary>The e-mail address.</summary>
    public string? Email { get; init; }

    /// <summary>The full name.</summary>
    public string? Name { get; init; }

    /// <summary>The screen name, where there is one.</summary>
    public string? UserName { get; init; }
}

/// <summary>The value of a file field: what is stored, not the bytes.</summary>
public sealed record QuickbaseFile
{
    /// <summary>The file's path in the API.</summary>
    public string? Url { get; init; }

    /// <summary>The versions that are kept.</summary>
    public IReadOnlyList<QuickbaseFileVersion> Versions { get; init; } = [];

    /// <summary>The newest version.</summary>
    public QuickbaseFileVersion? Latest => Versions.MaxBy(version => version.VersionNumber);
}

/// <summary>One version of a stored file.</summary>
public sealed record QuickbaseFileVersion
{
    /// <summary>The version's number, which is never reused.</summary>
    public long VersionNumber { get; init; }

    /// <summary>The name as it was uploaded. Never use it as a path unchecked.</summary>
    public string? FileName { get; init; }

    /// <summary>When it was uploaded.</summary>
    public DateTimeOffset? Uploaded { get; init; }

    /// <summary>Who uploaded it.</summary>
    public QuickbaseUser? Creator { get; init; }
}
