using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Abc;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>
/// Shows a package's model by its declared properties, in snake case and without the empty ones. The wire form will not do: it
/// carries unknown members, which may hold anything, and each vendor's own form of money.
/// </summary>
internal static class ModelJson
{
    private static readonly ConcurrentDictionary<Type, OrderedDictionary<string, PropertyInfo>> Known = [];

    // ABC's replies are typed only in part. These of its untyped members are known to be about goods.
    private static readonly string[] AbcMembers =
        ["itemDescription", "dimensions", "weights", "specifications", "variations", "shipments", "orderComments", "services", "currency"];

    public static OrderedDictionary<string, PropertyInfo> PropertiesOf(Type type) => Known.GetOrAdd(type, _ => new(type
        .GetProperties(BindingFlags.Public | BindingFlags.Instance)
        .Where(property => property.GetIndexParameters().Length == 0)
        .Where(property => property.Name is not (nameof(VendorModel.AdditionalProperties) or "Links" or "ContactLinks"))
        .OrderBy(property => property.Name != "Id")
        .DistinctBy(property => property.Name)
        .Select(property => KeyValuePair.Create(NameOf(property), property))));

    /// <summary>Whether a model of this type may show a member of this name that it does not declare.</summary>
    public static bool ShowsUntyped(Type type, string name) =>
        type.Assembly == typeof(AbcClient).Assembly
            && AbcMembers.Any(member => JsonNamingPolicy.SnakeCaseLower.ConvertName(member) == name);

    public static JsonObject Show(object model)
    {
        var shown = new JsonObject();
        foreach ((string name, PropertyInfo property) in PropertiesOf(model.GetType()))
        {
            if (Member(model, property) is { } value and not (JsonArray { Count: 0 } or JsonObject { Count: 0 }))
            {
                shown[name] = value;
            }
        }

        if (model is VendorModel { AdditionalProperties: var untyped } && IsAbc(model))
        {
            foreach (string name in AbcMembers.Where(untyped.ContainsKey))
            {
                shown.TryAdd(JsonNamingPolicy.SnakeCaseLower.ConvertName(name), Value(untyped[name]));
            }
        }

        return shown;
    }

    public static JsonNode? Value(object? value) => value switch
    {
        null or JsonElement { ValueKind: JsonValueKind.Undefined } => null,
        string text => text,
        JsonNode node => node.DeepClone(),
        JsonElement json => JsonNode.Parse(json.GetRawText()),
        bool or int or long or decimal or double => JsonSerializer.SerializeToNode(value),
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        TimeOnly time => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
        DateTimeOffset instant => instant.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'", CultureInfo.InvariantCulture),
        DateTime clock => clock.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        BrexMoney money => Money.Show(money),
        RilletMoney money => Money.Show(money.Amount, money.Currency),
        IDictionary map => new JsonObject(map.Keys.Cast<object>().Select(key => KeyValuePair.Create($"{key}", Value(map[key])))),
        IEnumerable items => new JsonArray([.. items.Cast<object?>().Select(Value)]),

        // Durations and open enums.
        ValueType or Uri => value.ToString(),
        _ => Show(value),
    };

    private static bool IsAbc(object model) => model.GetType().Assembly == typeof(AbcClient).Assembly;

    private static string NameOf(PropertyInfo property) =>
        property.Name == nameof(Receipt.DownloadUris) ? "file_count" : JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name);

    private static JsonNode? Member(object model, PropertyInfo property) => (property.Name, property.GetValue(model)) switch
    {
        // A presigned address opens its file to anyone.
        (nameof(Receipt.DownloadUris), IReadOnlyList<string> links) => links.Count > 0 ? links.Count : null,
        ("AccountNumber" or "Iban" or "TaxId", string number) when !IsAbc(model) => Placeholders.EndingIn(number),
        ("SubTotal" or "Tax" or "Total" or "Amount" or "UnitPrice" or "PricePerUnitAmount" or "ExtendedPriceAmount", decimal amount)
            when IsAbc(model) => Money.Show(amount),
        ("InvoiceDate", _) when model is OrderSummary { HasInvoiceDate: false } => null,
        ("Value", decimal amount) when model is OrderPrice => Money.Show(amount),
        (_, var value) => Value(value),
    };
}
