using System.Text.Json;

namespace Vendors.Sdk.Tool;

/// <summary>Reads an object from each line. The headers are all the members that any line has.</summary>
internal static class JsonLinesSource
{
    private const int MostMembers = 5000;

    public static readonly JsonDocumentOptions Options = new()
    {
        AllowTrailingCommas = true,
        AllowDuplicateProperties = false,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public static RowSource Open(TextFile file, Progress progress)
    {
        OrderedDictionary<string, int> members = [];
        IEnumerable<SourceRow> rows = RowSource.Followed(Read(file, members), file.CountLines(), progress);
        bool hasObjects = false;
        foreach (SourceRow row in rows)
        {
            hasObjects |= row.Problem is null;
        }

        if (!hasObjects)
        {
            throw new ToolException(
                "No line of the file is a whole JSON object. Give JSON Lines, with an object on each line; jq -c . converts it.");
        }

        return new RowSource([.. members.Keys], rows) { IsJson = true };
    }

    private static IEnumerable<SourceRow> Read(TextFile file, OrderedDictionary<string, int> members)
    {
        using StreamReader reader = file.OpenReader();
        long line = 0;
        foreach (string whole in TextFile.ReadLines(reader))
        {
            line++;
            string text = whole.Trim('\uFEFF', '\u001A').Trim();
            if (text.Length == 0)
            {
                continue;
            }

            SourceRow row = Parse(text, line, members);
            if (row.Problem is not null || row.Cells.Any(cell => cell is not null))
            {
                yield return row;
            }
        }
    }

    private static SourceRow Parse(string text, long line, OrderedDictionary<string, int> members)
    {
        try
        {
            using var document = JsonDocument.Parse(text, Options);
            foreach (JsonProperty member in document.RootElement.EnumerateObject())
            {
                if (members.TryAdd(member.Name, members.Count) && members.Count > MostMembers)
                {
                    throw new ToolException(
                        $"By line {line} the file has over {MostMembers} different members, which cannot all be columns.");
                }
            }

            var cells = new Cell?[members.Count];
            foreach (JsonProperty member in document.RootElement.EnumerateObject())
            {
                cells[members[member.Name]] = ToCell(member.Value);
            }

            return new SourceRow(line, cells) { Json = text };
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return new SourceRow(line, []) { Json = text, Problem = "The line is not one valid JSON object with distinct members." };
        }
    }

    private static Cell ToCell(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Null => Cell.Blank,
        JsonValueKind.String => new Cell(value.GetString()!),
        JsonValueKind.Number => new Cell(value.GetRawText(), CellForm.JsonNumber),
        JsonValueKind.True or JsonValueKind.False => new Cell(value.GetRawText()),
        _ => new Cell(value.GetRawText(), CellForm.Json),
    };
}
