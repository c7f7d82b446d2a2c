using System.Xml.Linq;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>Cells as the XML API writes and reads them.</summary>
internal static class XmlCells
{
    /// <summary>Text with each line break as a <c>BR</c> element and a newline.</summary>
    public static IEnumerable<object> Lines(string text) =>
        text.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n', '\r')
            .SelectMany((line, index) => index == 0 ? [line] : new object[] { new XElement("BR"), "\n" + line });

    public static object? Write(XmlCall call, QuickbaseSandboxField field, Row row) => field.Read(row) switch
    {
        null => null,
        string text => Lines(text),
        decimal number when field.Type == "percent" && call.Flag("returnpercentage") => Cells.Display(number * 100),
        DateOnly date => Invariant.Epoch(date),
        DateTimeOffset time => time.ToUnixTimeMilliseconds(),
        TimeOnly time => time.Ticks / TimeSpan.TicksPerMillisecond,
        TimeSpan duration => duration.Ticks / TimeSpan.TicksPerMillisecond,
        QuickbaseSandboxUser user => user.Id,
        QuickbaseSandboxUser[] users => string.Join(';', users.Select(user => user.Id)),
        FileCell { Versions: [.., var latest] } => new object[] { latest.Name, Url(field, row) },
        var other => Cells.Display(other),
    };

    public static XElement Url(QuickbaseSandboxField field, Row row) =>
        new("url", $"https://{field.Table.Realm.Sandbox.Realm}/up/{field.Table.Id}/a/r{row.Id}/e{field.Id}/v0");

    /// <summary>Text as a cell; empty text is a blank. Percent is whole unless <c>decimalPercent</c> is set.</summary>
    public static object? Read(XmlCall call, QuickbaseSandboxField field, string text) => text == "" ? null : field.Kind switch
    {
        FieldKind.Text => Cells.Stored(field, text),
        FieldKind.MultiText => text.Split(';', StringSplitOptions.TrimEntries),
        FieldKind.Number => Cells.Stored(Invariant.Number(text) / (field.Type == "percent" && !call.Flag("decimalPercent") ? 100 : 1)),
        FieldKind.Duration => call.Flag("msAsDurationDefault") && Invariant.Number(text) is { } count
            ? Invariant.Milliseconds(count)
            : Invariant.Duration(text),
        FieldKind.Date => Invariant.Epoch(text) is { } time ? DateOnly.FromDateTime(time.UtcDateTime) : Invariant.Date(text, "MM-dd-yyyy"),
        FieldKind.Timestamp => Invariant.Epoch(text),
        FieldKind.TimeOfDay => Invariant.Time(text),
        FieldKind.Checkbox => text.ToUpperInvariant() is "1" or "YES" or "TRUE" or "ON",
        FieldKind.User => User(call, text),
        FieldKind.MultiUser => text.Split(';', StringSplitOptions.TrimEntries).Select(each => User(call, each)).ToArray(),
        _ => (object?)null,
    } ?? throw XmlCall.Invalid($"Incompatible value for field with ID \"{field.Id}\".");

    /// <summary>A label as a tag: <c>Record ID#</c> becomes <c>record_id_</c>.</summary>
    public static string Tag(string label) =>
        (char.IsAsciiDigit(label[0]) ? "_" : "") + string.Concat(
            label.Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : '_'));

    private static QuickbaseSandboxUser User(XmlCall call, string text) =>
        call.Realm.FindUser(text) ?? throw new XmlError(21, "Unknown user");
}
