using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Quickbase;

/// <summary>The forms in which Quickbase's cells differ from the usual JSON.</summary>
internal sealed class QuickbaseCells() : CellDecoder(JsonApiProfile.Name)
{
    public static readonly QuickbaseCells Instance = new();

    // A file field with no file is an object with no versions.
    public override bool IsBlank(ReadOnlySpan<byte> json, TableColumn column) => base.IsBlank(json, column)
        || (column.Kind == ColumnKind.File && CellReader.TryRead(json, out QuickbaseFile? file) && file?.Latest is null);

    public override bool TryReadDuration(ReadOnlySpan<byte> json, TableColumn column, out TimeSpan value) =>
        TryReadUnits(json, TimeSpan.FromMilliseconds(1), out value);

    public override TableFile? ReadFile(JsonElement json, TableColumn column) =>
        CellReader.TryRead(JsonMarshal.GetRawUtf8Value(json), out QuickbaseFile? file) && file?.Latest is { } latest
            ? new TableFile
            {
                Id = QuickbaseDriver.IdOf(
                latest.VersionNumber),
                FileName = latest.FileName,
                Version = latest.VersionNumber,
                RawJson = json
            }
            : null;

    // A predecessor field's ids come as one text.
    public override IEnumerable<JsonElement>? ReadItems(JsonElement json, TableColumn column) =>
        column.Kind == ColumnKind.LinkList && CellReader.TryRead(JsonMarshal.GetRawUtf8Value(json), out long[] ids)
            ? JsonElement.Parse($"[{string.Join(',', ids)}]").EnumerateArray()
            : base.ReadItems(json, column);

    public override void WriteRecord(Utf8Buffer json, IEnumerable<(TableColumn Column, JsonElement Value)> cells)
    {
        var record = new JsonObject();
        foreach ((TableColumn column, JsonElement value) in cells)
        {
            record[column.Id] = new JsonObject { ["value"] = JsonNode.Parse(value.GetRawText()) };
        }

        using var writer = new Utf8JsonWriter(json);
        record.WriteTo(writer);
    }
}
