using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

internal static class JsonRelationships
{
    public static SandboxReply List(JsonCall call)
    {
        List<Relationship> all = call.Table().Relationships;
        int skip = call.Number("skip") ?? 0;
        JsonArray page = JsonCall.Array(all.Skip(skip).Take(call.Realm.Sandbox.MaxPageRecords ?? 100), Describe);
        return SandboxReply.Json(new JsonObject
        {
            ["metadata"] = new JsonObject { ["numRelationships"] = page.Count, ["skip"] = skip, ["totalRelationships"] = all.Count },
            ["relationships"] = page,
        });
    }

    public static SandboxReply Create(JsonCall call)
    {
        QuickbaseSandboxTable child = call.Table();
        QuickbaseSandboxTable parent = call.Realm.Tables.GetValueOrDefault(call.Body.RequiredText("parentTableId"))
            ?? throw new SandboxRejection(400, "The parent table was not found.");
        if (parent.App != child.App)
        {
            throw new SandboxRejection(400, "Both tables must be in one app.");
        }

        string? label = call.Body["foreignKeyField"].Label("label");
        return Extend(call, parent, child, () => new Relationship(parent, child, label).WithParentFields());
    }

    public static SandboxReply Update(JsonCall call)
    {
        Relationship relationship = Find(call);
        return Extend(call, relationship.Parent, relationship.Child, () => relationship);
    }

    public static SandboxReply Delete(JsonCall call)
    {
        Relationship relationship = Find(call);
        relationship.Drop();
        call.Realm.Version++;
        return SandboxReply.Json(new JsonObject { ["relationshipId"] = relationship.ForeignKey.Id });
    }

    private static Relationship Find(JsonCall call) =>
        call.Table().Relationships.Find(each => each.ForeignKey.Id == call.Number("relationshipId"))
        ?? throw new SandboxRejection(404, "Relationship not found.");

    private static SandboxReply Extend(JsonCall call, QuickbaseSandboxTable parent, QuickbaseSandboxTable child, Func<Relationship> target)
    {
        List<QuickbaseSandboxField> lookups = [.. call.Body.Ints("lookupFieldIds").Select(id => Field(parent, id))];
        if (lookups.Find(field => field.Type is "file" or "dblink" or "predecessor") is { } unfit)
        {
            throw new SandboxRejection(400, $"Field {unfit.Id} cannot be looked up.");
        }

        List<Action<Relationship>> summaries =
            [.. call.Body["summaryFields"].Items.Select(summary => ReadSummary(call, parent, child, summary))];
        Relationship relationship = target();
        lookups.ForEach(field => relationship.AddLookup(field, relationship.ForeignKey.Label));
        summaries.ForEach(add => add(relationship));
        return SandboxReply.Json(Describe(relationship));
    }

    private static Action<Relationship> ReadSummary(
        JsonCall call, QuickbaseSandboxTable parent, QuickbaseSandboxTable child, JsonInput summary)
    {
        string function = summary.RequiredText("accumulationType");
        QuickbaseSandboxField? target = summary.Int("summaryFid") is > 0 and var id ? Field(child, id) : null;
        if (Relationship.SummaryType(function, target) is null)
        {
            throw new SandboxRejection(400, $"{function} does not apply to that summaryFid. COUNT takes none, and the others need one.");
        }

        Query where = QueryParser.Parse(child, summary.Text("where"), call.Grant.User);
        string? label = summary.Label("label");
        return parent.IsLabelTaken(label, null)
            ? throw new SandboxRejection(400, $"There is already a field called '{label}'.")
            : relationship => relationship.AddSummary(function, target, label, where);
    }

    private static QuickbaseSandboxField Field(QuickbaseSandboxTable table, int id) =>
        table.FieldsById.GetValueOrDefault(id) ?? throw new SandboxRejection(400, $"Table {table.Id} has no field {id}.");

    private static JsonObject Describe(Relationship relationship) => new()
    {
        ["id"] = relationship.ForeignKey.Id,
        ["parentTableId"] = relationship.Parent.Id,
        ["childTableId"] = relationship.Child.Id,
        ["isCrossApp"] = relationship.Parent.App != relationship.Child.App,
        ["foreignKeyField"] = JsonQueries.Column(relationship.ForeignKey),
        ["lookupFields"] = JsonCall.Array(relationship.Lookups.Intersect(relationship.Child.VisibleFields), JsonQueries.Column),
        ["summaryFields"] = JsonCall.Array(relationship.Summaries.Intersect(relationship.Parent.VisibleFields), JsonQueries.Column),
    };
}
