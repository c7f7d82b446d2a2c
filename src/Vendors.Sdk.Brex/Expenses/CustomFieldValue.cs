using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

public sealed partial record CustomFieldValue
{
    /// <summary>The one value, or the type's default if there is none. Ask for <c>decimal?</c> and the like to tell those apart.</summary>
    /// <inheritdoc cref="GetList{T}" path="/typeparam"/>
    /// <exception cref="InvalidCastException">The field holds another type, or a list of several.</exception>
    public T? Get<T>() => GetList<T>() switch
    {
        [] => default,
        [var only] => only,
        _ => throw new InvalidCastException("The custom field holds several values. Use GetList."),
    };

    /// <summary>All the values, whether the field holds one or a list.</summary>
    /// <typeparam name="T">
    /// By <see cref="DataType"/>: <see cref="string"/> for STRING and ENUM, <see cref="decimal"/>, <see cref="bool"/>,
    /// <see cref="DateTimeOffset"/>, <see cref="DateOnly"/>, <see cref="BrexMoney"/> or <see cref="CustomFieldOption"/>;
    /// <see cref="string"/> also gives an option's label;
    /// <see cref="JsonElement"/> for a type that this version does not know. <see cref="object"/> fits all.
    /// </typeparam>
    /// <exception cref="InvalidCastException">The field holds another type.</exception>
    public IReadOnlyList<T> GetList<T>()
    {
        JsonElement data = Data.GetValueOrDefault();
        IEnumerable<JsonElement> items = data.ValueKind == JsonValueKind.Array ? data.EnumerateArray() : [data];
        return
        [
            .. items.Where(item => item.ValueKind is not (JsonValueKind.Null or JsonValueKind.Undefined)).Select(Decode).OfType<object>()
                .Select(Cast<T>),
        ];
    }

    private static T? Read<T>(JsonElement item, JsonConverter<T> converter) =>
        item.Deserialize(Typed<T>.Info ??= WireJson.TypeInfo(converter));

    private T Cast<T>(object value) => value switch
    {
        T typed => typed,
        CustomFieldOption { OptionLabel: T label } => label,
        _ => throw new InvalidCastException($"The custom field holds {DataType?.Value}, which is read as {value.GetType().Name}."),
    };

    private object? Decode(JsonElement item) => DataType?.Value switch
    {
        "STRING" or "ENUM" => Read(item, WireJson.Text),
        "DECIMAL" => Read(item, WireJson.Number()),
        "BOOLEAN" => Read(item, WireJson.Flag),
        "TIMESTAMP" => Read(item, WireJson.Instant()),
        "DATE" => Read(item, WireJson.Date()),
        "MONEY" => item.Deserialize(BrexModels.Default.BrexMoney),
        "OPTION_STRING" => item.Deserialize(BrexModels.Default.CustomFieldOption),
        _ => item,
    };

    private static class Typed<T>
    {
        public static JsonTypeInfo<T>? Info { get; set; }
    }
}
