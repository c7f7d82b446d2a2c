using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using Microsoft.Extensions.Logging;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>One run of a script under a run log.</summary>
internal sealed partial class LoggedRun(RunLogPlan plan)
{
    // The end is written even when the caller has cancelled, so it needs a limit of its own.
    private static readonly TimeSpan TimeToFinish = TimeSpan.FromMinutes(2);

    // The runs that the code is inside, and for each exception those that the first run to meet it was inside.
    private static readonly AsyncLocal<object[]?> Enclosing = new();
    private static readonly ConditionalWeakTable<Exception, object[]> Owners = [];

    private readonly object _identity = new();
    private readonly TimeProvider _clock = plan.Client.Catalog.Options.TimeProvider;
    private DateTimeOffset _started;
    private long? _recordId;
    private Exception? _startFailure;

    private QuickbaseRunLogFields Fields => plan.Fields;

    public async Task<QuickbaseRunLogResult> RunAsync(Func<ILogger, CancellationToken, Task> work, CancellationToken cancellationToken)
    {
        await StartAsync(cancellationToken).ConfigureAwait(false);
        var logger = new RunLogger(plan.Level, plan.MaxLength, _clock, plan.Echo);
        object[] runs = [.. Enclosing.Value ?? [], _identity];
        Enclosing.Value = runs;
        try
        {
            await work(logger, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception error)
        {
            bool wasCanceled = error is OperationCanceledException && cancellationToken.IsCancellationRequested;
            string status = wasCanceled ? plan.Statuses.Canceled : plan.Statuses.Failed;
            Exception? failure = await FinishAsync(status, logger, error).ConfigureAwait(false);
            Exception thrown = error;
            Quietly(() => thrown = WithLogFailure(error, failure, runs));
            ExceptionDispatchInfo.Throw(thrown);
        }

        Exception? logFailure = await FinishAsync(plan.Statuses.Succeeded, logger, null).ConfigureAwait(false);
        return new QuickbaseRunLogResult { RecordId = _recordId, LogFailure = logFailure };
    }

    private static QuickbaseRow Row(params IEnumerable<(QuickbaseFieldRef? Field, object? Value)> cells) =>
        new([.. cells.Where(cell => cell.Field is not null).Select(cell => (cell.Field!.Value, cell.Value))]);

    // Telling of a failure runs other people's code, which must not take the place of the script's own outcome.
    private static void Quietly(Action tell)
    {
        try
        {
            tell();
        }
        catch (Exception)
        {
            // There is nowhere left to report to.
        }
    }

    [LoggerMessage(EventId = 100, Level = LogLevel.Warning, Message = "The run log in table {Table} could not be written.")]
    private static partial void LogFailure(ILogger logger, string table, Exception error);

    /// <summary>One exception can end several runs. It stays with the first, and another gets a copy where their logs differ.</summary>
    private Exception WithLogFailure(Exception error, Exception? failure, object[] runs)
    {
        bool isOwn = Owners.GetOrAdd(error, runs).Contains(_identity);
        if (failure is null && (isOwn || !error.Data.Contains(QuickbaseRunLog.LogFailureKey)))
        {
            return error;
        }

        // A client's exception may also have reached calls outside any run, as a failed sign-in does.
        Exception own = isOwn && error is not VendorException ? error : SharedExceptions.Copy(error);
        Owners.TryAdd(own, runs);
        if (failure is null)
        {
            own.Data.Remove(QuickbaseRunLog.LogFailureKey);
        }
        else
        {
            own.Data[QuickbaseRunLog.LogFailureKey] = failure;
        }

        return own;
    }

    private async Task StartAsync(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        _started = _clock.GetUtcNow();
        try
        {
            // A wrong name is found now, and not after the work when the output would be lost.
            QuickbaseFieldRef?[] all = [Fields.Started, Fields.Ended, Fields.Status, Fields.Output, Fields.Error];
            await plan.Client.Catalog.ResolveAsync(
                plan.Table, [], [.. all.OfType<QuickbaseFieldRef>()], cancellationToken).ConfigureAwait(false);
            await CreateAsync(Row((Fields.Status, plan.Statuses.Running)), cancellationToken).ConfigureAwait(false);
        }
        catch (Exception error) when (error is not ArgumentException && !cancellationToken.IsCancellationRequested)
        {
            _startFailure = error;
        }
    }

    private async Task<Exception?> FinishAsync(string status, RunLogger logger, Exception? error)
    {
        try
        {
            using var limit = new CancellationTokenSource(TimeToFinish, _clock);
            string? errorText = error is null ? null : BoundedText.Of(error.ToString(), plan.MaxLength);
            bool sharesField = await SharesFieldAsync(limit.Token).ConfigureAwait(false);
            QuickbaseRow row = Row(
                (Fields.Ended, _clock.GetUtcNow()),
                (Fields.Status, status),
                (Fields.Output, sharesField && errorText is not null ? $"{logger.Output}\n{errorText}".TrimStart() : logger.Output),
                (sharesField ? null : Fields.Error, errorText));
            if (_recordId is { } id)
            {
                row.Add(FieldInfo.RecordId, id);
                await plan.Upsert.MergeOn(FieldInfo.RecordId).Row(row).RunAsync(limit.Token).ConfigureAwait(false);
            }
            else if (_startFailure is OutcomeUnknownException)
            {
                // The record may exist, and creating another would log the run twice.
                return Report(_startFailure);
            }
            else
            {
                await CreateAsync(row, limit.Token).ConfigureAwait(false);
            }

            return null;
        }
        catch (Exception failure)
        {
            return Report(failure);
        }
    }

    // One field can be named in two ways, as by its id and by its label.
    private async Task<bool> SharesFieldAsync(CancellationToken cancellationToken) =>
        Fields is { Output: { } output, Error: { } error }
        && await plan.Client.ResolveFieldsAsync(plan.TableName, [output, error], cancellationToken).ConfigureAwait(false) is var ids
        && ids[0] == ids[1];

    private async Task CreateAsync(QuickbaseRow row, CancellationToken cancellationToken)
    {
        QuickbaseRow whole = new([.. Row((Fields.Started, _started)), .. plan.Cells, .. row]);
        QuickbaseUpsertResult result = await plan.Upsert.Row(whole).RunAsync(cancellationToken).ConfigureAwait(false);

        // In a table with a custom key, the row may have matched a record.
        _recordId = result.CreatedRecordIds.Concat(
            result.UpdatedRecordIds).Concat(result.UnchangedRecordIds).Select(id => (long?)id).FirstOrDefault();
    }

    private Exception Report(Exception failure)
    {
        Quietly(() => LogFailure(plan.Echo ?? plan.Client.Catalog.Pipeline.Logger, plan.Table.Id, failure));
        return failure;
    }
}
