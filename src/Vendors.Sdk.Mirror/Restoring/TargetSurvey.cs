namespace Vendors.Sdk.Mirror;

/// <summary>Holds a table's journal against the records that the target has now, before anything is sent to it.</summary>
internal sealed class TargetSurvey(RestoreRun run, TableJob job, HashSet<string> present)
{
    private bool KeepsIds => run.IsSameSource && job.Target.Id == job.Source.Id;

    public static async Task<TargetSurvey> ReadAsync(RestoreRun run, TableJob job, CancellationToken cancellationToken)
    {
        HashSet<string> present = await run.Target.Query(job.Target.Id).Select(TableColumnRef.RecordId).StreamAsync(cancellationToken)
            .Select(record => record.Id.ToString()).ToHashSetAsync(null, cancellationToken).ConfigureAwait(false);
        return new TargetSurvey(run, job, present);
    }

    public RestoreTablePlan Plan(Transaction sql)
    {
        Dictionary<string, string?> newIds = (FindJournal(sql)?.All(sql) ?? []).ToDictionary(row => row.RecordId, row => row.NewId);
        List<string> copied = sql.Texts($"SELECT record_id FROM {job.Source.Quoted}");
        int there = copied.Select(id => newIds.GetValueOrDefault(id) ?? (KeepsIds ? id : null))
            .Count(id => id is not null && present.Contains(id));
        return new RestoreTablePlan
        {
            Name = job.Name,
            TargetName = job.Target.Name,
            RowCount = copied.Count - there,
            PresentCount = there,
            OtherCount = present.Count - there,
            FileCount = job.Files.Count == 0 ? 0 : FileStore.Count(sql, job.Source.Number, areFetched: true),
        };
    }

    public void OpenJournal(Transaction sql)
    {
        job.Journal = FindJournal(sql) ?? Journal.Begin(sql, run.Target, job.Target.Id, job.Source.Number);
        job.Journal.Follow(sql, job.Source);
    }

    /// <summary>Notes the records that were never lost, and those that were restored and have gone again.</summary>
    public void Reconcile(Transaction sql, IEnumerable<TableJob> all)
    {
        List<JournalRow> rows = job.Journal.All(sql);
        JournalRow[] gone = [.. rows.Where(row => row.NewId is not null && !present.Contains(row.NewId))];
        job.Journal.Save(sql, gone.Select(row => row with { State = RowState.Waiting, NewId = null }));
        job.Journal.ForgetFiles(sql, gone.Select(row => row.NewId!));
        job.Journal.Follow(sql, job.Source);
        foreach (TableJob child in all.Where(other => gone.Length > 0 && other.Links.Exists(link => link.Parent == job)))
        {
            child.Journal.Unlink(sql);
        }

        // A vendor may give a deleted record's id to one that this restore has made.
        HashSet<string?> made = [.. rows.Where(row => row.State != RowState.Kept && CopyHas(sql, row)).Select(row => row.NewId)];
        bool mayBeOurs = rows.Exists(row => row.State == RowState.Sent);
        HashSet<string> earlier = mayBeOurs ? [.. job.Journal.Others(sql)] : present;
        IEnumerable<JournalRow> kept = rows.Where(row => KeepsIds && row.State == RowState.Waiting)
            .Where(row => present.Contains(row.RecordId) && earlier.Contains(row.RecordId) && !made.Contains(row.RecordId));
        job.Journal.Save(sql, kept.Select(row => row with { State = RowState.Kept, NewId = row.RecordId }));
    }

    /// <summary>Finds out what became of rows that an earlier run sent without learning the outcome.</summary>
    public async Task SettleAsync(CancellationToken cancellationToken)
    {
        (List<CopiedRow> sent, string[] strangers) = await run.Database.RunAsync(FindDoubts, cancellationToken).ConfigureAwait(false);
        RecordMatch match = sent.Count == 0 || strangers.Length == 0
            ? new RecordMatch([], sent, [])
            : await RecordMatcher.MatchAsync(run.Target, job, sent, strangers, cancellationToken).ConfigureAwait(false);

        // A record that no row claims may be one of them, changed by a default or a rule of the table.
        bool isSettled = match.OtherRows.Count == 0 || match.OtherIds.Count == 0 || run.Options.ResendInDoubt;
        await run.Database.RunAsync(
            sql =>
            {
                job.Journal.Save(sql, match.Found);
                if (isSettled)
                {
                    job.Journal.Save(sql, match.OtherRows.Select(row => row.Entry with { State = RowState.WaitingAlone }));
                    job.Journal.SetOthers(sql, present.Except(job.Journal.All(sql).Select(row => row.NewId).OfType<string>()));
                }
            },
            cancellationToken).ConfigureAwait(false);
        string candidates = string.Join(", ", match.OtherIds.Take(10));
        string message = $"It was sent, and may be one of the new records {candidates}, whose values differ. "
            + "If it is, delete that record and run again. If not, run again with --resend (ResendInDoubt in a program).";
        foreach (CopiedRow row in isSettled ? [] : match.OtherRows)
        {
            run.Report.Add(job.Problem(row.Entry, message) with { IsInDoubt = true });
        }
    }

    // After a later update of the copy, a restored record is in it under its new id, and its old row is gone.
    private bool CopyHas(Transaction sql, JournalRow row) =>
        KeepsIds && row.NewId is not null && sql.Number($"SELECT 1 FROM {job.Source.Quoted} WHERE record_id = @p0", row.RecordId) == 1;

    private Journal? FindJournal(Transaction sql) => Journal.Find(sql, run.Target, job.Target.Id, job.Source.Number);

    private (List<CopiedRow> Sent, string[] Strangers) FindDoubts(Transaction sql)
    {
        List<JournalRow> rows = job.Journal.All(sql);
        var reader = new RowReader(job);
        List<CopiedRow> sent = [.. rows.Where(row => row.State == RowState.Sent).Chunk(RestoreRun.MostRowsAtOnce)
            .SelectMany(chunk => reader.Read(sql, chunk))];
        return (sent, [.. present.Except(job.Journal.Others(sql)).Except(rows.Select(row => row.NewId).OfType<string>())]);
    }
}
