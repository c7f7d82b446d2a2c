using System.Text.Json;

namespace Vendors.Sdk.Tables;

/// <summary>One column of a table, which some vendors call a field.</summary>
/// <param name="Id">The vendor's id for it, which a rename leaves alone where the vendor has such ids.</param>
/// <param name="Name">The name that its users see. It need not be unique.</param>
/// <param name="Kind">What it holds.</param>
public record TableColumn(string Id, string Name, ColumnKind Kind)
{
    /// <summary>Stands for the record's own id wherever a column can be named.</summary>
    internal static TableColumn OfRecordId { get; } = new("@id", "record_id", ColumnKind.Link) { IsRecordId = true, IsReadOnly = true };

    /// <summary>The vendor's own name for its type, such as <c>currency</c>.</summary>
    public string? VendorType { get; init; }

    /// <summary>The other names that it answers to, such as yours from a schema file.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>Whether a write cannot set it.</summary>
    public bool IsReadOnly { get; init; }

    /// <summary>Whether the vendor works it out from other cells, so that it can change while its record does not.</summary>
    public bool IsComputed { get; init; }

    /// <summary>Whether a record must have a value in it.</summary>
    public bool IsRequired { get; init; }

    /// <summary>Whether no two records may share a value in it.</summary>
    public bool IsUnique { get; init; }

    /// <summary>Whether it is the table's key, by which other tables refer to a record.</summary>
    public bool IsKey { get; init; }

    /// <summary>Whether it shows the record's id. In a row it finds the record, and sets nothing.</summary>
    public bool IsRecordId { get; init; }

    /// <summary>Whether it holds the time of the record's last change.</summary>
    public bool IsModifiedTime { get; init; }

    /// <summary>Whether a write adds to what it holds, as to a log, and does not replace it.</summary>
    public bool IsAppendOnly { get; init; }

    /// <summary>Whether a query leaves it out unless it is selected, as when it costs more requests.</summary>
    public bool IsReadOnRequest { get; init; }

    /// <summary>The most characters that it takes, where the vendor says.</summary>
    public long? MaxLength { get; init; }

    /// <summary>The values that it offers, where the vendor lists them.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>Whether <see cref="Choices"/> is complete, and the vendor takes no other value.</summary>
    public bool TakesOnlyChoices { get; init; }

    /// <summary>The table that it points to: by record id if it is a link, and otherwise by that table's key.</summary>
    public string? LinkedTableId { get; init; }

    /// <summary>The id of the column that it is a part of, as a city is of an address.</summary>
    public string? PartOf { get; init; }

    /// <summary>The columns of a sub-table's rows; null for any other kind.</summary>
    public TableDescription? SubTable { get; init; }

    /// <summary>The vendor's whole description of it, where there is one.</summary>
    public JsonElement RawJson { get; init; }

    /// <summary>Its name and id, as errors give them.</summary>
    public sealed override string ToString() => Name == Id ? $"column '{Name}'" : $"column '{Name}' ({Id})";
}
