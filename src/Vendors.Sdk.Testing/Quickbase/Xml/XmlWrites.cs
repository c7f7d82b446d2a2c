using System.Xml.Linq;

namespace Vendors.Sdk.Testing.Quickbase;

internal static class XmlWrites
{
    public static object?[] AddRecord(XmlCall call)
    {
        Row row = Save(call, null, ReadCells(call)).Row!;
        return [new XElement("rid", row.Id), new XElement("update_id", row.UpdateId)];
    }

    public static object?[] EditRecord(XmlCall call)
    {
        Row old = call.Record();
        if (call.Text("update_id") is { } seen && Invariant.Long(seen) != old.UpdateId)
        {
            throw new XmlError(60, "Update conflict detected");
        }

        SaveResult result = Save(call, old, ReadCells(call));
        return [new XElement("rid", old.Id), new XElement("num_fields_changed", result.Changed),
            new XElement("update_id", result.Row!.UpdateId)];
    }

    public static object?[] DeleteRecord(XmlCall call)
    {
        Row row = call.Record();
        call.Table().Remove([row]);
        return [new XElement("rid", row.Id)];
    }

    public static object?[] ChangeRecordOwner(XmlCall call)
    {
        Row row = call.Record();
        call.Table().Store.Put(row with { Owner = call.User("newowner") });
        return [];
    }

    public static object?[] UploadFile(XmlCall call)
    {
        List<Cell> cells = ReadCells(call);
        Row row = Save(call, call.Record(), cells).Row!;
        return [new XElement("file_fields",
            cells.Select(cell => new XElement("field", new XAttribute("id", cell.Field.Id), XmlCells.Url(cell.Field, row))))];
    }

    private static SaveResult Save(XmlCall call, Row? old, List<Cell> cells)
    {
        SaveResult result = call.Table().Store.Save(old, cells, call.Grant.User);
        return result.Error is null ? result : throw new XmlError(result.ErrorCode, result.Error);
    }

    private static List<Cell> ReadCells(XmlCall call)
    {
        List<Cell> cells = [];
        foreach (XElement element in call.All("field"))
        {
            QuickbaseSandboxField field =
                call.Table().VisibleFields.FirstOrDefault(each => XmlCells.Tag(each.Label) == element.Attribute("name")?.Value)
                ?? call.Field(element.Attribute("fid")?.Value);
            if (field.IsWritable)
            {
                cells.Add(new Cell(field, field.Kind == FieldKind.File && element.Attribute("filename") is { } name
                    ? Cells.Upload(name.Value, element.Value)
                    : XmlCells.Read(call, field, element.Value)));
            }
            else if (!call.Flag("ignoreError"))
            {
                throw new XmlError(34, "You cannot change the value of this field", $"Field {field.Id} is built in or derived.");
            }
        }

        return cells;
    }
}
