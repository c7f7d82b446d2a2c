using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.TeamDesk;

/// <summary>The user, the database and its tables.</summary>
internal static class Descriptions
{
    public static SandboxReply User(ApiCall call) => SandboxReply.Json(new JsonObject
    {
        ["id"] = call.Caller.Id,
        ["email"] = call.Caller.Email,
        ["firstName"] = call.Caller.Name.Split(' ')[0],
        ["lastName"] = string.Join(' ', call.Caller.Name.Split(' ')[1..]),
        ["role"] = call.Sandbox.RoleOf(call.Caller.Email),
        ["culture"] = "en-US",
        ["timezone"] = Zone(call),
        ["admin"] = call.Caller.CanManageData ? "CustomizeApplication, ManageUsers, ManageData" : "",
    });

    public static SandboxReply Database(ApiCall call, IEnumerable<TeamDeskSandboxTable> tables) => SandboxReply.Json(new JsonObject
    {
        ["id"] = call.Sandbox.DatabaseId,
        ["name"] = "Sandbox",
        ["description"] = "",
        ["culture"] = "en-US",
        ["timeZone"] = Zone(call),
        ["tables"] = new JsonArray([.. tables.Select(Summary)]),
    });

    public static SandboxReply Table(ApiCall call)
    {
        TeamDeskSandboxTable table = call.Table;
        JsonObject json = Summary(table);
        json["allowAdd"] = true;
        json["key"] = table.Key.Name;
        json["columns"] = new JsonArray([.. table.ColumnList.Select(column => Column(column, column == table.Key))]);
        json["views"] = new JsonArray([.. table.Views.Select(View)]);
        return SandboxReply.Json(json);
    }

    // IANA's fixed zones have their sign reversed.
    private static string Zone(ApiCall call) => FormattableString.Invariant($"Etc/GMT{-call.Sandbox.UtcOffset.Hours:+0;-0;+0}");

    private static JsonObject Summary(TeamDeskSandboxTable table) => new()
    {
        ["id"] = table.Id,
        ["recordName"] = table.Name,
        ["recordsName"] = table.Name + "s",
        ["alias"] = table.Alias,
        ["showTab"] = true,
        ["color"] = "#336699",
    };

    private static JsonObject Column(TeamDeskSandboxColumn column, bool isKey)
    {
        string?[] flags = [column.IsRequired ? "Required" : null, column.IsUnique ? "Unique" : null, "AllowFind"];
        var json = new JsonObject
        {
            ["id"] = column.Id,
            ["name"] = column.Name,
            ["alias"] = column.Alias,
            ["type"] = column.Type,
            ["kind"] = isKey ? "Key" : column.Formula is null ? "Updatable" : "Formula",
            ["dataOptions"] = string.Join(", ", flags.OfType<string>()),
            ["displayOptions"] = "ShowInViews",
        };
        if (!column.IsWritable)
        {
            json["readOnly"] = true;
        }

        return json;
    }

    private static JsonObject View(View view)
    {
        var json = new JsonObject
        {
            ["id"] = view.Id,
            ["type"] = "Table",
            ["name"] = view.Name,
            ["alias"] = view.Alias,
            ["showInMenu"] = true,
            ["actions"] = "Add, Edit, View, Delete",
        };
        if (view.Columns is not null)
        {
            json["columns"] = new JsonArray([.. view.Columns.Select(column => JsonValue.Create(column.Name))]);
        }

        return json;
    }
}
