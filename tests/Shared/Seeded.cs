using CsCheck;

namespace Vendors.Sdk.TestSupport;

/// <summary>Property checks that try the same cases on every run. CsCheck's own <c>seed</c> fixes only the first case.</summary>
internal static class Seeded
{
    public static void Check<T>(this Gen<T> cases, int count, Action<T> assert)
    {
        foreach (string seed in Seeds(count))
        {
            cases.Sample(assert, seed: seed, iter: 1, threads: 1);
        }
    }

    public static async Task CheckAsync<T>(this Gen<T> cases, int count, Func<T, Task> assert)
    {
        foreach (string seed in Seeds(count))
        {
            await cases.SampleAsync(assert, seed: seed, iter: 1, threads: 1);
        }
    }

    private static IEnumerable<string> Seeds(int count)
    {
        var random = new Random(20260304);
        return Enumerable.Range(0, count).Select(_ => new PCG(1, (ulong)random.NextInt64()).ToString());
    }
}
