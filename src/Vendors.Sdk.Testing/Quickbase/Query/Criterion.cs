using System.Text.RegularExpressions;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>One <c>{field.OPERATOR.'value'}</c>, with what the service does to the value's text before it compares.</summary>
internal static partial class Criterion
{
    private static readonly string[] Negatable = ["EX", "CT", "SW", "HAS", "TV", "IR"];

    public static Query Build(
        QuickbaseSandboxTable table, string fieldName, string operatorName, string quoted, QuickbaseSandboxUser caller)
    {
        bool negated = operatorName.StartsWith('X') && Negatable.Contains(operatorName[1..]);
        string comparison = (negated ? operatorName[1..] : operatorName) switch
        {
            "BF" => "LT",
            "OBF" => "LTE",
            "AF" => "GT",
            "OAF" => "GTE",
            var name when Negatable.Contains(name) || name is "LT" or "LTE" or "GT" or "GTE" => name,
            _ => "CT",
        };
        string value = Escape().Replace(Unquote(quoted), "$1");
        if (AskTheUser().IsMatch(value))
        {
            throw new QueryException(QueryError.Incomplete, "Incomplete reports not supported");
        }

        string key = $"{{{fieldName}.{operatorName}.{quoted}}}{caller.Id}";
        if (fieldName == "0")
        {
            // Field 0 stands for any field.
            Func<Row, bool>[] tests = [.. table.VisibleFields.Select(each => Test(each, comparison, negated, value, caller))];
            return new Query(key, row => Array.Exists(tests, test => test(row)));
        }

        if (Resolve(table, fieldName) is not { } field)
        {
            return Query.None;
        }

        if (field.Id == 3 && !negated && IdRange(comparison, value) is { } range)
        {
            return range;
        }

        bool indexed = field is { IsUnique: true, Kind: FieldKind.Text } && comparison == "EX" && !negated && value != ""
            && !OrWord().IsMatch(value) && !FieldReference().IsMatch(value);
        return new Query(key, Test(field, comparison, negated, value, caller))
        {
            Candidates = !indexed ? null : table.Store.Find(field, value) is { } holder ? [holder.Id] : [],
        };
    }

    private static Query? IdRange(string comparison, string value) =>
        Invariant.Long(value) is not (> -1_000_000_000_000 and < 1_000_000_000_000 and var id)
        ? null
        : comparison switch
        {
            "GT" => Query.All with { MinId = id + 1 },
            "GTE" => Query.All with { MinId = id },
            "LT" => Query.All with { MaxId = id - 1 },
            "LTE" => Query.All with { MaxId = id },
            "EX" => Query.Ids([id]),
            _ => null,
        };

    private static Func<Row, bool> Test(
        QuickbaseSandboxField field, string comparison, bool negated, string value, QuickbaseSandboxUser caller)
    {
        if (FieldReference().Match(value) is { Success: true } reference)
        {
            return Resolve(field.Table, reference.Groups[1].Value) is { } other && other.Kind == field.Kind
                ? row => Comparisons.Between(comparison, field.Read(row), other.Read(row)) != negated
                : _ => false;
        }

        string[] alternatives = OrWord().IsMatch(value) ? [.. OrWord().Split(value).Select(part => part.Trim(' ', '\t'))] : [value];
        Func<object?, bool>[] tests =
            [.. alternatives.Select(
                part => AndWord().IsMatch(part) ? null : Comparisons.With(field, comparison, part, caller)).OfType<Func<object?, bool>>()];
        return tests switch
        {
            // A value that cannot be read matches nothing, even under a negation.
            [] => _ => false,
            [var only] => row => only(field.Read(row)) != negated,
            _ => row => Array.Exists(tests, test => test(field.Read(row))) != negated,
        };
    }

    private static QuickbaseSandboxField? Resolve(QuickbaseSandboxTable table, string name)
    {
        QuickbaseSandboxField? field = Invariant.Int(name) is { } id
            ? table.FieldsById.GetValueOrDefault(id)
            : table.FieldsById.Values.FirstOrDefault(each => each.Label.Equals(name, StringComparison.OrdinalIgnoreCase));
        return field is { IsHidden: true }
            ? throw new QueryException(QueryError.HiddenField, $"You may not view field {field.Id}.")
            : field;
    }

    // An escaped quote opens a value too, which is how a value with braces breaks out although its quotes were escaped.
    private static string Unquote(string text)
    {
        text = text.StartsWith('\'') ? text[1..] : text.StartsWith("\\'", StringComparison.Ordinal) ? text[2..] : text;
        return text.EndsWith('\'') ? text[..^1] : text;
    }

    [GeneratedRegex(@"\\(.)", RegexOptions.Singleline)]
    private static partial Regex Escape();

    [GeneratedRegex("_ask[0-9]+_")]
    private static partial Regex AskTheUser();

    [GeneratedRegex(@"\A\\*_[Ff][Ii][Dd]_\s*([0-9]+)")]
    private static partial Regex FieldReference();

    [GeneratedRegex(@"(?<![^ \t])OR(?![^ \t])")]
    private static partial Regex OrWord();

    [GeneratedRegex(@"(?<![^ \t])AND(?![^ \t])")]
    private static partial Regex AndWord();
}
