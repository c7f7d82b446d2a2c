using System.Globalization;
using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tool;

/// <summary>A number as people write it, with what it means under each decimal mark.</summary>
internal readonly partial record struct NumberText(
    decimal? WithPoint, decimal? WithComma, bool HasPercentSign = false, string? Currency = null)
{
    public bool IsNumber => WithPoint is not null || WithComma is not null;

    public static NumberText Parse(string text, bool isExact = false)
    {
        if (isExact || !text.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            decimal? exact = Exact(text.TrimEnd('%'));
            return new(exact, exact, text.EndsWith('%'));
        }

        // Spreadsheets' accounting format shows zero as a dash beside the currency sign.
        Match match = Form().Match(AccountingZero().Replace(text, "${sign}0"));
        Group signs = match.Groups["sign"];
        Group currencies = match.Groups["currency"];
        Group percents = match.Groups["percent"];
        int brackets = match.Groups["open"].Captures.Count;
        string? currency = currencies.Success ? currencies.Value : null;
        bool hasOneSign = brackets == match.Groups["close"].Captures.Count && signs.Captures.Count + brackets <= 1;
        bool hasOneUnit = currencies.Captures.Count + percents.Captures.Count <= 1;
        bool hasUnknownCode = currency is { Length: 3 } && IsUnknownCode(currency);
        if (!match.Success || !hasOneSign || !hasOneUnit || hasUnknownCode)
        {
            return default;
        }

        string digits = match.Groups["digits"].Value;
        string exponent = match.Groups["exponent"].Value;
        int sign = brackets > 0 || signs.Value == "-" ? -1 : 1;
        decimal? withPoint = sign * Read(digits, '.', ',', exponent);
        decimal? withComma = sign * Read(digits, ',', '.', exponent);

        // Nobody who puts these signs first writes a price with a comma and three decimals.
        bool commaGroups = currency is "$" or "£" or "¥" && currencies.Index < match.Groups["digits"].Index
            && digits.Contains(',', StringComparison.Ordinal);
        return new(withPoint, commaGroups && withPoint is not null ? null : withComma, percents.Success, currency);
    }

    public decimal? With(int choice) => choice == 0 ? WithPoint : WithComma;

    private static bool IsUnknownCode(string code) => code.All(char.IsAsciiLetterUpper) && Currencies.ExponentOf(code) is null;

    private static decimal? Read(string digits, char mark, char grouping, string exponent)
    {
        string[] parts = digits.Split(mark);
        string[] groups = parts[0].Split(grouping, ' ', '\'');
        string fraction = parts.Length > 1 ? parts[1] : "";

        bool grouped = groups.Length == 1 || (exponent.Length == 0 && AreThousands(groups));
        return parts.Length <= 2 && grouped && fraction.All(char.IsAsciiDigit)
            ? Exact($"0{string.Concat(groups)}{(fraction.Length > 0 ? "." : "")}{fraction}{exponent}")
            : null;
    }

    // Groups are of three, or in India of two before the last.
    private static bool AreThousands(string[] groups)
    {
        bool hasSoundEnds = groups[0] is [not '0', ..] and { Length: <= 3 } && groups[^1].Length == 3;
        bool isWestern = groups[1..].All(group => group.Length == 3);
        bool isIndian = groups[0].Length <= 2 && groups[1..^1].All(group => group.Length == 2);
        return hasSoundEnds && (isWestern || isIndian);
    }

    // Parsing rounds what decimal cannot hold, down to zero if need be.
    private static decimal? Exact(string text)
    {
        if (!decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number))
        {
            return null;
        }

        int exponent = text.AsSpan().IndexOfAny('e', 'E');
        return (exponent < 0 && text.Length < 28)
            || Significant(exponent < 0 ? text : text[..exponent]) == Significant(CellText.Shortest(number))
            ? number
            : null;

        static string Significant(string digits) => string.Concat(digits.Where(char.IsAsciiDigit)).Trim('0');
    }

    [GeneratedRegex(
        """
        \A(?:(?:(?<open>\()|(?<sign>[-+])|(?<percent>%)|(?<currency>[A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr\.?|Fr\.|Rs\.?))\ *){0,4}
        (?<digits>[.,]?[0-9]+(?:[.,'\ ][0-9]+)*\.?)(?<exponent>[eE][-+]?[0-9]{1,3})?
        (?:\ *(?:(?<close>\))|(?<sign>-)|(?<percent>%)|(?<currency>\p{Sc}|[A-Z]{3}|kr\.?|zł|Kč|Ft|円))){0,4}\z
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Form();

    [GeneratedRegex(@"\A(?:(?<sign>\p{Sc}) *-|- *(?<sign>\p{Sc}))\z")]
    private static partial Regex AccountingZero();
}
