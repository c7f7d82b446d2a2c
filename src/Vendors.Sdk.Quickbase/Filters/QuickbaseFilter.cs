using System.Runtime.CompilerServices;
using System.Text;

namespace Vendors.Sdk.Quickbase;

/// <summary>A condition on records. Combine conditions with <c>&amp;</c> and <c>|</c>. A value in one is only ever a value.</summary>
public abstract class QuickbaseFilter
{
    internal const int MaxCriteria = 100;

    private protected QuickbaseFilter()
    {
    }

    internal abstract int Count { get; }

    /// <summary>Starts a condition on a field.</summary>
    public static QuickbaseFieldFilter Field(QuickbaseFieldRef field) => new(field);

    /// <summary>
    /// A query in Quickbase's own language, in which aliases may stand for field ids: <c>{status.EX.'Open'}</c>. Its values are
    /// sent as written, so never build one from a user's text.
    /// </summary>
    /// <exception cref="ArgumentException">It is malformed in a way that Quickbase would misread or ignore.</exception>
    public static QuickbaseFilter Raw(string query) => RawQueryParser.Parse(query);

    /// <summary>Records that meet every condition.</summary>
    public static QuickbaseFilter And(params IEnumerable<QuickbaseFilter> filters) => Junction.Of("AND", filters);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static QuickbaseFilter And(params QuickbaseFilter[] filters) => And(filters.AsEnumerable());

    /// <summary>Records that meet any of the conditions.</summary>
    public static QuickbaseFilter Or(params IEnumerable<QuickbaseFilter> filters) => Junction.Of("OR", filters);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static QuickbaseFilter Or(params QuickbaseFilter[] filters) => Or(filters.AsEnumerable());

    /// <summary>Records that meet both conditions.</summary>
    public static QuickbaseFilter operator &(QuickbaseFilter left, QuickbaseFilter right) => And(left, right);

    /// <summary>Records that meet either condition.</summary>
    public static QuickbaseFilter operator |(QuickbaseFilter left, QuickbaseFilter right) => Or(left, right);

    internal abstract void Collect(List<QuickbaseFieldRef> named, List<QuickbaseFieldRef> typed);

    internal abstract void Write(StringBuilder query, TableInfo table);

    /// <summary>The query as Quickbase reads it, after finding out what must be known of the table.</summary>
    internal async ValueTask<string> RenderAsync(Catalog catalog, TableInfo table, CancellationToken cancellationToken)
    {
        List<QuickbaseFieldRef> named = [], typed = [];
        Collect(named, typed);
        return Render(await catalog.ResolveAsync(table, named, typed, cancellationToken).ConfigureAwait(false));
    }

    internal string Render(TableInfo table)
    {
        var query = new StringBuilder();
        Write(query, table);
        return query.ToString();
    }

    private sealed class Junction(string word, List<QuickbaseFilter> parts, int count) : QuickbaseFilter
    {
        private string Word => word;

        private List<QuickbaseFilter> Parts => parts;

        internal override int Count => count;

        public static QuickbaseFilter Of(string word, IEnumerable<QuickbaseFilter> filters)
        {
            List<QuickbaseFilter> parts = [];
            foreach (QuickbaseFilter filter in filters)
            {
                ArgumentNullException.ThrowIfNull(filter, nameof(filters));
                parts.AddRange(filter is Junction same && same.Word == word ? same.Parts : [filter]);
            }

            return parts.Sum(part => part.Count) switch
            {
                0 => throw new ArgumentException(
                    "There are no conditions to join. An empty filter is refused, since it could mean everything.", nameof(filters)),
                > MaxCriteria and var count => throw new ArgumentException(
                    $"A Quickbase query holds {MaxCriteria} criteria, and this has {count}. Split it.", nameof(filters)),
                var count => parts.Count == 1 ? parts[0] : new Junction(word, parts, count),
            };
        }

        internal override void Collect(List<QuickbaseFieldRef> named, List<QuickbaseFieldRef> typed) =>
            parts.ForEach(part => part.Collect(named, typed));

        // The precedence of AND and OR is not documented, so every inner group has its parentheses.
        internal override void Write(StringBuilder query, TableInfo table)
        {
            for (int i = 0; i < parts.Count; i++)
            {
                bool group = parts[i].Count > 1;
                query.Append(i > 0 ? word : "").Append(group ? "(" : "");
                parts[i].Write(query, table);
                query.Append(group ? ")" : "");
            }
        }
    }
}
