using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Finds a cell of an XML result by the rule that all names follow: aliases and labels compete alike.</summary>
internal static class XmlFieldLookup
{
    /// <summary>The id of the cell that is meant. The table is null for a result that a user's test has built.</summary>
    public static int IdOf(QuickbaseFieldRef field, TableInfo? table, (int Id, string? Label)[] cells)
    {
        string scope = table?.ToString() ?? "the record";
        int id = field.Id;
        if (field.Text is { } name)
        {
            var names = new NameIndex<FieldInfo>("field", scope);
            IEnumerable<(long Id, string? Name)> all = [.. table?.Names() ?? [], .. cells.Select(cell => ((long)cell.Id, cell.Label))];
            foreach (IGrouping<long, (long Id, string? Name)> known in all.GroupBy(pair => pair.Id))
            {
                string[] own = [.. known.Select(pair => pair.Name).OfType<string>()];
                names.Add(new FieldInfo((int)known.Key, own.FirstOrDefault(), null), own);
            }

            id = (field.Alias is null ? names.Find(name) : names.Get(name))?.Id ?? field.Id;
        }

        return Array.Exists(cells, cell => cell.Id == id)
            ? id
            : throw new ArgumentException($"This result has no field {id} of {scope}. It was not asked for, or is hidden.", nameof(field));
    }
}
