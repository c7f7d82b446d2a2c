using System.Text;
using System.Xml.Linq;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary><c>API_ImportFromCSV</c>. What the service keeps when a row fails is unconfirmed; here the rows before it stay.</summary>
internal static class XmlImport
{
    public static object?[] ImportFromCsv(XmlCall call)
    {
        QuickbaseSandboxTable table = call.Table();
        QuickbaseSandboxField?[] columns = call.Text("clist") is { Length: > 0 } list
            ? [.. list.Split('.').Select(id => id == "0" ? null : call.Field(id))]
            : [.. table.VisibleFields.Where(field => field.IsWritable)];
        QuickbaseSandboxField[] output = [.. call.Text("clist_output")?.Split('.').Select(call.Field) ?? []];
        QuickbaseSandboxField key = call.Text("mergeFieldId") is { } merge ? call.Field(merge) : table.Key;
        if (!key.IsUnique || Array.Exists(columns, field => field is { IsWritable: false } && field != key))
        {
            throw XmlCall.Invalid("The merge field must be unique, and the other columns writable.");
        }

        List<List<Cell>> rows =
        [
            .. Parse(call.Required("records_csv")).Skip(call.Flag("skipfirst") ? 1 : 0).Select(line => columns
                .Zip(line)
                .Where(pair => pair.First is not null)
                .Select(pair => new Cell(pair.First!, XmlCells.Read(call, pair.First!, pair.Second)))
                .ToList()),
        ];
        int added = 0;
        int updated = 0;
        var ids = new XElement("rids");
        foreach (List<Cell> cells in rows)
        {
            object? value = cells.Find(cell => cell.Field == key).Value;
            Row? old = table.Store.Find(key, value);
            SaveResult result = key.Id == 3 && value is not null && old is null
                ? SaveResult.Failed(30, "No such record")
                : table.Store.Save(old, cells.FindAll(cell => cell.Field.IsWritable), call.Grant.User);
            Row row = result.Row ?? throw new XmlError(result.ErrorCode, result.Error!);
            added += old is null ? 1 : 0;
            updated += old is not null && result.Changed > 0 ? 1 : 0;
            ids.Add(output.Length == 0
                ? new XElement("rid", new XAttribute("update_id", row.UpdateId), row.Id)
                : new XElement("fields",
                    output.Select(field => new XElement("field", new XAttribute("id", field.Id), XmlCells.Write(call, field, row)))));
        }

        return
        [
            new XElement("num_recs_input", rows.Count),
            new XElement("num_recs_added", added),
            new XElement("num_recs_updated", updated),
            new XElement("num_recs_unchanged", rows.Count - added - updated),
            ids,
        ];
    }

    /// <summary>Splits CSV into rows of values. An empty line is no row.</summary>
    private static IEnumerable<List<string>> Parse(string csv)
    {
        csv += "\n";
        List<string> row = [];
        var value = new StringBuilder();
        bool quoted = false;
        for (int i = 0; i < csv.Length; i++)
        {
            char c = csv[i];
            if (c == '"')
            {
                // A doubled quote closes the value and opens it again, and stands for itself.
                value.Append(!quoted && i > 0 && csv[i - 1] == '"' ? "\"" : "");
                quoted = !quoted;
            }
            else if (quoted || c is not (',' or '\n' or '\r'))
            {
                value.Append(c);
            }
            else if (c == ',' || (i > 0 && csv[i - 1] is not ('\n' or '\r')))
            {
                row.Add(value.ToString());
                value.Clear();
                if (c != ',')
                {
                    yield return row;
                    row = [];
                }
            }
        }
    }
}
