namespace Vendors.Sdk.Mirror;

/// <summary>A row's links in the target's terms.</summary>
/// <param name="Values">The cells of <see cref="TableJob.Links"/>, as far as their records exist.</param>
/// <param name="IsComplete">False while a record that one points to is still to be made.</param>
internal sealed record MappedLinks(object?[] Values, bool IsComplete);

/// <summary>Turns the ids and keys that the copy's links hold into those of the new records.</summary>
internal sealed class LinkMapper(Database database, TableSet target, RunReport report)
{
    // For each key that the vendor assigns: the new value by the old, or null while that record is missing.
    private readonly Dictionary<ColumnPair, Dictionary<string, object?>> _keys = new(ReferenceEqualityComparer.Instance);

    /// <summary>Reads the keys that the vendor gave to the new records of those parents that are filled.</summary>
    public async Task PrepareAsync(TableJob job, CancellationToken cancellationToken)
    {
        foreach (LinkPair link in job.Links)
        {
            if (link is { GeneratedKey: { } key, Parent.IsFilled: true } && !_keys.ContainsKey(key))
            {
                _keys[key] = await ReadKeysAsync(link.Parent, key, cancellationToken).ConfigureAwait(false);
            }
        }
    }

    public MappedLinks Map(Transaction sql, TableJob job, CopiedRow row)
    {
        object?[] values = new object?[job.Links.Count];
        bool isComplete = true;
        foreach ((int at, LinkPair link) in job.Links.Index())
        {
            object[] held = row.Links[at] as string[] ?? (row.Links[at] is { } one ? new[] { one } : []);
            List<object> mapped = [];
            foreach (object old in held)
            {
                (bool isInCopy, object? now) = Map(sql, link, old);
                if (now is not null)
                {
                    mapped.Add(now);
                }
                else if (isInCopy)
                {
                    isComplete = false;
                }
                else
                {
                    report.Note(
                        $"{job.Name}: some links in {link.Column.Source.Name} point to records that the copy lacks, and are left out.");
                }
            }

            values[at] = mapped.Count > 1 ? mapped.ToArray() : mapped.FirstOrDefault();
        }

        return new MappedLinks(values, isComplete);
    }

    private (bool IsInCopy, object? Now) Map(Transaction sql, LinkPair link, object old)
    {
        if (link.HoldsIds)
        {
            JournalRow? parent = link.Parent.Journal.RowOf(sql, Fingerprint.TextOf(old));
            return (parent is not null, parent?.NewId);
        }

        if (!link.Parent.IsFilled)
        {
            return (true, null);
        }

        if (link.GeneratedKey is null)
        {
            return (true, old);
        }

        bool isInCopy = _keys[link.GeneratedKey].TryGetValue(Fingerprint.TextOf(old), out object? now);
        return (isInCopy, now);
    }

    private async Task<Dictionary<string, object?>> ReadKeysAsync(TableJob parent, ColumnPair key, CancellationToken cancellationToken)
    {
        Dictionary<string, object?> byNewId = await target.Query(parent.Target.Id).Select(key.Target).StreamAsync(cancellationToken)
            .ToDictionaryAsync(record => record.Id.ToString(), record => record[key.Target], null, cancellationToken).ConfigureAwait(false);
        return await database.RunAsync(
            sql =>
            {
                Dictionary<string, string?> newIds = parent.Journal.All(sql).ToDictionary(row => row.RecordId, row => row.NewId);
                string column = SqlNames.Quote(key.Source.SqlName);
                Dictionary<string, object?> keys = [];
                foreach ((string id, object old) in sql.Query(
                    $"SELECT record_id, {sql.Dialect.Select(column, key.Source.Type)} "
                    + $"FROM {parent.Source.Quoted} WHERE {column} IS NOT NULL",
                    row => (row.GetString(0), Cells.Load(sql.Dialect.ReadText(row, 1), key.Source))))
                {
                    object? now = newIds.GetValueOrDefault(id) is { } newId ? byNewId.GetValueOrDefault(newId) : null;
                    if (!keys.TryAdd(Fingerprint.TextOf(old), now))
                    {
                        throw new MirrorException(
                            $"{parent.Name}: two records have '{old}' in {key.Source.Name}, so no link can go by it.");
                    }
                }

                return keys;
            },
            cancellationToken).ConfigureAwait(false);
    }
}
