namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>A parsed filter, with what is known about where its matches lie, so that most queries need no scan.</summary>
/// <param name="Key">Equal for filters that match the same rows, apart from their bounds on the record id.</param>
/// <param name="Test">The filter apart from those bounds; null when it has nothing else.</param>
internal sealed record Query(string Key, Func<Row, bool>? Test)
{
    public static readonly Query All = new("", null);

    public static readonly Query None = new("none", _ => false) { Candidates = [] };

    public long MinId { get; init; }

    public long MaxId { get; init; } = long.MaxValue - 1;

    /// <summary>The only records that can match, when an index could say.</summary>
    public long[]? Candidates { get; init; }

    public static Query Ids(long[] ids)
    {
        HashSet<long> set = [.. ids];
        return new Query("ids", row => set.Contains(row.Id)) { Candidates = ids };
    }

    public bool Matches(Row row) => row.Id >= MinId && row.Id <= MaxId && Test?.Invoke(row) != false;

    public Query And(Query other) =>
        new($"({Key}&{other.Key})", Test is null || other.Test is null ? Test ?? other.Test : row => Test(row) && other.Test(row))
        {
            MinId = Math.Max(MinId, other.MinId),
            MaxId = Math.Min(MaxId, other.MaxId),
            Candidates = Candidates ?? other.Candidates,
        };

    public Query Or(Query other) =>
        new($"({Key}{MinId}-{MaxId}|{other.Key}{other.MinId}-{other.MaxId})", row => Matches(row) || other.Matches(row))
        {
            Candidates = Candidates is null || other.Candidates is null ? null : [.. Candidates, .. other.Candidates],
        };
}

internal enum QueryError
{
    Malformed,
    TooManyCriteria,
    Incomplete,
    HiddenField,
}

internal sealed class QueryException(QueryError error, string message) : Exception(message)
{
    public QueryError Error => error;
}
