using System.Runtime.CompilerServices;
using System.Threading.Channels;

namespace Vendors.Sdk;

/// <summary>Reads another listing's pages in the background, a bounded number ahead of the caller.</summary>
internal sealed class ReadAheadPaged<T>(Paged<T> source, int depth) : Paged<T>
{
    public override IAsyncEnumerable<Page<T>> AsPages(string? resumeToken = null, CancellationToken cancellationToken = default) =>
        ReadAsync(source.AsPages(resumeToken, CancellationToken.None), cancellationToken);

    public override Paged<T> WithReadAhead(int pages = 1) => source.WithReadAhead(pages);

    private async IAsyncEnumerable<Page<T>> ReadAsync(
        IAsyncEnumerable<Page<T>> pages, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        var ready = Channel.CreateBounded<Page<T>>(depth);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        Task fetching = FetchAsync(pages, ready.Writer, stop.Token);
        try
        {
            await foreach (Page<T> page in ready.Reader.ReadAllAsync(cancellationToken).ConfigureAwait(false))
            {
                yield return page;
            }

            // A failure surfaces here, after the pages that came before it.
            await fetching.ConfigureAwait(false);
        }
        finally
        {
            await stop.CancelAsync().ConfigureAwait(false);
            await fetching.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static async Task FetchAsync(IAsyncEnumerable<Page<T>> pages, ChannelWriter<Page<T>> ready, CancellationToken cancellationToken)
    {
        try
        {
            await foreach (Page<T> page in pages.WithCancellation(cancellationToken).ConfigureAwait(false))
            {
                await ready.WriteAsync(page, cancellationToken).ConfigureAwait(false);
                await ready.WaitToWriteAsync(cancellationToken).ConfigureAwait(false);
            }
        }
        finally
        {
            ready.Complete();
        }
    }
}
