using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>Reads request bodies as strictly as Rillet does, and writes its amounts and problems.</summary>
internal static class RilletInput
{
    public static SandboxReply Problem(int status, string type, string title, string detail, string? field = null)
    {
        var body = new JsonObject { ["type"] = $"https://rillet.com/{type}", ["title"] = title, ["status"] = status, ["detail"] = detail };
        if (field is not null)
        {
            body["violations"] = new JsonArray(new JsonObject { ["field"] = field, ["message"] = detail });
        }

        return SandboxReply.Json(body, status) with { ContentType = "application/problem+json" };
    }

    public static void Check([DoesNotReturnIf(false)] bool holds, string field, string message)
    {
        if (!holds)
        {
            throw Invalid(field, message);
        }
    }

    public static SandboxRejection Invalid(string field, string message) =>
        new(Problem(400, "illegal-argument", "Bad Request", message, field));

    /// <summary>A business rule, which fails with its name in snake case as the type, and in Pascal case as the title.</summary>
    public static void Rule(bool holds, string name, string detail)
    {
        if (!holds)
        {
            string title = string.Concat(name.Split('_').Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
            throw new SandboxRejection(Problem(400, $"exception/{name}", title, detail));
        }
    }

    public static void CheckSpan(JsonObject owner) =>
        Check(
            owner["end_date"] is null || Date(owner, "end_date") >= Date(owner, "start_date"), "end_date", "must not be before start_date");

    /// <summary>Ends something on a day, unless it ends sooner.</summary>
    public static void EndBy(JsonObject owner, DateOnly day)
    {
        if (owner["end_date"] is null || Date(owner, "end_date") > day)
        {
            owner["end_date"] = Day(day);
        }
    }

    public static decimal Discount(JsonNode? discount, decimal gross, string currency) => discount switch
    {
        JsonObject off when Text(off, "type") == "AMOUNT" => Amount(off, "amount_off"),
        JsonObject off => Round(gross * Number(off, "percentage_off") / 100, currency),
        _ => 0,
    };

    public static string Quantity(decimal quantity) => quantity.ToString("F4", CultureInfo.InvariantCulture);

    public static string Invariant(decimal number) => number.ToString(CultureInfo.InvariantCulture);

    public static string? Optional(JsonNode? owner, string name) =>
        (owner as JsonObject)?[name] is JsonValue value && value.TryGetValue(out string? text) ? text : null;

    public static string Text(JsonNode? owner, string name)
    {
        string? text = Optional(owner, name);
        Check(!string.IsNullOrWhiteSpace(text), name, "must be text that is not blank");
        return text;
    }

    public static DateOnly Date(JsonNode? owner, string name) => Date(Optional(owner, name), name);

    public static DateOnly Date(string? text, string name)
    {
        Check(DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out DateOnly date), name, "must be a date");
        return date;
    }

    public static string Day(DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static JsonObject Part(JsonObject owner, string name)
    {
        Check(owner[name] is JsonObject, name, "must be an object");
        return owner[name]!.AsObject();
    }

    public static JsonObject[] Objects(JsonObject owner, string name, int least = 0)
    {
        JsonObject[] found = [.. (owner[name] as JsonArray ?? []).OfType<JsonObject>()];
        Check(found.Length >= least, name, $"must have at least {least}");
        return found;
    }

    public static decimal Number(JsonObject owner, string name)
    {
        decimal number = 0;
        Check(
            owner[name] is JsonValue value && value.GetValueKind() == JsonValueKind.Number
                && value.TryGetValue(out number), name, "must be a number");
        return number;
    }

    public static decimal NumberText(JsonNode? owner, string name)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        Check(
            decimal.TryParse(
                Optional(owner, name), Plain, CultureInfo.InvariantCulture, out decimal number), name, "must be a decimal string");
        return number;
    }

    public static decimal Amount(JsonObject owner, string name = "amount", bool rounded = true)
    {
        decimal amount = NumberText(Part(owner, name), "amount");
        Check(!rounded || amount.Scale <= Decimals(Currency(owner, name)), name, "must be rounded to the currency's decimals");
        return amount;
    }

    public static string Currency(JsonObject owner, string name = "amount") => Text(owner[name], "currency");

    public static decimal Round(decimal amount, string currency) =>
        decimal.Round(amount, Decimals(currency), MidpointRounding.AwayFromZero);

    public static JsonObject Money(decimal amount, string currency = "USD") =>
        new() { ["amount"] = amount.ToString($"F{Decimals(currency)}", CultureInfo.InvariantCulture), ["currency"] = currency };

    public static JsonObject Copy(JsonObject item) => (JsonObject)item.DeepClone();

    public static string NewId() => Guid.NewGuid().ToString();

    private static int Decimals(string currency) => currency switch
    {
        "CLP" or "ISK" or "JPY" or "KRW" or "VND" => 0,
        "BHD" or "JOD" or "KWD" or "OMR" or "TND" => 3,
        _ => 2,
    };
}
