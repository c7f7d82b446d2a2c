using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>Reads and writes Brex's <c>{"amount", "currency"}</c>. It is public so that your own serializer context can use it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BrexMoneyConverter : JsonConverter<BrexMoney>
{
    /// <summary>Reads an amount. An object without one is null, never zero.</summary>
    public override BrexMoney? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        WireJson.Model<WireMoney>().Read(ref reader, typeof(WireMoney), options) is { Amount: { } amount } wire
            ? BrexMoney.FromMinorUnits(amount, wire.Currency) with { AdditionalProperties = wire.AdditionalProperties }
            : null;

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, BrexMoney value, JsonSerializerOptions options)
    {
        var wire =
            new WireMoney { Amount = value.MinorUnits, Currency = value.Currency, AdditionalProperties = value.AdditionalProperties };
        WireJson.Model<WireMoney>().Write(writer, wire, options);
    }
}
