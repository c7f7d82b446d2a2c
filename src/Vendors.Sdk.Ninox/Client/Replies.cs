using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>Steps that the specs name for many operations.</summary>
internal static class Replies
{
    /// <summary>Decodes a reply, which is no answer without this member.</summary>
    public static T Having<T>(ApiReply reply, string member, JsonTypeInfo<T> type) =>
        ErrorBody.Parse(reply).Member(member).ValueKind is JsonValueKind.Undefined or JsonValueKind.Null
            ? throw new JsonException($"It has no '{member}'.")
            : reply.ReadJson(type);

    /// <summary>The items of a list that must be there.</summary>
    public static JsonElement[] ListOf(JsonElement list) =>
        list.ValueKind == JsonValueKind.Array
            ? [.. list.EnumerateArray()]
            : throw new JsonException("It lacks the list that it should hold.");

    /// <summary>A record's id, which is a whole number, in quotes or not.</summary>
    public static long IdOf(JsonElement id) => long.TryParse(id.Text(), NumberStyles.None, CultureInfo.InvariantCulture, out long number)
        ? number
        : throw new JsonException("A record has no id.");

    /// <summary>Forgets the tables' descriptions once a change to them has ended. One that failed may have been applied too.</summary>
    public static async Task ClearAfterAsync(this TableCatalog catalog, Task change)
    {
        try
        {
            await change.ConfigureAwait(false);
        }
        finally
        {
            catalog.Clear();
        }
    }

    /// <inheritdoc cref="ClearAfterAsync(TableCatalog, Task)"/>
    public static async Task<T> ClearAfterAsync<T>(this TableCatalog catalog, Task<T> change)
    {
        await catalog.ClearAfterAsync((Task)change).ConfigureAwait(false);
        return await change.ConfigureAwait(false);
    }
}
