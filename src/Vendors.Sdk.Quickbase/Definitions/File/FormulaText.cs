using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Quickbase;

/// <summary>
/// The names in a definition's formulas and queries: <c>[Label]</c>, <c>[_DBID_TABLE]</c>, and our own <c>#[Label]</c> and
/// <c>#[Table][Label]</c>, which stand for the field ids that differ from app to app.
/// </summary>
internal static partial class FormulaText
{
    public const string AliasPrefix = "_DBID_";

    private const string IdPattern = @"\#\[(?:(?<table>[^\[\]]+)\]\[)?(?<label>[^\[\]]+)\]";

    /// <summary>The fields that a formula names.</summary>
    /// <exception cref="DefinitionFault">A name is unknown, or a bracket or quote is not closed.</exception>
    public static List<FieldSpec> FieldsIn(string formula, TableSpec table, JsonNode place)
    {
        List<FieldSpec> fields = [];
        int depth = 0;
        foreach (Match token in Tokens(formula))
        {
            depth += token.Value == "(" ? 1 : token.Value == ")" ? -1 : 0;
            if (depth < 0 || token.Groups["stray"].Success)
            {
                throw new DefinitionFault(place, $"The formula has a {token.Value} with no partner.");
            }

            fields.AddRange(token.Groups["name"].Success ? Named(token.Groups["name"].Value, table, place) : []);
            fields.AddRange(HoldsIds(token) ? IdsIn(token.Value, table, place) : []);
        }

        return depth == 0 ? fields : throw new DefinitionFault(place, "The formula has a ( with no partner.");
    }

    /// <summary>The fields whose ids a text stands for.</summary>
    public static IEnumerable<FieldSpec> IdsIn(string text, TableSpec table, JsonNode place) =>
        Id().Matches(text).Select(id => FieldOf(id, table, place));

    /// <summary>The formula for one app.</summary>
    public static string Render(FieldSpec field, Func<FieldSpec, long> idOf, Func<TableSpec, string> aliasOf) =>
        Token().Replace(field.Formula, token =>
            IsAlias(token.Groups["name"].Value) ? $"[{aliasOf(TableWithAlias(token.Groups["name"].Value, field.Table.App, field.Json))}]"
            : HoldsIds(token) ? RenderIds(token.Value, field.Table, idOf)
            : token.Value);

    public static string RenderIds(string text, TableSpec table, Func<FieldSpec, long> idOf) =>
        Id().Replace(text, id => idOf(FieldOf(id, table, table.Json)).ToString(CultureInfo.InvariantCulture));

    /// <summary>Whether two formulas differ at most in white space, and in the case of their names.</summary>
    public static bool IsSame(string left, string right) => Essence(left).SequenceEqual(Essence(right));

    /// <summary>Whether a live formula has text that a definition would take for a field's id.</summary>
    public static bool HasTextLikeId(string formula) => Tokens(formula).Any(token => HoldsIds(token) && Id().IsMatch(token.Value));

    public static bool IsAlias(string name) => name.StartsWith(AliasPrefix, StringComparison.OrdinalIgnoreCase);

    /// <summary>Every text, comment, name, word and sign of a formula.</summary>
    public static MatchCollection Tokens(string formula) => Token().Matches(formula);

    private static IEnumerable<string> Essence(string formula) => Tokens(formula).Select(token =>
        token.Groups["name"].Success ? token.Groups["name"].Value.Trim().ToUpperInvariant() : token.Value.ReplaceLineEndings().TrimEnd());

    private static bool HoldsIds(Match token) => token.Groups["text"].Success || token.Groups["label"].Success;

    private static FieldSpec FieldOf(Match id, TableSpec table, JsonNode place) =>
        (id.Groups["table"].Success ? table.App.Table(id.Groups["table"].Value, place) : table).Field(id.Groups["label"].Value, place);

    private static FieldSpec[] Named(string name, TableSpec table, JsonNode place)
    {
        if (IsAlias(name))
        {
            TableWithAlias(name, table.App, place);
            return [];
        }

        return table.Find(name) is null && table.App.Variables.Any(variable => AppSpec.IsSame(variable.Key, name))
            ? []
            : [table.Field(name, place)];
    }

    private static TableSpec TableWithAlias(string alias, AppSpec app, JsonNode place) =>
        app.Tables.FindAll(table => AppSpec.IsSame(table.Alias, alias)) is [var only]
            ? only
            : throw new DefinitionFault(
                place,
                $"[{alias}] must be the alias of one table. They are: {string.Join(", ", app.Tables.Select(table => table.Alias))}.");

    [GeneratedRegex(IdPattern)]
    private static partial Regex Id();

    [GeneratedRegex($$"""(?s)(?<text>"(?:[^"\\]|\\.)*")|//[^\n]*|{{IdPattern}}|\[(?<name>[^\[\]]*)\]|(?<stray>["\[\]])|\$?\w+|\S""")]
    private static partial Regex Token();
}
