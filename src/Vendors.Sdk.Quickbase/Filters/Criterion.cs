using System.Globalization;
using System.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>
/// One <c>{field.OPERATOR.'value'}</c>. Quickbase matches nothing, without an error, on a value in the wrong form, so each is checked.
/// </summary>
internal sealed class Criterion : QuickbaseFilter
{
    public static readonly object CurrentUser = new();

    private readonly QuickbaseFieldRef _field;
    private readonly string _operator;
    private readonly object _value;
    private readonly bool _isList;

    public Criterion(QuickbaseFieldRef field, string op, object? value)
    {
        _field = field;
        _operator = op;
        _value = value switch
        {
            null => "",
            Uri link => link.OriginalString,
            Enum => value.ToString()!,
            _ => value,
        };
        _isList = value is string[];
        if (_value is "" && op is not ("EX" or "XEX"))
        {
            throw RefusedInput.Create(
                $"The filter on {field} has an empty value, which could match every record. Use IsBlank or IsNotBlank.", nameof(value));
        }

        if (_value is string text)
        {
            QueryText.Check(text);
        }
        else if (_value is string[] items)
        {
            if (items.Length == 0 || items.Any(item => string.IsNullOrWhiteSpace(item) || item.Contains(';', StringComparison.Ordinal)))
            {
                throw RefusedInput.Create(
                    "Give at least one item, and none that is blank or holds ';', for which Quickbase has no escape.", nameof(value));
            }

            _value = string.Join(';', items.Select(QueryText.Check));
        }
    }

    internal override int Count => 1;

    internal override void Collect(List<QuickbaseFieldRef> named, List<QuickbaseFieldRef> typed)
    {
        typed.Add(_field);
        if (_value is QuickbaseFieldFilter other)
        {
            typed.Add(other.Field);
        }
    }

    internal override void Write(StringBuilder query, TableInfo table)
    {
        FieldInfo field = table.Resolve(_field);
        bool several = field.Kind is FieldKind.MultiText or FieldKind.MultiUser;
        string op = (_operator, field.Kind) switch
        {
            // Joined into one text, the items would equal no record's value, and so differ from every one's.
            (not ("HAS" or "XHAS"), _) when _isList && !several => throw Unfit(field, "was given a list for one value; use In or NotIn"),

            // On a user field, EX finds nobody and XEX everybody.
            ("EX", FieldKind.User) when _value is not "" => "TV",
            ("XEX", FieldKind.User) when _value is not "" => "XTV",
            ("CT" or "XCT" or "SW" or "XSW", _) when several => throw Unfit(field, "holds several values; use Has"),
            ("HAS" or "XHAS", not FieldKind.Other) when !several => throw Unfit(field, "holds one value; use Eq or In"),
            ("BF" or "OBF" or "AF" or "OAF" or "IR" or "XIR", not (FieldKind.Date or FieldKind.Timestamp or FieldKind.Other)) =>
                throw Unfit(field, "is not a date"),
            _ => _operator,
        };
        query.Append(CultureInfo.InvariantCulture, $"{{{field.Id}.{op}.'{Literal(field, table)}'}}");
    }

    private static ArgumentException Unfit(FieldInfo field, string reason) =>
        new($"The filter does not fit {field}, of type {field.Type}: it {reason}.");

    private static string Invariant(IFormattable value, string? format = null) => value.ToString(format, CultureInfo.InvariantCulture);

    private string Literal(FieldInfo field, TableInfo table) => _value switch
    {
        "" => "",
        QuickbaseFieldFilter other => Comparison(field, table.Resolve(other.Field)),
        string text when _operator is "CT" or "XCT" or "SW" or "XSW" => Literal(field, text),
        _ => Literal(field, _value is string given ? Parse(field, given) : _value),
    };

    private static string Comparison(FieldInfo field, FieldInfo other) =>
        FamilyOf(field) is { } family && family == FamilyOf(other)
            ? $"_FID_{Invariant(other.Id)}"
            : throw Unfit(field, $"cannot be compared with {other}, of type {other.Type}");

    // Fields of one family can be compared with each other. Those of none cannot be compared at all.
    private static FieldKind? FamilyOf(FieldInfo field) => field.Kind switch
    {
        FieldKind.Percent or FieldKind.RecordId => FieldKind.Number,
        FieldKind.Timestamp => FieldKind.Date,
        FieldKind.Duration or FieldKind.File => null,
        _ when field.Type == QuickbaseFieldType.Predecessor || field.Type == QuickbaseFieldType.ReportLink => null,
        _ => field.Kind,
    };

    private static string Literal(FieldInfo field, object value) => (field.Kind, value) switch
    {
        (FieldKind.User or FieldKind.MultiUser, _) when value == CurrentUser => "_curuser_",
        (FieldKind.User or FieldKind.MultiUser, string text) when text.Contains("_curuser_", StringComparison.OrdinalIgnoreCase) =>
            throw Unfit(field, "would take '_curuser_' for the caller; use IsCurrentUser if that is meant"),
        (FieldKind.User or FieldKind.MultiUser or FieldKind.Other, QuickbaseUser user) =>
            Literal(field, (user.Id ?? user.Email) is { Length: > 0 } key ? key : throw Unfit(
                field, "needs a user with an id or an e-mail address")),
        (_, string text) => QueryText.Escape(text),
        (FieldKind.Text or FieldKind.Other, Guid or char) => QueryText.Escape(value.ToString()!),
        (FieldKind.Checkbox or FieldKind.Other, bool flag) => flag ? "true" : "false",
        (FieldKind.Duration or FieldKind.Other, TimeSpan span) => $"{Invariant(span.Ticks / TimeSpan.TicksPerMillisecond)} milliseconds",
        (FieldKind.TimeOfDay or FieldKind.Other, TimeOnly time) => Invariant(time, "HH:mm:ss"),
        (FieldKind.Date or FieldKind.Timestamp or FieldKind.Other, DateOnly date) => Invariant(date, "yyyy-MM-dd"),
        (FieldKind.Date or FieldKind.Timestamp or FieldKind.Other, QuickbaseRelativeDate or QuickbaseDateRange) => value.ToString()!,
        (FieldKind.Date, DateTime { TimeOfDay.Ticks: 0 } date) => Invariant(date, "yyyy-MM-dd"),
        (FieldKind.Timestamp or FieldKind.Other, DateTimeOffset instant) => Invariant(instant.ToUnixTimeMilliseconds()),
        (FieldKind.Timestamp or FieldKind.Other, DateTime { Kind: not DateTimeKind.Unspecified } instant) =>
            Literal(field, new DateTimeOffset(instant)),
        (FieldKind.Timestamp, DateTime) => throw Unfit(field, "needs a DateTimeOffset, or a DateTime whose Kind says its zone"),

        // A percent is read and written as a fraction, but compared in whole percent.
        (FieldKind.Percent, _) when Numbers.TryToDecimal(value, out decimal fraction) && Math.Abs(fraction) < 1e26m =>
            Numbers.Format(fraction * 100),
        (FieldKind.Number or FieldKind.RecordId or FieldKind.Other, _) when Numbers.TryToDecimal(value, out decimal number) =>
            Numbers.Format(number),
        (FieldKind.Text, _) when Numbers.TryToDecimal(value, out decimal number) => Invariant(number),
        _ => throw Unfit(field, value == CurrentUser ? "is not a user field" : $"cannot be compared with this {value.GetType().Name}"),
    };

    // Text from a form or a command line is read as the field's own type.
    private static object Parse(FieldInfo field, string text) => field.Kind switch
    {
        FieldKind.Number or FieldKind.RecordId or FieldKind.Percent =>
            ExactDecimal.TryParse(text, out decimal number) ? number : throw Unfit(field, "needs a number, such as 12.5"),
        FieldKind.Checkbox => bool.TryParse(text, out bool flag) ? flag : text is "1" or "0"
            ? text == "1"
            : throw Unfit(field, "needs true or false"),
        FieldKind.Duration =>
            text.Contains(':', StringComparison.Ordinal) && TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out TimeSpan span)
            ? span
            : throw Unfit(field, "needs a TimeSpan, or text such as 01:30:00"),
        FieldKind.TimeOfDay =>
            TimeOnly.TryParseExact(text, ["H:mm", "H:mm:ss"], CultureInfo.InvariantCulture, DateTimeStyles.None, out TimeOnly time)
            ? time
            : throw Unfit(field, "needs a TimeOnly, or text such as 13:30"),
        FieldKind.Date or FieldKind.Timestamp => ParseDate(text)
            ?? throw Unfit(field, "needs a date such as 2026-03-04, an instant with its offset, or a QuickbaseRelativeDate"),
        _ => text,
    };

    private static object? ParseDate(string text) => text.ToUpperInvariant() switch
    {
        "TODAY" => QuickbaseRelativeDate.Today,
        "YESTERDAY" => QuickbaseRelativeDate.Yesterday,
        "TOMORROW" => QuickbaseRelativeDate.Tomorrow,
        _ when DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date) => date,
        _ when DateTimeOffset.TryParseExact(
            text, ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'"], CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal,
            out DateTimeOffset instant) => instant,
        _ => null,
    };
}
