using System.Globalization;
using System.Text;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>Writes values as expressions that can mean nothing else. The language has no bound parameters.</summary>
internal static class Literals
{
    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    // These open a template or a comment. Inside quotes they should be text, and nothing is lost by not relying on that.
    private static readonly string[] Markers = ["---", "#{", "}#"];

    /// <summary>Text. Whether a backslash escapes is not known, so none is ever written.</summary>
    public static string Text(string text, Dialect dialect)
    {
        CheckWhole(text);
        bool needsEncoding = HasUnsafePart(text) || (dialect == Dialect.Ninox4 && text.Contains('"', StringComparison.Ordinal));
        return needsEncoding
            ? $"urlDecode(\"{Uri.EscapeDataString(text).Replace("-", "%2D", StringComparison.Ordinal)}\")"
            : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    /// <summary>The name of a table or field, or the key of an object. A name cannot be encoded, so an unsafe one is refused.</summary>
    public static string Name(string name, Dialect dialect)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        CheckWhole(name);
        if (HasUnsafePart(name) || (dialect == Dialect.Ninox4 && name.Contains('\'', StringComparison.Ordinal)))
        {
            throw new ArgumentException(
                "A name in a script cannot hold a backslash, a control character, '---', '#{' or '}#', nor on Ninox 4 a quote.");
        }

        return $"'{name.Replace("'", "''", StringComparison.Ordinal)}'";
    }

    /// <summary>Any single value but text.</summary>
    public static string Scalar(object? value) => value switch
    {
        null or DBNull => "null",
        bool flag => flag ? "true" : "false",
        RecordId id => Number(CellWriter.NumberOf(id)),
        DateOnly date => Invariant($"date({date.Year}, {date.Month}, {date.Day})"),
        TimeOnly time => Invariant($"time({time.Hour}, {time.Minute}, {time.Second}, {time.Millisecond})"),
        DateTimeOffset instant => $"datetime({Number(instant.ToUnixTimeMilliseconds())})",
        DateTime { Kind: DateTimeKind.Utc } utc => Scalar(new DateTimeOffset(utc)),
        DateTime local => $"datetime({Scalar(DateOnly.FromDateTime(local))}, {Scalar(TimeOnly.FromDateTime(local))})",
        double number when double.IsFinite(number) => Signed(Numbers.FormatPlain(number)),
        _ when Numbers.TryToDecimal(value, out decimal number) => Number(number),
        _ => throw new ArgumentException(
            $"This {value.GetType().Name} has no literal in a script. Give text, a finite number, a Boolean, a date, a time, "
            + "a list, a dictionary or JSON."),
    };

    private static string Number(decimal number) => ValueRules.SurvivesDouble(number)
        ? Signed(Numbers.Format(number))
        : throw RefusedInput.Create("Ninox keeps about 15 digits, and would change this number. Round it first.");

    // After another minus, a bare one could open a template.
    private static string Signed(string number) => number[0] == '-' ? $"({number})" : number;

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static bool HasUnsafePart(string text) =>
        text.Any(character => character is '\\' or '\u2028' or '\u2029' || char.IsControl(character))
        || Array.Exists(Markers, marker => text.Contains(marker, StringComparison.Ordinal));

    private static void CheckWhole(string text)
    {
        try
        {
            Strict.GetByteCount(text);
        }
        catch (EncoderFallbackException error)
        {
            throw RefusedInput.Create("The text holds half of a surrogate pair, which cannot be sent.", error);
        }
    }
}
