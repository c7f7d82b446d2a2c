using System.Collections;
using System.Globalization;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>Turns the .NET values that a test seeds with into cells.</summary>
internal static class PlainValues
{
    public static object? ToCell(QuickbaseSandboxField field, object? value) => Cells.BlankToNull((field.Kind, value) switch
    {
        (_, null or "") => null,
        (FieldKind.Text, string text) => Cells.Stored(field, text),
        (FieldKind.MultiText, IEnumerable<string> items) => items.ToArray(),
        (FieldKind.Number, decimal or int or long or short or byte or uint or ulong or double or float) =>
            Convert.ToDecimal(value, CultureInfo.InvariantCulture),
        (FieldKind.Duration, TimeSpan) or (FieldKind.Date, DateOnly) or (FieldKind.TimeOfDay, TimeOnly) => value,
        (FieldKind.Checkbox, bool) or (FieldKind.File, QuickbaseSandboxFile) => value,
        (FieldKind.Timestamp, DateTimeOffset time) => DateTimeOffset.FromUnixTimeMilliseconds(time.ToUnixTimeMilliseconds()),
        (FieldKind.User, _) => ToUser(field, value),
        (FieldKind.MultiUser, IEnumerable users and not string) => users.Cast<object>().Select(user => ToUser(field, user)).ToArray(),
        _ => throw new ArgumentException($"Field {field.Id} is {field.Type}, and cannot hold a {value.GetType().Name}.", nameof(value)),
    });

    private static QuickbaseSandboxUser ToUser(QuickbaseSandboxField field, object value) =>
        value as QuickbaseSandboxUser
        ?? field.Table.Realm.FindUser(value as string ?? "")
        ?? throw new ArgumentException($"The sandbox has no user '{value}'. Add one with AddUser.", nameof(value));
}
