using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Testing.Ninox;

/// <summary>The routes of Ninox 4 for modules, tables, fields and scripts.</summary>
internal sealed partial class StructureApi(Ninox4Sandbox sandbox)
{
    public const string Table = Module + "/tables/{table}";

    private const string Workspace = "/api/v1/workspace/{workspace}";
    private const string Module = Workspace + "/modules/{module}";

    public Route[] Routes =>
    [
        new("GET", Workspace, _ => Data(new JsonObject { ["name"] = "Sandbox", ["modules"] = new JsonArray(DescribeModule()) })),
        new("GET", $"{Workspace}/modules", request => Page(request, [sandbox], _ => DescribeModule())),
        new("GET", Module, _ => Data(DescribeModule())),
        new("GET", $"{Module}/tables", request => Page(request, sandbox.Tables, Describe)),
        new("POST", $"{Module}/tables", CreateTable),
        new("GET", Table, request => Data(Describe(sandbox.TableOf(request)))),
        new("GET", $"{Table}/fields", request => Page(request, sandbox.TableOf(request).Fields, Describe)),
        new("POST", $"{Table}/fields", request => Data(CreateFields(request, [Input.Body(request)])[0], 201)),
        new("POST", $"{Table}/fields/batch", request => Data(new JsonArray(CreateFields(request, Input.List(Input.Body(request)))), 201)),
        new("POST", $"{Workspace}/script/exec", Execute),
    ];

    public static SandboxReply Data(JsonNode? data, int status = 200) => SandboxReply.Json(new JsonObject { ["data"] = data }, status);

    public static SandboxReply Page<T>(SandboxRequest request, IReadOnlyList<T> all, Func<T, JsonNode> show, JsonNode? meta = null)
    {
        int limit = Input.Size(request, "limit", 100) is >= 1 and <= 100 and var asked
            ? asked
            : throw Input.Bad("The limit is from 1 to 100.");
        int offset = Input.Size(request, "offset", 0);
        return SandboxReply.Json(new JsonObject
        {
            ["data"] = all.Skip(offset).Select(show).ToArray(limit),
            ["meta"] = meta ?? new JsonObject(),
            ["page_info"] = new JsonObject { ["has_more"] = (long)offset + limit < all.Count, ["limit"] = limit, ["offset"] = offset },
        });
    }

    private static JsonNode Describe(NinoxSandboxTable table) => new JsonObject
    {
        ["name"] = table.Id,
        ["labels"] = new JsonObject { [""] = table.Name },
        ["hasHistory"] = table.KeepsHistory,
        ["fields"] = new JsonArray([.. table.Fields.Select(Describe)]),
    };

    private static JsonNode Describe(Field field) => new JsonObject
    {
        ["name"] = field.Id,
        ["labels"] = new JsonObject { [""] = field.Name },
        ["type"] = field.Type,
        ["unique"] = field.IsUnique,
        ["refTableId"] = field.Target?.Id,
        ["options"] = new JsonArray([.. field.Options.Select(option => new JsonObject { ["id"] = field.IdOf(option), ["name"] = option })]),
    };

    private static (string Name, string Label) NamesIn(JsonNode? definition, IEnumerable<string> taken)
    {
        string name = $"{Input.Object(definition)["name"]}";
        if (!MachineName().IsMatch(name) || taken.Contains(name))
        {
            throw Input.Bad("The name is taken, or is not 1 to 100 lower-case letters, digits and underscores.");
        }

        return (name, Input.Object(definition!["labels"])[""]?.ToString() ?? name);
    }

    [GeneratedRegex(@"^[a-z0-9_]{1,100}\z")]
    private static partial Regex MachineName();

    private JsonObject DescribeModule() =>
        new() { ["name"] = sandbox.ModuleName, ["tables"] = new JsonArray([.. sandbox.Tables.Select(Describe)]) };

    private SandboxReply CreateTable(SandboxRequest request)
    {
        JsonNode body = Input.Body(request);
        (string name, string label) = NamesIn(body, sandbox.Tables.Select(table => table.Id));
        NinoxSandboxTable created = sandbox.AddTable(name, label);
        created.KeepsHistory = body["hasHistory"]?.GetValueKind() == JsonValueKind.True;
        return Data(Describe(created), 201);
    }

    private JsonNode[] CreateFields(SandboxRequest request, IEnumerable<JsonNode?> definitions)
    {
        NinoxSandboxTable table = sandbox.TableOf(request);
        List<Field> fields = [];
        foreach (JsonNode? definition in definitions)
        {
            (string name, string label) = NamesIn(definition, table.Fields.Concat(fields).Select(field => field.Id));
            if (definition!["expression"] is not null)
            {
                throw SandboxRejection.NotSimulated("The Ninox 4 sandbox does not implement expressions. Add the field with AddFormula.");
            }

            fields.Add(new Field(label, definition["type"]?.ToString() ?? throw Input.Bad("A field needs a type."))
            {
                Id = name,
                IsUnique = definition["unique"]?.GetValueKind() == JsonValueKind.True,
                Options = [.. (definition["options"] as JsonArray ?? []).Select(option => $"{Input.Object(option)["name"]}")],
                Target = sandbox.Tables.Find(target => target.Id == definition["refTableName"]?.ToString()),
            });
        }

        fields.ForEach(field => table.Add(field, field.Id));
        return [.. fields.Select(Describe)];
    }

    private SandboxReply Execute(SandboxRequest request)
    {
        JsonObject body = Input.Object(Input.Body(request));
        if (body["moduleName"]?.ToString() != sandbox.ModuleName)
        {
            throw new SandboxRejection(404, "There is no such module.");
        }

        JsonNode? value = Interpreter.Run(sandbox, body["script"]?.ToString());
        bool isUnfinished = sandbox.RunsScriptsInBackground || body["mode"]?.ToString() == "background";
        return isUnfinished ? Data(new JsonObject { ["id"] = $"run{request.Number}", ["status"] = "running" }, 202) : Data(value);
    }
}
