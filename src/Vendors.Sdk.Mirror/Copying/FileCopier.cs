namespace Vendors.Sdk.Mirror;

/// <summary>Fetches the attachments of one table that the copy lacks.</summary>
internal sealed class FileCopier(MirrorRun run, TableSource source, long table)
{
    // Beyond this many, reading the table again costs fewer requests than asking for its records by id.
    private const int MostRecordsById = 1_000;

    private readonly HashSet<(string RecordId, string ColumnId, string Key)> _failed = [];

    public long FetchedCount { get; private set; }

    public bool HasColumns { get; } = source.Columns.Any(column => column.HoldsFiles);

    private bool Fetches => !run.Options.WithoutFiles && source.Tables.Capabilities.HasFiles;

    /// <summary>The records with a file that an earlier run did not fetch; null if they are too many to ask for.</summary>
    public HashSet<string>? FindRecordsToRetry(Transaction sql)
    {
        HashSet<string> ids = [.. source.Columns.Where(column => column.HoldsFiles && Fetches)
            .SelectMany(column => FileStore.RecordsLackingFiles(sql, table, column.Id, MostRecordsById + 1))];
        return ids.Count > MostRecordsById ? null : ids;
    }

    /// <summary>The entries of a row's files, fetching what is new.</summary>
    public async Task<IReadOnlyList<StoredFile>> CopyAsync(string recordId, object?[] values, CancellationToken cancellationToken)
    {
        List<StoredFile> entries = [];
        foreach ((StoredColumn column, object? value) in source.Columns.Zip(values).Where(cell => cell.First.HoldsFiles))
        {
            TableFile[] files = value is TableFile one ? [one] : value as TableFile[] ?? [];
            if (files.Length == 0)
            {
                continue;
            }

            List<StoredFile> known = await run.Database
                .RunAsync(sql => FileStore.InCell(sql, table, recordId, column.Id), cancellationToken).ConfigureAwait(false);
            foreach ((int position, TableFile file) in files.Index())
            {
                var wanted = new StoredFile(0, recordId, column.Id, KeyOf(file), Cells.WithoutNul(file.FileName ?? "file"));
                StoredFile entry = await CopyAsync(file, wanted, known, cancellationToken).ConfigureAwait(false);
                known.Remove(entry);
                entries.Add(entry with { Position = position, Name = wanted.Name });
            }
        }

        return entries;
    }

    private static string KeyOf(TableFile file) => file.Id is null ? "" : $"{file.Id}/{file.Version}";

    private async Task<StoredFile> CopyAsync(TableFile file, StoredFile wanted, List<StoredFile> known, CancellationToken cancellationToken)
    {
        if (!Fetches)
        {
            // Without a request, a file that has no id can only be known by its name.
            StoredFile? same = known.Find(entry => file.Id is null ? entry.Name == wanted.Name : entry.Key == wanted.Key);
            return same ?? await AddAsync(wanted with { Number = run.NextFileNumber() }, cancellationToken).ConfigureAwait(false);
        }

        try
        {
            file = await source.Tables
                .DescribeFileAsync(source.Id, wanted.RecordId, TableColumnRef.ById(wanted.ColumnId), file, null, cancellationToken)
                .ConfigureAwait(false);
            wanted = wanted with { Key = KeyOf(file) };
            StoredFile? fetched = known.Find(entry => entry.Key == wanted.Key && entry.Length is not null && file.Id is not null);
            return fetched ?? await FetchAsync(file, wanted, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception error) when (error is VendorException { IsTransient: false } or ArgumentException)
        {
            // One file that is refused must not keep the table's rows out of the copy. Its entry has the next run try again.
            if (_failed.Add((wanted.RecordId, wanted.ColumnId, wanted.Key)))
            {
                string message = $"The file '{wanted.Name}' was not copied. {error.Message}";
                run.Report.Add(new MirrorProblem(source.Name, message) { RecordId = wanted.RecordId, Error = error });
            }

            return await AddAsync(wanted with { Number = run.NextFileNumber() }, cancellationToken).ConfigureAwait(false);
        }
    }

    private async Task<StoredFile> FetchAsync(TableFile file, StoredFile wanted, CancellationToken cancellationToken)
    {
        long number = run.NextFileNumber();
        using FileDownload download = await source.Tables
            .DownloadAsync(source.Id, wanted.RecordId, TableColumnRef.ById(wanted.ColumnId), file, null, cancellationToken)
            .ConfigureAwait(false);
        long length = await StorePartsAsync(number, download.Content, cancellationToken).ConfigureAwait(false);
        StoredFile entry = wanted with { Number = number, Length = length, ContentType = file.ContentType ?? download.ContentType };
        await AddAsync(entry, cancellationToken).ConfigureAwait(false);
        FetchedCount++;
        run.Report.Advance(source.Name, files: 1);
        return entry;
    }

    private async Task<long> StorePartsAsync(long file, Stream content, CancellationToken cancellationToken)
    {
        using System.Buffers.IMemoryOwner<byte> rented = System.Buffers.MemoryPool<byte>.Shared.Rent(FileStore.PartSize);
        Memory<byte> buffer = rented.Memory[..FileStore.PartSize];
        long length = 0;
        while (true)
        {
            int read = await content.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false, cancellationToken)
                .ConfigureAwait(false);
            if (read == 0)
            {
                return length;
            }

            int part = (int)(length / FileStore.PartSize);
            await run.Database.RunAsync(sql => FileStore.AddPart(sql, file, part, buffer[..read].ToArray()), cancellationToken)
                .ConfigureAwait(false);
            length += read;
        }
    }

    private async Task<StoredFile> AddAsync(StoredFile entry, CancellationToken cancellationToken)
    {
        await run.Database.RunAsync(sql => FileStore.Add(sql, table, entry), cancellationToken).ConfigureAwait(false);
        return entry;
    }
}
