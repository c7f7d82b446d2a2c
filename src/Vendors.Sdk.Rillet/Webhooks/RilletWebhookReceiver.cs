using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>Verifies and parses Rillet's webhooks. An event that it does not know is an <see cref="UnknownRilletEvent"/>.</summary>
/// <param name="options">The webhooks' tokens, in Base64 as Rillet shows them, and the limits.</param>
public class RilletWebhookReceiver(WebhookOptions options)
    : WebhookReceiver<RilletEvent>(RilletProfile.Name, options, Convert.FromBase64String)
{
    private const int MaxSignatures = 10;

    /// <summary>Creates a receiver with the default limits.</summary>
    public RilletWebhookReceiver(params IEnumerable<string> secrets)
        : this(new WebhookOptions { Secrets = [.. secrets] })
    {
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public RilletWebhookReceiver(params string[] secrets)
        : this(secrets.AsEnumerable())
    {
    }

    /// <inheritdoc/>
    protected override WebhookProof? ReadProof(WebhookRequest request)
    {
        if (Header(request, "Signature") is not { } signatures
            || Header(request, "Id") is not { } id
            || Header(request, "Entity") is not { } entity
            || Header(request, "Event") is not { } action
            || Header(request, "Timestamp") is not { } time
            || !DateTimeOffset.TryParse(time, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset sent))
        {
            return null;
        }

        IEnumerable<string> offered = signatures.Split(',', MaxSignatures + 1, StringSplitOptions.TrimEntries).Take(MaxSignatures);
        return WebhookProof.HmacSha256($"{time}.{id}.{entity}.{action}.", offered, id, sent);
    }

    /// <inheritdoc/>
    protected override RilletEvent? ReadEvent(WebhookRequest request)
    {
        if (Header(request, "Entity") is not { } entity || Header(request, "Event") is not { } action)
        {
            return null;
        }

        RilletModels models = RilletModels.Default;
        return (entity.ToUpperInvariant(), action.ToUpperInvariant().Replace('-', '_')) switch
        {
            ("INVOICE", "CREATED") => new InvoiceCreatedEvent(Read(request, models.Invoice)),
            ("INVOICE", "UPDATED") => new InvoiceUpdatedEvent(Read(request, models.Invoice)),
            ("INVOICE", "PAYMENT_UPDATED") => new InvoicePaymentUpdatedEvent(Read(request, models.Invoice)),
            ("INVOICE", "DELETED") => new InvoiceDeletedEvent(ReadId(request)),
            ("CREDIT_MEMO", "CREATED") => new CreditMemoCreatedEvent(Read(request, models.CreditMemo)),
            ("CREDIT_MEMO", "UPDATED") => new CreditMemoUpdatedEvent(Read(request, models.CreditMemo)),
            ("CREDIT_MEMO", "PAYMENT_UPDATED") => new CreditMemoPaymentUpdatedEvent(Read(request, models.CreditMemo)),
            ("CREDIT_MEMO", "DELETED") => new CreditMemoDeletedEvent(ReadId(request)),
            ("CONTRACT", "CREATED") => new ContractCreatedEvent(Read(request, models.Contract)),
            ("CONTRACT", "UPDATED") => new ContractUpdatedEvent(Read(request, models.Contract)),
            ("CONTRACT", "DELETED") => new ContractDeletedEvent(ReadId(request)),
            ("CUSTOMER", "CREATED") => new CustomerCreatedEvent(Read(request, models.Customer)),
            ("CUSTOMER", "UPDATED") => new CustomerUpdatedEvent(Read(request, models.Customer)),
            ("CUSTOMER", "DELETED") => new CustomerDeletedEvent(ReadId(request)),
            ("BILL", "CREATED") => new BillCreatedEvent(Read(request, models.Bill)),
            ("BILL", "UPDATED") => new BillUpdatedEvent(Read(request, models.Bill)),
            ("BILL", "DELETED") => new BillDeletedEvent(ReadId(request)),
            ("VENDOR", "CREATED") => new VendorCreatedEvent(Read(request, models.Vendor)),
            ("VENDOR", "UPDATED") => new VendorUpdatedEvent(Read(request, models.Vendor)),
            ("VENDOR", "DELETED") => new VendorDeletedEvent(ReadId(request)),
            ("JOURNAL_ENTRY", "CREATED") => new JournalEntryCreatedEvent(Read(request, models.JournalEntry)),
            ("JOURNAL_ENTRY", "UPDATED") => new JournalEntryUpdatedEvent(Read(request, models.JournalEntry)),
            ("JOURNAL_ENTRY", "DELETED") => new JournalEntryDeletedEvent(ReadId(request)),
            _ => new UnknownRilletEvent(entity, action, JsonElement.Parse(request.Body.Span)),
        };
    }

    private static string? Header(WebhookRequest request, string name) =>
        request.Headers.GetValueOrDefault($"X-Rillet-{name}") is { Length: > 0 } value ? value : null;

    private static T Read<T>(WebhookRequest request, JsonTypeInfo<T> type) =>
        JsonSerializer.Deserialize(request.Body.Span, type) ?? throw new JsonException("The body is null.");

    // The id is a JSON string, but may come without its quotes.
    private static string ReadId(WebhookRequest request)
    {
        string text = Encoding.UTF8.GetString(request.Body.Span).Trim();
        string? id = text.StartsWith('"') ? JsonElement.Parse(text).GetString() : Guid.TryParse(text, out _) ? text : null;
        return string.IsNullOrEmpty(id) ? throw new JsonException("The body is not an id.") : id;
    }
}
