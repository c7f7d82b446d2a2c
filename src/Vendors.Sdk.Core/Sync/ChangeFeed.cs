namespace Vendors.Sdk;

/// <summary>
/// The rows changed since a checkpoint, then the next checkpoint. Runs overlap a little, so apply rows by id: one may come again,
/// and none is missed.
/// </summary>
public abstract class ChangeFeed<T> : IAsyncEnumerable<T>
{
    /// <summary>Where the next sync starts. Store it once the rows are dealt with.</summary>
    /// <exception cref="InvalidOperationException">The rows have not been read to the end.</exception>
    public abstract SyncCheckpoint Checkpoint { get; }

    /// <inheritdoc/>
    public abstract IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default);
}

/// <summary>Builds change feeds for your own tests.</summary>
public static class ChangeFeed
{
    /// <summary>A feed of the given rows.</summary>
    public static ChangeFeed<T> FromItems<T>(IEnumerable<T> items, SyncCheckpoint checkpoint) => new Fixed<T>([.. items], checkpoint);

    private sealed class Fixed<T>(List<T> items, SyncCheckpoint checkpoint) : ChangeFeed<T>
    {
        public override SyncCheckpoint Checkpoint => checkpoint;

        public override IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default) =>
            items.ToAsyncEnumerable().GetAsyncEnumerator(cancellationToken);
    }
}
