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

    /// <summary>The tables <c>Scripts</c> and <c>Runs</c>, with the fields that a run log writes by default.</summary>
    public static QuickbaseAppDefinition Definition => field ??= new QuickbaseAppDefinitionBuilder("Run Log")
        .Table("Scripts", scripts => scripts.RecordNames("Script", "Scripts")
            .Field("Name", QuickbaseFieldType.Text, name => name.Required().Unique())
            .Summary("Last Run", SummaryFunction.Max, from: "Runs", through: "Script", of: "Started"))
        .Table("Runs", runs => runs.RecordNames("Run", "Runs")
            .Reference("Script", parent: "Scripts")
            .Field("Started", QuickbaseFieldType.Timestamp)
            .Field("Ended", QuickbaseFieldType.Timestamp)
            .Field("Status", QuickbaseFieldType.Text)
            .Field("Output", "text-multi-line")
            .Field("Error", "text-multi-line"))
        .Build();

    /// <summary>
    /// Says which fields to write, where they are not called <c>started</c>, <c>ended</c>, <c>status</c>, <c>output</c> and
    /// <c>error</c>.
    /// </summary>
    public QuickbaseRunLog WithFields(QuickbaseRunLogFields fields)
    {
        ArgumentNullException.ThrowIfNull(fields);
        return With(plan => plan with { Fields = fields });
    }

    /// <summary>Says which words the status field gets, as where it is a list of choices.</summary>
    public QuickbaseRunLog WithStatuses(QuickbaseRunLogStatuses statuses)
    {
        ArgumentNullException.ThrowIfNull(statuses);
        return Array.Exists([statuses.Running, statuses.Succeeded, statuses.Failed, statuses.Canceled], string.IsNullOrWhiteSpace)
            ? throw new ArgumentException("No status can be blank.", nameof(statuses))
            : With(plan => plan with { Statuses = statuses });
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
    public QuickbaseRunLog Set(QuickbaseFieldRef field, object? value) =>
        With(plan => plan with { Cells = plan.Cells.Add((field, value)) });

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

    /// <summary>A multi-line text field for its exception. Where it is the field of <see cref="Output"/>, it follows that.</summary>
    public QuickbaseFieldRef? Error { get; init; } = "error";
}

/// <summary>The words in a run log's status field.</summary>
public sealed record QuickbaseRunLogStatuses
{
    /// <summary>Until the work ends, and for good if its process is killed.</summary>
    public string Running { get; init; } = "Running";

    /// <summary>The work returned.</summary>
    public string Succeeded { get; init; } = "Succeeded";

    /// <summary>The work threw.</summary>
    public string Failed { get; init; } = "Failed";

    /// <summary>The work stopped because the caller cancelled it.</summary>
    public string Canceled { get; init; } = "Canceled";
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

    public QuickbaseRunLogStatuses Statuses { get; init; } = new();

    public ImmutableList<(QuickbaseFieldRef Field, object? Value)> Cells { get; init; } = [];

    public LogLevel Level { get; init; } = LogLevel.Information;

    public ILogger? Echo { get; init; }

    public int MaxLength { get; init; } = 100_000;
}
