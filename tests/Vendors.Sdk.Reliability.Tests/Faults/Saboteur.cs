using System.Collections.Concurrent;
using System.Globalization;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>
/// Faults a tenth of the requests that reach the server, and changes the data between them. An attempt is timed out or cancelled
/// only once the sandbox is done with it, so the sandbox's state is final when the caller hears of it.
/// </summary>
internal sealed class Saboteur
{
    private const string Silence = "Silence";
    private const string Cancellation = "Cancellation";
    private const string Expiry = "Expiry";

    private static readonly SandboxFault[] Unapplied =
    [
        SandboxFault.TooManyRequests(), SandboxFault.TooManyRequests(TimeSpan.FromSeconds(3)), SandboxFault.ServerError(),
        SandboxFault.HtmlErrorPage(), SandboxFault.ConnectionReset(),
    ];

    private static readonly SandboxFault[] Others =
    [
        SandboxFault.HtmlErrorPage(200), SandboxFault.ServerErrorAfterApplying(), SandboxFault.DroppedReply(), SandboxFault.CutBody(),
        SandboxFault.StalledBody(),
    ];

    private static readonly string[] Harmless = [.. Unapplied.Select(fault => fault.ToString())];
    private static readonly string[] All = [.. Harmless, .. Others.Select(fault => fault.ToString()), Silence, Cancellation, Expiry];

    private readonly ConcurrentDictionary<string, (Action TimeOut, CancellationTokenSource Caller, CancellationToken Ended)> _attempts = new();
    private readonly Stage _stage;
    private readonly Random _random;
    private readonly Tally _tally;
    private int _sent;

    public Saboteur(Stage stage, int seed, Tally tally)
    {
        (_stage, _random, _tally) = (stage, new Random(seed), tally);
        foreach (SandboxFault fault in Unapplied.Concat(Others))
        {
            string name = fault.ToString();
            stage.Rig.Sandbox.Faults.Always(fault, request => request.Header("X-Fault") == name);
        }
    }

    public static IReadOnlyList<string> Kinds => All;

    /// <summary>What cancels the call that this flow is making.</summary>
    public AsyncLocal<CancellationTokenSource> Caller { get; } = new();

    /// <summary>The client's side, which lets the server's side end an attempt.</summary>
    public async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, Send next, CancellationToken cancellationToken)
    {
        string id = Interlocked.Increment(ref _sent).ToString(CultureInfo.InvariantCulture);
        _attempts[id] = (_stage.Clock.Current, Caller.Value, cancellationToken);
        request.Headers.Add("X-Attempt", id);
        if (!Relay.IsSignIn(request))
        {
            _stage.Clock.Lockstep.UseSlot();
        }

        HttpResponseMessage response = await next(request, cancellationToken);
        if (response.Headers.Contains("X-Stalled"))
        {
            _attempts[id].TimeOut();
        }

        return response;
    }

    /// <summary>The server's side.</summary>
    public async Task<HttpResponseMessage> AnswerAsync(HttpRequestMessage request, Send next, CancellationToken cancellationToken)
    {
        string fault = Draw(request);
        request.Headers.Add("X-Fault", fault ?? "none");
        HttpResponseMessage response = await next(request, cancellationToken);
        if (fault is Silence or Cancellation)
        {
            (Action timeOut, CancellationTokenSource caller, CancellationToken ended) = _attempts[request.Headers.GetValues("X-Attempt").Single()];
            await Task.Run(fault == Silence ? timeOut : caller.Cancel, CancellationToken.None);

            // A request that callers share, such as for a table's fields, outlives a cancellation and still needs its reply.
            await Task.Delay(ended.IsCancellationRequested ? Timeout.Infinite : 0, cancellationToken);
        }
        else if (fault == "StalledBody")
        {
            response.Headers.Add("X-Stalled", "1");
        }

        return response;
    }

    private string Draw(HttpRequestMessage request)
    {
        lock (_random)
        {
            _tally.Count("requests");
            if (_random.Next(4) == 0)
            {
                _stage.Rig.Disturb(_random);
            }

            if (_random.Next(10) != 0)
            {
                return null;
            }

            // A rotated refresh token whose reply is lost is gone for good, which would end the round's work.
            string[] choices = Relay.IsSignIn(request) ? Harmless : All;
            string fault = choices[_random.Next(choices.Length)];
            _tally.Count("requests faulted");
            _tally.Count($"fault {fault}");
            if (fault == Expiry)
            {
                _stage.Rig.Expire();
            }

            return fault;
        }
    }
}
