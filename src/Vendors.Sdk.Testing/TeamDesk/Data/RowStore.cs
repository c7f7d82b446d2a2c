using System.Globalization;

namespace Vendors.Sdk.Testing.TeamDesk;

/// <summary>One state of a record.</summary>
internal sealed record Row(long Id, object?[] Values, DateTimeOffset Created) : StoredRow(Id, Values, Created)
{
    /// <summary>The state that replaced this one, by which a record in a user's hands stays live.</summary>
    public Row? Next { get; set; }
}

internal sealed record Caller(int Id, string Email, string Name, bool CanManageData)
{
    public override string ToString() => $"{Name} <{Email}>";
}

internal sealed record View(int Id, string Name, string? Filter, TeamDeskSandboxColumn[]? Columns, string[] Sort, bool Totals)
{
    public string Alias => $"v_{Id}";
}

/// <summary>A table's rows, with the rules that every write must pass.</summary>
internal sealed class RowStore(TeamDeskSandboxTable table) : TableStore<Row>(table.Sandbox.TimeProvider)
{
    // Keeps an autonumber apart from its row id, so that code which confuses the two fails here.
    private const long AutonumberLead = 48;

    /// <summary>Creates or changes a row, whole or not at all, and gives TeamDesk's status for it.</summary>
    public (Row Row, int Status) Save(
        Row? old, List<(TeamDeskSandboxColumn Column, object? Value)> cells, Caller caller, Func<TeamDeskSandboxRecord, string?>? rule)
    {
        var draft = new Row(old?.Id ?? NextId, Draft(old), old?.Created ?? Now) { Modified = Now };
        foreach (TeamDeskSandboxColumn column in old is null ? table.ColumnList.Where(column => column.Type == "Autonumber") : [])
        {
            draft.Values[column.Slot] = (draft.Id + AutonumberLead).ToString(CultureInfo.InvariantCulture);
        }

        bool changed = old is null;
        foreach ((TeamDeskSandboxColumn column, object? value) in cells)
        {
            object? before = column.IsWritable ? column.Read(draft) : throw Refusal.Of(403, null, "Column is read-only", column.Name);
            draft.Values[column.Slot] = value is TeamDeskSandboxFile file ? Revise(file, before as TeamDeskSandboxFile, caller) : value;
            changed |= !Equals(before, column.Read(draft));
        }

        foreach (TeamDeskSandboxColumn column in old is null ? table.ColumnList.Except(cells.Select(cell => cell.Column)) : [])
        {
            if (column is { IsWritable: true, Default: { } value })
            {
                draft.Values[column.Slot] = Cells.FromSeed(value(table.Wrap(draft)), column);
            }
        }

        if (!changed)
        {
            return (old!, 304);
        }

        Check(draft, rule);
        Put(draft);
        old?.Next = draft;
        return (draft, old is null ? 201 : 200);
    }

    public bool Remove(Row? row, Caller caller, bool purge)
    {
        if (row is null)
        {
            return false;
        }

        if (purge)
        {
            Remove([row]);
        }
        else
        {
            Recycle(row, caller);
        }

        return true;
    }

    private TeamDeskSandboxFile Revise(TeamDeskSandboxFile file, TeamDeskSandboxFile? previous, Caller caller) => file with
    {
        Revision = (previous?.Revision ?? 0) + 1,
        Previous = previous,
        FileId = Guid.NewGuid().ToString(),
        Author = caller,
        Created = Now,
    };

    private void Check(Row draft, Func<TeamDeskSandboxRecord, string?>? rule)
    {
        foreach (TeamDeskSandboxColumn column in table.ColumnList)
        {
            if (column.IsRequired && column.Read(draft) is null)
            {
                throw Refusal.Of(400, null, "A value is required", column.Name);
            }

            if (column.IsUnique && FindUnique(column.Slot, column.Read(draft)) is { } holder && holder.Id != draft.Id)
            {
                throw Refusal.Of(409, null, "Another record has this value", column.Name);
            }
        }

        if (rule?.Invoke(table.Wrap(draft)) is { } problem)
        {
            throw Refusal.Of(400, null, problem);
        }
    }
}
