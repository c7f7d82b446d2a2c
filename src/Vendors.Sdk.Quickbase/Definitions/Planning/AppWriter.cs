using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Sends the requests of a plan's steps, and adds what they create to the match.</summary>
internal sealed class AppWriter(QuickbaseClient client, AppMatch match, RequestOptions options, CancellationToken token)
{
    public async Task CreateAppAsync(string name)
    {
        var request = new AppCreateRequest { Name = name, Description = AppPlanner.UnfinishedMark, AssignToken = true };
        match.AppId = (await client.Apps.CreateAsync(request, options, token).ConfigureAwait(false)).Id;
    }

    public Task UpdateAppAsync(AppUpdateRequest request) => client.Apps.UpdateAsync(match.AppId!, request, options, token);

    public Task SetSecurityAsync(JsonObject switches) =>
        UpdateAppAsync(new() { SecurityProperties = switches.Deserialize(QuickbaseModels.Default.AppSecurity) });

    public async Task CreateTableAsync(TableSpec table)
    {
        var request = new TableCreateRequest
        {
            Name = table.Name,
            Description = table.Text("description"),
            SingleRecordName = table.Text("recordName"),
            PluralRecordName = table.Text("pluralRecordName"),
        };
        match.Tables[table] = new LiveTable(await client.Tables.CreateAsync(match.AppId!, request, options, token).ConfigureAwait(false));
    }

    public Task UpdateTableAsync(TableSpec table)
    {
        var request = new TableUpdateRequest
        {
            Name = table.Name == match.Tables[table].Table.Name ? null : table.Name,
            Description = table.Text("description"),
            SingleRecordName = table.Text("recordName"),
            PluralRecordName = table.Text("pluralRecordName"),
        };
        return client.Tables.UpdateAsync(match.AppId!, IdOf(table), request, options, token);
    }

    public async Task RenameAsync(FieldSpec field)
    {
        await FreeLabelAsync(field).ConfigureAwait(false);
        await SaveAsync(field, new JsonObject { ["label"] = field.Label }).ConfigureAwait(false);
    }

    public Task SetFormulaAsync(FieldSpec field) =>
        SaveAsync(field, new JsonObject { ["properties"] = new JsonObject { ["formula"] = match.FormulaOf(field).Trim() } });

    public Task SetAsync(FieldSpec field, IEnumerable<string> settings) => SaveAsync(field, BodyWith(field, settings));

    public Task SetKeyAsync(FieldSpec key) => client.Xml.SetKeyFieldAsync(IdOf(key.Table), match.IdOf(key), options, token);

    public async Task CreateFieldAsync(FieldSpec field)
    {
        await FreeLabelAsync(field).ConfigureAwait(false);
        await (field.Role switch
        {
            FieldRole.Reference => CreateReferenceAsync(field),
            FieldRole.Lookup => CreateLookupAsync(field),
            FieldRole.Summary => CreateSummaryAsync(field),
            _ when field.Type == "dblink" => CreateReportLinkAsync(field),
            _ => CreateOrdinaryAsync(field),
        }).ConfigureAwait(false);
    }

    public async Task DeleteAsync(LiveField field, Relationship? relationship)
    {
        if (relationship is not null)
        {
            await client.Relationships.DeleteAsync(field.Table.Id, relationship.Id, options, token).ConfigureAwait(false);
        }

        await client.Fields.DeleteAsync(field.Table.Id, [field.Id], options, token).ConfigureAwait(false);
    }

    public Task DeleteAsync(LiveTable table) => client.Tables.DeleteAsync(match.AppId!, table.Id, options, token);

    private string IdOf(TableSpec table) => match.Tables[table].Id;

    private JsonObject BodyWith(FieldSpec field, IEnumerable<string> settings)
    {
        var body = new JsonObject();
        foreach ((string name, JsonNode value) in settings.Select(name => FieldComparison.OnTheWire(field, name, match)))
        {
            bool isTopLevel = name is "required" or "unique" || DefinitionSchema.IsTopLevel(name);
            (isTopLevel ? body : body["properties"] ??= new JsonObject())[name] = value;
        }

        return body;
    }

    private Task CreateOrdinaryAsync(FieldSpec field)
    {
        JsonObject body =
            BodyWith(field, field.Settings.Select(each => each.Key).Where(name => FieldComparison.GoesWithCreation(field, name)));
        body["label"] = field.Label;

        // A formula is refused as "timestamp", while "datetime" serves every field.
        body["fieldType"] = field.Type == "timestamp" ? "datetime" : field.Type;
        if (field.Role == FieldRole.Formula)
        {
            // With an empty formula Quickbase would make a field for data, which can never become a formula.
            (body["properties"] ??= new JsonObject())["formula"] = match.FormulaOf(field) is { Length: > 0 } formula ? formula : " ";
        }

        return SaveAsync(field, body);
    }

    private async Task CreateReportLinkAsync(FieldSpec field)
    {
        await client.Xml.AddFieldAsync(IdOf(field.Table), field.Label, QuickbaseFieldType.ReportLink, null, options, token)
            .ConfigureAwait(false);
        await FindNewAsync(field, live => AppSpec.IsSame(live.Label, field.Label)).ConfigureAwait(false);
    }

    private async Task CreateReferenceAsync(FieldSpec field)
    {
        var request = new RelationshipCreateRequest { ParentTableId = IdOf(field.Parent), ForeignKeyField = new() { Label = field.Label } };
        Relationship made = await client.Relationships.CreateAsync(IdOf(field.Table), request, options, token).ConfigureAwait(false);
        await FindNewAsync(field, live => live.Id == made.Id).ConfigureAwait(false);
        if (field.Parent != field.Table)
        {
            // The parent now has two fields more, whose labels a later step may want.
            await match.Tables[field.Parent].ReadFieldsAsync(client, options, token).ConfigureAwait(false);
        }
    }

    private async Task CreateLookupAsync(FieldSpec field)
    {
        await ExtendAsync(field, new() { LookupFieldIds = [match.IdOf(field.Target!)] }).ConfigureAwait(false);
        await FindNewAsync(field, live => match.Shows(live, field)).ConfigureAwait(false);
    }

    private async Task CreateSummaryAsync(FieldSpec field)
    {
        var summary = new SummaryFieldRequest
        {
            Label = field.Label,
            Function = new SummaryFunction(field.Function),
            FieldId = field.Target is { } target ? match.IdOf(target) : null,
            Where = field.Where is { } where ? FormulaText.RenderIds(where, field.Child, match.IdOf) : null,
        };
        await ExtendAsync(field, new() { SummaryFields = [summary] }).ConfigureAwait(false);
        await FindNewAsync(field, live => AppSpec.IsSame(live.Label, field.Label)).ConfigureAwait(false);
    }

    private Task<Relationship> ExtendAsync(FieldSpec field, RelationshipUpdateRequest request) =>
        client.Relationships.UpdateAsync(IdOf(field.Child), match.IdOf(field.Through), request, options, token);

    private async Task FindNewAsync(FieldSpec field, Func<LiveField, bool> isIt)
    {
        LiveTable table = match.Tables[field.Table];
        await table.ReadFieldsAsync(client, options, token).ConfigureAwait(false);
        LiveField made = match.Fields[field] = table.Fields.FindLast(live => !live.IsAddressPart && !match.IsMatched(live) && isIt(live))
            ?? throw new VendorProtocolException($"Quickbase made the {field}, but does not list it. Use an administrator's credential.");
        if (made.Label != field.Label)
        {
            await SaveAsync(field, new JsonObject { ["label"] = field.Label }).ConfigureAwait(false);
        }
    }

    // A field that Quickbase added by itself can have taken the label. Any other holder would have been matched.
    private async Task FreeLabelAsync(FieldSpec field)
    {
        LiveTable table = match.Tables[field.Table];
        bool IsTaken(string label) => field.Table.Find(label) is not null || table.Fields.Exists(live => AppSpec.IsSame(live.Label, label));

        LiveField? holder = table.Fields.Find(live => AppSpec.IsSame(live.Label, field.Label) && !live.IsAddressPart);
        if (holder is { Type: "dblink" } or { Type: "url", Mode: "formula" } && !match.IsMatched(holder))
        {
            string label =
                Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{holder.Label} ({number})").First(each => !IsTaken(each));
            await SendAsync(table, holder.Id, new JsonObject { ["label"] = label }).ConfigureAwait(false);
        }
    }

    private async Task SaveAsync(FieldSpec field, JsonObject body) =>
        match.Fields[field] = await SendAsync(match.Tables[field.Table], match.IdOf(field), body).ConfigureAwait(false);

    // The body is sent as JSON, since a setting is known here only by its name. An id of 0 creates the field.
    private async Task<LiveField> SendAsync(LiveTable table, long fieldId, JsonObject body)
    {
        ApiRequest request = fieldId == 0
            ? new(FieldService.CreateOperation)
            : new(FieldService.UpdateOperation, QuickbaseDriver.IdOf(fieldId));
        request.AddQuery("tableId", table.Id).Body = RequestBody.FromText(body.ToJsonString(), "application/json");
        Task<LiveField> sent =
            client.Catalog.Pipeline.SendAsync(
                request, reply => new LiveField(table, JsonElement.Parse(reply.Utf8Body.Span)), options, token);
        LiveField saved = await client.ForgetFieldsAfter(sent, table.Id).ConfigureAwait(false);
        table.Fields.RemoveAll(live => live.Id == saved.Id);
        table.Fields.Add(saved);
        return saved;
    }
}
