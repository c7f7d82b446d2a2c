namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>The field types, grouped by what their cells hold.</summary>
internal enum FieldKind
{
    Text,
    MultiText,
    Number,
    Duration,
    Date,
    Timestamp,
    TimeOfDay,
    Checkbox,
    User,
    MultiUser,
    File,
    Link,
}

internal static class FieldKinds
{
    public static FieldKind? Of(string type) => type switch
    {
        "text" or "text-multi-line" or "rich-text" or "text-multiple-choice" => FieldKind.Text,
        "email" or "url" or "phone" or "address" or "predecessor" => FieldKind.Text,
        "multitext" => FieldKind.MultiText,
        "numeric" or "currency" or "rating" or "percent" or "recordid" => FieldKind.Number,
        "duration" => FieldKind.Duration,
        "date" => FieldKind.Date,
        "timestamp" => FieldKind.Timestamp,
        "timeofday" => FieldKind.TimeOfDay,
        "checkbox" => FieldKind.Checkbox,
        "user" => FieldKind.User,
        "multiuser" => FieldKind.MultiUser,
        "file" => FieldKind.File,
        "dblink" or "vCardButton" or "ICalendarButton" => FieldKind.Link,
        _ => null,
    };
}
