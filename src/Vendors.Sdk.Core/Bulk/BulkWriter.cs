namespace Vendors.Sdk.Authoring;

/// <summary>What an encoded row asks of its batch.</summary>
/// <param name="IsRepeatable">Sending it twice does no harm. A batch is repeatable when all its rows are.</param>
/// <param name="GoesAlone">It must be the only row of its request.</param>
/// <param name="HasRowId">It names its record by the vendor's own row id.</param>
public readonly record struct RowTraits(bool IsRepeatable, bool GoesAlone = false, bool HasRowId = false);

/// <summary>Rows ready to send.</summary>
/// <param name="Json">The rows as a JSON array, valid until the send ends.</param>
/// <param name="FirstIndex">The position of its first row in the caller's input.</param>
/// <param name="Count">How many rows it holds.</param>
/// <param name="Traits">What holds for all its rows.</param>
public readonly record struct RowBatch(ReadOnlyMemory<byte> Json, int FirstIndex, int Count, RowTraits Traits);

/// <summary>The sizes at which rows are split into requests.</summary>
/// <param name="MaxRows">The most rows in one request.</param>
/// <param name="TargetBytes">The size that a batch of several rows stays within.</param>
/// <param name="MaxBytes">The size that no batch may pass, even one of a single row.</param>
public readonly record struct BatchLimits(int MaxRows, int TargetBytes, int MaxBytes);

/// <summary>One run of a bulk write: splits rows into batches, sends them in order, and accounts for every row.</summary>
/// <param name="pipeline">The client's pipeline.</param>
/// <param name="operation">The write, for the read-only guard and for errors.</param>
/// <param name="limits">Where to split.</param>
public abstract class BulkWriter<TRow, TResult>(VendorPipeline pipeline, Operation operation, BatchLimits limits)
{
    private readonly BulkLedger _ledger = new(pipeline, operation);

    /// <summary>Told after each batch.</summary>
    public IProgress<BulkProgress>? Progress { get => _ledger.Progress; init => _ledger.Progress = value; }

    /// <summary>Returns a result with failed rows instead of throwing.</summary>
    public bool AllowPartial { get => _ledger.AllowPartial; init => _ledger.AllowPartial = value; }

    /// <summary>Writes the rows. Whatever stops it midway carries a <see cref="BulkOutcome"/>.</summary>
    /// <exception cref="PartialFailureException">Every row was sent, and some failed.</exception>
    public async Task<TResult> RunAsync(RowSource<TRow> rows, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(rows);
        return await _ledger.RunAsync(() => WriteAsync(rows, cancellationToken), CreateResult).ConfigureAwait(false);
    }

    /// <summary>Reads what encoding needs, such as the table's schema.</summary>
    protected virtual Task PrepareAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Writes one row as a JSON object. It may be called twice for a row.</summary>
    /// <exception cref="ArgumentException">The row cannot be sent.</exception>
    protected abstract RowTraits Encode(TRow row, Utf8Buffer output);

    /// <summary>Whether a row may go in the same request as the rows before it.</summary>
    protected virtual bool CanJoin(RowTraits batch, RowTraits row) => !batch.GoesAlone && !row.GoesAlone;

    /// <summary>Sends a batch and returns its failed rows, by their position in the caller's input.</summary>
    protected abstract Task<IReadOnlyList<RowFailure>> SendAsync(RowBatch batch, CancellationToken cancellationToken);

    /// <summary>The result for the rows answered so far.</summary>
    protected abstract TResult CreateResult(int savedCount, IReadOnlyList<RowFailure> failures);

    private async Task WriteAsync(RowSource<TRow> rows, CancellationToken cancellationToken)
    {
        await PrepareAsync(cancellationToken).ConfigureAwait(false);
        using var buffer = new Utf8Buffer(64 * 1024);
        (int count, RowTraits all) = (0, default);
        await foreach (TRow row in rows.ReadAsync(cancellationToken).ConfigureAwait(false))
        {
            int start = buffer.Length;
            RowTraits traits = Append(row, _ledger.AnsweredCount + count, buffer);
            if (count > 0 && (!CanJoin(all, traits) || count == limits.MaxRows || buffer.Length >= limits.TargetBytes))
            {
                if (_ledger.BatchCount == 0)
                {
                    CheckAhead(rows, count + 1);
                }

                await FlushAsync(buffer.Written[..(start + 1)], count, all, cancellationToken).ConfigureAwait(false);
                buffer.Written[start..].CopyTo(buffer.Written);
                buffer.Truncate(buffer.Length - start);
                count = 0;
            }

            all = count++ == 0 ? traits : new RowTraits(all.IsRepeatable && traits.IsRepeatable, HasRowId: all.HasRowId && traits.HasRowId);
        }

        if (count > 0)
        {
            buffer.Append((byte)']');
            await FlushAsync(buffer.Written, count, all, cancellationToken).ConfigureAwait(false);
        }
    }

    // Each row is written after a comma. Flushing turns the first comma, and the one after the batch, into brackets.
    private RowTraits Append(TRow row, int index, Utf8Buffer buffer)
    {
        int start = buffer.Length;
        buffer.Append((byte)',');
        try
        {
            RowTraits traits = Encode(row, buffer);
            return buffer.Length - start < limits.MaxBytes
                ? traits
                : throw new ArgumentException($"It takes {buffer.Length - start} bytes, and a request can hold {limits.MaxBytes}.");
        }
        catch (ArgumentException error)
        {
            throw BulkLedger.CannotSend(index, error);
        }
    }

    // Rows that are already in memory can all be checked before the first request, so that a bad one leaves nothing half done.
    private void CheckAhead(RowSource<TRow> rows, int checkedCount)
    {
        using var scratch = new Utf8Buffer();
        int index = checkedCount;
        foreach (TRow row in rows.InMemory.Skip(checkedCount))
        {
            Append(row, index++, scratch);
            scratch.Truncate(0);
        }
    }

    private Task FlushAsync(Memory<byte> json, int count, RowTraits traits, CancellationToken cancellationToken)
    {
        json.Span[0] = (byte)'[';
        json.Span[^1] = (byte)']';
        return _ledger.SendAsync(count, () => SendAsync(new RowBatch(json, _ledger.AnsweredCount, count, traits), cancellationToken));
    }
}
