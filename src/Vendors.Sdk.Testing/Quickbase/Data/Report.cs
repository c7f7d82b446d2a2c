namespace Vendors.Sdk.Testing.Quickbase;

internal sealed record Report(string Id, string Name, string Where, int[] Select, int[] SortBy)
{
    public int UsedCount { get; set; }

    public SortKey[] Order(QuickbaseSandboxTable table) =>
        [.. SortBy.Where(table.FieldsById.ContainsKey).Select(id => new SortKey(table.FieldsById[id], false))];
}
