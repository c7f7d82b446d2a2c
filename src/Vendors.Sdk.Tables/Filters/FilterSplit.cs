using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>A filter in two parts: what the vendor runs, which is never narrower than the whole, and what is tested on arrival.</summary>
/// <param name="Sent">What the vendor runs; null for every record.</param>
/// <param name="Tested">What is tested on arrival; null for nothing.</param>
internal sealed record FilterSplit(FilterNode? Sent, FilterNode? Tested)
{
    /// <summary>Whether no record can match, so that nothing need be asked.</summary>
    public bool MatchesNothing => Tested is FilterGroup { IsAll: false, Parts: [] };

    /// <summary>Leaves the whole filter to be tested on arrival.</summary>
    public static FilterSplit OnArrival(FilterNode? filter) => Checked(null, Join(PartsOf(filter)));

    public static FilterSplit For(TableDriver driver, TableDescription table, FilterNode? filter)
    {
        // A raw part goes first, since it cannot fall back on being tested here.
        FilterNode[] parts = [.. PartsOf(filter).OrderByDescending(HasRawPart)];
        List<FilterNode> sent = [];
        List<FilterNode> tested = [];
        int room = driver.Capabilities.MaxConditions;
        foreach (FilterNode part in parts)
        {
            Translation? translation = Translate(driver, part);
            bool isSent = translation is not null && translation.Cost <= room;
            if (isSent)
            {
                sent.Add(translation!.Node);
                room -= translation.Cost;
            }

            if (!isSent || !translation!.IsExact)
            {
                tested.Add(part);
            }
        }

        if (Join(sent) is not { } whole)
        {
            return Checked(null, Join(tested));
        }

        FilterNode? loosened = driver.Loosen(table, whole);
        if (loosened == whole)
        {
            return Checked(whole, Join(tested));
        }

        IReadOnlyList<FilterNode> stillSent = PartsOf(loosened);
        return Checked(loosened, Join([.. parts.Where(part => part is not RawCondition || !stillSent.Contains(part))]));
    }

    private static IReadOnlyList<FilterNode> PartsOf(FilterNode? filter) => filter switch
    {
        null => [],
        FilterGroup { IsAll: true } all => all.Parts,
        _ => [filter],
    };

    private static FilterNode? Join(IReadOnlyList<FilterNode> parts) => parts.Count == 0 ? null : FilterGroup.Of(isAll: true, parts);

    private static bool HasRawPart(FilterNode node) => node is RawCondition || (node is FilterGroup group && group.Parts.Any(HasRawPart));

    private static FilterSplit Checked(FilterNode? sent, FilterNode? tested) => tested is not null && HasRawPart(tested)
        ? throw new ArgumentException(
            "The raw filter cannot be sent: this vendor takes none, or it is joined by 'or' to a condition that the vendor cannot run, "
            + "or the records are read by id or as changes.")
        : new FilterSplit(sent, tested);

    // Null means that the vendor can say nothing narrower than every record.
    private static Translation? Translate(TableDriver driver, FilterNode node) => node switch
    {
        RawCondition => driver.Capabilities.TakesRawFilters ? new Translation(node, IsExact: true, Cost: 1) : null,
        SetCondition set => set.Count <= driver.Capabilities.MaxConditions ? Translate(driver, set.SpellOut()) : null,
        ColumnCondition condition => Translate(driver, condition),
        _ => Translate(driver, (FilterGroup)node),
    };

    private static Translation? Translate(TableDriver driver, ColumnCondition condition)
    {
        // What a vendor searches in a user, if anything, differs from one to the next.
        bool isOurs = ReferenceEquals(condition.Column, TableColumn.OfRecordId) || condition.SearchesUser;
        FilterSupport support = isOurs ? FilterSupport.None : driver.SupportFor(condition);
        return support == FilterSupport.None ? null : new Translation(condition, support == FilterSupport.Exact, driver.CostOf(condition));
    }

    private static Translation? Translate(TableDriver driver, FilterGroup group)
    {
        Translation[] parts = [.. group.Parts.Select(part => Translate(driver, part)).OfType<Translation>()];
        bool isWhole = parts.Length == group.Parts.Count;

        // Leaving a part out widens an 'and', and would narrow an 'or'.
        if (parts.Length == 0 || (!isWhole && !group.IsAll))
        {
            return null;
        }

        return new Translation(
            FilterGroup.Of(group.IsAll, parts.Select(part => part.Node)), isWhole
                && parts.All(part => part.IsExact), parts.Sum(part => part.Cost));
    }

    private sealed record Translation(FilterNode Node, bool IsExact, int Cost);
}
