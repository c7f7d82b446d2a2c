using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// What the resource store leaves to Rillet.
public sealed partial class RilletSandbox : IResourceHost<RilletTable>
{
    private readonly ResourceStore<RilletTable> _store;
    private DateTimeOffset _lastStamp;

    bool IResourceHost<RilletTable>.PutReplaces => true;

    /// <summary>
    /// Adds a record of a kind that Rillet's API cannot create, such as a tax rate or a close task, and returns its id.
    /// Members that you leave out stay out.
    /// </summary>
    /// <param name="listPath">Where it is listed, such as <c>/tax-rates</c> or <c>/close-checklists/2026-03/tasks</c>.</param>
    /// <param name="json">The record in Rillet's JSON. It gets an id if it has none.</param>
    /// <exception cref="ArgumentException">That listing takes no records this way, or a member has the wrong type.</exception>
    public string AddRecord(string listPath, string json)
    {
        lock (Gate)
        {
            return _store.Seed(listPath, json);
        }
    }

    /// <summary>A snapshot of a listing such as <c>/contracts</c>, oldest first, in Rillet's JSON.</summary>
    public IReadOnlyList<JsonObject> RecordsAt(string listPath)
    {
        lock (Gate)
        {
            return _store.Snapshot(listPath);
        }
    }

    void IResourceHost<RilletTable>.Route(ApiOperation operation, Func<SandboxRequest, SandboxReply> handler) =>
        Route(operation.Method, operation.Path, handler);

    SandboxRejection IResourceHost<RilletTable>.Refuse(Violation violation) =>
        Invalid(violation.Member, violation.Problem == Violation.Missing ? "must not be null" : violation.Problem);

    JsonObject IResourceHost<RilletTable>.ReadBody(SandboxRequest request) => Body(request);

    SandboxReply IResourceHost<RilletTable>.List(
        SandboxRequest request, ApiOperation operation, RilletTable table, Func<ResourceRow, bool> within) =>
        Page(request, operation, table, table.Rows.Values.Where(within));

    void IResourceHost<RilletTable>.Save(RilletTable table, JsonObject item, string? parent, bool isSeed) =>
        Save(table, item, announce: !isSeed, parent: parent);

    void IResourceHost<RilletTable>.Remove(RilletTable table, string id) => Remove(table, id);

    private JsonObject Body(SandboxRequest request)
    {
        JsonObject body = request.JsonBody();
        CheckReferences(body);
        return body;
    }

    private JsonObject Save(RilletTable table, JsonObject item, string? action = null, bool announce = true, string? parent = null)
    {
        string id = Text(item, "id");
        ResourceRow? old = table.Rows.GetValueOrDefault(id);

        // A fake clock stands still, yet every change needs its own place in the order.
        _lastStamp = Now > _lastStamp ? Now : _lastStamp.AddTicks(1);
        if (table.Listing.Record.Declares("updated_at"))
        {
            item["updated_at"] = Instant(_lastStamp);
        }

        table.Rows[id] = new ResourceRow(item, old?.Created ?? _lastStamp.UtcTicks, _lastStamp.UtcTicks, parent ?? old?.Parent);
        if (announce)
        {
            Announce(table, action ?? (old is null ? "CREATED" : "UPDATED"), table.Show(item));
        }

        return item;
    }

    /// <summary>Adds what an organization starts with, without moving the order of changes.</summary>
    private void AddBuiltIn(RilletTable table, JsonObject item) =>
        table.Rows[Text(item, "id")] = new ResourceRow(item, _opened.UtcTicks, _opened.UtcTicks);

    private void Remove(RilletTable table, string id)
    {
        table.Find(id);
        table.Rows.Remove(id);
        foreach (RilletTable children in (RilletTable[])[_invoicePayments, _billPayments, _reimbursementPayments])
        {
            foreach (JsonObject payment in PaymentsOf(children, id).ToArray())
            {
                children.Rows.Remove(Text(payment, "id"));
            }
        }

        _documents.RemoveUnder(id);
        Announce(table, "DELETED", JsonValue.Create(id));
    }
}
