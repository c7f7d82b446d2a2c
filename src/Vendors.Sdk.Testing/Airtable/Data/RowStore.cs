using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>One state of a record. <paramref name="Key"/> is the id that the API shows.</summary>
internal sealed record Row(long Id, object?[] Values, DateTimeOffset Created, string Key) : StoredRow(Id, Values, Created)
{
    /// <summary>The record's comments, newest first. Every state of the record shares them.</summary>
    public List<JsonObject> Comments { get; } = [];
}

/// <summary>A table's rows, which can also be found by their text ids, and whose changes reach the base's webhooks.</summary>
internal sealed class RowStore(AirtableSandboxTable table) : TableStore<Row>(table.Sandbox.TimeProvider)
{
    private readonly Dictionary<string, long> _byKey = [];

    public Row? Find(string key) => _byKey.TryGetValue(key, out long id) ? Find(id) : null;

    protected override void OnChanged(Row? old, Row? row)
    {
        if (row is null)
        {
            _byKey.Remove(old!.Key);
        }
        else
        {
            _byKey[row.Key] = row.Id;
        }

        table.Base.LastTransaction++;
        table.Base.Webhooks.ForEach(webhook => webhook.NoteRecord(table, old, row));
    }
}
