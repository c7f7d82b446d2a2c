using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.JsonRecords;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// Contracts, their amendments, milestones and usage, and drafts.
public sealed partial class RilletSandbox
{
    private const string RevenueOnly = "REVENUE_RECOGNITION_ONLY";

    private readonly RilletTable _contracts = new("Contracts.List", "CONTRACT");
    private readonly RilletTable _drafts = new("DraftContracts.List");
    private readonly RilletTable _usage = new("Usage.List") { Show = record => Pick(record, "date", "quantity") };

    // Contracts whose invoices the caller laid out, so that the sandbox cannot work them out anew.
    private readonly HashSet<string> _givenSchedules = [];

    private static bool SharesReference(JsonObject one, JsonObject other) =>
        Each(one["external_references"]).Any(mine => Each(other["external_references"])
            .Any(theirs => Text(mine, "type") == Text(theirs, "type") && Text(mine, "id") == Text(theirs, "id")));

    private void MapContracts()
    {
        _contracts.Show = ShowContract;
        _contracts.BeforeDelete = contract => ReplaceInvoices(contract, DateOnly.MinValue, []);
        _store.Answer("Contracts.Create", request => CreateContract(Body(request)));
        _store.Answer("Contracts.PreviewSchedule", request =>
        {
            JsonObject body = Body(request);
            Check(Text(body, "scope") == "FULL", "scope", "must be FULL");
            Check(Each(body["items"]).All(item => item["id"] is not null), "items", "must each have an id");
            return RilletSchedule.Preview(BuildContract(body, keepsItemIds: true));
        });
        _store.Answer("Contracts.PreviewAmendment", Amended);
        _store.Answer("Contracts.Amend", request => ShowContract(Reschedule(Amended(request), Date(request.JsonBody(), "amendment_date"))));
        _store.Do("Contracts.End", EndContract);
        _store.Serve("Contracts", _contracts);
        MapMilestones();
        MapUsage();

        _drafts.Build = BuildDraft;
        _store.Serve("DraftContracts", _drafts);
    }

    private JsonObject ShowContract(JsonObject stored)
    {
        JsonObject contract = Copy(stored);
        contract["status"] = contract["end_date"] is not null && Date(contract, "end_date") < Today ? "ENDED" : "ACTIVE";
        contract["invoices"] = ListOf(InvoicesOf(contract).Select(invoice => Pick(
            Aged(invoice), "id", "invoice_number", "invoice_date", "due_date", "status", "total", "taxed_amount", "items",
                "external_references")));
        return contract;
    }

    private JsonObject CreateContract(JsonObject body)
    {
        JsonObject contract = BuildContract(body, keepsItemIds: false);
        if (body["invoice_schedule"] is not JsonObject schedule)
        {
            return ShowContract(Reschedule(contract, DateOnly.MinValue));
        }

        ReplaceInvoices(contract, DateOnly.MinValue, RilletSchedule.Given(contract, Each(body["items"]), schedule));
        _givenSchedules.Add(Text(contract, "id"));
        return ShowContract(Save(_contracts, contract));
    }

    private JsonObject BuildContract(JsonObject body, bool keepsItemIds)
    {
        _customers.Find(Text(body, "customer_id"), 400);
        CheckSpan(body);
        if (Text(body, "scope") == RevenueOnly)
        {
            Check(
                Each(body["external_references"]).Any(each => each["url"] is not null), "external_references", "must have one with a url");
        }
        else
        {
            bool recurs = Each(body["items"]).Any(item => Optional(item["price"], "type") == "FIXED_RECURRING");
            Check(!recurs || body["invoicing"] is not null, "invoicing", "must not be null");
        }

        JsonObject contract = Pick(body, [.. body.Select(member => member.Key).Where(_contracts.Listing.Record.Declares)]);
        contract["id"] = NewId();
        contract["subsidiary_id"] = Subsidiary(body);
        contract["items"] = ListOf(Each(body["items"]).Select(item => BuildContractItem(item, contract, keepsItemIds)));
        return RilletSchedule.Valued(contract);
    }

    private JsonObject BuildContractItem(JsonObject request, JsonObject contract, bool keepsId)
    {
        JsonObject product = _products.Find(Text(request, "product_id"), 400);
        JsonObject item = Keep(Keep(Copy(request), contract, "start_date", "end_date"), product, "description", "revenue_pattern");
        CheckSpan(item);
        item["id"] = keepsId ? Text(request, "id") : NewId();
        item["product_type"] = Text(product, "type");
        item["status"] = "ACTIVE";
        item["quantity"] = Quantity(request["quantity"] is null ? 1 : Number(request, "quantity"));
        item["external_references"] = ListOf(request["external_reference"] is { } reference ? [reference] : Array.Empty<JsonNode>());
        item.Remove("external_reference");
        item.Remove("effective_from");

        // A revenue-only item's price is the line's total, as plain money.
        if (item["price"]!["type"] is null)
        {
            item["price"] = new JsonObject { ["type"] = "ONE_TIME", ["amount"] = item["price"]!.DeepClone() };
        }

        foreach (JsonObject milestone in Each(item["progress_plan"]?["milestones"]))
        {
            milestone["id"] = NewId();
            milestone["status"] = "OPEN";
        }

        return item;
    }

    /// <summary>A copy of the contract that the route names, if its invoices can be worked out anew.</summary>
    private JsonObject Changeable(SandboxRequest request)
    {
        JsonObject contract = _contracts.Find(request);
        return _givenSchedules.Contains(Text(contract, "id"))
            ? throw SandboxRejection.NotSimulated("The Rillet sandbox does not change a contract that came with its own invoice_schedule.")
            : Copy(contract);
    }

    private JsonObject Amended(SandboxRequest request)
    {
        JsonObject contract = Changeable(request);
        JsonObject body = Body(request);
        Check(Optional(body, "scope") != RevenueOnly, "scope", "must be the contract's");
        foreach (JsonObject change in Each(body["items"]))
        {
            if (Optional(change, "amending") is { } id)
            {
                JsonObject? old = Array.Find(Each(contract["items"]), item => Text(item, "id") == id && Text(item, "status") == "ACTIVE");
                Check(old is not null, "amending", "must be an active item of the contract");
                old["status"] = "AMENDED";
                EndBy(old, Date(change, "start_date").AddDays(-1));
            }

            contract["items"]!.AsArray().Add((JsonNode)BuildContractItem(change, contract, keepsId: false));
        }

        contract["invoicing"] = body["invoicing"]!.DeepClone();
        return RilletSchedule.Valued(contract);
    }

    private void EndContract(SandboxRequest request)
    {
        JsonObject contract = Changeable(request);
        Check(contract["end_date"] is null, "end_date", "can be set only on an open-ended contract");
        DateOnly end = Date(request.JsonBody(), "end_date");
        foreach (JsonObject part in Each(contract["items"]).Append(contract))
        {
            EndBy(part, end);
        }

        CheckSpan(contract);
        // The invoices that the end leaves as they are stay, and so do those that are settled or in a closed period.
        (DateOnly Date, decimal Net)[] wanted = RilletSchedule.Totals(RilletSchedule.Valued(contract));
        bool Stays(JsonObject invoice) => wanted.Contains((Date(invoice, "invoice_date"), Amount(invoice, "net_amount")))
            || IsSettled(invoice) || Date(invoice, "invoice_date") <= ClosedThrough;
        Reschedule(
            contract, InvoicesOf(contract).Where(Stays).Select(invoice => Date(invoice, "invoice_date").AddDays(1)).DefaultIfEmpty().Max());
    }

    private JsonObject Reschedule(JsonObject contract, DateOnly from)
    {
        ReplaceInvoices(contract, from, RilletSchedule.Invoices(contract));
        return Save(_contracts, contract);
    }

    private bool IsSettled(JsonObject invoice) => Owed(invoice, _invoicePayments) != Amount(invoice, "total");

    private IEnumerable<JsonObject> InvoicesOf(JsonObject contract) =>
        _invoices.Items.Where(invoice => Optional(invoice, "contract_id") == Text(contract, "id"));

    /// <summary>Swaps a contract's invoices from a day on. Everything is checked first, so that a refusal changes nothing.</summary>
    private void ReplaceInvoices(JsonObject contract, DateOnly from, JsonObject[] schedule)
    {
        JsonObject[] outdated = [.. InvoicesOf(contract).Where(invoice => Date(invoice, "invoice_date") >= from)];
        foreach (JsonObject invoice in outdated)
        {
            CheckOpen(Date(invoice, "invoice_date"));
            Rule(!IsSettled(invoice), "entries_already_settled", "An invoice is paid or credited.");
        }

        JsonObject[] fresh = [.. schedule.Where(body => Date(body, "invoice_date") >= from).Select(body => _invoices.Build(body, null))];
        Array.ForEach(outdated, invoice => Remove(_invoices, Text(invoice, "id")));
        Array.ForEach(fresh, invoice => Save(_invoices, invoice));
    }

    private void MapMilestones()
    {
        MapMilestone("Contracts.CompleteMilestone", "OPEN", "COMPLETED", request =>
            Pick(Body(request), "completed_date", "memo", "external_references"));
        MapMilestone("Contracts.ReopenMilestone", "COMPLETED", "OPEN", _ => new() { ["completed_date"] = null, ["memo"] = null });
        MapMilestone("Contracts.CancelMilestone", "OPEN", "CANCELLED", request =>
            new() { ["cancellation"] = Pick(Body(request), "effective_date") });
    }

    private void MapMilestone(string operationId, string from, string to, Func<SandboxRequest, JsonObject> changes) =>
        _store.Answer(operationId, request =>
        {
            JsonObject contract = _contracts.Find(request);
            string name = request.RouteValues["milestone"];
            JsonObject milestone = Each(contract["items"]).SelectMany(item => Each(item["progress_plan"]?["milestones"]))
                .FirstOrDefault(each => Text(each, "id") == name || Text(each, "key") == name)
                ?? throw new SandboxRejection(404, $"The contract has no milestone {name}.");
            Check(Text(milestone, "status") == from, "milestone", $"must be {from}");
            foreach ((string member, JsonNode? value) in changes(request))
            {
                milestone[member] = value?.DeepClone();
            }

            milestone["status"] = to;
            Save(_contracts, contract);
            return milestone;
        });

    private void MapUsage()
    {
        string ItemId(SandboxRequest request)
        {
            string id = request.RouteValues["contract_item_id"];
            JsonObject item = _contracts.Items.SelectMany(contract => Each(contract["items"]))
                .FirstOrDefault(each => Text(each, "id") == id)
                ?? throw new SandboxRejection(404, $"There is no contract item {id}.");
            Check(Text(item["price"], "type") == "USAGE", "contract_item_id", "must be an item with a usage price");
            return id;
        }

        _usage.BeforeRead = request => ItemId(request);
        _store.ServeList("Usage.List", _usage);
        _store.Answer("Usage.Upsert", request =>
        {
            string itemId = ItemId(request);
            JsonObject[] records = Each(request.JsonBody()["usage"]);
            foreach (JsonObject record in records)
            {
                record["id"] = $"{itemId}/{Text(record, "date")}";
                Save(_usage, record, parent: itemId);
            }

            return new JsonObject { ["usage"] = ListOf(records.Select(_usage.Show)) };
        });
        _store.Do("Usage.Delete", request => Remove(_usage, $"{ItemId(request)}/{request.Query("date")}"));
    }

    private JsonObject BuildDraft(JsonObject draft, JsonObject? old)
    {
        _customers.Find(Text(draft, "customer_id"), 400);
        Subsidiary(draft);
        foreach (JsonObject item in Each(draft["items"]))
        {
            _products.Find(Text(item, "product_id"), 400);
            item["id"] = NewId();
            item["quantity"] = Quantity(Number(item, "quantity"));
        }

        // A new draft replaces an earlier one with the same reference, attachments and all.
        foreach (JsonObject earlier in _drafts.Items.Where(other => old is null && SharesReference(draft, other)).ToArray())
        {
            Remove(_drafts, Text(earlier, "id"));
        }

        return Keep(draft, old, "shipping_customer_id", "email_selection");
    }
}
