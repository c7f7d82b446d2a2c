using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

// An attempt's wait for its place among the calls in flight, and for a slot in each quota.
internal abstract partial class Call
{
    private static readonly TimeSpan LongestWaitOnOneCredential = TimeSpan.FromSeconds(5);

    private ThrottleProvider Throttles => Options.Throttles ?? ThrottleProvider.Shared;

    private CallTurn? JoinLine(Attempt attempt) =>
        attempt.ConcurrencyLimit is { } limit && Throttles != ThrottleProvider.None ? new CallTurn(Throttles, limit) : null;

    private async ValueTask<Attempt> WaitInLineAsync(Attempt attempt, CallTurn turn, WaitLimit? limit, CancellationToken cancellationToken)
    {
        long queued = Options.TimeProvider.GetTimestamp();
        limit?.JoinQueue(attempt.ConcurrencyLimit!.Key);
        await turn.Started.WaitAsync(limit?.Token ?? cancellationToken).ConfigureAwait(false);
        limit?.LeaveQueue();
        TimeSpan waited = Options.TimeProvider.GetElapsedTime(queued);
        Pipeline.Telemetry.Throttled(Request.Operation, waited);
        return waited < LongestWaitOnOneCredential ? attempt : await PrepareAsync(cancellationToken).ConfigureAwait(false);
    }

    private async ValueTask<(Attempt, ThrottleSlot)> AdmitAsync(Attempt attempt, CallTurn? place, CancellationToken cancellationToken)
    {
        TimeSpan? maxWait = _requestOptions?.MaxThrottleWait ?? Options.MaxThrottleWait;
        if (maxWait is null && Options.MaxThrottleQueue is null)
        {
            return await WaitForRoomAsync(attempt, place, null, cancellationToken).ConfigureAwait(false);
        }

        using var limit = new WaitLimit(Throttles, maxWait, Options.MaxThrottleQueue, Options.TimeProvider, cancellationToken);
        try
        {
            return await WaitForRoomAsync(attempt, place, limit, cancellationToken).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (limit.Breach is { } breach)
        {
            string message = $"{Subject} was not sent: {breach}. Try again later, make fewer calls, or raise that limit.";
            throw Stamp(new ThrottleFullException(message) { IsTransient = true });
        }
    }

    private async ValueTask<(Attempt, ThrottleSlot)> WaitForRoomAsync(
        Attempt attempt, CallTurn? place, WaitLimit? limit, CancellationToken cancellationToken)
    {
        CancellationToken waitToken = limit?.Token ?? cancellationToken;

        // The line comes first: a quota's slot covers a request only if that leaves soon after.
        if (place is { Started.IsCompleted: false })
        {
            attempt = await WaitInLineAsync(attempt, place, limit, cancellationToken).ConfigureAwait(false);
        }

        while (attempt.Quota is { } quota)
        {
            ValueTask<ThrottleSlot> turn = attempt.FurtherQuotas is { Count: > 0 } further
                ? JointQuotas.AcquireAsync(Throttles, [quota, .. further], Options.TimeProvider, waitToken)
                : Throttles.AcquireAsync(quota, Options.TimeProvider, waitToken);
            if (turn.IsCompletedSuccessfully)
            {
                return (attempt, turn.Result);
            }

            long queued = Options.TimeProvider.GetTimestamp();
            limit?.JoinQueue(quota.Key);
            ThrottleSlot slot = await turn.ConfigureAwait(false);
            limit?.LeaveQueue();
            TimeSpan waited = Options.TimeProvider.GetElapsedTime(queued);
            if (slot.Waited)
            {
                Pipeline.Telemetry.Throttled(Request.Operation, waited);
            }

            if (waited < LongestWaitOnOneCredential)
            {
                return (attempt, slot);
            }

            // A token can expire in a long queue. If a new one is slow to come, the slot no longer covers the request's arrival.
            queued = Options.TimeProvider.GetTimestamp();
            attempt = await PrepareAsync(cancellationToken).ConfigureAwait(false);
            if (Options.TimeProvider.GetElapsedTime(queued) < quota.Allowance / 2)
            {
                return (attempt, slot);
            }

            slot.Dispose();
        }

        return (attempt, default);
    }
}
