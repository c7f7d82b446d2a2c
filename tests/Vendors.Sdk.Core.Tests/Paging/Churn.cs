namespace Vendors.Sdk.Core.Tests;

/// <summary>Other writers, who add and delete rows before each of a listing's first twelve requests.</summary>
internal static class Churn
{
    private const long FirstNewId = 1000;

    public static async Task AssertNothingIsLostOrRepeatedAsync(List<long> rows, int seed, Func<List<long>, Action, Paged<long>> list)
    {
        var random = new Random(seed);
        (long nextId, int changes) = (FirstNewId, 12);

        List<long> given = await list(rows, () =>
        {
            for (int i = changes-- > 0 ? random.Next(30) : 0; i > 0; i--)
            {
                if (random.Next(3) > 0 && rows.Count > 0)
                {
                    rows.RemoveAt(random.Next(rows.Count));
                }
                else
                {
                    rows.Insert(random.Next(rows.Count + 1), nextId++);
                }
            }
        }).ToListAsync(Ct);

        Assert.Distinct(given);
        Assert.Equal(rows.Where(id => id < FirstNewId), given.Where(id => id < FirstNewId && rows.Contains(id)));
    }
}
