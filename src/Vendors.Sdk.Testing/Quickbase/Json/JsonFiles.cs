namespace Vendors.Sdk.Testing.Quickbase;

internal static class JsonFiles
{
    /// <summary>The body is base64 text, although the content type is the file's own.</summary>
    public static SandboxReply Download(JsonCall call)
    {
        QuickbaseSandboxFile file = Find(call).File;
        string type = Path.GetExtension(file.Name).ToLowerInvariant() switch
        {
            ".txt" => "text/plain",
            ".json" => "application/json",
            ".html" => "text/html",
            ".pdf" => "application/pdf",
            ".png" => "image/png",
            _ => "application/octet-stream",
        };
        return SandboxReply.Text(Convert.ToBase64String(file.Content.Span), type)
            .WithHeader("Content-Disposition", $"attachment; filename*=utf-8''{Uri.EscapeDataString(file.Name)}");
    }

    public static SandboxReply Delete(JsonCall call)
    {
        (QuickbaseSandboxField field, Row row, FileCell cell, QuickbaseSandboxFile file) = Find(call);
        object?[] values = [.. row.Values];
        values[field.Slot] = cell with { Versions = cell.Versions.Remove(file) };
        field.Table.Store.Put(row with { Values = values, Modified = call.Realm.Now, Modifier = call.Grant.User });
        return SandboxReply.Json(JsonCells.Describe(file));
    }

    private static (QuickbaseSandboxField Field, Row Row, FileCell Cell, QuickbaseSandboxFile File) Find(JsonCall call)
    {
        QuickbaseSandboxTable table = call.Realm.Tables.ContainsKey(call.Argument("tableId")!)
            ? call.Table()
            : throw new SandboxRejection(400, "Invalid usertoken");
        int? version = call.Number("version");
        return table.FieldsById.GetValueOrDefault(call.Number("fieldId") ?? 0) is { IsWritable: true, IsHidden: false } field
            && table.Store.Find(call.Number("recordId") ?? 0) is { } row
            && field.Read(row) is FileCell cell
            && cell.Versions.FindLast(each => version == 0 || each.Version == version) is { } file
            ? (field, row, cell, file)
            : throw new SandboxRejection(404, "The record, field or version was not found.");
    }
}
