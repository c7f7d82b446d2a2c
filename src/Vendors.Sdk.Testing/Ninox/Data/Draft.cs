using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ninox;

/// <summary>Writes that are seen by their own transaction alone, until it commits.</summary>
internal sealed class Draft(NinoxCommonSandbox sandbox)
{
    // A null row is a deleted one.
    private readonly OrderedDictionary<(NinoxSandboxTable Table, long Id), Row?> _pending = [];
    private readonly Dictionary<NinoxSandboxTable, long> _nextIds = [];

    /// <summary>Saves all that the work writes, or nothing if it throws.</summary>
    public static T Commit<T>(NinoxCommonSandbox sandbox, Func<Draft, T> work)
    {
        var draft = new Draft(sandbox);
        T result = work(draft);
        draft.Commit();
        return result;
    }

    public Row? Find(NinoxSandboxTable table, long id) => _pending.TryGetValue((table, id), out Row? row) ? row : table.Store.Find(id);

    public Row Get(NinoxSandboxTable table, long id) => Find(table, id) ?? throw new SandboxRejection(404, $"There is no record {id}.");

    public IEnumerable<Row> RowsOf(NinoxSandboxTable table) =>
        table.Store.Rows.Select(row => row.Id).Union(_pending.Keys.Where(key => key.Table == table).Select(key => key.Id))
            .Select(id => Find(table, id)).OfType<Row>();

    public Row? FindUnique(NinoxSandboxTable table, Field field, object? value)
    {
        IEnumerable<long> ids = _pending.Keys.Where(key => key.Table == table).Select(key => key.Id);
        return ids.Append(table.Store.FindUnique(field.Slot, value)?.Id ?? 0).Select(id => Find(table, id))
            .FirstOrDefault(row => value is not null && row?[field.Slot] is { } held && StoredValues.KeyComparer.Equals(held, value));
    }

    /// <summary>Changes a record, or with no id adds one. It returns the id.</summary>
    public long Save(NinoxSandboxTable table, long? id, IEnumerable<(Field Field, JsonNode? Value)> cells)
    {
        Row? old = id is null ? null : Get(table, id.Value);
        object?[] values = table.Store.Draft(old);
        foreach ((Field field, JsonNode? value) in cells)
        {
            values[field.Slot] = Cells.FromJson(value, field);
            if (field.IsUnique && FindUnique(table, field, values[field.Slot]) is { } holder && holder.Id != id)
            {
                throw new SandboxRejection(400, $"Another record has this value in '{field.Name}'.");
            }
        }

        long nextId = _nextIds.GetValueOrDefault(table, table.Store.NextId);
        var row = new Row(id ?? nextId, values, old?.Created ?? table.Store.Now) { Modified = table.Store.Now };
        if (table.Rule?.Invoke(new NinoxSandboxRecord(table, row)) is { } reason)
        {
            throw new SandboxRejection(400, reason);
        }

        _nextIds[table] = Math.Max(nextId, row.Id + 1);
        _pending[(table, row.Id)] = row;
        return row.Id;
    }

    /// <summary>Whether there was such a record.</summary>
    public bool Delete(NinoxSandboxTable table, long id)
    {
        bool exists = Find(table, id) is not null;
        if (exists)
        {
            _pending[(table, id)] = null;
        }

        return exists;
    }

    public void Commit()
    {
        foreach (((NinoxSandboxTable table, long id), Row? row) in _pending)
        {
            Row? old = table.Store.Find(id);
            sandbox.Sequence++;
            if (row is not null)
            {
                table.Store.Put(row with { Sequence = sandbox.Sequence });
                table.History.Add(new Change(id, old is null ? "create" : "update", sandbox.Sequence, table.Store.Now));
            }
            else if (old is not null)
            {
                table.Store.Remove([old]);
                table.History.Add(new Change(id, "delete", sandbox.Sequence, table.Store.Now));
            }
        }

        _pending.Clear();
    }
}
