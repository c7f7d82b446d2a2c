using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Authoring;

/// <summary>The rows that an immutable builder has been given, in order. Adding returns a new source and copies nothing.</summary>
public sealed class RowSource<TRow>
{
    // Each part is an IEnumerable<TRow> or an IAsyncEnumerable<TRow>.
    private readonly ImmutableList<object> _parts;

    /// <summary>Creates an empty source.</summary>
    public RowSource() => _parts = [];

    private RowSource(ImmutableList<object> parts) => _parts = parts;

    /// <summary>The leading rows that can be read twice at no cost.</summary>
    public IEnumerable<TRow> InMemory =>
        _parts.TakeWhile(part => part is IReadOnlyCollection<TRow>).SelectMany(part => (IEnumerable<TRow>)part);

    /// <summary>Adds one row.</summary>
    public RowSource<TRow> Add(TRow row) => new(_parts.Add(new[] { row }));

    /// <summary>Adds rows that are read when the write runs.</summary>
    public RowSource<TRow> AddRange(IEnumerable<TRow> rows) => new(_parts.Add(rows ?? throw new ArgumentNullException(nameof(rows))));

    /// <summary>Adds rows that are read when the write runs.</summary>
    public RowSource<TRow> AddRange(IAsyncEnumerable<TRow> rows) => new(_parts.Add(rows ?? throw new ArgumentNullException(nameof(rows))));

    /// <summary>Reads the rows.</summary>
    public async IAsyncEnumerable<TRow> ReadAsync([EnumeratorCancellation] CancellationToken cancellationToken)
    {
        foreach (object part in _parts)
        {
            if (part is IAsyncEnumerable<TRow> stream and not IReadOnlyCollection<TRow>)
            {
                await foreach (TRow row in stream.WithCancellation(cancellationToken).ConfigureAwait(false))
                {
                    yield return row;
                }

                continue;
            }

            foreach (TRow row in (IEnumerable<TRow>)part)
            {
                cancellationToken.ThrowIfCancellationRequested();
                yield return row;
            }
        }
    }
}
