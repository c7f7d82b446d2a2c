using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Applies a filter here, to rows as they are shown, for the vendors whose APIs have no query language.</summary>
internal static class RowTest
{
    private static readonly Dictionary<Type, ValueKind> Kinds = new()
    {
        [typeof(BrexMoney)] = ValueKind.Number,
        [typeof(RilletMoney)] = ValueKind.Number,
        [typeof(decimal)] = ValueKind.Number,
        [typeof(long)] = ValueKind.Number,
        [typeof(int)] = ValueKind.Number,
        [typeof(bool)] = ValueKind.Flag,
        [typeof(DateOnly)] = ValueKind.Date,
        [typeof(DateTimeOffset)] = ValueKind.Instant,
    };

    public static Func<JsonObject, bool> Compile(Filter filter, Type model) => filter.Combine(
        condition => Compile(condition, model),
        tests => row => tests.All(test => test(row)),
        tests => row => tests.Any(test => test(row)));

    public static Func<JsonObject, bool> Compile(Condition condition, Type model)
    {
        Type type = FieldPaths.Resolve(model, condition.Field);
        ValueKind kind = KindOf(type);
        string op = condition.Operator;
        if (condition.Values.Count > 0 && kind is ValueKind.Text && type.IsAssignableTo(typeof(VendorModel)))
        {
            throw new ToolException(
                $"'{condition.Field}' has parts. Name one after a dot: {string.Join(", ", ModelJson.PropertiesOf(type).Keys)}.");
        }

        if (op is "contains" or "not_contains" or "starts_with" && kind is not ValueKind.Text)
        {
            throw new ToolException($"'{op}' is for text, which '{condition.Field}' is not.");
        }

        CheckChoices(condition, type);
        string[] path = condition.Field.Split('.');
        object[] wanted = [.. condition.Values.Select(value => ReadWanted(value, kind, condition.Field))];
        return row =>
        {
            JsonNode[] cells = [.. FieldPaths.ValuesAt(row, path).Where(cell => cell.ToString().Length > 0)];
            return op switch
            {
                "is_blank" => cells.Length == 0,
                "is_not_blank" => cells.Length > 0,
                "ne" => !Meets("eq"),
                "not_contains" => !Meets("contains"),
                _ => Meets(op),
            };

            // Money in a currency of unknown scale has no amount, and meets nothing.
            bool Meets(string test) => cells
                .Where(cell => kind is not ValueKind.Number || cell is not JsonObject || cell["amount"] is not null)
                .Select(cell => kind is ValueKind.Text
                    ? cell.ToString()
                    : InputValues.Read(JsonSerializer.SerializeToElement(cell), kind, $"'{condition.Field}'")!)
                .Any(cell => wanted.Any(value => Holds(cell, test, value)));
        };
    }

    public static ValueKind KindOf(Type type) => Kinds.GetValueOrDefault(type, ValueKind.Text);

    // A date that is compared with a time stands for its whole day.
    private static object ReadWanted(JsonElement value, ValueKind kind, string field) =>
        kind == ValueKind.Instant && InputValues.Day(value.ToString()) is { } day ? day : InputValues.Read(value, kind, $"'{field}'")!;

    private static void CheckChoices(Condition condition, Type type)
    {
        if (!type.IsValueType || KindOf(type) != ValueKind.Text || condition.Operator is not ("eq" or "ne" or "in"))
        {
            return;
        }

        string[] choices = ModelColumns.ChoicesOf(type);
        string? unknown = condition.Values.Select(value => value.ToString())
            .Except(choices, StringComparer.OrdinalIgnoreCase).FirstOrDefault();
        if (choices.Length > 0 && unknown is not null)
        {
            throw new ToolException(
                $"'{unknown}' is not a known value of '{condition.Field}'. These are: {string.Join(", ", choices)}. "
                + "To look for another, use 'contains'.");
        }
    }

    private static bool Holds(object cell, string op, object value)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        int order = (cell, value) switch
        {
            (string text, _) => string.Compare(text, (string)value, AnyCase),
            (DateTimeOffset instant, DateOnly day) => DateOnly.FromDateTime(instant.UtcDateTime).CompareTo(day),
            _ => ((IComparable)cell).CompareTo(value),
        };
        return op switch
        {
            "contains" => ((string)cell).Contains((string)value, AnyCase),
            "starts_with" => ((string)cell).StartsWith((string)value, AnyCase),
            "lt" => order < 0,
            "lte" => order <= 0,
            "gt" => order > 0,
            "gte" => order >= 0,
            _ => order == 0,
        };
    }
}
