using System.Collections.ObjectModel;
using System.Globalization;

namespace Vendors.Sdk.Quickbase;

/// <summary>One record with every field, as text.</summary>
public sealed record XmlRecordInfo
{
    /// <summary>The record id.</summary>
    public long RecordId { get; init; }

    /// <summary>The record's version, for <see cref="XmlWriteOptions.UpdateId"/>.</summary>
    public long? UpdateId { get; init; }

    /// <summary>The fields.</summary>
    public IReadOnlyList<XmlRecordField> Fields { get; init; } = [];

    private TableInfo? Table { get; init; }

    /// <summary>A cell, by its field's alias, label or id.</summary>
    /// <exception cref="ArgumentException">The record has no such field, or the name fits several.</exception>
    public XmlRecordField this[QuickbaseFieldRef field]
    {
        get
        {
            int id = XmlFieldLookup.IdOf(field, Table, [.. Fields.Select(cell => (cell.FieldId, cell.Label))]);
            return Fields.First(cell => cell.FieldId == id);
        }
    }

    internal static XmlRecordInfo Read(ReplyElement xml, TableInfo table) => new()
    {
        Table = table,
        RecordId = xml.RequiredLong("rid"),
        UpdateId = xml.Long("update_id"),
        Fields = [.. xml.All("field").Select(XmlRecordField.Read)],
    };
}

/// <summary>A cell, as text.</summary>
public sealed record XmlRecordField
{
    /// <summary>The field id.</summary>
    public int FieldId { get; init; }

    /// <summary>The field's label.</summary>
    public string? Label { get; init; }

    /// <summary>The field's type, as display text.</summary>
    public string? Type { get; init; }

    /// <summary>The stored value. Dates are milliseconds since 1970.</summary>
    public string Value { get; init; } = "";

    /// <summary>The value as a person would see it, where that differs.</summary>
    public string? Printable { get; init; }

    internal static XmlRecordField Read(ReplyElement xml) => new()
    {
        FieldId = xml.RequiredInt("fid"),
        Label = xml.Text("name"),
        Type = xml.Text("type"),
        Value = xml["value"].Value,
        Printable = xml.Text("printable"),
    };
}

/// <summary>A record that was added or edited.</summary>
public sealed record XmlRecordResult
{
    /// <summary>The record id.</summary>
    public long RecordId { get; init; }

    /// <summary>The record's version, for <see cref="XmlWriteOptions.UpdateId"/>.</summary>
    public long? UpdateId { get; init; }

    /// <summary>How many cells an edit changed.</summary>
    public int? ChangedFieldCount { get; init; }

    internal static XmlRecordResult Read(ReplyElement xml) => new()
    {
        RecordId = xml.RequiredLong("rid"),
        UpdateId = xml.Long("update_id"),
        ChangedFieldCount = xml.Int("num_fields_changed"),
    };
}

/// <summary>What an import did.</summary>
public sealed record XmlImportResult
{
    /// <summary>How many rows the service read.</summary>
    public long InputCount { get; init; }

    /// <summary>How many records were added.</summary>
    public long AddedCount { get; init; }

    /// <summary>How many records were changed.</summary>
    public long UpdatedCount { get; init; }

    /// <summary>How many records already had these values.</summary>
    public long UnchangedCount { get; init; }

    /// <summary>The records.</summary>
    public IReadOnlyList<XmlImportedRecord> Records { get; init; } = [];

    internal static XmlImportResult Read(ReplyElement xml, TableInfo table) => new()
    {
        InputCount = xml.RequiredLong("num_recs_input"),
        AddedCount = xml.Long("num_recs_added") ?? 0,
        UpdatedCount = xml.Long("num_recs_updated") ?? 0,
        UnchangedCount = xml.Long("num_recs_unchanged") ?? 0,
        Records = [.. (xml["rids"].Children ?? []).Select(record => XmlImportedRecord.Read(record, table))],
    };
}

/// <summary>A record that an import added or matched.</summary>
public sealed record XmlImportedRecord
{
    /// <summary>
    /// The record id. With <see cref="XmlImportOptions.Return"/> it is there only if the service sends it or field 3 is returned.
    /// </summary>
    public long? RecordId { get; init; }

    /// <summary>The record's version.</summary>
    public long? UpdateId { get; init; }

    /// <summary>The text of the fields named in <see cref="XmlImportOptions.Return"/>, by field id.</summary>
    public IReadOnlyDictionary<int, string> Values { get; init; } = ReadOnlyDictionary<int, string>.Empty;

    private TableInfo? Table { get; init; }

    /// <summary>One of <see cref="Values"/>, by the alias, label or id under which it was asked for.</summary>
    /// <exception cref="ArgumentException">The field was not returned.</exception>
    public string this[QuickbaseFieldRef field] =>
        Values[XmlFieldLookup.IdOf(field, Table, [.. Values.Keys.Select(id => (id, (string?)null))])];

    internal static XmlImportedRecord Read(ReplyElement xml, TableInfo table)
    {
        var values =
            xml.All("field").DistinctBy(cell => cell.RequiredInt("@id")).ToDictionary(cell => cell.RequiredInt("@id"), cell => cell.Value);
        string? id = xml.Is("rid") ? xml.Value : xml.Text("@rid") ?? values.GetValueOrDefault(3);
        return new()
        {
            RecordId = id is null ? null : long.Parse(id, CultureInfo.InvariantCulture),
            UpdateId = xml.Long("@update_id"),
            Values = values,
            Table = table,
        };
    }
}

/// <summary>What a copy of a record and its children made.</summary>
public sealed record XmlCopyResult
{
    /// <summary>The parent that holds the copies.</summary>
    public long? ParentRecordId { get; init; }

    /// <summary>How many records were created.</summary>
    public long CreatedCount { get; init; }

    internal static XmlCopyResult Read(ReplyElement xml) => new()
    {
        ParentRecordId = xml.Long("parentrid"),
        CreatedCount = xml.RequiredLong("numcreated"),
    };
}

/// <summary>A file that was uploaded.</summary>
public sealed record XmlUploadedFile
{
    /// <summary>The field that holds it.</summary>
    public int FieldId { get; init; }

    /// <summary>Its address on the realm.</summary>
    public string? Url { get; init; }

    internal static XmlUploadedFile Read(ReplyElement xml) => new()
    {
        FieldId = xml.RequiredInt("@id"),
        Url = xml.Text("url")?.Trim(),
    };
}
