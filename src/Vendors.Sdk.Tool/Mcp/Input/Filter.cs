using System.Text.Json;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>One test of one field. <paramref name="Values"/> has none for a blank test, several for <c>in</c>, and otherwise one.</summary>
internal sealed record Condition(string Field, string Operator, IReadOnlyList<JsonElement> Values);

/// <summary>The filter that every vendor's tools take: each of <paramref name="All"/>, and at least one of <paramref name="Any"/>.</summary>
internal sealed record Filter(IReadOnlyList<Condition> All, IReadOnlyList<Condition> Any)
{
    private static readonly Param Test = Param.Group(
        "condition",
        null,
        Param.Text("field").Required,
        Param.Choice(
            "operator", null, "eq", "ne", "lt", "lte", "gt", "gte", "contains", "not_contains", "starts_with", "in",
            "is_blank", "is_not_blank")
            .Required,
        Param.Scalar("value", "A literal. Dates as 2026-03-04, times as 2026-03-04T09:30:00Z."),
        Param.List("values", "For 'in'.", Param.Scalar("item"), max: 50));

    public static Param Parameter(string description) => Param.Group(
        "filter",
        description,
        Param.List("all", "Every one of these must hold.", Test, max: 25),
        Param.List("any", "At least one of these must hold.", Test, max: 25));

    public static Filter? Of(Arguments call)
    {
        if (call.Find("filter") is not { } json)
        {
            return null;
        }

        var given = new Arguments(json);
        return given.Has("all") || given.Has("any")
            ? new([.. given.Groups("all").Select(Read)], [.. given.Groups("any").Select(Read)])
            : throw new ToolException("'filter' needs a condition in 'all' or 'any'.");
    }

    public T Combine<T>(Func<Condition, T> translate, Func<IEnumerable<T>, T> and, Func<IEnumerable<T>, T> or) =>
        and(Any.Count == 0 ? [.. All.Select(translate)] : [.. All.Select(translate), or([.. Any.Select(translate)])]);

    private static Condition Read(Arguments given)
    {
        (string field, string op) = (given["field"], given["operator"]);
        IReadOnlyList<JsonElement> values = (op, given.Find("value"), given.Items("values", item => item)) switch
        {
            ("is_blank" or "is_not_blank", null, null) => [],
            ("is_blank" or "is_not_blank", _, _) => throw new ToolException($"'{op}' on '{field}' takes no value."),
            ("in", null, { } several) => several,
            ("in", _, _) => throw new ToolException($"'in' on '{field}' takes 'values', a list."),
            (_, { } one, null) => [one],
            _ => throw new ToolException($"'{op}' on '{field}' takes one 'value'. To find blanks, use is_blank."),
        };
        return values.Any(value => value.ValueKind is JsonValueKind.String && value.ValueEquals(""))
            ? throw new ToolException($"The value for '{field}' is empty. To find blanks, use is_blank.")
            : new(field, op, values);
    }
}
