using System.Globalization;
using System.Text;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Quickbase;

/// <summary>What is known of one field.</summary>
internal sealed class FieldInfo(int id, string? name, QuickbaseFieldType? type)
{
    public const int DateModified = 2;
    public const int RecordId = 3;
    private const int LastBuiltIn = 5;

    public int Id => id;

    /// <summary>Its alias, or else its label.</summary>
    public string? Name => name;

    public QuickbaseFieldType? Type => type;

    public FieldKind Kind { get; } = type?.Kind ?? FieldKind.Other;

    public ColumnKind ColumnKind { get; } = type?.ColumnKind ?? ColumnKind.Other;

    /// <summary>Quickbase's own description. What follows from it is known only from a read of the table's fields.</summary>
    public JsonElement Description
    {
        get;
        init
        {
            field = value;
            IsDerived = value.Member("mode").Text() is not null;
            IsAppendOnly = value.Member("properties").Member("appendOnly").ValueKind == JsonValueKind.True;
            IsCustomKey = value.Member("properties").Member("primaryKey").ValueKind == JsonValueKind.True && id != RecordId;
        }
    }

    /// <summary>Whether Quickbase computes it.</summary>
    public bool IsDerived { get; private init; }

    /// <summary>Whether each write adds to its log.</summary>
    public bool IsAppendOnly { get; private init; }

    /// <summary>Whether it is the table's key in place of the record id.</summary>
    public bool IsCustomKey { get; private init; }

    public bool IsWritable =>
        id > LastBuiltIn && !IsDerived && type?.Value is not ("address" or "dblink" or "vCardButton" or "ICalendarButton");

    /// <summary>What comes before its value in an upsert: <c>"6":{"value":</c>.</summary>
    public byte[] CellStart => field ??= Encoding.UTF8.GetBytes(string.Create(CultureInfo.InvariantCulture, $"\"{id}\":{{\"value\":"));

    public override string ToString() => name is null ? $"field {id}" : $"field '{name}' ({id})";
}
