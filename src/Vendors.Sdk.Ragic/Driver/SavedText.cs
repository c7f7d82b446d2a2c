using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>Tells a value that Ragic only shows in another form from one that it did not keep.</summary>
internal static class SavedText
{
    /// <summary>False only if the saved text is certainly another value than the one sent.</summary>
    public static bool MayBe(string saved, string sent, TableColumn column)
    {
        if (Plain(sent).Equals(Plain(saved), StringComparison.OrdinalIgnoreCase) || IsMaskOf(saved, sent) || IsHtmlOf(saved, sent))
        {
            return true;
        }

        if (column.Kind is ColumnKind.Text or ColumnKind.TextList)
        {
            return column.VendorType?.ToUpperInvariant() == "USER" && IsNameForAddress(saved, sent);
        }

        // A time or a number that comes back formatted, as with a currency sign, cannot be compared.
        if (RagicCells.ParseTime(sent) is { } time)
        {
            return RagicCells.ParseTime(saved) is { } savedTime ? time == savedTime : saved.Any(char.IsDigit);
        }

        if (RagicCells.ParseNumber(sent) is { } number)
        {
            return RagicCells.ParseNumber(saved) is { } savedNumber ? number == savedNumber : saved.Any(char.IsDigit);
        }

        // Nor can the word for a checkbox in another language.
        if (sent is "Yes" or "No")
        {
            return saved.ToUpperInvariant() is not ("YES" or "NO");
        }

        // What is left has no known type. It may be a user, or something like a time of day, in a form of Ragic's own.
        return IsNameForAddress(saved, sent) || (!sent.Any(char.IsLetter) && saved.Any(char.IsDigit));
    }

    private static string Plain(string text) => text.ReplaceLineEndings("\n").Trim();

    private static bool IsMaskOf(string saved, string sent) => saved.Contains("***", StringComparison.Ordinal)
        || (saved.Length == sent.Length && saved.Zip(sent).All(pair => pair.First == '*' || pair.First == pair.Second));

    // A user is written by one of the two, and may be shown by the other.
    private static bool IsNameForAddress(string saved, string sent) =>
        saved.Contains('@', StringComparison.Ordinal) != sent.Contains('@', StringComparison.Ordinal);

    private static bool IsHtmlOf(string saved, string sent)
    {
        if (!saved.AsSpan().ContainsAny('<', '&'))
        {
            return false;
        }

        // What BBCode turns into is not known.
        string shown = Visible(RagicErrors.WithoutHtml(saved));
        return sent.Contains('[', StringComparison.Ordinal) || shown == Visible(sent) || shown == Visible(RagicErrors.WithoutHtml(sent));

        static string Visible(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
    }
}
