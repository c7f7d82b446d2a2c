using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>A stored record.</summary>
/// <param name="Item">The record, in the vendor's JSON.</param>
/// <param name="Created">Its place in the order of creation. No two rows of a table share one.</param>
/// <param name="Updated">Its place in the order of change.</param>
/// <param name="Parent">For a record that is listed under another, that one's id.</param>
internal sealed record ResourceRow(JsonObject Item, long Created, long Updated, string? Parent = null);

/// <summary>One kind of record, oldest first, with the rules that the spec cannot tell. The caller locks.</summary>
internal abstract class ResourceTable(string idMember)
{
    public string IdMember => idMember;

    public OrderedDictionary<string, ResourceRow> Rows { get; } = [];

    public IEnumerable<JsonObject> Items => Rows.Values.Select(row => row.Item);

    /// <summary>Checks a record that is about to be saved and completes it, given the one that it replaces.</summary>
    public Func<JsonObject, JsonObject?, JsonObject> Build { get; set; } = (item, _) => item;

    /// <summary>Refuses a delete, by throwing, or removes what goes with the record.</summary>
    public Action<JsonObject>? BeforeDelete { get; set; }

    /// <summary>A record as it is read now, where that depends on the clock or on other records.</summary>
    public Func<JsonObject, JsonObject> Show { get; set; } = item => item;

    /// <summary>Tests of a record against one value, for the filters that do not simply name a member.</summary>
    public Dictionary<string, Func<JsonObject, string, bool>> Filters { get; } = [];

    /// <summary>The table that holds the parents, for records that are listed under another.</summary>
    public ResourceTable? Parent { get; set; }

    /// <summary>Whether members that the spec does not give a record are kept. By default they are accepted and dropped.</summary>
    public bool KeepsUndeclaredMembers { get; set; }

    /// <summary>Whether a user may add records unchecked, which is for the kinds that the vendor's API cannot create.</summary>
    public bool IsSeedable { get; init; }

    /// <summary>Refuses a get or a listing, by throwing.</summary>
    public Action<SandboxRequest>? BeforeRead { get; set; }

    public abstract string NewId();

    /// <summary>A new id that no seeded record has taken.</summary>
    public string UnusedId()
    {
        string id = NewId();
        while (Rows.ContainsKey(id))
        {
            id = NewId();
        }

        return id;
    }

    /// <summary>The record, or the vendor's 404.</summary>
    public abstract JsonObject Get(string id);

    /// <summary>The record that a route names last. If it names two, the first must be its parent.</summary>
    public JsonObject Locate(SandboxRequest request)
    {
        IList<string> ids = request.RouteValues.Values;
        JsonObject item = Get(ids[^1]);
        bool isMisplaced = ids.Count > 1 && Rows[ids[^1]].Parent != ids[0];
        return isMisplaced ? throw new SandboxRejection(404, $"There is no record {ids[^1]} under {ids[0]}.") : item;
    }

    public string IdOf(JsonObject item) => item[idMember]!.ToString();

    public IEnumerable<JsonObject> Under(string parent) => Rows.Values.Where(row => row.Parent == parent).Select(row => row.Item);

    public void RemoveUnder(string parent)
    {
        foreach (string id in Under(parent).Select(IdOf).ToArray())
        {
            Rows.Remove(id);
        }
    }
}
