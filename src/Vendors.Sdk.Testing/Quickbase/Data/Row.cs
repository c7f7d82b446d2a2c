using System.Collections.Immutable;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>One state of a record, with who made and changed it.</summary>
internal sealed record Row(long Id, object?[] Values, DateTimeOffset Created, QuickbaseSandboxUser Owner) : StoredRow(Id, Values, Created)
{
    public QuickbaseSandboxUser Modifier { get; init; } = Owner;

    public long UpdateId { get; init; }
}

/// <summary>A value to be written.</summary>
internal readonly record struct Cell(QuickbaseSandboxField Field, object? Value);

/// <summary>The versions that a file cell keeps, and the last number it used, since numbers are never reused.</summary>
internal sealed record FileCell(ImmutableList<QuickbaseSandboxFile> Versions, int LastNumber);

/// <summary>The saved row and how many cells changed, or an error with the XML API's code for it.</summary>
internal readonly record struct SaveResult(Row? Row, int Changed = 0, string? Error = null, int ErrorCode = 0)
{
    public static SaveResult Failed(int code, string error) => new(null, 0, error, code);
}
