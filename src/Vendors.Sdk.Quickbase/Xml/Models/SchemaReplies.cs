using System.Collections.ObjectModel;

namespace Vendors.Sdk.Quickbase;

/// <summary>The structure of an app or table.</summary>
public sealed record XmlDatabaseSchema
{
    /// <summary>The dbid.</summary>
    public string? Id { get; init; }

    /// <summary>The app's dbid.</summary>
    public string? AppId { get; init; }

    /// <summary>The name.</summary>
    public string? Name { get; init; }

    /// <summary>The description.</summary>
    public string? Description { get; init; }

    /// <summary>The app's time zone, as display text.</summary>
    public string? TimeZone { get; init; }

    /// <summary>The app's date format, such as <c>MM-DD-YYYY</c>.</summary>
    public string? DateFormat { get; init; }

    /// <summary>When it was created.</summary>
    public DateTimeOffset? Created { get; init; }

    /// <summary>When it last changed.</summary>
    public DateTimeOffset? LastModified { get; init; }

    /// <summary>A table's key field.</summary>
    public int? KeyFieldId { get; init; }

    /// <summary>The id that the next record will get.</summary>
    public long? NextRecordId { get; init; }

    /// <summary>The id that the next field will get.</summary>
    public int? NextFieldId { get; init; }

    /// <summary>Every child of <c>original</c> by name, such as <c>def_sort_fid</c>.</summary>
    public IReadOnlyDictionary<string, string> Properties { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The app's variables by name.</summary>
    public IReadOnlyDictionary<string, string> Variables { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>An app's table ids, by names such as <c>_dbid_tasks</c>.</summary>
    public IReadOnlyDictionary<string, string> ChildTables { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>A table's reports, which this API calls queries.</summary>
    public IReadOnlyList<XmlReport> Reports { get; init; } = [];

    /// <summary>A table's fields.</summary>
    public IReadOnlyList<XmlField> Fields { get; init; } = [];

    internal static XmlDatabaseSchema Read(ReplyElement xml) => new()
    {
        Id = xml["table"]["original"].Text("table_id"),
        AppId = xml["table"]["original"].Text("app_id"),
        Name = xml.Element("table").Text("name"),
        Description = xml["table"].Text("desc"),
        TimeZone = xml.Text("time_zone"),
        DateFormat = xml.Text("date_format"),
        Created = xml["table"]["original"].Time("cre_date"),
        LastModified = xml["table"]["original"].Time("mod_date"),
        KeyFieldId = xml["table"]["original"].Int("key_fid"),
        NextRecordId = xml["table"]["original"].Long("next_record_id"),
        NextFieldId = xml["table"]["original"].Int("next_field_id"),
        Properties = xml["table"]["original"].Leaves(),
        Variables = xml["table"].Map("variables", "var", "@name"),
        ChildTables = xml["table"].Map("chdbids", "chdbid", "@name"),
        Reports = xml["table"].List("queries", "query", XmlReport.Read),
        Fields = xml["table"].List("fields", "field", XmlField.Read),
    };
}

/// <summary>A saved report.</summary>
public sealed record XmlReport
{
    /// <summary>The id, unique within its table.</summary>
    public string Id { get; init; } = "";

    /// <summary>The name.</summary>
    public string? Name { get; init; }

    /// <summary>The type, such as <c>table</c> or <c>calendar</c>.</summary>
    public string? Type { get; init; }

    /// <summary>The description.</summary>
    public string? Description { get; init; }

    /// <summary>The filter, in the query language.</summary>
    public string? Filter { get; init; }

    /// <summary>Every child element by name, such as <c>qyclst</c> (columns) and <c>qyslst</c> (sort).</summary>
    public IReadOnlyDictionary<string, string> Properties { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    internal static XmlReport Read(ReplyElement xml) => new()
    {
        Id = xml.RequiredText("@id"),
        Name = xml.Text("qyname"),
        Type = xml.Text("qytype"),
        Description = xml.Text("qydesc"),
        Filter = xml.Text("qycrit"),
        Properties = xml.Leaves(),
    };
}

/// <summary>A field, as the XML API describes it.</summary>
public sealed record XmlField
{
    /// <summary>The field id.</summary>
    public int Id { get; init; }

    /// <summary>The label.</summary>
    public string? Label { get; init; }

    /// <summary>The type by its XML name: <c>float</c> for numeric and <c>userid</c> for user, for example.</summary>
    public string? FieldType { get; init; }

    /// <summary>How it is stored, such as <c>text</c> or <c>int64</c>.</summary>
    public string? BaseType { get; init; }

    /// <summary>What a built-in field holds, such as <c>recordid</c> or <c>owner</c>.</summary>
    public string? Role { get; init; }

    /// <summary>How it is derived: <c>virtual</c> (a formula), <c>lookup</c> or <c>summary</c>.</summary>
    public string? Mode { get; init; }

    /// <summary>Whether a record must have a value.</summary>
    public bool? IsRequired { get; init; }

    /// <summary>Whether values must differ.</summary>
    public bool? IsUnique { get; init; }

    /// <summary>The help text.</summary>
    public string? Help { get; init; }

    /// <summary>The formula.</summary>
    public string? Formula { get; init; }

    /// <summary>The choices.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>Every property by its element's name, such as <c>decimal_places</c>.</summary>
    public IReadOnlyDictionary<string, string> Properties { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    internal static XmlField Read(ReplyElement xml) => new()
    {
        Id = xml.RequiredInt("@id"),
        Label = xml.Text("label"),
        FieldType = xml.Text("@field_type"),
        BaseType = xml.Text("@base_type"),
        Role = xml.Text("@role"),
        Mode = xml.Text("@mode"),
        IsRequired = xml.Flag("required"),
        IsUnique = xml.Flag("unique"),
        Help = xml.Text("fieldhelp"),
        Formula = xml.Text("formula"),
        Choices = xml.List("choices", "choice", choice => choice.Value),
        Properties = xml.Leaves(),
    };
}

/// <summary>The field that an action added or changed.</summary>
public sealed record XmlFieldName
{
    /// <summary>The field id.</summary>
    public int FieldId { get; init; }

    /// <summary>The label.</summary>
    public string? Label { get; init; }

    internal static XmlFieldName Read(ReplyElement xml) => new()
    {
        FieldId = xml.RequiredInt("fid"),
        Label = xml.Text("label") ?? xml.Text("fname") ?? xml.Text("name"),
    };
}

/// <summary>A change to a field's choices.</summary>
public sealed record XmlChoicesResult
{
    /// <summary>The field id.</summary>
    public int? FieldId { get; init; }

    /// <summary>The label.</summary>
    public string? Label { get; init; }

    /// <summary>How many choices were added or removed. Those already there, or not there, are not counted.</summary>
    public int Count { get; init; }

    internal static XmlChoicesResult Read(ReplyElement xml) => new()
    {
        FieldId = xml.Int("fid"),
        Label = xml.Text("fname"),
        Count = xml.Int("numadded") ?? xml.RequiredInt("numremoved"),
    };
}
