using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Mirror;

/// <summary>A row of the copy, with its links as far as they can be written now.</summary>
internal sealed record LinkedRow(CopiedRow Copied, MappedLinks Links)
{
    public JournalRow Entry => Copied.Entry;
}

/// <summary>One run of a restore: records first, then the links that had to wait, then files.</summary>
internal sealed class RestoreRun
{
    /// <summary>How many rows one lost reply can leave in doubt.</summary>
    public const int MostRowsAtOnce = 500;

    private bool _isSameVendor;

    public RestoreRun(Database database, TableSet target, RestoreOptions options)
    {
        Database = database;
        Target = target;
        Options = options;
        Report = new RunReport(options.Progress);
        Links = new LinkMapper(database, target, Report);
    }

    public Database Database { get; }

    public TableSet Target { get; }

    public RestoreOptions Options { get; }

    public RunReport Report { get; }

    public LinkMapper Links { get; }

    public bool IsSameSource { get; private set; }

    public async Task<RestorePlan> PlanAsync(CancellationToken cancellationToken)
    {
        List<RestoreTablePlan> tables = [];
        foreach (TableJob job in await LayOutAsync(cancellationToken).ConfigureAwait(false))
        {
            TargetSurvey survey = await TargetSurvey.ReadAsync(this, job, cancellationToken).ConfigureAwait(false);
            tables.Add(await Database.RunAsync(survey.Plan, cancellationToken).ConfigureAwait(false));
        }

        return new RestorePlan { Tables = tables, Notes = Report.Notes };
    }

    public async Task<RestoreResult> RunAsync(CancellationToken cancellationToken)
    {
        IReadOnlyList<TableJob> jobs = await LayOutAsync(cancellationToken).ConfigureAwait(false);
        await SurveyAsync(jobs, cancellationToken).ConfigureAwait(false);
        foreach (TableJob job in jobs)
        {
            await new RowCreator(this, job).RunAsync(cancellationToken).ConfigureAwait(false);
        }

        foreach (TableJob job in jobs)
        {
            await LinkWriter.RunAsync(this, job, cancellationToken).ConfigureAwait(false);
        }

        foreach (TableJob job in jobs)
        {
            await new FileUploader(this, job).RunAsync(cancellationToken).ConfigureAwait(false);
        }

        var result = new RestoreResult
        {
            CreatedCount = Report.RowCount,
            FileCount = Report.FileCount,
            Problems = Report.Problems,
            Notes = Report.Notes,
        };
        bool isAccepted = result.Problems.Count == 0 || Options.AllowPartial;
        return isAccepted ? result : throw MirrorProblem.ToException(result.Problems, "restored", result);
    }

    /// <summary>
    /// Gives a write the settings that all of a restore's have. Workflows would send their notices again, for every old row.
    /// </summary>
    public TableWrite<TableRow> Prepare(TableWrite<TableRow> write)
    {
        bool canSkip = Target.Capabilities.Options.Any(option => option.Name == TableOption.WithoutWorkflow.Name);
        return canSkip && !Options.WithWorkflow ? write.AllowPartial().WithoutWorkflow() : write.AllowPartial();
    }

    /// <summary>
    /// A table's rows in the given states, a request's worth at a time. Each batch sees the ids that the one before it got.
    /// </summary>
    public async IAsyncEnumerable<List<LinkedRow>> ReadAsync(
        TableJob job, RowState least, RowState most, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        int count = Math.Min(Target.Capabilities.MaxRowsPerWrite, MostRowsAtOnce);
        var reader = new RowReader(job);
        long after = 0;
        while (true)
        {
            (List<JournalRow> entries, List<LinkedRow> rows) = await Database.RunAsync(Next, cancellationToken).ConfigureAwait(false);
            if (entries.Count == 0)
            {
                yield break;
            }

            after = entries[^1].Position;
            yield return rows;
        }

        (List<JournalRow>, List<LinkedRow>) Next(Transaction sql)
        {
            List<JournalRow> next = job.Journal.Next(sql, least, most, after, count);
            return (next, [.. reader.Read(sql, next).Select(row => new LinkedRow(row, Links.Map(sql, job, row)))]);
        }
    }

    private async Task<IReadOnlyList<TableJob>> LayOutAsync(CancellationToken cancellationToken)
    {
        List<StoredTable> stored = await Database.RunAsync(ReadCopy, cancellationToken).ConfigureAwait(false);
        Target.ClearMetadataCache();
        var layout = new RestoreLayout(Target, Options, Report) { IsSameSource = IsSameSource, IsSameVendor = _isSameVendor };
        IReadOnlyList<TableJob> jobs = await layout.BuildAsync(stored, cancellationToken).ConfigureAwait(false);
        foreach (TableJob job in jobs.Where(job => job.Files.Count > 0))
        {
            long lacking = await Database.RunAsync(sql => FileStore.Count(sql, job.Source.Number, areFetched: false), cancellationToken)
                .ConfigureAwait(false);
            if (lacking > 0)
            {
                Report.Note($"{job.Name}: the copy lacks {lacking} of its files, which were left out or refused when it was made.");
            }
        }

        return jobs;
    }

    private List<StoredTable> ReadCopy(Transaction sql)
    {
        Bookkeeping.Require(sql);
        _isSameVendor = Bookkeeping.Get(sql, "vendor") == Target.Vendor;
        IsSameSource = _isSameVendor && Bookkeeping.Get(sql, "scope") == Target.Scope;
        return Bookkeeping.ReadTables(sql).FindAll(table => !table.IsRemoved);
    }

    private async Task SurveyAsync(IReadOnlyList<TableJob> jobs, CancellationToken cancellationToken)
    {
        List<TargetSurvey> surveys = [];
        foreach (TableJob job in jobs)
        {
            surveys.Add(await TargetSurvey.ReadAsync(this, job, cancellationToken).ConfigureAwait(false));
        }

        await Database.RunAsync(
            sql =>
            {
                surveys.ForEach(survey => survey.OpenJournal(sql));
                surveys.ForEach(survey => survey.Reconcile(sql, jobs));
            },
            cancellationToken).ConfigureAwait(false);
        foreach (TargetSurvey survey in surveys)
        {
            await survey.SettleAsync(cancellationToken).ConfigureAwait(false);
        }
    }
}
