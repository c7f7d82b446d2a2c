using System.Globalization;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Sends the batches of one delete.</summary>
internal sealed class DeleteCall(TableTarget target, ApiRequest template)
{
    /// <summary>How much of the URL is left for ids or keys.</summary>
    public int Room => Urls.Room(template);

    public static async Task<DeleteCall> CreateAsync(
        TableTarget target, bool skipsWorkflow, bool purges, CancellationToken cancellationToken)
    {
        ApiRequest request = await target.RequestAsync(RecordService.DeleteOperation, [], cancellationToken).ConfigureAwait(false);
        return new DeleteCall(target, request.AddQuery("workflow", skipsWorkflow ? "0" : null).AddQuery("purge", purges ? "1" : null));
    }

    /// <summary>Deletes by distinct values of <c>id</c> or <c>key</c>, and gives each one's status.</summary>
    public Task<Dictionary<string, RowStatus>> SendAsync(string parameter, string[] sent, CancellationToken cancellationToken) =>
        target.Pipeline.SendAsync(
            sent.Aggregate(template.Clone(), (request, value) => request.AddQuery(parameter, value)),
            reply => Pair(sent, RowStatus.ReadAll(reply, sent.Length), byKey: parameter == "key"),
            target.Options,
            cancellationToken);

    // Each status echoes what was sent, and their order is not promised. A key may come back spelt otherwise; then position must do.
    private static Dictionary<string, RowStatus> Pair(string[] sent, RowStatus[] statuses, bool byKey)
    {
        string?[] echoed = [.. statuses.Select(status => byKey ? status.Key : status.Id?.ToString(CultureInfo.InvariantCulture))];
        bool byEcho = echoed.ToHashSet().SetEquals(sent);
        return byEcho || byKey || sent.Zip(echoed).All(pair => pair.Second is null || pair.First == pair.Second)
            ? statuses.Index().ToDictionary(row => byEcho ? echoed[row.Index]! : sent[row.Index], row => row.Item)
            : throw new JsonException("It reports on other records than those that were sent.");
    }
}
