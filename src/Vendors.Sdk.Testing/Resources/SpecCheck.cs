using System.Globalization;
using System.Text.Json;

namespace Vendors.Sdk.Testing;

/// <summary>A breach of the spec: a path such as <c>items[0].amount</c>, and the rest of a sentence about it.</summary>
internal sealed record Violation(string Member, string Problem)
{
    public const string Missing = "is required";

    public override string ToString() => $"{Member} {Problem}";
}

/// <summary>Holds a request against its operation: required members, types, enum values and limits. Undeclared members pass.</summary>
internal static class SpecCheck
{
    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

    /// <summary>The first breach, or null.</summary>
    public static Violation? Find(ApiOperation operation, SandboxRequest request)
    {
        Violation? inQuery = operation.Query.SelectMany(entry => CheckParameter(entry.Key, entry.Value, request)).FirstOrDefault();
        if (inQuery is not null || !operation.Body.IsKnown)
        {
            return inQuery;
        }

        try
        {
            using var body = JsonDocument.Parse(request.Body.IsEmpty ? "{}"u8.ToArray() : request.Body);
            return Find(operation.Body, body.RootElement, needsRequired: true);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // The second is for text that is not Unicode.
            throw new SandboxRejection(400, "The body is not valid JSON.");
        }
    }

    /// <summary>The first breach in a value, or null.</summary>
    public static Violation? Find(ApiSchema schema, JsonElement value, bool needsRequired) =>
        Check(schema, value, "", needsRequired)
            .Select(found => found.Member == "" ? found with { Member = "body" } : found)
            .FirstOrDefault();

    private static IEnumerable<Violation> CheckParameter(string name, ApiParameter parameter, SandboxRequest request)
    {
        string[] values = parameter.Split(request.QueryValues[name]);
        if (values.Length == 0)
        {
            return parameter.IsRequired ? [new(name, Violation.Missing)] : [];
        }

        bool isList = parameter.Schema.Type == "array";
        ApiSchema each = isList ? parameter.Schema.Items : parameter.Schema;
        IEnumerable<string?> problems = values.Select(text => each.Type switch
        {
            "integer" => long.TryParse(text, CultureInfo.InvariantCulture, out _) ? null : "must be a whole number",
            "boolean" => text is "true" or "false" ? null : "must be true or false",
            _ => TextProblem(each, text),
        });
        return At(name, [.. problems, Bounds(parameter.Schema, values.Length, "minItems", "maxItems", " values")]);
    }

    private static IEnumerable<Violation> Check(ApiSchema schema, JsonElement value, string path, bool needsRequired) =>
        (schema.Type, value.ValueKind) switch
        {
            _ when !schema.IsKnown => [],
            ("object" or null, JsonValueKind.Object) => CheckObject(schema, value, path, needsRequired),
            (null, _) => [],
            ("array", JsonValueKind.Array) => At(path, Bounds(schema, value.GetArrayLength(), "minItems", "maxItems", " items")).Concat(
                value.EnumerateArray().SelectMany((item, index) => Check(schema.Items, item, $"{path}[{index}]", needsRequired))),
            ("string", JsonValueKind.String) => At(path, TextProblem(schema, value.GetString()!)),
            ("integer", JsonValueKind.Number) when !value.TryGetInt64(out _) => At(path, "must be a whole number"),
            ("integer", JsonValueKind.Number) when schema.Format == "int32" && !value.TryGetInt32(out _) => At(path, "is out of range"),
            ("integer" or "number", JsonValueKind.Number) =>
                At(path, value.TryGetDecimal(out decimal number) ? Bounds(schema, number, "minimum", "maximum", "") : "is out of range"),
            ("boolean", JsonValueKind.True or JsonValueKind.False) => [],
            (var type, _) => At(path, $"must be of type {type}"),
        };

    private static List<Violation> CheckObject(ApiSchema schema, JsonElement value, string path, bool needsRequired)
    {
        string PathOf(string name) => path == "" ? name : $"{path}.{name}";
        bool IsSet(string name) => ApiSchema.Get(value, name).ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);
        bool IsChosen(string name) => IsSet(name) && ApiSchema.Get(value, name).GetRawText() != "[]";

        List<Violation> found = [.. At(path, Bounds(schema, value.GetPropertyCount(), "minProperties", "maxProperties", " members"))];
        found.AddRange(schema.Required.Where(name => needsRequired && !IsSet(name))
            .Select(name => new Violation(PathOf(name), Violation.Missing)));
        found.AddRange(schema.ExactlyOne.Where(group => group.Count(IsChosen) != 1)
            .Select(group => new Violation(PathOf(group[0]), $"or {string.Join(" or ", group[1..])} is needed, but only one of them")));
        found.AddRange(schema.AtMostOne.Where(group => group.Count(IsChosen) > 1)
            .Select(group => new Violation(PathOf(group[0]), $"cannot be combined with {string.Join(" or ", group[1..])}")));
        foreach (JsonProperty member in value.EnumerateObject().Where(member => member.Value.ValueKind != JsonValueKind.Null))
        {
            found.AddRange(Check(schema[member.Name], member.Value, PathOf(member.Name), needsRequired));
        }

        if (schema.Tag is { } tag)
        {
            string name = ApiSchema.Get(value, tag).ToString();
            found.AddRange(schema.HasCase(name)
                ? Check(schema.Case(name), value, path, needsRequired)
                : At(PathOf(tag), IsSet(tag) ? "is not a known value" : Violation.Missing));
        }

        return found;
    }

    private static string? TextProblem(ApiSchema schema, string text)
    {
        if (schema.Choices is { Length: > 0 } choices && !choices.Contains(text, schema.ChoiceComparer))
        {
            return $"must be one of {string.Join(", ", choices)}";
        }

        CultureInfo invariant = CultureInfo.InvariantCulture;
        return schema.Format switch
        {
            "date" when !DateOnly.TryParseExact(text, "yyyy-MM-dd", invariant, default, out _) => "must be a date",
            "date-time" when !DateTimeOffset.TryParse(text, invariant, out _) => "must be a time",
            "decimal" when !decimal.TryParse(text, Plain, invariant, out _) => "must be a decimal string",
            _ => Bounds(schema, text.EnumerateRunes().Count(), "minLength", "maxLength", " characters"),
        };
    }

    private static string? Bounds(ApiSchema schema, decimal size, string least, string most, string unit)
    {
        string verb = unit == "" ? "be" : "have";
        if (size < schema.Limit(least))
        {
            return string.Create(CultureInfo.InvariantCulture, $"must {verb} at least {schema.Limit(least)}{unit}");
        }

        return size > schema.Limit(most)
            ? string.Create(CultureInfo.InvariantCulture, $"must {verb} at most {schema.Limit(most)}{unit}")
            : null;
    }

    private static IEnumerable<Violation> At(string path, params string?[] problems) =>
        problems.OfType<string>().Select(problem => new Violation(path, problem));
}
