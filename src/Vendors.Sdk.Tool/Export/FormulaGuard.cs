using System.Text.RegularExpressions;

namespace Vendors.Sdk.Tool;

/// <summary>
/// Keeps a spreadsheet from running text. Text that already looks guarded gets one more apostrophe, so removing one is always exact.
/// </summary>
internal static partial class FormulaGuard
{
    public static string Add(string text) => IsNeeded(text) ? "'" + text : text;

    public static string Remove(string text) => text.StartsWith('\'') && IsNeeded(text.AsSpan(1)) ? text[1..] : text;

    private static bool IsNeeded(ReadOnlySpan<char> text)
    {
        text = text.TrimStart('\'');
        return text is ['\t' or '\r' or '\n', ..]
            || (text.TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] && !NegativeNumber().IsMatch(text));
    }

    [GeneratedRegex(@"\A-[0-9]+(\.[0-9]+)?\z")]
    private static partial Regex NegativeNumber();
}
