using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Quickbase;

/// <summary>Puts names in place of the table aliases and field ids in one live formula, so that it also holds in another app.</summary>
internal sealed partial class FormulaNamer(LiveApp app, LiveField field)
{
    private readonly Match[] _tokens = FormulaText.Tokens(field.Formula).ToArray();
    private readonly Dictionary<int, string> _replaced = [];

    /// <summary>Whether an id had to stay, which will be wrong in another app.</summary>
    public bool KeepsIds { get; private set; }

    public string Run()
    {
        for (int at = 0; at < _tokens.Length; at++)
        {
            if (Aliased(at) is { } table)
            {
                _replaced[at] = $"[{TableSpec.AliasFor(table.Table.Name)}]";
            }

            NameIdsInCall(at);
        }

        var text = new StringBuilder(field.Formula);
        foreach ((int at, string replacement) in _replaced.OrderByDescending(each => each.Key))
        {
            text.Remove(_tokens[at].Index, _tokens[at].Length).Insert(_tokens[at].Index, replacement);
        }

        string named = text.ToString();
        KeepsIds |= CriterionId().IsMatch(named) || app.Tables.Exists(table => named.Contains(table.Id, StringComparison.Ordinal))
            || named.Contains("_fid_", StringComparison.OrdinalIgnoreCase);
        return named;
    }

    [GeneratedRegex(@"(?<=\{'?)[0-9]+(?='?\.[A-Z]+\.)")]
    private static partial Regex CriterionId();

    private string WordAt(int at) => at >= 0 && at < _tokens.Length ? _tokens[at].Value.ToUpperInvariant() : "";

    private LiveTable? Aliased(int at) => app.Tables.Find(table => AppSpec.IsSame(table.Alias, _tokens[at].Groups["name"].Value));

    private void NameIdsInCall(int at)
    {
        switch (WordAt(at), ArgumentsOf(at))
        {
            case ("GETRECORDS", [var query, ..]):
                foreach (int part in query.Where(part => _tokens[part].Groups["text"].Success))
                {
                    _replaced[part] = CriterionId().Replace(_tokens[part].Value, id => Name(id.Value, TableRead(at)));
                }

                break;
            case ("GETRECORDBYUNIQUEFIELD", [_, [var id], ..]):
                _replaced[id] = Name(_tokens[id].Value, TableRead(at));
                break;
            case ("SUMVALUES" or "GETFIELDVALUES", [[var records, ..], [var id]]):
                _replaced[id] = Name(_tokens[id].Value, TableRead(records));
                break;
        }
    }

    // The table that the call or the variable at this token reads; null if that cannot be told.
    private LiveTable? TableRead(int at) => (WordAt(at), ArgumentsOf(at)) switch
    {
        ("GETRECORD" or "GETRECORDS", [_]) or ("GETRECORDBYUNIQUEFIELD", [_, _]) => field.Table,
        ("GETRECORD" or "GETRECORDS" or "GETRECORDBYUNIQUEFIELD", [.., [var table]]) => Aliased(table),
        (['$', .. var name], _) => Enumerable.Range(0, Math.Max(at - 2, 0))
            .Where(start => WordAt(start - 2) == "VAR" && WordAt(start) == name).Select(start => TableRead(start + 2)).FirstOrDefault(),
        _ => null,
    };

    // The tokens of each argument of the call whose name is at this token.
    private List<List<int>> ArgumentsOf(int at)
    {
        List<List<int>> arguments = WordAt(at + 1) == "(" ? [[]] : [];
        int depth = 0;
        for (int next = at + 2; arguments.Count > 0 && next < _tokens.Length && (depth > 0 || WordAt(next) != ")"); next++)
        {
            depth += WordAt(next) == "(" ? 1 : WordAt(next) == ")" ? -1 : 0;
            if (depth == 0 && WordAt(next) == ",")
            {
                arguments.Add([]);
            }
            else
            {
                arguments[^1].Add(next);
            }
        }

        return arguments;
    }

    private string Name(string id, LiveTable? table)
    {
        LiveField? named = long.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? table?.Find(number) : null;
        if (named is null || named.IsAddressPart || (named.Label + table!.Table.Name).AsSpan().ContainsAny("[]\"\\"))
        {
            KeepsIds = true;
            return id;
        }

        return table == field.Table ? $"#[{named.Label}]" : $"#[{table.Table.Name}][{named.Label}]";
    }
}
