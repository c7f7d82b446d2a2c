using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.BrexInput;

namespace Vendors.Sdk.Testing;

// What the resource store leaves to Brex, and the records that Brex's API can only read.
public sealed partial class BrexSandbox : IResourceHost<BrexTable>
{
    // The other operations that take a key also work without one.
    private static readonly string[] NeedKeys =
    [
        "Cards.Create", "Cards.EmailNumber", "Fields.Create", "FieldValues.Create", "LegacySpendLimits.Create",
        "LegacySpendLimits.Update", "Transfers.CreateIncoming", "Webhooks.Create", "WebhookGroups.Create",
    ];

    private readonly ResourceStore<BrexTable> _store;
    private readonly BrexTable _legalEntities = new("le") { IsSeedable = true };
    private readonly BrexTable _linkedAccounts = new("linked") { IsSeedable = true };
    private readonly BrexTable _trips = new("trip") { IsSeedable = true };
    private readonly BrexTable _bookings = new("booking") { IsSeedable = true };

    bool IResourceHost<BrexTable>.PutReplaces => false;

    /// <summary>
    /// Adds a record of a kind that Brex's API cannot create, such as a trip or a linked account, and returns its id.
    /// Members that you leave out stay out.
    /// </summary>
    /// <param name="listPath">Where it is listed, such as <c>/v1/trips</c> or <c>/v1/trips/trip_1/bookings</c>.</param>
    /// <param name="json">The record in Brex's JSON. It gets an id if it has none.</param>
    /// <exception cref="ArgumentException">That listing takes no records this way, or a member has the wrong type.</exception>
    public string AddRecord(string listPath, string json)
    {
        lock (Gate)
        {
            return _store.Seed(listPath, json);
        }
    }

    /// <summary>A snapshot of a listing such as <c>/v2/cards</c>, oldest first, in Brex's JSON.</summary>
    public IReadOnlyList<JsonObject> RecordsAt(string listPath)
    {
        lock (Gate)
        {
            return _store.Snapshot(listPath);
        }
    }

    void IResourceHost<BrexTable>.Route(ApiOperation operation, Func<SandboxRequest, SandboxReply> handler)
    {
        Key key = operation.TakesIdempotencyKey ? Key.Optional : Key.Ignored;
        string? scope = operation.Scope?.Replace(".readonly", "", StringComparison.Ordinal);
        Route($"{operation.Method} {operation.Path}", scope, handler, NeedKeys.Contains(operation.Id) ? Key.Required : key);
    }

    SandboxRejection IResourceHost<BrexTable>.Refuse(Violation violation) => new(400, violation switch
    {
        { Member: "expand[]" } => "Unsupported entity expansion",
        { Problem: Violation.Missing } => violation.ToString(),
        _ => $"{violation.Member} is invalid: it {violation.Problem}",
    });

    JsonObject IResourceHost<BrexTable>.ReadBody(SandboxRequest request) => Body(request);

    SandboxReply IResourceHost<BrexTable>.List(
        SandboxRequest request, ApiOperation operation, BrexTable table, Func<ResourceRow, bool> within)
    {
        Func<JsonObject, bool> filter = ListFilter.For(request, operation, table, "cursor", "limit", "expand[]", "single_entry");
        string parameters = string.Join(' ', operation.Query.Keys);
        return Page(request, table.Rows.Values.Where(within), parameters, filter, item => Without(table.Show(item), []), table.MaxLimit);
    }

    void IResourceHost<BrexTable>.Save(BrexTable table, JsonObject item, string? parent, bool isSeed)
    {
        if (table == _fields || table == _trips || table == _accountingRecords)
        {
            item["updated_at"] = (isSeed ? Text(item, "updated_at") : null) ?? Format(Now);
        }

        table.Put(item, parent);
    }

    void IResourceHost<BrexTable>.Remove(BrexTable table, string id) => table.Rows.Remove(id);

    private static void CheckReference(JsonNode? owner, string member, BrexTable table) =>
        Check(Text(owner, member) is not { } id || table.Find(id) is not null, $"{member} is invalid");

    private void MapTravelAndEntities()
    {
        _bookings.Parent = _trips;
        _trips.Filters["last_updated_after"] = ListFilter.Bound("updated_at", order => order > 0);
        _store.Serve("Trips", _trips);
        _store.ServeList("Trips.ListBookings", _bookings);
        _store.ServeGet("Trips.GetBooking", _bookings);
        _store.Serve("LinkedAccounts", _linkedAccounts);
        _store.Serve("LegalEntities", _legalEntities);
        _legalEntities.Add(new()
        {
            ["displayName"] = "Sandbox Inc.",
            ["billingAddress"] = CompanyAddress(),
            ["createdAt"] = Format(Now),
            ["status"] = "VERIFIED",
            ["isDefault"] = true,
        });
    }
}
