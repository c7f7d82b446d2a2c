using System.Text.RegularExpressions;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>
/// Checks a formula as it is saved: its punctuation and its names. Functions and types are not checked, and nothing is computed.
/// </summary>
internal static partial class Formulas
{
    /// <summary>Why the formula cannot be saved in a field of this table, or null. The field is null while it is new.</summary>
    public static string? FindProblem(string formula, QuickbaseSandboxTable table, QuickbaseSandboxField? field)
    {
        string bare = Token().Replace(formula, token => token.Groups["comment"].Success ? " " : "0");
        int depth = 0;
        if (bare.Any(c => c is '"' or '[' or ']' or '{' or '}' || (depth += c == '(' ? 1 : c == ')' ? -1 : 0) < 0) || depth > 0
            || MissingOperand().IsMatch(bare))
        {
            return "Formula syntax error.";
        }

        string? undeclared = Variable().Matches(bare).Select(use => use.Groups[1].Value)
            .FirstOrDefault(name => !Regex.IsMatch(bare, $@"(?i)\bvar\s+\w+\s+{name}\s*=", RegexOptions.None, TimeSpan.FromSeconds(1)));
        string? unknown = NamesIn(formula).FirstOrDefault(name => table.FindByLabel(name) is null && !table.App.Variables.ContainsKey(name)
            && !table.App.Tables.Any(other => other.Alias.Equals(name, StringComparison.OrdinalIgnoreCase)));
        return (undeclared ?? unknown) is { } stranger ? $"Formula error: unknown name '{stranger}'."
            : field is not null && Reaches(formula, field) ? "Formula error: the field refers to itself."
            : null;
    }

    /// <summary>Gives a field a new label, and rewrites the formulas that name it.</summary>
    public static void Rename(QuickbaseSandboxField field, string label)
    {
        foreach (QuickbaseSandboxField other in field.Table.FieldsById.Values.Where(other => other.Formula is not null))
        {
            other.Properties["formula"] = Token().Replace(other.Formula!, token =>
                token.Groups["name"].Success && field.Table.FindByLabel(token.Groups["name"].Value) == field ? $"[{label}]" : token.Value);
        }

        field.Label = label;
    }

    private static IEnumerable<string> NamesIn(string formula) =>
        Token().Matches(formula).Select(token => token.Groups["name"]).Where(name => name.Success).Select(name => name.Value);

    private static bool Reaches(string? formula, QuickbaseSandboxField field) =>
        NamesIn(formula ?? "").Select(field.Table.FindByLabel).Any(named => named == field || Reaches(named?.Formula, field));

    [GeneratedRegex("""(?s)"(?:[^"\\]|\\.)*"|(?<comment>//[^\n]*)|\[(?<name>[^\[\]]*)\]""")]
    private static partial Regex Token();

    [GeneratedRegex(@"[-+*/&^=<>,]\s*(?:[*/&^,);]|\z)|(?:\A|\()\s*[*/&^=<>,]")]
    private static partial Regex MissingOperand();

    [GeneratedRegex(@"\$(\w+)")]
    private static partial Regex Variable();
}
