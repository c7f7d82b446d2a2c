using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>The paging hook that the specs name. An unpaged listing takes it too, in case it ever gains a cursor.</summary>
internal static class RilletPaging
{
    public const string UpdatedAfter = "updated.gt";
    public const string SortBy = "sort_by";

    public static Paged<T> Cursor<T>(PagedCall<T> call)
    {
        ApiRequest request = call.NewRequest();
        return (request.GetQuery("external_reference_id") is null) == (request.GetQuery("external_reference_type") is null)
            ? new CursorListing<T>(call)
            : throw new ArgumentException("Give both ExternalReferenceId and ExternalReferenceType, or neither.");
    }

    /// <summary>The rows of a listing that changed since a checkpoint.</summary>
    public static ChangeFeed<T> Since<T>(this Paged<T> listing, SyncCheckpoint? checkpoint)
    {
        PagedCall<T> call = (listing as CursorListing<T>)?.Call
            ?? throw new InvalidOperationException("This service's listing is mocked; override its sync method too.");
        var options = (RilletOptions)call.Pipeline.Options;
        return SyncRun.Create(
            call.Listing, checkpoint, options.SyncOverlap, options.TimeProvider, (run, token) => ReadAsync(call, run, token));
    }

    public static string Format(DateTimeOffset time) => WireJson.ToText(time, WireJson.Instant());

    private static async IAsyncEnumerable<T> ReadAsync<T>(
        PagedCall<T> call, SyncRun run, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        // In order of creation, a row that changes during the run keeps its place.
        ApiRequest request = call.NewRequest().SetQuery(SortBy, null);
        request.Context = run;
        if (run.From is { } from)
        {
            request.SetQuery(UpdatedAfter, Format(from));
        }

        await foreach (Slice<T> slice in new CursorWalk<T>(call, request, null).RunAsync(cancellationToken).ConfigureAwait(false))
        {
            foreach (T row in slice.Items)
            {
                yield return row;
            }
        }
    }

    private sealed class CursorListing<T>(PagedCall<T> call) : Paged<T>
    {
        public PagedCall<T> Call => call;

        public override IAsyncEnumerable<Page<T>> AsPages(string? resumeToken = null, CancellationToken cancellationToken = default) =>
            Paging.Create(call.Listing, (position, token) => new CursorWalk<T>(call, call.NewRequest(), position).RunAsync(token))
                .AsPages(resumeToken, cancellationToken);
    }
}
