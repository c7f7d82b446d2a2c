using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>One kind of Brex resource, in the order of creation. The caller holds the sandbox's gate.</summary>
internal sealed class BrexTable(string idPrefix, string idMember = "id") : ResourceTable(idMember)
{
    private long _lastId;
    private long _lastPlace;

    /// <summary>The largest <c>limit</c> that its listing takes.</summary>
    public int MaxLimit { get; init; } = 1000;

    public override string NewId() => $"{idPrefix}_{++_lastId:D8}";

    public string Add(JsonObject item, string? parent = null)
    {
        item[IdMember] = UnusedId();
        Put(item, parent);
        return IdOf(item);
    }

    /// <summary>Adds or replaces a record that has its id. One that is replaced keeps its place.</summary>
    public void Put(JsonObject item, string? parent)
    {
        _lastPlace++;
        long created = Rows.GetValueOrDefault(IdOf(item))?.Created ?? _lastPlace;
        Rows[IdOf(item)] = new ResourceRow(item, created, _lastPlace, parent);
    }

    public JsonObject? Find(string? id) => Rows.GetValueOrDefault(id ?? "")?.Item;

    public override JsonObject Get(string id) => Find(id) ?? throw new SandboxRejection(404, "Not Found");

    /// <summary>The record that the route names first.</summary>
    public JsonObject Get(SandboxRequest request) => Get(request.RouteValues.GetAt(0).Value);
}
