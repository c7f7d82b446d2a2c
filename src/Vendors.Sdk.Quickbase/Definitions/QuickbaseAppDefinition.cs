using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Quickbase;

/// <summary>An app's tables, fields and relationships, by name. It is checked when it is made, and never changes.</summary>
public sealed class QuickbaseAppDefinition
{
    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly JsonObject _json;

    /// <exception cref="DefinitionFault">The definition is faulty.</exception>
    internal QuickbaseAppDefinition(JsonObject json)
    {
        DefinitionSchema.Check(json);
        _json = json;
        App = new AppSpec(json);
        Order = new DefinitionCheck(App).Run();
    }

    /// <summary>The JSON Schema of the file, with which an editor completes and checks it.</summary>
    public static string JsonSchema => DefinitionSchema.Text;

    /// <summary>The name that a new app gets. An app that exists keeps its own, so that one file serves test and production.</summary>
    public string Name => App.Name;

    /// <summary>The description that the app gets; null if the definition leaves that as it is.</summary>
    public string? Description => App.Description;

    internal AppSpec App { get; }

    /// <summary>Every field, after those that it needs.</summary>
    internal IReadOnlyList<FieldSpec> Order { get; }

    /// <summary>Reads a definition file.</summary>
    /// <exception cref="FormatException">The file is faulty. The message gives the line and the cause.</exception>
    public static QuickbaseAppDefinition Load(string path) => Parse(File.ReadAllText(path));

    /// <summary>Reads a definition's JSON, which may have comments and trailing commas.</summary>
    /// <exception cref="FormatException">The text is faulty. The message gives the line and the cause.</exception>
    public static QuickbaseAppDefinition Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        var located = new LocatedJson(json);
        try
        {
            return new QuickbaseAppDefinition(located.Root);
        }
        catch (DefinitionFault fault)
        {
            throw new FormatException($"Line {located.LineOf(fault.Place)}: {fault.Message}");
        }
    }

    /// <summary>The same definition, for a new app of another name.</summary>
    public QuickbaseAppDefinition WithName(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var renamed = (JsonObject)_json.DeepClone();
        renamed["name"] = name;
        return new QuickbaseAppDefinition(renamed);
    }

    /// <summary>
    /// The same definition, for an app that old records are loaded into as they are: no field but a key is required, choice lists are
    /// open, and no text is limited, append-only or a snapshot. Its description says so. Apply the original once the records are in.
    /// </summary>
    public QuickbaseAppDefinition WithoutEntryRules()
    {
        var open = (JsonObject)_json.DeepClone();
        EntryRules.TurnOff(open);
        return new QuickbaseAppDefinition(open);
    }

    /// <summary>The text of a definition file, without any comments that it was read with.</summary>
    public string ToJson() => _json.ToJsonString(Readable);

    /// <summary>The tables and relationships, as a Mermaid entity-relationship diagram.</summary>
    public string ToMermaid()
    {
        string IdOf(TableSpec table) => $"t{App.Tables.IndexOf(table) + 1}";
        static string Quoted(string name) => $"\"{name.ReplaceLineEndings(" ").Replace('"', '\'').Replace('\\', '/')}\"";

        IEnumerable<string> tables = App.Tables.Select(table => $"    {IdOf(table)}[{Quoted(table.Name)}]");
        IEnumerable<string> relationships = App.Fields.Where(field => field.Role == FieldRole.Reference).Select(field =>
            $"    {IdOf(field.Parent)} {(field.IsRequired ? "||" : "|o")}--o{{ {IdOf(field.Table)} : {Quoted(field.Label)}");
        return string.Join('\n', ["erDiagram", .. tables, .. relationships]);
    }
}
