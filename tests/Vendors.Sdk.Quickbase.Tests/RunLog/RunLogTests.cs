using Microsoft.Extensions.Logging;

namespace Vendors.Sdk.Quickbase.Tests;

public sealed class RunLogTests : IDisposable
{
    private readonly SkippingClock _clock = new();
    private readonly QuickbaseSandbox _sandbox;
    private readonly QuickbaseSandboxTable _runs;
    private readonly QuickbaseRunLog _log;

    public RunLogTests()
    {
        _sandbox = new QuickbaseSandbox(_clock);
        QuickbaseSandboxTable scripts = _sandbox.AddTable("Scripts");
        _runs = _sandbox.AddTable("Runs");
        _runs.AddField("Started", "timestamp", 6);
        _runs.AddField("Ended", "timestamp", 7);
        _runs.AddField("Status", "text", 8);
        _runs.AddField("Output", "text-multi-line", 9);
        _runs.AddField("Error", "text-multi-line", 10);
        var options = new QuickbaseOptions
        {
            Realm = "acme",
            Credential = QuickbaseCredential.UserToken(_sandbox.UserToken),
            TimeProvider = _clock,
            Throttles = new MemoryThrottleProvider(),
        };
        _log = new QuickbaseClient(
            options, _sandbox.CreateHttpClient()).RunLog(_runs.Id).Parent(_runs.AddRelationship(scripts).Id, scripts.Insert());
    }

    private QuickbaseSandboxRecord Run => Assert.Single(_runs.Records);

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public async Task OneRecordTellsOfASuccess()
    {
        DateTimeOffset start = _clock.GetUtcNow();
        QuickbaseRunLogResult result = await _log.RunAsync(
            (logger, _) =>
            {
                Assert.Equal("Running", Run[8]);
                Say(logger, "Hidden", LogLevel.Debug);
                Say(logger, "Copied 3 rows");
                _clock.Advance(TimeSpan.FromMinutes(5));
                return Task.CompletedTask;
            },
            Ct);

        Assert.Equal(new QuickbaseRunLogResult { RecordId = 1 }, result);
        Assert.Equal(
            new List<object> { start, start.AddMinutes(5), "Succeeded", "2026-03-04 12:00:00Z Information: Copied 3 rows", null, 1m },
            Enumerable.Range(6, 6).Select(id => Run[id]));
    }

    [Fact]
    public async Task AnExceptionIsRecordedAndRethrown()
    {
        var own = new InvalidOperationException("Half of \ud83d");
        Assert.Same(own, await Record.ExceptionAsync(() => _log.RunAsync((_, _) => throw own, Ct)));
        Assert.Equal("Failed", Run[8]);
        Assert.Contains("InvalidOperationException: Half of", Run.Get<string>(10));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task TheScriptsExceptionSurvivesAFailureToLog(int firstFailedRequest)
    {
        var own = new InvalidOperationException();
        _sandbox.Faults.Always(SandboxFault.ServerError(), request => request.Number >= firstFailedRequest);

        Assert.Same(own, await Record.ExceptionAsync(() => _log.AlsoLogTo(new BrokenLogger()).RunAsync((_, _) => throw own, Ct)));
        Assert.IsAssignableFrom<VendorException>(own.Data[QuickbaseRunLog.LogFailureKey]);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public async Task RunsEndedByOneExceptionEachTellOfTheirOwnLog(bool firstFails, bool secondFails)
    {
        var shared = new IOException { Data = { ["file"] = "a.csv" } };

        Exception first = await RunAsync(firstFails, 502);
        Exception second = await RunAsync(secondFails, 503);

        Assert.Equal((firstFails ? 502 : null, secondFails ? 503 : null), (StatusIn(first), StatusIn(second)));
        Assert.Equal("a.csv", second.Data["file"]);

        static int? StatusIn(Exception error) => (int?)((VendorException)error.Data[QuickbaseRunLog.LogFailureKey])?.StatusCode;

        async Task<Exception> RunAsync(bool logFails, int status)
        {
            _sandbox.Faults.Clear();
            _sandbox.Faults.Always(SandboxFault.ServerError(status), _ => logFails);
            return await Assert.ThrowsAsync<IOException>(() => _log.RunAsync((_, _) => throw shared, Ct));
        }
    }

    [Fact]
    public async Task AnInnerRunsFailureToLogPassesThroughTheOuterRun()
    {
        var own = new IOException();
        QuickbaseRunLog inner = _log.WithOptions(new() { Headers = new Dictionary<string, string> { ["X-Inner"] = "1" } });
        _sandbox.Faults.Always(SandboxFault.ServerError(), request => request.Header("X-Inner") is not null);

        Assert.Same(own, await Record.ExceptionAsync(() => _log.RunAsync((_, token) => inner.RunAsync((_, _) => throw own, token), Ct)));
        Assert.NotNull(own.Data[QuickbaseRunLog.LogFailureKey]);
    }

    [Fact]
    public async Task AStartThatWasRefusedIsMadeUpForAtTheEnd()
    {
        _sandbox.Faults.Always(SandboxFault.ConnectionRefused());
        QuickbaseRunLogResult result = await _log.RunAsync((_, _) => Task.Run(_sandbox.Faults.Clear, Ct), Ct);
        Assert.Equal((null, "Succeeded", 1m), (result.LogFailure, Run[8], Run[11]));
    }

    [Fact]
    public async Task AStartWithALostReplyIsNotLoggedTwice()
    {
        _sandbox.Faults.Next(SandboxFault.DroppedReply(), when: request => request.Path == "/v1/records");
        QuickbaseRunLogResult result = await _log.RunAsync((_, _) => Task.CompletedTask, Ct);
        Assert.IsType<OutcomeUnknownException>(result.LogFailure);
        Assert.Equal("Running", Run[8]);
    }

    [Fact]
    public async Task ACancelledRunIsStillCompleted()
    {
        using var stop = new CancellationTokenSource();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => _log.RunAsync(
            async (_, token) =>
            {
                await stop.CancelAsync();
                token.ThrowIfCancellationRequested();
            },
            stop.Token));
        Assert.Equal("Canceled", Run[8]);
    }

    [Fact]
    public async Task AWrongFieldIsFoundBeforeTheWork()
    {
        QuickbaseRunLog log = _log.WithFields(new() { Output = "outptu", Error = null });
        var error = await Assert.ThrowsAsync<ArgumentException>(() => log.RunAsync((_, _) => throw new InvalidOperationException(), Ct));
        Assert.Contains("Did you mean 'Output'?", error.Message);
    }

    [Fact]
    public async Task LongOutputKeepsItsStartAndItsEnd()
    {
        await _log.MaxOutputLength(200).RunAsync(
            (logger, _) => Task.Run(() => Enumerable.Range(1, 5000).ToList().ForEach(i => Say(logger, $"Line {i}.")), Ct), Ct);
        Assert.Matches(@"(?s)Line 1\..*\[\d+ characters left out\].*Line 5000\.$", Run.Get<string>(9));
        Assert.InRange(Run.Get<string>(9).Length, 200, 240);
    }

    private static void Say(ILogger logger, string text, LogLevel level = LogLevel.Information) =>
        logger.Log(level, default, text, null, (state, _) => state);

    private sealed class BrokenLogger : ILogger
    {
        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
            throw new IOException();
    }
}
