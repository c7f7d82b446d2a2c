using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>An app's structure as Quickbase reports it.</summary>
internal sealed record LiveApp(App App, List<LiveTable> Tables)
{
    /// <summary>It takes two requests, and two more for each table.</summary>
    public static async Task<LiveApp> ReadAsync(
        QuickbaseClient client, string appId, RequestOptions? options, CancellationToken cancellationToken)
    {
        App app = await client.Apps.GetAsync(appId, options, cancellationToken).ConfigureAwait(false);
        List<LiveTable> tables = [];
        await foreach (Table table in client.Tables.ListAsync(appId, options, cancellationToken).ConfigureAwait(false))
        {
            var live = new LiveTable(table);
            await live.ReadFieldsAsync(client, options, cancellationToken).ConfigureAwait(false);
            live.Relationships = await client.Relationships.ListAsync(table.Id, options, cancellationToken)
                .ToListAsync(cancellationToken).ConfigureAwait(false);
            tables.Add(live);
        }

        return new LiveApp(app, tables);
    }

    public LiveTable? Find(string? tableId) => Tables.Find(table => table.Id == tableId);

    /// <summary>The relationships in which a table is the parent.</summary>
    public IEnumerable<Relationship> ChildrenOf(LiveTable parent) =>
        Tables.SelectMany(table => table.Relationships).Where(relationship => relationship.ParentTableId == parent.Id);

    /// <summary>The relationship that a reference field, a lookup or a summary belongs to; null for any other field.</summary>
    public Relationship? RelationshipOf(LiveField field) => field.Mode switch
    {
        "summary" => ChildrenOf(field.Table).FirstOrDefault(each => each.SummaryFields.Any(summary => summary.Id == field.Id)),
        "lookup" => field.Table.Relationships.Find(each => each.Id == field.Number("lookupReferenceFieldId")),
        _ => field.Table.Relationships.Find(each => each.Id == field.Id),
    };

    /// <summary>Whether it is the report link or the "Add ..." button that Quickbase gives the parent of each relationship.</summary>
    public bool IsAutomatic(LiveField field)
    {
        static bool IsButton(LiveField? field) =>
            field is { Type: "url", Mode: "formula" } && field.Label.StartsWith("Add ", StringComparison.Ordinal);
        static bool AddsRecords(LiveField? field) =>
            IsButton(field) && field!.Formula.Contains("API_GenAddRecordForm", StringComparison.OrdinalIgnoreCase);

        bool LinksChildren(LiveField? link) => link?.Type == "dblink" && ChildrenOf(field.Table).Any(each =>
            link.Number("targetFieldId") is 0
                || (each.Id == link.Number("targetFieldId") && each.ChildTableId == link.Text("targetTableId")));

        // The two are made together, and outlast their relationship.
        LiveField? before = field.Table.Find(field.Id - 1);
        LiveField? after = field.Table.Find(field.Id + 1);
        return LinksChildren(field) || (field.Type == "dblink" && AddsRecords(after))
            || (IsButton(field) && LinksChildren(before)) || (AddsRecords(field) && before?.Type == "dblink");
    }
}

/// <summary>A table with its fields, and the relationships in which it is the child.</summary>
internal sealed class LiveTable(Table table)
{
    public Table Table => table;

    public string Id => table.Id;

    public string Alias => table.Alias?.ToUpperInvariant() ?? TableSpec.AliasFor(table.Name);

    public List<LiveField> Fields { get; private set; } = [];

    public List<Relationship> Relationships { get; set; } = [];

    public LiveField? Find(long id) => Fields.Find(field => field.Id == id);

    public async Task ReadFieldsAsync(QuickbaseClient client, RequestOptions? options, CancellationToken cancellationToken) => Fields =
        await client.Catalog.Pipeline.SendAsync(
            new ApiRequest(FieldService.ListOperation).AddQuery("tableId", Id),
            reply => JsonElement.Parse(reply.Utf8Body.Span).EnumerateArray().Select(field => new LiveField(this, field))
                .OrderBy(field => field.Id).ToList(),
            options,
            cancellationToken).ConfigureAwait(false);

    public override string ToString() => $"table '{table.Name}'";
}

/// <summary>A field, kept as JSON because a setting that is absent differs from one that is false.</summary>
internal sealed class LiveField(LiveTable table, JsonElement json)
{
    public LiveTable Table => table;

    public long Id { get; } = json.GetProperty("id").GetInt64();

    public string Label { get; } = json.Member("label").Text() ?? "";

    public string Type => json.Member("fieldType").Text() ?? "";

    public string Mode => json.Member("mode").Text() ?? "";

    public string Formula => Text("formula") ?? "";

    public bool IsBuiltIn => Id <= TableSpec.BuiltIn.Length;

    public bool IsAddressPart => Number("parentFieldId") > 0;

    public bool IsRequired => json.Member("required").ValueKind == JsonValueKind.True;

    public bool IsUnique => json.Member("unique").ValueKind == JsonValueKind.True;

    public string? Text(string property) => json.Member("properties").Member(property).Text();

    /// <summary>A property that holds an id; 0 if it is absent.</summary>
    public long Number(string property) => long.TryParse(Text(property), out long number) ? number : 0;

    /// <summary>A setting's value; null if Quickbase does not report it.</summary>
    public JsonNode? Setting(string name)
    {
        JsonElement value = (DefinitionSchema.IsTopLevel(name) ? json : json.Member("properties")).Member(name);
        return (name, value.ValueKind) switch
        {
            // This one can read as false whatever was set, and the next is left out when it is 1.
            ("audited", JsonValueKind.False) => null,
            ("maxVersions", JsonValueKind.Undefined) when Type == "file" && Text("versionMode") != "keepallversions" => 1,
            (_, JsonValueKind.Undefined) => null,
            _ => JsonNode.Parse(value.GetRawText()),
        };
    }

    public override string ToString() => $"field '{Label}' of {table}";
}
