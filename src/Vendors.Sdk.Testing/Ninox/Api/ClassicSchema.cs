using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ninox;

/// <summary>The two descriptions of Ninox 3, of which only the whole schema has formulas.</summary>
internal static class ClassicSchema
{
    public static JsonNode Listed(NinoxSandboxTable table) => new JsonObject
    {
        ["id"] = table.Id,
        ["name"] = table.Name,
        ["fields"] = new JsonArray([.. table.Fields.Where(field => field.Formula is null).Select(Listed)]),
    };

    public static JsonObject Whole(NinoxSandbox sandbox) => new()
    {
        ["settings"] = new JsonObject { ["name"] = "Sandbox" },
        ["schema"] = new JsonObject
        {
            ["version"] = 1,
            ["dateFix"] = "enabled",
            ["types"] = new JsonObject(sandbox.Tables.Select(table => KeyValuePair.Create(table.Id, (JsonNode?)Defined(table)))),
        },
    };

    private static JsonObject Defined(NinoxSandboxTable table) => new()
    {
        ["caption"] = table.Name,
        ["kind"] = "table",
        ["fields"] = new JsonObject(table.Fields.Select(
            field => KeyValuePair.Create(field.Id, (JsonNode?)new JsonObject { ["base"] = field.Type, ["caption"] = field.Name }))),
    };

    private static JsonNode Listed(Field field)
    {
        var listed = new JsonObject { ["id"] = field.Id, ["name"] = field.Name, ["type"] = field.Type };
        if (field.Options.Length > 0)
        {
            listed["choices"] =
                new JsonArray([.. field.Options.Select(option => new JsonObject { ["id"] = field.IdOf(option), ["caption"] = option })]);
        }

        if (field.Target is not null)
        {
            listed["referenceToTable"] = field.Target.Id;
        }

        return listed;
    }
}
