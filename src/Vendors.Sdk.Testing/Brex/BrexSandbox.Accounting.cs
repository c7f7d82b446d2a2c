using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.BrexInput;
using static Vendors.Sdk.Testing.JsonRecords;

namespace Vendors.Sdk.Testing;

// The accounting API, which has its own errors, pages and money.
public sealed partial class BrexSandbox
{
    private const string AccountingPath = "/v3/accounting/";
    private const string ReadyForExport = "READY_FOR_EXPORT";

    private readonly BrexTable _integrations = new("int", "integration_id");
    private readonly BrexTable _accountingRecords = new("accr") { MaxLimit = 500, IsSeedable = true };

    private JsonObject? ActiveIntegration => _integrations.Items.FirstOrDefault(each => Text(each, "status") == "ACTIVE");

    /// <summary>Adds a card purchase that is ready for export, with a debit and a credit line, and returns its id.</summary>
    /// <param name="memo">What it was for.</param>
    /// <param name="dollars">The amount. Unlike the rest of Brex's API, accounting counts in major units.</param>
    public string AddAccountingRecord(string memo, decimal dollars)
    {
        JsonObject Amount() => new() { ["amount"] = dollars, ["currency"] = "USD" };
        JsonObject Line(string type) => new()
        {
            ["id"] = $"line_{Guid.NewGuid():N}",
            ["type"] = type,
            ["amount"] = Amount(),
            ["accounting_field_values"] = new JsonArray(),
        };

        lock (Gate)
        {
            return _accountingRecords.Add(new()
            {
                ["amount"] = Amount(),
                ["type"] = "CARD_EXPENSE_POST",
                ["review_status"] = ReadyForExport,
                ["source_type"] = "CARD",
                ["memo"] = memo,
                ["erp_posting_date"] = Format(Now),
                ["posted_at"] = Format(Now),
                ["updated_at"] = Format(Now),
                ["version"] = 1L,
                ["line_items"] = new JsonArray(Line("DEBIT"), Line("CREDIT")),
            });
        }
    }

    private static bool IsAccounting(SandboxRequest request) => request.Path.StartsWith(AccountingPath, StringComparison.Ordinal);

    private static SandboxReply AccountingError(int status, string code, string message, JsonObject? details = null) =>
        SandboxReply.Json(new JsonObject { ["error_code"] = code, ["message"] = message, ["details"] = details }, status);

    private static void RefuseRecords(string[] ids, int status, string code, string member)
    {
        if (ids.Length > 0)
        {
            string message = $"No result was recorded, because of {string.Join(", ", ids)}.";
            throw new SandboxRejection(AccountingError(status, code, message, new() { [member] = ListOf(ids) }));
        }
    }

    private static SandboxRejection AlreadyActive(JsonObject active, string code) => new(AccountingError(
        409,
        code,
        "An integration is already active.",
        new() { ["existing_integration_id"] = Text(active, "integration_id"), ["existing_vendor"] = Text(active, "vendor") }));

    private void MapAccounting()
    {
        _store.Answer("AccountingIntegrations.Create", CreateIntegration);
        _store.Answer("AccountingIntegrations.Disconnect", request =>
        {
            JsonObject integration = _integrations.Get(request);
            if (integration != ActiveIntegration)
            {
                throw new SandboxRejection(AccountingError(409, "INTEGRATION_NOT_ACTIVE", "The integration is not active."));
            }

            return Merge(integration, new() { ["status"] = "DISABLED" });
        });
        _store.Answer("AccountingIntegrations.Reactivate", request =>
        {
            JsonObject integration = _integrations.Get(request);
            return ActiveIntegration is { } active
                ? throw AlreadyActive(active, "ACTIVE_INTEGRATION_EXISTS")
                : Merge(integration, new() { ["status"] = "ACTIVE" });
        });
        _store.Answer("AccountingRecords.ReportExportResults", ReportExport);
        _accountingRecords.Filters["ids"] = ListFilter.Equal("id");
        _accountingRecords.BeforeRead = request =>
        {
            Check(
                request.Query("review_status") is null || request.Query("source_type") != "BILL", "review_status does not apply to bills");
            if (request.Query("single_entry") == "true")
            {
                throw SandboxRejection.NotSimulated("The Brex sandbox does not implement single_entry.");
            }
        };
        _store.Serve("AccountingRecords", _accountingRecords);
    }

    private JsonObject CreateIntegration(SandboxRequest request)
    {
        JsonObject wanted = Pick(Body(request), "vendor", "vendor_account_id");
        if (ActiveIntegration is not { } active)
        {
            _integrations.Add(Merge(wanted, new() { ["status"] = "ACTIVE", ["created_at"] = Format(Now) }));
            return wanted;
        }

        if (Text(active, "vendor") != Text(wanted, "vendor"))
        {
            throw AlreadyActive(active, "ACTIVE_INTEGRATION_EXISTS");
        }

        bool isSame = Text(active, "vendor_account_id") == Text(wanted, "vendor_account_id");
        return isSame ? active : throw AlreadyActive(active, "VENDOR_ACCOUNT_ID_MISMATCH");
    }

    // A record whose export failed stays ready, so that it can be tried again.
    private JsonObject ReportExport(SandboxRequest request)
    {
        JsonObject[] results = Each(Body(request)["results"]);
        string[] ids = Array.ConvertAll(results, result => Text(result, "accounting_record_id")!);
        string[] repeated = [.. ids.CountBy(id => id).Where(count => count.Value > 1).Select(count => count.Key)];
        RefuseRecords(repeated, 422, "DUPLICATE_ACCOUNTING_RECORD_IDS", "duplicate_accounting_record_ids");
        RefuseRecords([.. ids.Except(_accountingRecords.Rows.Keys)], 404, "NOT_FOUND", "not_found_export_entry_source_ids");
        string[] notReady = Array.FindAll(ids, id => Text(_accountingRecords.Get(id), "review_status") != ReadyForExport);
        RefuseRecords(notReady, 422, "ACCOUNTING_RECORD_NOT_READY_FOR_EXPORT", "not_ready_for_export_accounting_record_ids");

        foreach ((string id, JsonObject result) in ids.Zip(results))
        {
            JsonObject record = _accountingRecords.Get(id);
            record["review_status"] = result["success"] is null ? ReadyForExport : "EXPORTED";
            record["updated_at"] = Format(Now);
            record["version"] = ((long?)record["version"] ?? 0) + 1;
        }

        return new() { ["updated_accounting_record_ids"] = ListOf(ids) };
    }
}
