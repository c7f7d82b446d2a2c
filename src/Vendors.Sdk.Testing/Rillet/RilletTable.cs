using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>One resource's records, oldest first.</summary>
/// <param name="path">Its listing's path.</param>
/// <param name="itemsKey">Where that listing puts the rows.</param>
/// <param name="entity">Its name in webhooks, if it has any.</param>
/// <param name="filters">The listing's query parameters, besides the limit and the cursor.</param>
/// <param name="build">Checks a request body and makes it a record, given the record that it replaces.</param>
internal sealed class RilletTable(string path, string itemsKey, string? entity, string filters, Func<JsonObject, JsonObject?, JsonObject> build)
{
    public string Path => path;

    public string ItemsKey => itemsKey;

    public string? Entity => entity;

    public string[] Filters { get; } = filters.Split(' ');

    public Func<JsonObject, JsonObject?, JsonObject> Build => build;

    public OrderedDictionary<string, RilletRow> Rows { get; } = [];

    public IEnumerable<JsonObject> Items => Rows.Values.Select(row => row.Item);

    public JsonObject Find(string? id, int status = 404) => Rows.GetValueOrDefault(id ?? "")?.Item
        ?? throw new SandboxRejection(status, $"There is no record {id} in {path}.");
}

/// <summary>A record with the times by which it is sorted. No two rows share one.</summary>
internal sealed record RilletRow(JsonObject Item, DateTimeOffset Created, DateTimeOffset Updated);
