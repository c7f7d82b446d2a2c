using System.Text;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Quickbase;

/// <summary>Checks a hand-written query and finds its field names. Quickbase itself takes most slips in one as a different query.</summary>
internal static partial class RawQueryParser
{
    private static readonly string[] Operators =
        ["EX", "XEX", "CT", "XCT", "SW", "XSW", "HAS", "XHAS", "TV", "XTV", "LT", "LTE", "GT", "GTE", "BF", "OBF", "AF", "OAF", "IR", "XIR"];

    /// <param name="query">The query.</param>
    /// <param name="resolve">
    /// Gives the id of a field that is named by text. Without it, names are resolved when the query is written.
    /// </param>
    public static QuickbaseFilter Parse(string query, Func<string, int>? resolve = null)
    {
        if (string.IsNullOrWhiteSpace(query))
        {
            throw new ArgumentException("The query is empty. An empty filter is refused, since it could mean everything.", nameof(query));
        }

        List<(string Before, QuickbaseFieldRef Field)> parts = [];
        var text = new StringBuilder();
        (int depth, bool wantsCriterion) = (0, true);
        for (int at = 0; at < query.Length;)
        {
            Match token = Token().Match(query, at);
            string word = token.Value.Trim();
            bool fits = word switch
            {
                "" => token.Success,
                "(" => wantsCriterion && ++depth <= QuickbaseFilter.MaxCriteria,
                ")" => !wantsCriterion && --depth >= 0,
                "AND" or "OR" => wantsCriterion = !wantsCriterion,
                _ => !(wantsCriterion = !wantsCriterion),
            };
            if (!fits)
            {
                throw Malformed($"cannot be read at position {at + 1}. It is {{field.OPERATOR.'value'}}, joined by upper-case AND or OR");
            }

            if (token.Groups["field"] is { Success: true } field)
            {
                string op = token.Groups["op"].Value;
                if (!Operators.Contains(op))
                {
                    throw Malformed($"has the operator '{op}', which Quickbase would run as CT. Use one of {string.Join(", ", Operators)}");
                }

                parts.Add((text.Append('{').ToString(), ToField(field.Value, resolve)));
                word = $".{op}.{token.Groups["value"].Value}}}";
                text.Clear();
            }

            text.Append(word);
            at += token.Length;
        }

        return wantsCriterion || depth > 0 ? throw Malformed("ends too soon")
            : parts.Count > QuickbaseFilter.MaxCriteria ? throw Malformed($"has more than {QuickbaseFilter.MaxCriteria} criteria")
            : new RawFilter(parts, text.ToString());
    }

    // In this language digits are an id, whatever some field is labelled.
    private static QuickbaseFieldRef ToField(string text, Func<string, int>? resolve)
    {
        var field = new QuickbaseFieldRef(text);
        if (field.Alias is null)
        {
            return field.Id;
        }

        return resolve is null ? field : resolve(text);
    }

    private static ArgumentException Malformed(string problem) => new($"The query {problem}.");

    [GeneratedRegex(
        @"\G(?:\s+|[()]|AND|OR|\{\s*(?:'(?<field>[^'{}]+)'|(?<field>[^'{}.\s](?:[^'{}.]*[^'{}.\s])?))\s*\.(?<op>[A-Za-z]+)\.(?<value>[^{}]*)\})")]
    private static partial Regex Token();

    private sealed class RawFilter(List<(string Before, QuickbaseFieldRef Field)> parts, string end) : QuickbaseFilter
    {
        internal override int Count => parts.Count;

        internal override void Collect(List<QuickbaseFieldRef> named, List<QuickbaseFieldRef> typed) =>
            named.AddRange(parts.Select(part => part.Field));

        internal override void Write(StringBuilder query, TableInfo table)
        {
            parts.ForEach(part => query.Append(part.Before).Append(table.Resolve(part.Field).Id));
            query.Append(end);
        }
    }
}
