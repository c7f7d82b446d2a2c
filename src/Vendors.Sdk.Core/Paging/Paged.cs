namespace Vendors.Sdk;

/// <summary>A listing that fetches pages as it is read. Each enumeration starts anew.</summary>
public abstract class Paged<T> : IAsyncEnumerable<T>
{
    /// <summary>Reads page by page.</summary>
    /// <param name="resumeToken">
    /// A <see cref="Page{T}.ResumeToken"/> of this same listing, from any process; null starts at the top.
    /// </param>
    /// <param name="cancellationToken">Stops the listing.</param>
    /// <exception cref="ArgumentException">The token is damaged or belongs to another listing.</exception>
    public abstract IAsyncEnumerable<Page<T>> AsPages(string? resumeToken = null, CancellationToken cancellationToken = default);

    /// <summary>Fetches up to this many pages while the caller is still busy with an earlier one. The order stays the same.</summary>
    public virtual Paged<T> WithReadAhead(int pages = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(pages);
        return new ReadAheadPaged<T>(this, pages);
    }

    /// <inheritdoc/>
    public virtual IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default) =>
        new ItemEnumerator(AsPages(null, cancellationToken).GetAsyncEnumerator(cancellationToken), cancellationToken);

    // Written out because an async iterator costs several times as much for each item.
    private sealed class ItemEnumerator(IAsyncEnumerator<Page<T>> pages, CancellationToken cancellationToken) : IAsyncEnumerator<T>
    {
        private IReadOnlyList<T> _items = [];
        private int _next;

        public T Current { get; private set; } = default!;

        public ValueTask<bool> MoveNextAsync()
        {
            if (cancellationToken.IsCancellationRequested)
            {
                return ValueTask.FromCanceled<bool>(cancellationToken);
            }

            bool hasItem = TryAdvance();
            return hasItem ? new(true) : TurnPageAsync();
        }

        public ValueTask DisposeAsync() => pages.DisposeAsync();

        private bool TryAdvance()
        {
            if (_next >= _items.Count)
            {
                return false;
            }

            Current = _items[_next];
            _next++;
            return true;
        }

        private async ValueTask<bool> TurnPageAsync()
        {
            while (await pages.MoveNextAsync().ConfigureAwait(false))
            {
                _items = pages.Current.Items;
                _next = 0;
                if (_items.Count > 0)
                {
                    return TryAdvance();
                }
            }

            return false;
        }
    }
}

/// <summary>Builds listings for your own tests.</summary>
public static class Paged
{
    /// <summary>A listing of one page.</summary>
    public static Paged<T> FromItems<T>(params IEnumerable<T> items) => FromPages(new Page<T>([.. items]));

    /// <summary>A listing of the given pages, which can be resumed by their tokens.</summary>
    public static Paged<T> FromPages<T>(params IEnumerable<Page<T>> pages) => new Fixed<T>([.. pages]);

    private sealed class Fixed<T>(List<Page<T>> pages) : Paged<T>
    {
        public override IAsyncEnumerable<Page<T>> AsPages(string? resumeToken = null, CancellationToken cancellationToken = default)
        {
            int start = resumeToken is null ? 0 : pages.FindIndex(page => page.ResumeToken == resumeToken) + 1;
            return start == 0 && resumeToken is not null
                ? throw RefusedInput.Create("No page has this resume token.", nameof(resumeToken))
                : pages.Skip(start).ToAsyncEnumerable();
        }
    }
}

/// <summary>One page of a listing. It can be empty without being the last.</summary>
/// <param name="items">The rows.</param>
/// <param name="resumeToken">Where the listing goes on; null on the last page.</param>
public sealed class Page<T>(IReadOnlyList<T> items, string? resumeToken = null)
{
    /// <summary>The rows.</summary>
    public IReadOnlyList<T> Items { get; } = items ?? throw new ArgumentNullException(nameof(items));

    /// <summary>
    /// Store this once the page is dealt with, and pass it to <see cref="Paged{T}.AsPages"/> to go on. Null on the last page.
    /// </summary>
    public string? ResumeToken { get; } = resumeToken;

    /// <summary>How many rows the whole listing had when this page was read, where the vendor says.</summary>
    public long? TotalCount { get; init; }
}
