using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

public partial class TeamDeskClient
{
    /// <summary>Starts a query for a type with <see cref="TeamDeskTableAttribute"/>. It selects just the mapped columns.</summary>
    /// <param name="table">Another table with the same columns, such as a test copy, in place of the attribute's.</param>
    public virtual TeamDeskQuery<T> Query<T>(string? table = null)
        where T : ITeamDeskMapped<T> => new(
            new QueryPlan(Target(table ?? T.Table)) { Select = [.. T.Slots.Select(slot => slot.Field)], IsMapped = true },
            static record => T.Decode(new TeamDeskRowReader(record, T.Slots)));

    /// <summary>Starts a create of a type with <see cref="TeamDeskTableAttribute"/>. Its row id is not sent.</summary>
    /// <param name="table">Another table with the same columns, in place of the attribute's.</param>
    public virtual TeamDeskWrite<T> Create<T>(string? table = null)
        where T : ITeamDeskMapped<T> => Write(table ?? T.Table, WriteKind.Create, MappedWriteShape<T>.Instance);

    /// <summary>
    /// Starts an update of a type with <see cref="TeamDeskTableAttribute"/>. A null member clears its column. A row finds its record by
    /// the <c>MergeOn</c> column, or else its row id, or else its key.
    /// </summary>
    /// <param name="table">Another table with the same columns, in place of the attribute's.</param>
    public virtual TeamDeskWrite<T> Update<T>(string? table = null)
        where T : ITeamDeskMapped<T> => Write(table ?? T.Table, WriteKind.Update, MappedWriteShape<T>.Instance);

    /// <summary>
    /// Starts an upsert of a type with <see cref="TeamDeskTableAttribute"/>: an update that creates what it does not find.
    /// </summary>
    /// <param name="table">Another table with the same columns, in place of the attribute's.</param>
    public virtual TeamDeskWrite<T> Upsert<T>(string? table = null)
        where T : ITeamDeskMapped<T> => Write(table ?? T.Table, WriteKind.Upsert, MappedWriteShape<T>.Instance);

    /// <summary>Starts a delete from the table of a type with <see cref="TeamDeskTableAttribute"/>.</summary>
    public virtual TeamDeskDelete Delete<T>()
        where T : ITeamDeskMapped<T> => Delete(T.Table);

    /// <summary>Starts an aggregate on the table of a type with <see cref="TeamDeskTableAttribute"/>.</summary>
    public virtual TeamDeskAggregate Aggregate<T>()
        where T : ITeamDeskMapped<T> => Aggregate(T.Table);
}
