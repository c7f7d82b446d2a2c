using System.Globalization;

namespace Vendors.Sdk.Tool;

/// <summary>Sends converted rows in batches, and accounts for every one of them however it ends.</summary>
internal sealed class ImportRun(ImportTarget target, RejectsFile rejects, Progress progress)
{
    private const int BatchRows = 5000;
    private const int BatchCharacters = 1_000_000;
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(20);

    private readonly List<ConvertedRow> _batch = [];
    private long _created;
    private long _updated;
    private long _unchanged;
    private (long First, long Last)? _unknown;
    private long? _resumeLine;
    private ConvertedRow? _firstToSend;

    public string Summary => string.Create(
        CultureInfo.InvariantCulture,
        $"Added {_created:N0}, updated {_updated:N0}, unchanged {_unchanged:N0}, rejected {rejects.Count:N0}.");

    /// <summary>What a user needs to go on after a stop.</summary>
    public string Remainder =>
        (_unknown is var (first, last) ? $" The rows on lines {first} to {last} may or may not be saved: check them." : "")
        + (_resumeLine is { } line ? $" Nothing from line {line} on was sent; --from-line {line} goes on from there." : "");

    public async Task RunAsync(IEnumerable<ConvertedRow> rows, CancellationToken cancellationToken)
    {
        long count = 0;
        long characters = 0;
        foreach (ConvertedRow row in rows)
        {
            bool goesApart = row.Problem is null && _firstToSend is not null && !target.CanJoin(_firstToSend, row);
            if (_batch.Count == BatchRows || characters >= BatchCharacters || goesApart)
            {
                await SendAsync(row.Source.Line, cancellationToken);
                progress.Done = count;
                characters = 0;
            }

            _resumeLine ??= row.Source.Line;
            _firstToSend ??= row.Problem is null ? row : null;
            _batch.Add(row);
            characters += row.Source.Cells.Sum(cell => 16 + (cell?.Text.Length ?? 0));
            count++;
        }

        await SendAsync(null, cancellationToken);
    }

    private async Task SendAsync(long? nextLine, CancellationToken cancellationToken)
    {
        // One row that cannot be sent would stop the whole write.
        await target.CheckAsync(_batch, cancellationToken);
        List<ConvertedRow> sent = _batch.FindAll(row => row.Problem is null);
        try
        {
            cancellationToken.ThrowIfCancellationRequested();

            // A batch that is under way gets time to finish, or Ctrl+C would leave its rows unknown.
            using var impatient = new CancellationTokenSource();
            await using CancellationTokenRegistration stopping = cancellationToken.Register(() => impatient.CancelAfter(Grace));
            TableWriteResult counts = sent.Count == 0
                ? new()
                : await target.WriteOf(sent).WithProgress(progress.FollowBulk()).RunAsync(impatient.Token);
            Account(sent, counts, nextLine);
        }
        catch (Exception error) when (BulkOutcome.Of(error) is { } outcome)
        {
            _unknown = outcome.UnknownCount > 0
                ? (sent[outcome.AnsweredCount].Source.Line, sent[outcome.FirstUnsentIndex - 1].Source.Line)
                : null;
            long? resumeLine = outcome.FirstUnsentIndex < sent.Count ? sent[outcome.FirstUnsentIndex].Source.Line : nextLine;
            Account(sent, outcome.Result as TableWriteResult ?? new(), resumeLine);
            throw;
        }
    }

    private void Account(List<ConvertedRow> sent, TableWriteResult counts, long? resumeLine)
    {
        _created += counts.CreatedIds.Count;
        _updated += counts.UpdatedIds.Count;
        _unchanged += counts.UnchangedIds.Count;
        _resumeLine = resumeLine;
        Dictionary<long, string> refused = counts.Failures.ToDictionary(
            failure => sent[failure.Index].Source.Line,
            failure => failure.Messages.Count > 0 ? string.Join(' ', failure.Messages) : "It was refused.");
        foreach (ConvertedRow row in _batch.TakeWhile(row => resumeLine is null || row.Source.Line < resumeLine))
        {
            if ((row.Problem ?? refused.GetValueOrDefault(row.Source.Line)) is { } reason)
            {
                rejects.Add(row with { Problem = reason });
            }
        }

        _batch.Clear();
        _firstToSend = null;
    }
}
