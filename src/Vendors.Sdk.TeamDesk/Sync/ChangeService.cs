using System.Globalization;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

public partial class ChangeService
{
    /// <summary>
    /// Lists the records added or changed in a span of time, newest first and without their data. A query's <c>SyncAsync</c> has that.
    /// </summary>
    /// <remarks><c>GET {table}/updated.json</c></remarks>
    public virtual Paged<TeamDeskUpdatedRow> ListUpdatedAsync(
        string table, TeamDeskChangeListOptions? query =
            null, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Whole(Client.Target(table, options), ListUpdatedOperation, TeamDeskModels.Default.TeamDeskUpdatedRow, query)
            .BoundTo(cancellationToken);

    /// <summary>Lists the recycle bin, newest first. Without the ManageData right, it shows only this user's own deletions.</summary>
    /// <remarks><c>GET {table}/deleted.json</c></remarks>
    public virtual Paged<TeamDeskDeletedRow> ListDeletedAsync(
        string table, TeamDeskChangeListOptions? query =
            null, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Whole(Client.Target(table, options), ListDeletedOperation, TeamDeskModels.Default.TeamDeskDeletedRow, query)
            .BoundTo(cancellationToken);

    internal static async Task<IReadOnlyList<T>> ListAsync<T>(
        TableTarget target, Operation operation, JsonTypeInfo<T> typeInfo, TeamDeskChangeListOptions? span, SyncRun? run,
        CancellationToken cancellationToken)
    {
        // These two calls take no variables. Their bounds are whole seconds, so the span is widened rather than cut.
        ApiRequest request = target.Catalog.Request(
            operation, await target.Catalog.PathNameAsync(target.Table, target.Options, cancellationToken).ConfigureAwait(false))
            .AddQuery("from", Format(span?.From?.UtcTicks))
            .AddQuery("to", Format(span?.To?.UtcTicks + TimeSpan.TicksPerSecond - 1));
        return await target.Pipeline.SendAsync(request, Decode, target.Options, cancellationToken).ConfigureAwait(false);

        IReadOnlyList<T> Decode(ApiReply reply)
        {
            run?.Observe(reply);
            return reply.ReadList(typeInfo);
        }
    }

    private static Paged<T> Whole<T>(TableTarget target, Operation operation, JsonTypeInfo<T> typeInfo, TeamDeskChangeListOptions? span) =>
        Paging.Unpaged(new Listing(target.Pipeline.Profile.Vendor, operation.Name), token =>
            ListAsync(target, operation, typeInfo, span, null, token));

    private static string? Format(long? ticks) => ticks is null
        ? null
        : new DateTime(Math.Min(ticks.Value, DateTime.MaxValue.Ticks)).ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);
}

/// <summary>The span of time that a change list covers.</summary>
public sealed record TeamDeskChangeListOptions
{
    /// <summary>Its start; null for the beginning.</summary>
    public DateTimeOffset? From { get; init; }

    /// <summary>Its end; null for now.</summary>
    public DateTimeOffset? To { get; init; }
}
