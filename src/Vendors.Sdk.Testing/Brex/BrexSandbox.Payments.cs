using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.BrexInput;

namespace Vendors.Sdk.Testing;

// Vendors and transfers.
public sealed partial class BrexSandbox
{
    private readonly BrexTable _vendors = new("pycont");
    private readonly BrexTable _transfers = new("dptx");
    private readonly Dictionary<string, (JsonObject Vendor, string Type)> _instruments = [];
    private readonly Queue<DateTimeOffset> _transferTimes = new();

    /// <summary>A snapshot of the vendors, in Brex's JSON.</summary>
    public IReadOnlyList<JsonObject> Vendors => Snapshot(_vendors);

    /// <summary>A snapshot of the transfers, in Brex's JSON.</summary>
    public IReadOnlyList<JsonObject> Transfers => Snapshot(_transfers);

    /// <summary>The most transfers in 24 hours, after which a new one gets 429. The default is Brex's, 1,000.</summary>
    public int DailyTransferLimit { get; set; } = 1000;

    /// <summary>Marks a transfer as processed or failed, and returns the webhook that says so.</summary>
    public SandboxWebhook SettleTransfer(string transferId, bool succeeded = true)
    {
        lock (Gate)
        {
            JsonObject transfer = _transfers.Find(transferId)
                ?? throw new ArgumentException("There is no such transfer.", nameof(transferId));
            transfer["status"] = succeeded ? "PROCESSED" : "FAILED";
            return SignWebhook(new JsonObject
            {
                ["event_type"] = succeeded ? "TRANSFER_PROCESSED" : "TRANSFER_FAILED",
                ["transfer_id"] = transferId,
                ["payment_type"] = Text(transfer, "payment_type"),
                ["company_id"] = CompanyId,
            }.ToJsonString());
        }
    }

    private void MapPayments()
    {
        Route("POST /v1/vendors", "vendors", request => Created(_vendors, SaveVendor([], Body(request, "company_name"))), Key.Required);
        Route("PUT /v1/vendors/{id}", "vendors", request =>
            SandboxReply.Json(SaveVendor(_vendors.Get(request), Body(request))), Key.Optional);
        Route("POST /v1/transfers", "transfers", CreateTransfer, Key.Required);
        _store.On("Transfers.CreateIncoming", CreateIncomingTransfer);
        _vendors.Filters["name"] = ListFilter.Equal("company_name");
        _store.Serve("Vendors", _vendors);
        _store.Serve("Transfers", _transfers);
    }

    private SandboxReply CreateIncomingTransfer(SandboxRequest request)
    {
        JsonObject body = Body(request);
        Check(MinorUnits(body, "amount") > 0 && Text(body, "amount.currency") is null or "USD", "amount is invalid");
        Check(Text(body, "receiving_account.id") == CashAccountId, "receiving_account is invalid");
        Check(_linkedAccounts.Find(Text(body, "counterparty.id")) is not null, "counterparty is invalid");
        CountTowardDailyLimit(_transferTimes, DailyTransferLimit, "transfers");
        return Created(_transfers, new()
        {
            ["counterparty"] = new JsonObject { ["type"] = "BANK_ACCOUNT" },
            ["description"] = Text(body, "description"),
            ["payment_type"] = "ACH",

            // Money that comes in is negative.
            ["amount"] = Money(-MinorUnits(body, "amount")),
            ["originating_account"] = body["receiving_account"]!.DeepClone(),
            ["status"] = "PROCESSING",
            ["created_at"] = FormatDate(Now),
        });
    }

    private void CountTowardDailyLimit(Queue<DateTimeOffset> times, int limit, string what)
    {
        while (times.TryPeek(out DateTimeOffset oldest) && Now - oldest >= TimeSpan.FromDays(1))
        {
            times.Dequeue();
        }

        if (times.Count >= limit)
        {
            throw new SandboxRejection(429, $"The daily limit of {what} is reached.");
        }

        times.Enqueue(Now);
    }

    private JsonObject SaveVendor(JsonObject vendor, JsonObject body)
    {
        JsonNode?[] accounts = [.. (body["payment_accounts"] as JsonArray ?? []).Select(account => At(account, "details"))];
        foreach (JsonNode? details in accounts)
        {
            Require(details, Text(details, "type") switch
            {
                "ACH" => "routing_number account_number account_type account_class",
                "DOMESTIC_WIRE" => "routing_number account_number address",
                "CHEQUE" => "mailing_address recipient_name",
                _ => throw new SandboxRejection(400, "payment_accounts is invalid"),
            });
        }

        foreach (JsonObject details in accounts.Cast<JsonObject>())
        {
            string id = $"pyinst_{_instruments.Count + 1:D8}";
            details["payment_instrument_id"] = id;
            details.Remove("beneficiary_name");
            _instruments[id] = (vendor, Text(details, "type")!);
        }

        body.Remove("beneficiary_name");
        return Merge(vendor, body);
    }

    private SandboxReply CreateTransfer(SandboxRequest request)
    {
        JsonObject transfer = Body(request, "counterparty.type amount description external_memo originating_account");
        Check(MinorUnits(transfer, "amount") > 0 && Text(transfer, "amount.currency") is null or "USD", "amount is invalid");
        Check(
            Text(transfer, "originating_account.type") == "BREX_CASH" && Text(transfer, "originating_account.id") == CashAccountId,
            "originating_account is invalid");
        string type = "BOOK_TRANSFER";
        if (Text(transfer, "counterparty.type") == type)
        {
            Require(transfer, "counterparty.recipient.type counterparty.recipient.id");
            transfer["counterparty"] =
                new JsonObject { ["type"] = type, ["deposit_account_id"] = Text(transfer, "counterparty.recipient.id") };
        }
        else
        {
            OneOf(transfer, "counterparty.type", "VENDOR");
            _instruments.TryGetValue(Text(transfer, "counterparty.payment_instrument_id") ?? "", out var instrument);
            string? vendorId = Text(instrument.Vendor, "id");
            Check(_vendors.Find(vendorId) is not null, "payment_instrument_id is invalid");
            transfer["counterparty"]!["id"] = vendorId;
            type = instrument.Type;
        }

        Check(Text(transfer, "external_memo")?.Length <= (type == "CHEQUE" ? 40 : 90), "external_memo is invalid");
        CountTowardDailyLimit(_transferTimes, DailyTransferLimit, "transfers");
        transfer["status"] = Text(transfer, "approval_type") == "MANUAL" ? "PENDING_APPROVAL" : "PROCESSING";
        transfer["payment_type"] = type;
        transfer["created_at"] = FormatDate(Now);
        transfer.Remove("approval_type");
        return Created(_transfers, transfer);
    }
}
