using System.Text.Json;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>One test of one field. <paramref name="Values"/> has none for a blank test, several for <c>in</c>, and otherwise one.</summary>
internal sealed record Condition(string Field, string Operator, IReadOnlyList<JsonElement> Values);

/// <summary>
/// The filter that every vendor's tools take: each of <paramref name="All"/>, and at least one of <paramref name="Any"/>.
/// </summary>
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
        Param.Scalar("value"),
        Param.List("values", "For in.", Param.Scalar("item"), max: 50));

    /// <summary>The argument, with the form of a condition spelt out.</summary>
    public static Param Parameter(string description) => Param.Group(
        "filter",
        description,
        Param.List("all", "Each must hold.", Test, max: 25),
        Param.List("any", null, Test, max: 25).ListAs(Param.List("any", "One must hold. As in all.", Param.Map("condition", null))));

    /// <summary>The same argument, for a tool whose <paramref name="description"/> points to one that spells it out.</summary>
    public static Param Brief(string description) =>
        Parameter(description).ListAs(Param.Map("filter", $"{{all:[{{field,operator,value}}],any:[...]}}. {description}"));

    public static Filter? Of(Arguments call)
    {
        if (call.Find("filter") is not { } json)
        {
            return null;
        }

        var given = new Arguments(json);
        var filter = new Filter([.. given.Groups("all").Select(Read)], [.. given.Groups("any").Select(Read)]);
        return filter.All.Count + filter.Any.Count > 0 ? filter : null;
    }

    /// <summary>The conditions of a call as they were given, for <see cref="Read"/>.</summary>
    public static IEnumerable<Arguments> TestsIn(Arguments call) =>
        call.Find("filter") is { } json ? new Arguments(json).Groups("all").Concat(new Arguments(json).Groups("any")) : [];

    public T Combine<T>(Func<Condition, T> translate, Func<IEnumerable<T>, T> and, Func<IEnumerable<T>, T> or) =>
        and(Any.Count == 0 ? [.. All.Select(translate)] : [.. All.Select(translate), or([.. Any.Select(translate)])]);

    public static Condition Read(Arguments given)
    {
        string field = given["field"];
        string op = given["operator"];
        IReadOnlyList<JsonElement> values = (op, given.Find("value"), given.Items("values", item => item)) switch
        {
            ("is_blank" or "is_not_blank", null, null) => [],
            ("is_blank" or "is_not_blank", { } empty, null) when empty.ToString().Length == 0 => [],
            ("is_blank" or "is_not_blank", _, _) => throw new ToolException($"'{op}' on '{field}' takes no value."),
            ("in", null, { } several) => several,
            ("in", { } one, null) => [one],
            ("in", _, _) => throw new ToolException($"'in' on '{field}' takes 'values', a list."),
            (_, { } one, null) => [one],
            (_, null, [var one]) => [one],
            _ => throw new ToolException($"'{op}' on '{field}' takes one 'value'. To find blanks, use is_blank."),
        };
        return values.Any(value => value.ValueKind is JsonValueKind.String && value.ValueEquals(""))
            ? throw new ToolException($"The value for '{field}' is empty. To find blanks, use is_blank.")
            : new(field, op, values);
    }
}
