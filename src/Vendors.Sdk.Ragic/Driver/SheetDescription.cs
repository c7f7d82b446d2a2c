using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>A sheet, or one of its sub-tables, as the model's table.</summary>
internal sealed class SheetDescription(string id, string name, IEnumerable<TableColumn> columns, SheetAddress sheet, FieldTypes types)
    : TableDescription(id, name, columns)
{
    public const string NoSchema = "Only an administrator of the account may read a sheet's schema, and this user may not. "
        + "Name fields by their ids, or give their names and types in a schema file.";

    public SheetAddress Sheet => sheet;

    /// <summary>Whether Ragic's own schema was refused, so that the columns may be incomplete and have no types.</summary>
    public bool IsGuessed { get; init; }

    protected override TableColumn? Undescribed(string name) =>
        IsGuessed && types.IdOf(name) is { } fieldId ? types.Column(fieldId, fieldId, vendorType: null) : null;

    protected override ArgumentException Unknown(string name) =>
        IsGuessed ? new ArgumentException($"{base.Unknown(name).Message} {NoSchema}") : base.Unknown(name);
}

/// <summary>
/// Gives one sheet's fields their kinds. A type in the user's schema file goes before Ragic's, whose words are mostly unknown.
/// </summary>
internal sealed class FieldTypes(TableAlias? aliases, bool hasTimeZone)
{
    public const string SubTableType = "subtable";

    /// <summary>The keys of the sub-tables that the schema file names.</summary>
    public IEnumerable<string> SubTableKeys =>
        aliases?.Columns.Values.Where(entry => SubTableType.Equals(entry.VendorType, StringComparison.OrdinalIgnoreCase))
            .Select(entry => entry.Id) ?? [];

    /// <summary>The id that a name is, or stands for in the schema file; else null.</summary>
    public string? IdOf(string name)
    {
        string id = aliases?.Columns.GetValueOrDefault(name)?.Id ?? name;
        return id.All(char.IsAsciiDigit) ? id : null;
    }

    public IEnumerable<string> AliasesOf(string id) => EntriesFor(id).Select(entry => entry.Alias);

    public TableColumn Column(string id, string name, string? vendorType)
    {
        string? type = EntriesFor(id).Select(entry => entry.VendorType).FirstOrDefault(given => given is not null) ?? vendorType;
        return new TableColumn(id, name, KindOf(type)) { VendorType = type };
    }

    private IEnumerable<ColumnAlias> EntriesFor(string id) => aliases?.Columns.Values.Where(entry => entry.Id == id) ?? [];

    private ColumnKind KindOf(string? type) => string.Concat(type?.Where(char.IsLetter) ?? []).ToUpperInvariant() switch
    {
        "TEXT" or "SELECT" or "EMAIL" or "PHONE" or "URL" or "USER" => ColumnKind.Text,
        "NUMBER" or "MONEY" => ColumnKind.Number,
        "DATE" => ColumnKind.Date,
        "DATETIME" => hasTimeZone ? ColumnKind.Timestamp : ColumnKind.LocalDateTime,
        "CHECKBOX" => ColumnKind.Checkbox,
        "MULTISELECT" => ColumnKind.TextList,
        "FILE" or "IMAGE" => ColumnKind.FileList,
        _ => ColumnKind.Other,
    };
}
