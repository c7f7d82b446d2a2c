using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

public partial class QuickbaseClient
{
    /// <summary>Starts a query for a type with <see cref="QuickbaseTableAttribute"/>. It selects just the mapped fields.</summary>
    /// <param name="table">Another table with the same fields, such as a test copy, in place of the attribute's.</param>
    public virtual QuickbaseQuery<T> Query<T>(string? table = null)
        where T : IQuickbaseMapped<T> =>
        new(new QueryPlan(
            Catalog, Catalog.Table(table ?? T.Table))
        { Select = [.. T.Slots.Select(slot => slot.Field)] }, MappedQueryShape<T>.Instance);

    /// <summary>
    /// Starts a write of a type with <see cref="QuickbaseTableAttribute"/>. A null member clears its field. Without a merge field, a
    /// row with a record id updates that record, and one with 0 creates a new one.
    /// </summary>
    /// <param name="table">Another table with the same fields, in place of the attribute's.</param>
    public virtual QuickbaseUpsert<T> Upsert<T>(string? table = null)
        where T : IQuickbaseMapped<T> => new(new UpsertPlan<T>(Catalog, Catalog.Table(table ?? T.Table), MappedUpsertShape<T>.Instance));

    /// <summary>Starts a delete from the table of a type with <see cref="QuickbaseTableAttribute"/>.</summary>
    public virtual QuickbaseDelete Delete<T>()
        where T : IQuickbaseMapped<T> => Delete(T.Table);
}
