using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>Gathers rows into requests and sends them in order. A refused batch is halved until its bad rows are found.</summary>
internal sealed class RowBatcher(BatchWriter writer, BulkLedger ledger, WriteTally tally, int? batchSize) : IDisposable
{
    private readonly BatchLimits _limits = writer.Limits with { MaxRows = Math.Min(writer.Limits.MaxRows, batchSize ?? int.MaxValue) };
    private readonly Utf8Buffer _encoded = new();
    private readonly Utf8Buffer _request = new();
    private readonly List<EncodedRow> _rows = [];
    private readonly HashSet<object> _identities = [];

    public static void CheckSize(int rowBytes, BatchLimits limits)
    {
        if (rowBytes >= limits.MaxBytes)
        {
            throw new ArgumentException($"It takes {rowBytes} bytes, and a request can hold {limits.MaxBytes}.");
        }
    }

    /// <summary>Refuses a row that cannot be sent, and keeps nothing of it.</summary>
    public void Check(PreparedRow row, int index)
    {
        _request.Truncate(0);
        Encode(row, index, _request);
    }

    /// <summary>Adds the next row, first sending those before it if it cannot join them.</summary>
    /// <param name="row">The row.</param>
    /// <param name="identity">Its id or merge key. Two rows with one identity go in separate requests, so that the later one wins.</param>
    /// <param name="cancellationToken">Stops the write.</param>
    public async ValueTask AddAsync(PreparedRow row, object? identity, CancellationToken cancellationToken)
    {
        EncodedRow next = Encode(row, ledger.AnsweredCount + _rows.Count, _encoded);
        if (_rows.Count > 0 && !CanJoin(next, identity))
        {
            await SendPendingAsync(cancellationToken).ConfigureAwait(false);
            _encoded.Written[next.Start..].CopyTo(_encoded.Written);
            _encoded.Truncate(next.Length);
            next = next with { Start = 0 };
        }

        _rows.Add(next);
        if (identity is not null)
        {
            _identities.Add(identity);
        }
    }

    /// <summary>Answers the next row without sending it: as failed, or with no messages as needing nothing done.</summary>
    public async Task SettleAsync(PreparedRow row, string? failure, CancellationToken cancellationToken)
    {
        await FlushAsync(cancellationToken).ConfigureAwait(false);
        Settle(row, failure);
    }

    public async Task FlushAsync(CancellationToken cancellationToken)
    {
        await SendPendingAsync(cancellationToken).ConfigureAwait(false);
        _encoded.Truncate(0);
    }

    public void Dispose()
    {
        _encoded.Dispose();
        _request.Dispose();
    }

    private EncodedRow Encode(PreparedRow row, int index, Utf8Buffer output)
    {
        int start = output.Length;
        try
        {
            RowTraits traits = writer.Encode(row, output);
            int length = output.Length - start;
            CheckSize(length, _limits);
            return new EncodedRow(row, start, length, traits);
        }
        catch (ArgumentException error)
        {
            throw BulkLedger.CannotSend(index, error);
        }
    }

    private bool CanJoin(EncodedRow next, object? identity)
    {
        int bytesWithCommas = _encoded.Length + _rows.Count + 2;
        bool hasRoom = _rows.Count < _limits.MaxRows && bytesWithCommas <= _limits.TargetBytes;
        bool isRepeat = identity is not null && _identities.Contains(identity);
        return hasRoom && !isRepeat && !_rows[0].Traits.GoesAlone && !next.Traits.GoesAlone && writer.CanJoin(_rows[0].Row, next.Row);
    }

    private async Task SendPendingAsync(CancellationToken cancellationToken)
    {
        if (_rows.Count > 0)
        {
            await SendAsync([.. _rows], cancellationToken).ConfigureAwait(false);
        }

        _rows.Clear();
        _identities.Clear();
    }

    private async Task SendAsync(EncodedRow[] rows, CancellationToken cancellationToken)
    {
        WriteBatch batch = Frame(rows);
        try
        {
            await ledger.SendAsync(
                rows.Length,
                async () =>
                    tally.Add(batch.Rows, await writer.SendAsync(batch, cancellationToken).ConfigureAwait(false))).ConfigureAwait(false);
        }
        catch (VendorException refusal) when (ledger.UnknownCount == 0 && writer.IsRowFault(refusal))
        {
            if (rows is [var only])
            {
                Settle(only.Row, refusal.Message);
                return;
            }

            await SendAsync(rows[..(rows.Length / 2)], cancellationToken).ConfigureAwait(false);
            await SendAsync(rows[(rows.Length / 2)..], cancellationToken).ConfigureAwait(false);
        }
    }

    private void Settle(PreparedRow row, string? failure)
    {
        var result = new BatchResult();
        if (failure is not null)
        {
            result.Failed(0, failure);
        }

        ledger.Answer(1, tally.Add([row], result));
    }

    private WriteBatch Frame(EncodedRow[] rows)
    {
        _request.Truncate(0);
        foreach (EncodedRow row in rows)
        {
            _request.Append(_request.Length == 0 ? (byte)'[' : (byte)',');
            _request.Append(_encoded.Written.Span.Slice(row.Start, row.Length));
        }

        _request.Append((byte)']');
        var traits = new RowTraits(
            IsRepeatable: Array.TrueForAll(rows, row => row.Traits.IsRepeatable),
            GoesAlone: rows[0].Traits.GoesAlone,
            HasRowId: Array.TrueForAll(rows, row => row.Traits.HasRowId));
        return new WriteBatch(Array.ConvertAll(rows, row => row.Row), _request.Written, traits);
    }

    private readonly record struct EncodedRow(PreparedRow Row, int Start, int Length, RowTraits Traits);
}
