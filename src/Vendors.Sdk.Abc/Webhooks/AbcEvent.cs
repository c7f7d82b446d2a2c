using System.Text.Json;

namespace Vendors.Sdk.Abc;

/// <summary>Something that ABC reports about an order placed through this application. Events may repeat, and come in any order.</summary>
public abstract record AbcEvent;

/// <summary>An order changed.</summary>
public sealed record OrderUpdateEvent : AbcEvent
{
    /// <summary>The whole order.</summary>
    public required Order Order { get; init; }
}

/// <summary>An invoice was made for an order.</summary>
public sealed record OrderInvoicedEvent : AbcEvent
{
    /// <summary>The invoice.</summary>
    public required Invoice Invoice { get; init; }
}

/// <summary>An event that this version does not know.</summary>
public sealed record UnknownAbcEvent : AbcEvent
{
    /// <summary>The event's name, if it has one.</summary>
    public string? EventType { get; init; }

    /// <summary>The body's members, without <c>webhookDetails</c>, which holds the secret.</summary>
    public IReadOnlyDictionary<string, JsonElement> Members { get; init; } = new Dictionary<string, JsonElement>();
}
