using System.Globalization;
using System.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tool;

/// <summary>A table's columns, found by label, alias or id.</summary>
internal sealed class ColumnSet
{
    private readonly string _owner;
    private readonly ILookup<string, Column> _byLabel;
    private readonly (Func<string, string> Fold, ILookup<string, Column> Names)[] _steps;

    public ColumnSet(string owner, IEnumerable<Column> columns)
    {
        (_owner, All) = (owner, [.. columns]);
        _byLabel = Index(Fold, column => [column.Label]);
        _steps =
        [
            (name => name, Index(name => name, column => [column.Label])),
            (Fold, _byLabel),
            (Fold, Index(Fold, column => column.Aliases)),
            (Fold, Index(Fold, column => [column.Id, Qualified(column)])),
            (Squeeze, Index(Squeeze, column => [column.Label, new AliasNamer("field").Next(column.Label)])),
        ];
    }

    public IReadOnlyList<Column> All { get; }

    /// <summary>A name without its case, stray spaces and invisible characters.</summary>
    public static string Fold(string name)
    {
        string visible = string.Concat(name.EnumerateRunes()
            .Where(rune => Rune.GetUnicodeCategory(rune) != UnicodeCategory.Format && rune.Value != 0xFFFE));
        return string.Join(' ', visible.Normalize(NormalizationForm.FormKC).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .ToUpperInvariant();
    }

    /// <summary>Its label, with its id where another column has the same one.</summary>
    public string HeaderOf(Column column) =>
        string.IsNullOrWhiteSpace(column.Label) || _byLabel[Fold(column.Label)].Skip(1).Any() ? Qualified(column) : column.Label;

    /// <summary>The columns that a name could mean. A label goes before an alias, and an alias before an id.</summary>
    public IReadOnlyList<Column> Find(string name) => string.IsNullOrWhiteSpace(name)
        ? []
        : _steps.Select(step => step.Names[step.Fold(name)].Distinct().ToArray()).FirstOrDefault(found => found.Length > 0) ?? [];

    public Column Get(string name) => Find(name) switch
    {
        [var one] => one,
        [] => throw Spelling.Unknown("column", name, _owner, All.Select(HeaderOf)),
        var several => throw new ToolException(
            $"Several columns of {_owner} are named '{name}'. Write {string.Join(" or ", several.Select(found => $"'{Qualified(found)}'"))}."),
    };

    /// <summary>
    /// The columns named in <c>--select</c>, or else all. A name may hold a comma, and a listing's name may be a group's.
    /// </summary>
    public IReadOnlyList<Column> Select(IReadOnlyList<string> lists) => lists.Count == 0
        ? [.. All.Where(column => !column.IsHidden)]
        : [.. lists.SelectMany(list => Find(list).Count > 0 ? [list] : list.Split(',', StringSplitOptions.TrimEntries))
            .SelectMany(Group).Distinct()];

    private static string Qualified(Column column) => $"{column.Label} [{column.Id}]".Trim();

    private static string Squeeze(string name) => string.Concat(Fold(name).Where(c => c is not (' ' or '_' or '-')));

    private Column[] Group(string name) =>
        All.Where(column => column.Id.StartsWith($"{name}.", StringComparison.OrdinalIgnoreCase))
            .ToArray() is [_, ..] members ? members : [Get(name)];

    private ILookup<string, Column> Index(Func<string, string> fold, Func<Column, IEnumerable<string>> names) =>
        All.SelectMany(column => names(column).Select(name => (Name: fold(name), Column: column)))
            .ToLookup(pair => pair.Name, pair => pair.Column);
}
