using System.Data.Common;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Mirror;

/// <summary>One update of a copy. A table that fails is reported, and does not stop the others.</summary>
internal sealed class MirrorRun(Database database, MirrorOptions options)
{
    private readonly List<(long Number, MirrorTableResult Result)> _results = [];
    private List<StoredTable> _stored = [];
    private long _lastFileNumber;

    public Database Database => database;

    public MirrorOptions Options { get; } = options.MaxTablesAtOnce > 0
        ? options
        : throw new ArgumentException("MaxTablesAtOnce must be 1 or more.", nameof(options));

    public RunReport Report { get; } = new(options.Progress);

    public long NextFileNumber() => Interlocked.Increment(ref _lastFileNumber);

    public async Task<MirrorResult> CopyAsync(TableSet tables, CancellationToken cancellationToken)
    {
        await BeginAsync(tables.Vendor, tables.Scope, cancellationToken).ConfigureAwait(false);

        // A long-lived client would otherwise not see a new field until its descriptions expire.
        tables.ClearMetadataCache();
        List<TableSummary> chosen = await ChooseAsync(tables, cancellationToken).ConfigureAwait(false);
        await CopyAllAsync([.. chosen.Select(table => new Job(table.Id, table.Name, OpenAsync))], cancellationToken).ConfigureAwait(false);
        await StoreDefinitionAsync(tables, cancellationToken).ConfigureAwait(false);
        return Finish();

        async Task<CopySource> OpenAsync(string id) =>
            new TableSource(tables, await tables.DescribeAsync(id, cancellationToken).ConfigureAwait(false));
    }

    public async Task<MirrorResult> CopyAsync(string source, IReadOnlyList<MirrorListing> listings, CancellationToken cancellationToken)
    {
        if (listings.CountBy(listing => listing.Name).FirstOrDefault(group => group.Value > 1).Key is { } twice)
        {
            throw new ArgumentException($"Two listings are named '{twice}'.", nameof(listings));
        }

        var names = new NameIndex<MirrorListing>("listing", source);
        foreach (MirrorListing listing in listings)
        {
            names.Add(listing, listing.Name);
        }

        Job[] jobs = [.. (Options.Tables?.Select(names.Get).Distinct() ?? listings)
            .Select(listing => new Job(listing.Name, listing.Name, _ => Task.FromResult(listing.ToSource())))];
        await BeginAsync(source, "", cancellationToken).ConfigureAwait(false);
        await CopyAllAsync(jobs, cancellationToken).ConfigureAwait(false);
        return Finish();
    }

    private static bool IsTablesOwn(Exception error) =>
        error is VendorException or ArgumentException or NotSupportedException or DbException;

    private Task BeginAsync(string vendor, string scope, CancellationToken cancellationToken) => database.RunAsync(
        sql =>
        {
            Bookkeeping.Claim(sql, vendor, scope);
            _stored = Bookkeeping.ReadTables(sql);
            _lastFileNumber = FileStore.Tidy(sql);
        },
        cancellationToken);

    private async Task<List<TableSummary>> ChooseAsync(TableSet tables, CancellationToken cancellationToken)
    {
        List<TableSummary> chosen = [];
        foreach (string name in Options.Tables ?? [])
        {
            chosen.Add(await tables.DescribeAsync(name, cancellationToken).ConfigureAwait(false));
        }

        if (Options.Tables is not null)
        {
            return [.. chosen.DistinctBy(table => table.Id)];
        }

        chosen.AddRange(await tables.ListTablesAsync(cancellationToken).ConfigureAwait(false));
        foreach (StoredTable unlisted in _stored.Where(old => !old.IsRemoved && !chosen.Exists(table => table.Id == old.Id)))
        {
            if (await FindUnlistedAsync(tables, unlisted, cancellationToken).ConfigureAwait(false) is { } found)
            {
                chosen.Add(found);
            }
        }

        return chosen.Count > 0 || _stored.Count > 0
            ? chosen
            : throw new MirrorException($"{Bookkeeping.Describe(tables.Vendor, tables.Scope)} lists no tables. Name those to copy.");
    }

    // A user may read tables that the vendor does not list for them.
    private async Task<TableSummary?> FindUnlistedAsync(TableSet tables, StoredTable old, CancellationToken cancellationToken)
    {
        try
        {
            TableDescription found = await tables.DescribeAsync(old.Id, cancellationToken).ConfigureAwait(false);
            if (found.Id == old.Id)
            {
                return found;
            }
        }
        catch (Exception error) when (error is ArgumentException or VendorNotFoundException)
        {
            // It is gone, which is dealt with below.
        }
        catch (VendorException error)
        {
            Report.Add(new MirrorProblem(old.Name, error.Message) { Error = error });
            return null;
        }

        if (Options.AllowEmpty)
        {
            await database.RunAsync(sql => TableMerge.Remove(sql, old), cancellationToken).ConfigureAwait(false);
            Report.Note($"{old.Name}: it is gone, and its table in the copy is now empty.");
            return null;
        }

        Report.Add(new MirrorProblem(
            old.Name,
            "It is gone, or this user may no longer see it, so the copy keeps its rows. "
            + "To empty it, run again with --allow-empty (AllowEmpty in a program)."));
        return null;
    }

    private async Task CopyAllAsync(IReadOnlyList<Job> jobs, CancellationToken cancellationToken)
    {
        long[] numbers = await database.RunAsync(sql => jobs.Select(job => Bookkeeping.NumberOf(sql, job.Id)).ToArray(), cancellationToken)
            .ConfigureAwait(false);
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = Options.MaxTablesAtOnce, CancellationToken = cancellationToken };
        await Parallel.ForEachAsync(jobs.Zip(numbers), parallel, (pair, token) => CopyOneAsync(pair.First, pair.Second, token))
            .ConfigureAwait(false);
    }

    private async ValueTask CopyOneAsync(Job job, long number, CancellationToken cancellationToken)
    {
        try
        {
            CopySource source = await job.OpenAsync(job.Id).ConfigureAwait(false);
            var copier = new TableCopier(this, number, _stored.Find(old => old.Number == number));
            MirrorTableResult result = await copier.RunAsync(source, cancellationToken).ConfigureAwait(false);
            lock (_results)
            {
                _results.Add((number, result));
            }
        }
        catch (Exception error) when (IsTablesOwn(error))
        {
            Report.Add(new MirrorProblem(job.Name, error.Message) { Error = error });
        }
    }

    // A definition costs several requests a table, so it is read again only when a table's description has changed.
    private async Task StoreDefinitionAsync(TableSet tables, CancellationToken cancellationToken)
    {
        (string now, string? then) = await database.RunAsync(
            sql => (StructureOf(Bookkeeping.ReadTables(sql)), Bookkeeping.Get(sql, "structure")), cancellationToken).ConfigureAwait(false);
        if (now == then && !Options.Full)
        {
            return;
        }

        string? definition = null;
        try
        {
            definition = await tables.ReadDefinitionAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (VendorAuthorizationException refusal)
        {
            Report.Note($"This user may not read the definition, so a restore can only fill tables that exist. {refusal.Message}");
        }
        catch (VendorException error)
        {
            Report.Add(new MirrorProblem("The definition", error.Message) { Error = error });
            return;
        }

        await database.RunAsync(
            sql =>
            {
                Bookkeeping.Set(sql, "structure", now);
                if (definition is not null)
                {
                    Bookkeeping.Set(sql, "definition", definition);
                }
            },
            cancellationToken).ConfigureAwait(false);

        static string StructureOf(List<StoredTable> all) =>
            CopySource.Hash(string.Concat(all.Where(table => !table.IsRemoved).Select(table => table.Structure)));
    }

    private MirrorResult Finish()
    {
        var result = new MirrorResult
        {
            Tables = [.. _results.OrderBy(table => table.Number).Select(table => table.Result)],
            Problems = Report.Problems,
            Notes = Report.Notes,
        };
        bool isAccepted = result.Problems.Count == 0 || Options.AllowPartial;
        return isAccepted ? result : throw MirrorProblem.ToException(result.Problems, "copied", result);
    }

    private sealed record Job(string Id, string Name, Func<string, Task<CopySource>> OpenAsync);
}
