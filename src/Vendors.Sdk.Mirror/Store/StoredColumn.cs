using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vendors.Sdk.Mirror;

/// <summary>A field as the copy remembers it. It is stored as JSON, so its members keep their names.</summary>
internal sealed record StoredColumn
{
    public required string Id { get; init; }

    /// <summary>The vendor's name for it. A part has its whole's name in front: <c>Address: City</c>.</summary>
    public required string Name { get; init; }

    public required string SqlName { get; init; }

    public required ColumnKind Kind { get; init; }

    public required SqlType Type { get; init; }

    public string? VendorType { get; init; }

    public bool IsReadOnly { get; init; }

    public bool IsComputed { get; init; }

    public bool IsKey { get; init; }

    public bool IsRecordId { get; init; }

    /// <summary>Whether other columns hold its parts, so that it need not be written itself.</summary>
    public bool HasParts { get; init; }

    /// <summary>The id of the column that it is a part of.</summary>
    public string? PartOf { get; init; }

    /// <summary>Whether the field is gone. Its column keeps what it had.</summary>
    public bool IsRemoved { get; init; }

    public string? LinkedTableId { get; init; }

    /// <summary>A sub-table's columns. Each one's <see cref="SqlName"/> is its key in the cell's JSON.</summary>
    public IReadOnlyList<StoredColumn>? Columns { get; init; }

    /// <summary>The vendor's own description of it.</summary>
    public JsonElement? Description { get; init; }

    /// <summary>Whether it holds files of its own, and does not only show another record's.</summary>
    [JsonIgnore]
    public bool HoldsFiles => Kind is ColumnKind.File or ColumnKind.FileList && !IsComputed;

    public static StoredColumn[] From(IReadOnlyList<TableColumn> columns)
    {
        var names = SqlNames.ForColumns([]);
        return [.. columns.Select(column =>
        {
            string name = NameOf(column, columns);
            return new StoredColumn
            {
                Id = column.Id,
                Name = name,
                SqlName = names.Take(name),
                Kind = column.Kind,
                Type = TypeOf(column),
                VendorType = column.VendorType,
                IsReadOnly = column.IsReadOnly,
                IsComputed = column.IsComputed,
                IsKey = column.IsKey,
                IsRecordId = column.IsRecordId,
                HasParts = columns.Any(part => part.PartOf == column.Id),
                PartOf = column.PartOf,
                LinkedTableId = column.LinkedTableId,
                Columns = column.SubTable is null ? null : From(column.SubTable.Columns),
                Description = column.RawJson.ValueKind == JsonValueKind.Undefined ? null : column.RawJson,
            };
        })];
    }

    public static string NameOf(TableColumn column, IEnumerable<TableColumn> all) =>
        column.PartOf is not null && all.FirstOrDefault(whole => whole.Id == column.PartOf) is { } found
            ? $"{found.Name}: {column.Name}"
            : column.Name;

    public static string ToJson(IReadOnlyList<StoredColumn> columns) =>
        JsonSerializer.Serialize(columns, StoredJson.Default.IReadOnlyListStoredColumn);

    public static IReadOnlyList<StoredColumn> Parse(string json) =>
        JsonSerializer.Deserialize(json, StoredJson.Default.IReadOnlyListStoredColumn) ?? [];

    /// <summary>Whether cells stored for the other mean the same here.</summary>
    public bool HasShapeOf(StoredColumn other) => Kind == other.Kind
        && (Columns ?? []).Select(part => (part.Id, part.SqlName, part.Kind))
            .SequenceEqual((other.Columns ?? []).Select(part => (part.Id, part.SqlName, part.Kind)));

    private static SqlType TypeOf(TableColumn column) => column.Kind switch
    {
        ColumnKind.Text or ColumnKind.User or ColumnKind.Link or ColumnKind.File => SqlType.Text,
        ColumnKind.Number or ColumnKind.Percent => SqlType.Number,
        ColumnKind.Checkbox => SqlType.Boolean,
        ColumnKind.Date => SqlType.Date,
        ColumnKind.Time => SqlType.Time,
        ColumnKind.Timestamp => SqlType.Timestamp,
        ColumnKind.LocalDateTime => SqlType.LocalDateTime,
        ColumnKind.Duration => SqlType.Duration,

        // What goes back in a restore must still tell 5 from "5". A formula's result is only read.
        ColumnKind.Other when column.IsReadOnly => SqlType.Text,
        _ => SqlType.Json,
    };
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    UseStringEnumConverter = true)]
[JsonSerializable(typeof(IReadOnlyList<StoredColumn>))]
internal sealed partial class StoredJson : JsonSerializerContext;
