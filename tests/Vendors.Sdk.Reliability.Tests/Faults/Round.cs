using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Makes seeded calls to a fresh sandbox under faults, and holds its state against what the callers were told.</summary>
internal sealed class Round(string vendor, int seed, int callers, Tally tally)
{
    public const int Calls = 200;
    private static readonly RateLimit Tight = new(4, TimeSpan.FromSeconds(10));

    // Real time, and spent only by a call that hangs.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly ConcurrentDictionary<string, (RowOutcome Told, bool IsDelete)> _ledger = new();
    private Stage _stage;
    private Saboteur _saboteur;
    private int _listings;
    private volatile bool _hung;

    /// <summary>A handler that defeats a safeguard, between the client and the wire.</summary>
    public Func<HttpRequestMessage, Send, CancellationToken, Task<HttpResponseMessage>> Meddle { get; init; }

    public Action<VendorOptions> Configure { get; init; }

    private Rig Rig => _stage.Rig;

    public async Task RunAsync()
    {
        await using var stage = new Stage(vendor, inLockstep: true);
        (_stage, _saboteur) = (stage, new Saboteur(stage, seed, tally));
        Action<VendorOptions> configure = Rig.Limit(Tight) + (options =>
        {
            options.Throttles = stage.Clock.Lockstep.Throttles;

            // Few retries, so that they also run out.
            options.Retry.MaxRetries = 2;
            options.OnRetry = _ => stage.Server.AcceptConnections();
        });

        // As the primary handler, these are past the guard that would stop them.
        await stage.HostAsync(
            services => services.ConfigureHttpClientDefaults(http => http.ConfigurePrimaryHttpMessageHandler(
                () => new Relay(Meddle ?? ((request, next, ct) => next(request, ct)))
                {
                    InnerHandler = new Relay(_saboteur.SendAsync) { InnerHandler = new SocketsHttpHandler() },
                })),
            configure + Configure);
        stage.Intercept = _saboteur.AnswerAsync;

        await Task.WhenAll(Enumerable.Range(0, callers).Select(caller => Task.Run(() => WorkAsync(caller))));

        CheckWrites();
        if (_ledger.Values.Count(row => row.Told == RowOutcome.Saved) < Calls / 2 || _listings == 0)
        {
            Break("too little got through for the round to prove anything");
        }

        if (Rig.Sandbox.RateLimitedCount > 0)
        {
            Break($"429 of our own making, {Rig.Sandbox.RateLimitedCount} times");
        }
    }

    private async Task WorkAsync(int caller)
    {
        var random = new Random((seed * 100) + caller);
        for (int call = caller; call < Calls && !_hung; call += callers)
        {
            if (callers == 1 && random.Next(100) == 0)
            {
                tally.Count("fault ConnectionRefused");
                _stage.Server.RefuseConnections();
            }

            tally.Count("calls");
            await (random.Next(10) switch
            {
                0 => ListAsync(sorted: random.Next(2) == 0),
                1 when Rig.BulkWrite is not null => BulkWriteAsync([$"w{call}a", $"w{call}b", $"w{call}bad", $"w{call}c", $"w{call}d"]),
                2 when Rig.PrepareDelete is not null => WriteAsync($"d{call}", Rig.PrepareDelete($"d{call}"), isDelete: true),
                _ => WriteAsync($"w{call}", Rig.Writes[random.Next(Rig.Writes.Length)]),
            });
            _stage.Server.AcceptConnections();
        }
    }

    private Task WriteAsync(string name, Func<string, CancellationToken, Task> write) =>
        WriteAsync(name, ct => write(name, ct), isDelete: false);

    private async Task WriteAsync(string name, Func<CancellationToken, Task> write, bool isDelete)
    {
        RowOutcome told = await CallAsync(write) switch
        {
            null or WriteAppliedException => RowOutcome.Saved,
            OutcomeUnknownException or WriteCanceledException => RowOutcome.Unknown,
            _ => RowOutcome.Failed,
        };
        _ledger[name] = (told, isDelete);
    }

    private async Task BulkWriteAsync(string[] names)
    {
        Exception error = await CallAsync(ct => Rig.BulkWrite(names, ct));
        for (int i = 0; i < names.Length; i++)
        {
            _ledger[names[i]] = (error is null ? RowOutcome.Saved : BulkOutcome.Of(error)?.OutcomeOf(i) ?? OutcomeOf(error, i), false);
        }

        static RowOutcome OutcomeOf(Exception error, int index) => (error as VendorException)?.Bulk?.OutcomeOf(index) ?? RowOutcome.Unsent;
    }

    private async Task ListAsync(bool sorted)
    {
        string[] before = [.. Rig.Listed];
        List<string> given = [];
        Exception error = await CallAsync(async ct =>
        {
            await foreach ((string[] rows, _) in Rig.Pages(sorted, null, ct))
            {
                given.AddRange(rows);
            }
        });

        Interlocked.Add(ref _listings, error is null ? 1 : 0);
        tally.Count(error is null ? "listings finished" : $"listings that threw {error.GetType().Name}");
        if (given.CountBy(name => name).FirstOrDefault(row => row.Value > 1).Key is { } repeated)
        {
            Break($"row repeated: {repeated}");
        }

        if (error is null && before.Intersect(Rig.Listed).Except(given).FirstOrDefault() is { } lost)
        {
            Break($"row lost: {lost}, sorted: {sorted}");
        }
    }

    private async Task<Exception> CallAsync(Func<CancellationToken, Task> call)
    {
        // Not disposed: the server's side may cancel it late.
        var cancel = new CancellationTokenSource();
        _saboteur.Caller.Value = cancel;
        _stage.Clock.Lockstep.BeginCall();
        Exception error = await Record.ExceptionAsync(() => call(cancel.Token).WaitAsync(Patience, Ct));
        if (error is not (null or VendorException) && !(error is OperationCanceledException && cancel.IsCancellationRequested))
        {
            _hung |= error is TimeoutException;
            Break(error is TimeoutException ? "hang" : $"foreign exception: {error}");
        }

        return error;
    }

    private void CheckWrites()
    {
        Dictionary<string, int> stored = Rig.Stored.CountBy(name => name).ToDictionary();
        foreach ((string name, (RowOutcome told, bool isDelete)) in _ledger)
        {
            int applied = isDelete ? 1 - stored.GetValueOrDefault(name) : stored.GetValueOrDefault(name);
            tally.Count(told == RowOutcome.Unknown ? $"rows Unknown, {(applied > 0 ? "applied" : "not applied")}" : $"rows {told}");
            if (applied > 1)
            {
                Break($"write doubled: {name}");
            }
            else if (told != RowOutcome.Unknown && applied != (told == RowOutcome.Saved ? 1 : 0))
            {
                Break($"write misreported: {name} was said to be {told}, and was applied {applied} times");
            }
        }
    }

    private void Break(string promise) => tally.Broken.Enqueue($"{promise} ({vendor}, seed {seed}, {callers} callers)");
}
