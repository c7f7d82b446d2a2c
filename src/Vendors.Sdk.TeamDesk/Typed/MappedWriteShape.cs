using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Writes a mapped type's members, leaving out those that TeamDesk would refuse.</summary>
internal sealed class MappedWriteShape<T> : WriteShape<T>
    where T : ITeamDeskMapped<T>
{
    public static readonly MappedWriteShape<T> Instance = new();

    public override IEnumerable<TeamDeskColumnRef> ColumnsOf(RowSource<T> rows) => T.Slots.Select(slot => slot.Field);

    public override Action<T> Prepare(RowEncoder encoder)
    {
        ColumnInfo[] columns = [.. T.Slots.Select(slot => encoder.Table.Resolve(slot.Field))];
        bool[] sent = MappedMembers.Choose(
            typeof(
                T), [.. columns.Select((column, slot) => (ColumnOf(column), T.Slots[slot].ReadOnly))], [.. encoder.Only.Select(ColumnOf)]);
        int idSlot = encoder.TakesRowId ? Array.FindIndex(columns, ColumnInfo.RowId.Is) : -1;
        int identitySlot = Array.FindIndex(columns, column => column.Is(encoder.Identity));
        object?[] values = new object?[columns.Length];
        return row =>
        {
            T.Encode(row, new TeamDeskRowWriter(values));
            bool hasId = idSlot >= 0 && values[idSlot] is not (null or 0L);
            for (int slot = 0; slot < columns.Length; slot++)
            {
                // An autonumber that is blank or zero belongs to a record not yet saved.
                bool identifies = hasId
                    ? slot == idSlot
                    : slot == identitySlot && values[slot] is not (null or "")
                        && (columns[slot].IsWritable || values[slot] is not (0 or 0L));

                // A null that is sent overrides the column's default.
                bool isLeftToDefault = encoder.Kind == WriteKind.Create && values[slot] is null;
                if ((sent[slot] && !isLeftToDefault) || identifies)
                {
                    encoder.Write(columns[slot], values[slot]);
                }
            }
        };
    }

    private static TableColumn ColumnOf(ColumnInfo column) =>
        new(column.Name, column.Name, column.Kind) { IsReadOnly = !column.IsWritable };
}
