using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>Reads and writes Rillet's <c>{"amount", "currency"}</c>. It is public so that your own serializer context can use it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RilletMoneyConverter : JsonConverter<RilletMoney>
{
    /// <summary>The most decimals that the field takes in a currency; null for any number.</summary>
    internal Func<string, int?>? MaxScale { get; init; }

    /// <summary>Reads an amount. An object without one is null, never zero.</summary>
    public override RilletMoney? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        WireJson.Model<WireMoney>().Read(ref reader, typeof(WireMoney), options) is not { Amount: { } amount } wire ? null
        : string.IsNullOrWhiteSpace(wire.Currency) ? throw new JsonException("An amount has no currency.")
        : new RilletMoney(amount, wire.Currency) { AdditionalProperties = wire.AdditionalProperties };

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, RilletMoney value, JsonSerializerOptions options)
    {
        decimal amount = MoneyWire.Fit(value.Amount, MaxScale?.Invoke(value.Currency));
        var wire = new WireMoney { Amount = amount, Currency = value.Currency, AdditionalProperties = value.AdditionalProperties };
        WireJson.Model<WireMoney>().Write(writer, wire, options);
    }
}

/// <summary>The stricter converters that the specs name.</summary>
internal static class MoneyWire
{
    public static JsonConverter<RilletMoney> Rounded { get; } = new RilletMoneyConverter { MaxScale = Currencies.ExponentOf };

    public static JsonConverter<RilletMoney> TenPlaces { get; } = new RilletMoneyConverter { MaxScale = _ => 10 };

    /// <summary>Drops surplus zeros, and refuses any other surplus digit.</summary>
    public static decimal Fit(decimal value, int? maxScale) =>
        decimal.Parse(ExactDecimal.Format(value, maxScale), CultureInfo.InvariantCulture);
}
