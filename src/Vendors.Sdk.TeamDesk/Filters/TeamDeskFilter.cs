using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.TeamDesk;

/// <summary>
/// A condition on records. Combine conditions with <c>&amp;</c>, <c>|</c> and <c>!</c>. A value in one is only ever a value.
/// </summary>
public abstract partial class TeamDeskFilter
{
    private protected TeamDeskFilter()
    {
    }

    /// <summary>The columns that it names.</summary>
    internal abstract IEnumerable<TeamDeskColumnRef> Columns { get; }

    /// <summary>Starts a condition on a column.</summary>
    /// <exception cref="ArgumentException">The name holds a bracket or a backslash, which a formula cannot carry.</exception>
    public static TeamDeskColumnFilter Column(TeamDeskColumnRef column) => new(column);

    /// <summary>
    /// A formula in TeamDesk's own language, in which your aliases may stand for columns: <c>[due] &lt; Today()</c>. Its values are sent
    /// as written, so never build one from a user's text.
    /// </summary>
    public static TeamDeskFilter Raw(string formula)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(formula);
        return new Formula(Urls.CheckText(formula));
    }

    /// <summary>Records that meet every condition.</summary>
    public static TeamDeskFilter And(params IEnumerable<TeamDeskFilter> filters) => Junction.Of(" and ", filters);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static TeamDeskFilter And(params TeamDeskFilter[] filters) => And(filters.AsEnumerable());

    /// <summary>Records that meet any of the conditions.</summary>
    public static TeamDeskFilter Or(params IEnumerable<TeamDeskFilter> filters) => Junction.Of(" or ", filters);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static TeamDeskFilter Or(params TeamDeskFilter[] filters) => Or(filters.AsEnumerable());

    /// <summary>Records that do not meet a condition. A blank cell meets no comparison, so it meets the negation of each.</summary>
    public static TeamDeskFilter Not(TeamDeskFilter filter) =>
        filter is Negation twice ? twice.Inner : new Negation(filter ?? throw new ArgumentNullException(nameof(filter)));

    /// <summary>Records that meet both conditions.</summary>
    public static TeamDeskFilter operator &(TeamDeskFilter left, TeamDeskFilter right) => And(left, right);

    /// <summary>Records that meet either condition.</summary>
    public static TeamDeskFilter operator |(TeamDeskFilter left, TeamDeskFilter right) => Or(left, right);

    /// <summary>Records that do not meet a condition.</summary>
    public static TeamDeskFilter operator !(TeamDeskFilter filter) => Not(filter);

    /// <summary>The formula.</summary>
    /// <param name="table">The table that it is for.</param>
    /// <param name="negated">Whether bounds are narrowed and not widened, as for a delete. Each not reverses it.</param>
    internal abstract string Render(TableInfo table, bool negated = false);

    /// <summary>A formula with each column's name replaced by what <paramref name="resolve"/> gives for it, unless that is null.</summary>
    internal static string ReplaceNames(string formula, Func<string, string?> resolve) => Tokens().Replace(formula, token =>
        token.Groups["column"] is { Success: true } column && resolve(column.Value) is { } name && name != column.Value
            ? Bracket(new ColumnInfo(name, null))
            : token.Value);

    private protected static string Bracket(ColumnInfo column) => column.Is(ColumnInfo.RowId)
        ? throw new ArgumentException("A filter cannot name the row id. Use Ids.")
        : $"[{Urls.CheckColumnName(column.Name)}]";

    // Text literals and names such as Var[...] come first, so that only a column's own brackets are captured.
    [GeneratedRegex("""
        "(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\b(?i:Var|User)\[[^\]]*\]|\[(?<column>[^\]]+)\]
        """)]
    private static partial Regex Tokens();

    private sealed class Formula(string text) : TeamDeskFilter
    {
        internal override IEnumerable<TeamDeskColumnRef> Columns => [];

        internal override string Render(TableInfo table, bool negated = false) =>
            ReplaceNames(text, name => table.Schema?.Columns.ContainsKey(name) == true ? table.Resolve(name).Name : null);
    }

    private sealed class Negation(TeamDeskFilter inner) : TeamDeskFilter
    {
        public TeamDeskFilter Inner => inner;

        internal override IEnumerable<TeamDeskColumnRef> Columns => inner.Columns;

        // "not" binds tighter than a comparison.
        internal override string Render(TableInfo table, bool negated = false) => $"not ({inner.Render(table, !negated)})";
    }

    private sealed class Junction(string word, List<TeamDeskFilter> parts) : TeamDeskFilter
    {
        internal override IEnumerable<TeamDeskColumnRef> Columns => parts.SelectMany(part => part.Columns);

        private string Word => word;

        private List<TeamDeskFilter> Parts => parts;

        public static TeamDeskFilter Of(string word, IEnumerable<TeamDeskFilter> filters)
        {
            List<TeamDeskFilter> parts = [];
            foreach (TeamDeskFilter filter in filters)
            {
                ArgumentNullException.ThrowIfNull(filter, nameof(filters));
                parts.AddRange(filter is Junction same && same.Word == word ? same.Parts : [filter]);
            }

            return parts.Count switch
            {
                0 =>
                    throw new ArgumentException("There are no conditions to join. An empty filter could mean everything.", nameof(filters)),
                1 => parts[0],
                _ => new Junction(word, parts),
            };
        }

        internal override string Render(TableInfo table, bool negated = false) =>
            string.Join(
                word, parts.Select(part => part is Junction or Formula ? $"({part.Render(table, negated)})" : part.Render(table, negated)));
    }
}
