using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Mirror;

/// <summary>A column shows its users by e-mail address, but a vendor may take them back only by id. An odd cell keeps both.</summary>
internal static class UserCells
{
    /// <summary>The JSON of a cell's users; null if the column loses no id that a restore could need.</summary>
    public static string? ToJson(object value, StoredColumn column)
    {
        if (column.IsReadOnly || value is not (TableUser or TableUser[]))
        {
            return null;
        }

        TableUser[] users = value as TableUser[] ?? [(TableUser)value];
        return users.Any(user => user is { Id: not null, Email: not null })
            ? new JsonArray([.. users.Select(user => new JsonObject { ["id"] = user.Id, ["email"] = user.Email })]).ToJsonString()
            : null;
    }

    /// <summary>The users in an odd cell, as a write takes them; null if it holds something else.</summary>
    public static object? Load(JsonElement json, StoredColumn column)
    {
        if (column.Kind is not (ColumnKind.User or ColumnKind.UserList) || json.ValueKind != JsonValueKind.Array)
        {
            return null;
        }

        TableUser[] users =
            [.. json.EnumerateArray().Select(user => new TableUser { Id = user.Member("id").Text(), Email = user.Member("email").Text() })];
        if (users.Any(user => user is { Id: null, Email: null }))
        {
            return null;
        }

        return column.Kind == ColumnKind.User && users is [var only] ? only : users;
    }
}
