using System.Collections.Immutable;
using Microsoft.Extensions.Logging;

namespace Vendors.Sdk.Quickbase;

public partial class QuickbaseClient
{
    /// <summary>Starts a run log: one record of this table gets a script's start, end, status, output and exception.</summary>
    public virtual QuickbaseRunLog RunLog(string table) => new(new RunLogPlan(this, table, Catalog.Table(table)));
}

/// <summary>Wraps a script's work so that a Quickbase record tells how it went. Each call returns a new builder.</summary>
public class QuickbaseRunLog
{
    /// <summary>The key in <see cref="Exception.Data"/> of the script's exception under which a failure to log is kept.</summary>
    public const string LogFailureKey = "Vendors.Sdk.Quickbase.RunLogFailure";

    private readonly RunLogPlan? _plan;

    internal QuickbaseRunLog(RunLogPlan plan) => _plan = plan;

    /// <summary>Creates a run log for mocking: its building methods return itself, and you override <see cref="RunAsync"/>.</summary>
    protected QuickbaseRunLog()
    {
    }

    /// <summary>
    /// Says which fields to write, where they are not called <c>started</c>, <c>ended</c>, <c>status</c>, <c>output</c> and
    /// <c>error</c>.
    /// </summary>
    public QuickbaseRunLog WithFields(QuickbaseRunLogFields fields)
    {
        ArgumentNullException.ThrowIfNull(fields);
        return With(plan => plan with { Fields = fields });
    }

    /// <summary>Ties the record to a parent, such as the record of the script itself.</summary>
    /// <param name="referenceField">The relationship's reference field in the log's table.</param>
    /// <param name="parentKey">The parent's record id, or the value of its custom key.</param>
    public QuickbaseRunLog Parent(QuickbaseFieldRef referenceField, object parentKey)
    {
        ArgumentNullException.ThrowIfNull(parentKey);
        return Set(referenceField, parentKey);
    }

    /// <summary>Writes one more cell when the record is created, such as the machine's name.</summary>
    public QuickbaseRunLog Set(QuickbaseFieldRef field, object? value) => With(plan => plan with { Cells = plan.Cells.Add((field, value)) });

    /// <summary>Leaves lesser messages out of the record. The default is <see cref="LogLevel.Information"/>.</summary>
    public QuickbaseRunLog MinimumLevel(LogLevel level) => With(plan => plan with { Level = level });

    /// <summary>Passes the script's messages, and any failure to log, to this logger too.</summary>
    public QuickbaseRunLog AlsoLogTo(ILogger logger)
    {
        ArgumentNullException.ThrowIfNull(logger);
        return With(plan => plan with { Echo = logger });
    }

    /// <summary>Keeps this many characters of output, half from its start and half from its end. The default is 100,000.</summary>
    public QuickbaseRunLog MaxOutputLength(int characters)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(characters, 100);
        return With(plan => plan with { MaxLength = characters });
    }

    /// <summary>Sets the options of each request.</summary>
    public QuickbaseRunLog WithOptions(RequestOptions options) => With(plan => plan with { Options = options });

    /// <summary>
    /// Creates the record, runs the work and completes the record. The work's own exception is rethrown as it is. A failure to log
    /// neither stops the work nor is thrown: it is in the result, or under <see cref="LogFailureKey"/> in that exception, which
    /// is a copy if other calls may share it.
    /// </summary>
    /// <exception cref="ArgumentException">A field is unknown or a value does not fit it. The work has not started.</exception>
    public virtual Task<QuickbaseRunLogResult> RunAsync(
        Func<ILogger, CancellationToken, Task> work, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(work);
        RunLogPlan plan = _plan ?? throw new InvalidOperationException("This run log was created for mocking; override RunAsync.");
        return new LoggedRun(plan).RunAsync(work, cancellationToken);
    }

    private QuickbaseRunLog With(Func<RunLogPlan, RunLogPlan> change) => _plan is null ? this : new(change(_plan));
}

/// <summary>The fields of a run log's table. Set one to null to leave it out.</summary>
public sealed record QuickbaseRunLogFields
{
    /// <summary>A timestamp field for when the work began.</summary>
    public QuickbaseFieldRef? Started { get; init; } = "started";

    /// <summary>A timestamp field for when it ended.</summary>
    public QuickbaseFieldRef? Ended { get; init; } = "ended";

    /// <summary>A text field that gets <c>Running</c>, and then <c>Succeeded</c>, <c>Failed</c> or <c>Canceled</c>.</summary>
    public QuickbaseFieldRef? Status { get; init; } = "status";

    /// <summary>A multi-line text field for what the work logged.</summary>
    public QuickbaseFieldRef? Output { get; init; } = "output";

    /// <summary>A multi-line text field for its exception.</summary>
    public QuickbaseFieldRef? Error { get; init; } = "error";
}

/// <summary>What became of the log of work that succeeded.</summary>
public sealed record QuickbaseRunLogResult
{
    /// <summary>The log's record, or null when none is known to exist.</summary>
    public long? RecordId { get; init; }

    /// <summary>Why the record is missing or incomplete, or null when it is whole.</summary>
    public Exception? LogFailure { get; init; }
}

/// <summary>What a run log builder has been told.</summary>
internal sealed record RunLogPlan(QuickbaseClient Client, string TableName, TableInfo Table)
{
    public RequestOptions Options { get; init; } = new();

    // A record that fails must be reported, whatever the options allow.
    public QuickbaseUpsert<QuickbaseRow> Upsert => Client.Upsert(TableName).WithOptions(Options with { AllowPartial = false });

    public QuickbaseRunLogFields Fields { get; init; } = new();

    public ImmutableList<(QuickbaseFieldRef Field, object? Value)> Cells { get; init; } = [];

    public LogLevel Level { get; init; } = LogLevel.Information;

    public ILogger? Echo { get; init; }

    public int MaxLength { get; init; } = 100_000;
}
