namespace Vendors.Sdk.Mirror;

/// <summary>Puts one table's files back, each once.</summary>
internal sealed class FileUploader(RestoreRun run, TableJob job)
{
    public async Task RunAsync(CancellationToken cancellationToken)
    {
        long after = 0;
        while (job.Files.Count > 0)
        {
            List<RecordFiles> records = await run.Database.RunAsync(sql => Next(sql, after), cancellationToken).ConfigureAwait(false);
            if (records.Count == 0)
            {
                return;
            }

            foreach (RecordFiles record in records)
            {
                foreach (ColumnPair column in job.Files)
                {
                    await FillCellAsync(record, column, cancellationToken).ConfigureAwait(false);
                }
            }

            after = records[^1].Entry.Position;
        }
    }

    private List<RecordFiles> Next(Transaction sql, long after) =>
    [
        .. job.Journal.Next(sql, RowState.Created, RowState.Linked, after, RestoreRun.MostRowsAtOnce).Select(row =>
            new RecordFiles(row, FileStore.CurrentOf(sql, job.Source.Number, row.RecordId), job.Journal.FilesOf(sql, row.NewId!))),
    ];

    private async Task FillCellAsync(RecordFiles record, ColumnPair column, CancellationToken cancellationToken)
    {
        int arrived = record.Sent.Count(sent => sent.Key.ColumnId == column.Source.Id && sent.Value);
        foreach (StoredFile file in record.Files.Where(file => file.ColumnId == column.Source.Id && file.Length is not null))
        {
            bool wasSent = record.Sent.TryGetValue((file.ColumnId, file.Position), out bool isDone);
            if (isDone)
            {
                continue;
            }

            if (column.Target.Kind == ColumnKind.File && arrived > 0)
            {
                run.Report.Add(job.Problem(record.Entry, $"The file '{file.Name}' was not restored: the {column.Target} holds only one."));
                continue;
            }

            bool isThere = wasSent && await CountFilesAsync(record.Entry, column, cancellationToken).ConfigureAwait(false) > arrived;
            if (!isThere && !await UploadAsync(record.Entry, column, file, cancellationToken).ConfigureAwait(false))
            {
                // The cell's later files wait, so that they keep their order and a count still tells which arrived.
                return;
            }

            await SaveAsync(record.Entry, file, isDone: true, CancellationToken.None).ConfigureAwait(false);
            arrived++;
        }
    }

    private async Task<int> CountFilesAsync(JournalRow row, ColumnPair column, CancellationToken cancellationToken)
    {
        TableRecord? record = await run.Target.Query(job.Target.Id).Select(column.Target).Ids(row.NewId!)
            .FirstOrDefaultAsync(cancellationToken).ConfigureAwait(false);
        return record?[column.Target] switch
        {
            null => 0,
            TableFile[] files => files.Length,
            _ => 1,
        };
    }

    private async Task<bool> UploadAsync(JournalRow row, ColumnPair column, StoredFile file, CancellationToken cancellationToken)
    {
        await SaveAsync(row, file, isDone: false, cancellationToken).ConfigureAwait(false);
        try
        {
            using var content = new StoredFileStream(run.Database, file.Number, file.Length!.Value);
            await run.Target.UploadAsync(
                job.Target.Id, row.NewId!, column.Target, new FileUpload(content, file.Name, file.ContentType), null, cancellationToken)
                .ConfigureAwait(false);
            run.Report.Advance(job.Name, files: 1);
            return true;
        }
        catch (Exception error)
            when (error is ArgumentException or OutcomeUnknownException or PartialFailureException or VendorValidationException)
        {
            bool isInDoubt = error is OutcomeUnknownException;
            string outcome = isInDoubt ? "may not have arrived. Run the restore again to find out" : "was not restored";
            MirrorProblem problem = job.Problem(row, $"The file '{file.Name}' {outcome}. {error.Message}");
            run.Report.Add(problem with { IsInDoubt = isInDoubt, Error = error });
            return false;
        }
    }

    private Task SaveAsync(JournalRow row, StoredFile file, bool isDone, CancellationToken cancellationToken) =>
        run.Database.RunAsync(sql => job.Journal.SaveFile(sql, row.NewId!, file, isDone), cancellationToken);

    private sealed record RecordFiles(JournalRow Entry, List<StoredFile> Files, Dictionary<(string ColumnId, int Position), bool> Sent);
}
