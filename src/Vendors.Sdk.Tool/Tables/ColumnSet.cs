using System.Globalization;
using System.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tool;

/// <summary>A table's columns, found by label, alias or id as people spell them in a file's header.</summary>
internal sealed class ColumnSet
{
    private readonly string _owner;
    private readonly NameIndex<TableColumn> _names;
    private readonly ILookup<string, TableColumn> _byLabel;
    private readonly (Func<string, string> Fold, ILookup<string, TableColumn> Names)[] _steps;

    public ColumnSet(string owner, IEnumerable<TableColumn> columns)
    {
        (_owner, All) = (owner, [.. columns]);
        _byLabel = Index(Fold, column => [column.Name]);
        _names = new NameIndex<TableColumn>("column", owner);
        foreach (TableColumn column in All)
        {
            _names.Add(column, [column.Name, column.Id, .. column.Aliases]);
        }

        _steps =
        [
            (Fold, Index(Fold, column => [column.Name, column.Id, Qualified(column), .. column.Aliases])),
            (Squeeze, Index(Squeeze, column => [column.Name, new AliasNamer("field").Next(column.Name)])),
        ];
    }

    public IReadOnlyList<TableColumn> All { get; }

    /// <summary>A name without its case, stray spaces and invisible characters.</summary>
    public static string Fold(string name)
    {
        string visible = string.Concat(name.EnumerateRunes()
            .Where(rune => Rune.GetUnicodeCategory(rune) != UnicodeCategory.Format && rune.Value != 0xFFFE));
        return string.Join(' ', visible.Normalize(NormalizationForm.FormKC).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .ToUpperInvariant();
    }

    /// <summary>Its label, with its id where that could mean another column too.</summary>
    public string HeaderOf(TableColumn column) =>
        Find(column.Name).Count != 1 || _byLabel[Fold(column.Name)].Skip(1).Any() ? Qualified(column) : column.Name;

    /// <summary>The columns that a name could mean: by the model's rule, or failing that by ever looser spellings.</summary>
    public IReadOnlyList<TableColumn> Find(string name)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            return [];
        }

        return _steps.Select(IReadOnlyList<TableColumn> (step) => [.. step.Names[step.Fold(name)].Distinct()])
            .Prepend(_names.Candidates(name))
            .FirstOrDefault(found => found.Count > 0) ?? [];
    }

    public TableColumn Get(string name) => Find(name) switch
    {
        [var one] => one,
        [] => throw Spelling.Unknown("column", name, _owner, All.Select(HeaderOf)),
        var several => throw new ToolException(
            $"Several columns of {_owner} are named '{name}'. Write {string.Join(" or ", several.Select(found => $"'{Qualified(found)}'"))}."),
    };

    /// <summary>
    /// The columns named in <c>--select</c>, or else all. A name may hold a comma, and a listing's name may be a group's.
    /// </summary>
    public IReadOnlyList<TableColumn> Select(IReadOnlyList<string> lists) => lists.Count == 0
        ? [.. All.Where(column => !column.IsReadOnRequest)]
        : [.. lists.SelectMany(list => Find(list).Count > 0 ? [list] : list.Split(',', StringSplitOptions.TrimEntries))
            .SelectMany(Group).Distinct()];

    private static string Qualified(TableColumn column) => $"{column.Name} [{column.Id}]".Trim();

    private static string Squeeze(string name) => string.Concat(Fold(name).Where(c => c is not (' ' or '_' or '-')));

    private TableColumn[] Group(string name) =>
        All.Where(column => column.Id.StartsWith($"{name}.", StringComparison.OrdinalIgnoreCase))
            .ToArray() is [_, ..] members ? members : [Get(name)];

    private ILookup<string, TableColumn> Index(Func<string, string> fold, Func<TableColumn, IEnumerable<string>> names) =>
        All.SelectMany(column => names(column).Select(name => (Name: fold(name), Column: column)))
            .ToLookup(pair => pair.Name, pair => pair.Column);
}
