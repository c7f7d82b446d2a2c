using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ragic;

/// <summary>What sheets there are, and what they hold.</summary>
internal static class SheetApi
{
    public static SandboxReply List(ApiCall call)
    {
        if (call.User is null)
        {
            call.CheckAdministrator();
        }

        var sheets = new JsonObject();
        foreach (RagicSandboxSheet sheet in call.User!.IsAdministrator ? call.Sandbox.Sheets : [])
        {
            sheets[$"sheet{sheets.Count}"] =
                new JsonObject { ["displayName"] = sheet.Name, ["path"] = $"{call.Sandbox.Account}/{sheet.Path}" };
        }

        return SandboxReply.Json(sheets);
    }

    public static SandboxReply Describe(ApiCall call, RagicSandboxSheet sheet)
    {
        call.CheckAdministrator();
        (string tab, long index) = PlaceOf(sheet);
        IEnumerable<JsonObject> subTables = sheet.Fields.Where(field => field.IsSubTable)
            .Select(table => new JsonObject { ["subtableKey"] = Dispatcher.IdIn(table.Id), ["fields"] = Described(table.Columns) });
        return SandboxReply.Json(new JsonObject
        {
            ["sheet"] = new JsonObject { ["sheetPath"] = tab, ["sheetIndex"] = index, ["sheetName"] = sheet.Name },
            ["fields"] = Described(sheet.Fields),
            ["subtables"] = new JsonArray([.. subTables]),
        });
    }

    // The right that this call needs is unknown, so the sandbox takes the harder case.
    public static SandboxReply Define(ApiCall call, RagicSandboxSheet sheet)
    {
        call.CheckAdministrator();
        return SandboxReply.Json(new JsonObject { ["fields"] = Defined(sheet.Fields) });
    }

    public static SandboxReply ListButtons(RagicSandboxSheet sheet) => SandboxReply.Json(new JsonObject
    {
        ["actionButtons"] =
            new JsonArray([.. sheet.Buttons.Select(each => new JsonObject { ["id"] = each.Key, ["name"] = each.Value.Name })]),
    });

    public static (string Tab, long Index) PlaceOf(RagicSandboxSheet sheet)
    {
        int cut = sheet.Path.LastIndexOf('/');
        return ($"/{sheet.Path[..cut]}", Dispatcher.IdIn(sheet.Path[(cut + 1)..]));
    }

    private static JsonArray Described(IEnumerable<Field> fields) => new(
    [
        .. fields.Where(field => !field.IsSubTable).Select(field => new JsonObject
        {
            ["fieldId"] = Dispatcher.IdIn(field.Id),
            ["fieldName"] = field.Name,
            ["type"] = field.Type == "masked" ? "text" : field.Type,
            ["required"] = field.IsRequired,
            ["readOnly"] = field.Formula is not null,
            ["computed"] = field.Formula is not null,
            ["selectionOptionsPreview"] = new JsonArray([.. field.Choices.Take(50).Select(choice => (JsonNode)choice)]),
        }),
    ]);

    private static JsonObject Defined(IEnumerable<Field> fields) => new(fields.Select(field => field.IsSubTable
        ? KeyValuePair.Create<string, JsonNode?>($"stid{field.Id}", Defined(field.Columns))
        : KeyValuePair.Create<string, JsonNode?>($"fid{field.Id}", new JsonObject { ["name"] = field.Name })));
}
