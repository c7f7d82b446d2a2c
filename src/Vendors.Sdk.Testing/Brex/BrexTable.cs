using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>One kind of Brex resource, in the order of creation. The caller holds the sandbox's gate.</summary>
internal sealed class BrexTable(string idPrefix, string idMember = "id")
{
    private readonly OrderedDictionary<string, (long Number, JsonObject Item)> _rows = [];
    private long _last;

    public IEnumerable<(long Number, JsonObject Item)> Rows => _rows.Values;

    public string Add(JsonObject item)
    {
        string id = $"{idPrefix}_{++_last:D8}";
        item[idMember] = id;
        _rows.Add(id, (_last, item));
        return id;
    }

    public JsonObject? Find(string? id) => id is not null && _rows.TryGetValue(id, out var row) ? row.Item : null;

    public JsonObject Get(SandboxRequest request) => Find(request.RouteValues["id"]) ?? throw new SandboxRejection(404, "Not Found");

    public void Remove(SandboxRequest request) => _rows.Remove((string)Get(request)[idMember]!);
}
