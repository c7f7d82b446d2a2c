using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Polly;
using Polly.Retry;

namespace Vendors.Sdk;

/// <summary>Polly's retry strategy, which supplies the loop and the back-off. The call itself decides whether to go on.</summary>
internal static class RetryLoop
{
    // Building a strategy is slow, so clients with the same settings share one.
    private static readonly ConditionalWeakTable<TimeProvider, ConcurrentDictionary<(TimeSpan, TimeSpan), ResiliencePipeline<Call>>>
        Built = [];

    /// <summary>Goes on with a call whose first attempt has failed. That failure is the strategy's first outcome.</summary>
    public static async ValueTask RunAsync(Call call, CancellationToken cancellationToken)
    {
        bool isFirst = true;
        await For(call.Pipeline.Options).ExecuteAsync(NextOutcome, cancellationToken).ConfigureAwait(false);
        if (!call.Succeeded)
        {
            // Some versions of Polly hand back the last outcome when they are cancelled. It must not pass for a result.
            throw new OperationCanceledException(cancellationToken);
        }

        ValueTask<Call> NextOutcome(CancellationToken token)
        {
            if (!isFirst)
            {
                return call.AttemptAsync(token);
            }

            isFirst = false;
            return new(call);
        }
    }

    private static ResiliencePipeline<Call> For(VendorOptions options) =>
        Built.GetOrCreateValue(options.TimeProvider)
            .GetOrAdd((options.Retry.BaseDelay, options.Retry.MaxDelay), Build, options.TimeProvider);

    private static ResiliencePipeline<Call> Build((TimeSpan Base, TimeSpan Max) delay, TimeProvider clock) =>
        new ResiliencePipelineBuilder<Call> { TimeProvider = clock }.AddRetry(new RetryStrategyOptions<Call>
        {
            MaxRetryAttempts = int.MaxValue,
            BackoffType = DelayBackoffType.Exponential,
            UseJitter = true,
            Delay = delay.Base,
            MaxDelay = delay.Max,
            ShouldHandle = static attempt => new(attempt.Outcome.Result?.PendingRetry is not null),
            DelayGenerator = static attempt => new(attempt.Outcome.Result!.PendingRetry!.Delay),
            OnRetry = static attempt =>
            {
                Call call = attempt.Outcome.Result!;
                call.Pipeline.Telemetry.Retrying(call, call.PendingRetry!.Error, attempt.RetryDelay);
                return default;
            },
        }).Build();
}
