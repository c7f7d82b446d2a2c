namespace Vendors.Sdk.Tool;

/// <summary>Reads the id of a record, which may be text or 0.</summary>
internal sealed class LinkReader : ValueReader
{
    public static string? Find(string text) => text.Length > 0 && text.All(IsOfId) ? text : null;

    public override object Read(Cell cell) => Find(Bare(cell)) ?? (object)new Unreadable("is not a record id");

    private static bool IsOfId(char c) => char.IsAsciiLetterOrDigit(c) || c is '-' or '_';
}
