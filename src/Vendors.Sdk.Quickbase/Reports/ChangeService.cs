using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

// The table and fields are named in the body, where the generated method would not resolve aliases.
public partial class ChangeService
{
    /// <summary>
    /// Finds the records changed after a time, which is taken to the whole second before it. It needs an app administrator.
    /// </summary>
    /// <remarks><c>POST /v1/records/modifiedSince</c></remarks>
    public virtual async Task<RecordChanges> GetAsync(
        string table, DateTimeOffset after, ChangeGetOptions? query = null, RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        long[] fieldIds = await Client.ResolveFieldsAsync(table, query?.Fields ?? [], cancellationToken).ConfigureAwait(false);
        var request = new ChangesRequest
        {
            From = Client.Catalog.Table(table).Id,
            After = after,
            FieldList = fieldIds.Length > 0 ? fieldIds : null,
            IncludeDetails = query is not { CountOnly: true },
        };
        return await GetCoreAsync(request, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>The same for a sync, which takes the vendor's clock from the reply and cannot do with a count alone.</summary>
    internal Task<RecordChanges> ListForSyncAsync(
        string tableId, DateTimeOffset after, SyncRun run, RequestOptions? options, CancellationToken cancellationToken)
    {
        var body = new ChangesRequest { From = tableId, After = after, IncludeDetails = true };
        var request = new ApiRequest(GetOperation) { Body = RequestBody.FromJson(body, GetBody), Context = tableId };
        return Pipeline.SendAsync(request, Decode, options, cancellationToken);

        RecordChanges Decode(ApiReply reply)
        {
            run.Observe(reply);
            RecordChanges changes = reply.ReadJson(GetReply);
            bool hasCount = ErrorBody.Parse(reply).Member("count").ValueKind == JsonValueKind.Number;
            bool isWhole =
                hasCount && (changes.Count == 0 || changes.Changes.Count > 0) && changes.Changes.All(change => change.RecordId > 0);
            return isWhole ? changes : throw new JsonException("It does not list the records that changed.");
        }
    }
}

/// <summary>The parameters of <c>Changes.Get</c>.</summary>
public sealed record ChangeGetOptions
{
    /// <summary>Lookup and summary fields whose source records count too. By default only the table's own records do.</summary>
    public IReadOnlyList<QuickbaseFieldRef>? Fields { get; init; }

    /// <summary>Gets the count without the list.</summary>
    public bool CountOnly { get; init; }
}
