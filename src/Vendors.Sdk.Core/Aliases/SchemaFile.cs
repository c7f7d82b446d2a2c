using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Vendors.Sdk.Authoring;

/// <summary>The frame of an alias file, <c>{"version": 1, "tables": {"alias": {...}}}</c>. Each vendor fills in its tables.</summary>
public static class SchemaFile
{
    private const int Version = 1;

    /// <summary>Reads a file's text, which may have comments and trailing commas, and may leave out the version.</summary>
    /// <param name="json">The text.</param>
    /// <param name="readTable">Takes each table's alias and object, and throws <see cref="ArgumentException"/> for a fault in it.</param>
    /// <exception cref="FormatException">The text is no schema; the message says where.</exception>
    public static void Read(string json, Action<string, JsonElement> readTable)
    {
        ArgumentNullException.ThrowIfNull(json);
        ArgumentNullException.ThrowIfNull(readTable);
        string place = "The schema";
        try
        {
            JsonElement root = JsonElement.Parse(
                json.TrimStart('\uFEFF'), new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            if (root.Member("version").Text() is { } version and not "1")
            {
                throw new ArgumentException($"Its version is {version}, and this release reads version {Version}. Update Vendors.Sdk.");
            }

            if (root.Member("tables").ValueKind != JsonValueKind.Object)
            {
                throw new ArgumentException("It needs an object named \"tables\".");
            }

            foreach (JsonProperty table in root.Member("tables").EnumerateObject())
            {
                place = $"Table '{table.Name}' in the schema";
                readTable(table.Name, table.Value);
            }
        }
        catch (JsonException error)
        {
            throw new FormatException(
                $"The schema is not valid JSON, at line {error.LineNumber + 1}, position {error.BytePositionInLine + 1}.", error);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            throw new FormatException($"{place} is wrong. {error.Message}", error);
        }
    }

    /// <summary>Reads a file as editors save it: UTF-8, UTF-16 with its mark, or Windows-1252.</summary>
    public static string ReadText(string path)
    {
        byte[] bytes = File.ReadAllBytes(path);
        return bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..]
            ? File.ReadAllText(path)
            : Encoding.UTF8.GetString(LegacyText.ToUtf8(bytes).Span);
    }

    /// <summary>Writes a file's text; <paramref name="writeTables"/> adds one member for each table.</summary>
    public static string Write(Action<Utf8JsonWriter> writeTables)
    {
        ArgumentNullException.ThrowIfNull(writeTables);
        using var buffer = new Utf8Buffer();
        using (var json = new Utf8JsonWriter(buffer, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            json.WriteNumber("version", Version);
            json.WriteStartObject("tables");
            writeTables(json);
            json.WriteEndObject();
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.Written.Span) + "\n";
    }
}
