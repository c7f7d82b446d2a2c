using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Airtable;

public partial class RecordService
{
    /// <summary>Lists records, each once. If Airtable forgets the listing's position, it starts over and skips what it has given.</summary>
    /// <param name="baseId">The base.</param>
    /// <param name="table">The table's id or name.</param>
    /// <param name="query">Which records, and in what form.</param>
    /// <param name="options">Settings for this call.</param>
    /// <param name="cancellationToken">Cancels the listing.</param>
    public virtual Paged<AirtableRecord> ListAsync(
        string baseId,
        string table,
        RecordListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        var requests = new RecordRequests(baseId, table, query ?? new());
        return requests.Walk(Pipeline, Read, record => record.Id, options, sync: null).BoundTo(cancellationToken);

        static List<AirtableRecord> Read(ref JsonCursor json)
        {
            List<AirtableRecord> records = [];
            while (json.NextItem())
            {
                JsonElement record = JsonElement.Parse(json.ReadValue());
                records.Add(record.Member("id").Text() is null
                    ? throw new JsonException("A record has no id.")
                    : record.Deserialize(AirtableModels.Default.AirtableRecord)!);
            }

            return records;
        }
    }
}
