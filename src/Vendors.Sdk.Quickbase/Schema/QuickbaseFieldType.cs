using System.Text.Json.Serialization;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Quickbase;

/// <summary>A field's type. One that is not named here is kept in <see cref="Value"/>.</summary>
[JsonConverter(typeof(OpenEnumConverter<QuickbaseFieldType>))]
public readonly record struct QuickbaseFieldType : IVocabulary<QuickbaseFieldType>
{
    private readonly string? _value;

    /// <summary>Wraps the text on the wire.</summary>
    public QuickbaseFieldType(string value) => _value = value ?? throw new ArgumentNullException(nameof(value));

    /// <summary>One line of text.</summary>
    public static QuickbaseFieldType Text => new("text");

    /// <summary>Several lines of text.</summary>
    public static QuickbaseFieldType TextMultiLine => new("text-multi-line");

    /// <summary>One of a list of choices.</summary>
    public static QuickbaseFieldType TextMultipleChoice => new("text-multiple-choice");

    /// <summary>HTML.</summary>
    public static QuickbaseFieldType RichText => new("rich-text");

    /// <summary>Several of a list of choices.</summary>
    public static QuickbaseFieldType MultiText => new("multitext");

    /// <summary>An e-mail address.</summary>
    public static QuickbaseFieldType Email => new("email");

    /// <summary>A link.</summary>
    public static QuickbaseFieldType Url => new("url");

    /// <summary>A phone number, which Quickbase reformats.</summary>
    public static QuickbaseFieldType Phone => new("phone");

    /// <summary>A number.</summary>
    public static QuickbaseFieldType Numeric => new("numeric");

    /// <summary>An amount of money.</summary>
    public static QuickbaseFieldType Currency => new("currency");

    /// <summary>A fraction: 0.5 is 50%.</summary>
    public static QuickbaseFieldType Percent => new("percent");

    /// <summary>A rating.</summary>
    public static QuickbaseFieldType Rating => new("rating");

    /// <summary>A length of time.</summary>
    public static QuickbaseFieldType Duration => new("duration");

    /// <summary>A calendar date.</summary>
    public static QuickbaseFieldType Date => new("date");

    /// <summary>An instant.</summary>
    public static QuickbaseFieldType Timestamp => new("timestamp");

    /// <summary>An instant, as a formula field must be created. It then reports <see cref="Timestamp"/>.</summary>
    public static QuickbaseFieldType DateTime => new("datetime");

    /// <summary>A time of day.</summary>
    public static QuickbaseFieldType TimeOfDay => new("timeofday");

    /// <summary>True or false.</summary>
    public static QuickbaseFieldType Checkbox => new("checkbox");

    /// <summary>One user.</summary>
    public static QuickbaseFieldType User => new("user");

    /// <summary>Several users.</summary>
    public static QuickbaseFieldType MultiUser => new("multiuser");

    /// <summary>A file attachment.</summary>
    public static QuickbaseFieldType File => new("file");

    /// <summary>An address, which is written through its parts.</summary>
    public static QuickbaseFieldType Address => new("address");

    /// <summary>The record id.</summary>
    public static QuickbaseFieldType RecordId => new("recordid");

    /// <summary>The ids of records that come first.</summary>
    public static QuickbaseFieldType Predecessor => new("predecessor");

    /// <summary>A link to related records.</summary>
    public static QuickbaseFieldType ReportLink => new("dblink");

    /// <summary>A link to a contact card.</summary>
    public static QuickbaseFieldType VCardButton => new("vCardButton");

    /// <summary>A link to a calendar entry.</summary>
    public static QuickbaseFieldType ICalendarButton => new("ICalendarButton");

    /// <summary>The text on the wire.</summary>
    public string Value => _value ?? "";

    internal FieldKind Kind => Value switch
    {
        "text" or "text-multi-line" or "text-multiple-choice" or "rich-text" or "email" or "url" or "phone" or "address" => FieldKind.Text,
        "multitext" => FieldKind.MultiText,
        "numeric" or "currency" or "rating" => FieldKind.Number,
        "recordid" => FieldKind.RecordId,
        "percent" => FieldKind.Percent,
        "duration" => FieldKind.Duration,
        "date" => FieldKind.Date,
        "timestamp" or "datetime" or "date time" => FieldKind.Timestamp,
        "timeofday" => FieldKind.TimeOfDay,
        "checkbox" => FieldKind.Checkbox,
        "user" => FieldKind.User,
        "multiuser" => FieldKind.MultiUser,
        "file" => FieldKind.File,
        _ => FieldKind.Other,
    };

    internal ColumnKind ColumnKind => Kind switch
    {
        FieldKind.Text => ColumnKind.Text,
        FieldKind.MultiText => ColumnKind.TextList,
        FieldKind.Number or FieldKind.RecordId => ColumnKind.Number,
        FieldKind.Percent => ColumnKind.Percent,
        FieldKind.Duration => ColumnKind.Duration,
        FieldKind.Date => ColumnKind.Date,
        FieldKind.Timestamp => ColumnKind.Timestamp,
        FieldKind.TimeOfDay => ColumnKind.Time,
        FieldKind.Checkbox => ColumnKind.Checkbox,
        FieldKind.User => ColumnKind.User,
        FieldKind.MultiUser => ColumnKind.UserList,
        FieldKind.File => ColumnKind.File,
        _ => this == Predecessor ? ColumnKind.LinkList : ColumnKind.Other,
    };

    /// <summary>Wraps the text on the wire.</summary>
    public static implicit operator QuickbaseFieldType(string value) => new(value);

    /// <summary>The text on the wire.</summary>
    public override string ToString() => Value;

    static QuickbaseFieldType IVocabulary<QuickbaseFieldType>.Create(string value) => new(value);
}

/// <summary>The field types, grouped by how their values travel.</summary>
internal enum FieldKind
{
    Other,
    Text,
    MultiText,
    Number,
    RecordId,
    Percent,
    Duration,
    Date,
    Timestamp,
    TimeOfDay,
    Checkbox,
    User,
    MultiUser,
    File,
}
