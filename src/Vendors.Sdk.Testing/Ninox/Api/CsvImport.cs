using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ninox;

/// <summary>Imports a UTF-8 file that has headings. A row that cannot be saved is counted, and not named.</summary>
internal static class CsvImport
{
    private static readonly string[] Simulated = ["file", "importMode", "mappings", "delimiter", "batchSize"];

    public static JsonObject Run(SandboxRequest request, NinoxSandboxTable table, Draft draft)
    {
        Dictionary<string, FormPart> form = Input.Form(request);
        if (form.Keys.Except(Simulated).FirstOrDefault() is { } setting)
        {
            throw SandboxRejection.NotSimulated($"The Ninox 4 sandbox does not implement '{setting}'.");
        }

        string mode = form.GetValueOrDefault("importMode")?.Text ?? "append";
        JsonObject[] mappings = form.TryGetValue("mappings", out FormPart? given)
            ? [.. Input.List(Input.Json(given.Text)).Select(Input.Object)]
            : [];
        List<string[]> lines = Read(form["file"].Text, form.GetValueOrDefault("delimiter")?.Text ?? ",");
        string[] headings = lines.FirstOrDefault() ?? throw Input.Bad("The file is empty.");
        JsonObject?[] mapped =
            Array.ConvertAll(headings, heading => Array.Find(mappings, mapping => $"{mapping["csvColumnName"]}" == heading));
        Field[] fields =
            [.. headings.Zip(mapped, (heading, mapping) => RecordApi.Writable(table, mapping?["fieldName"]?.ToString() ?? heading))];
        int key = Array.FindIndex(mapped, mapping => mapping?["updatePolicy"]?.ToString() == "key");
        if (mode != "append" && key < 0)
        {
            throw Input.Bad("One mapping must be the key.");
        }

        string[] outcomes = [.. lines.Skip(1).Select(Save)];
        return new JsonObject(((string[])["rowsImported", "rowsUpdated", "rowsSkipped"])
            .Select(name => KeyValuePair.Create(name, (JsonNode?)outcomes.Count(outcome => outcome == name))));

        string Save(string[] line)
        {
            try
            {
                string? wanted = mode == "append" ? null : line.ElementAtOrDefault(key);
                long? id = wanted is null ? null : draft.RowsOf(table).FirstOrDefault(row => Cells.Matches(row, fields[key], wanted))?.Id;
                if (id is null && mode == "update")
                {
                    return "rowsSkipped";
                }

                draft.Save(table, id, fields.Zip(line, (field, text) => (field, text.Length == 0 ? null : (JsonNode?)text)));
                return id is null ? "rowsImported" : "rowsUpdated";
            }
            catch (SandboxRejection)
            {
                return "rowsSkipped";
            }
        }
    }

    private static List<string[]> Read(string text, string delimiter)
    {
        using var parser = new Microsoft.VisualBasic.FileIO.TextFieldParser(new StringReader(text)) { Delimiters = [delimiter] };
        List<string[]> lines = [];
        try
        {
            while (!parser.EndOfData)
            {
                lines.Add(parser.ReadFields()!);
            }
        }
        catch (Microsoft.VisualBasic.FileIO.MalformedLineException)
        {
            throw Input.Bad("The file is not valid CSV.");
        }

        return lines;
    }
}
