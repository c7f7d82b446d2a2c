using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Airtable.Tests;

public class OperationTests
{
    private static readonly Spec Spec = new("specs", "airtable");

    private static readonly EveryOperation<AirtableClient> Every = new(Spec, (http, readOnly) => new AirtableClient(
        new()
        {
            Credential = AirtableCredential.UserToken("token"),
            ReadOnly = readOnly,
            TimeProvider = new SkippingClock(),
            Throttles = new MemoryThrottleProvider(),
        },
        http))
    {
        Calls =
        {
            ["Records.List"] = airtable => ListAsync(airtable, "1"),
            ["Records.ListByPost"] = airtable => ListAsync(airtable, new string('1', 16_000)),
        },
    };

    private static readonly Dictionary<string, string> Answers = new()
    {
        ["createBase"] = "Bases.Create",
        ["getBase"] = "Bases.Get",
        ["listBases"] = "Bases.List",
        ["getBaseSchema"] = "Tables.List",
        ["createTable"] = "Tables.Create",
        ["updateTable"] = "Tables.Update",
        ["createField"] = "Fields.Create",
        ["updateField"] = "Fields.Update",
        ["listComments"] = "Comments.List",
        ["createComment"] = "Comments.Create",
        ["updateComment"] = "Comments.Update",
        ["deleteComment"] = "Comments.Delete",
        ["listRecords"] = "Records.List",
        ["getRecord"] = "Records.Get",
        ["createRecords"] = "Records.CreateMany",
        ["createRecords.single"] = "Records.Get",
        ["updateRecords"] = "Records.UpdateMany",
        ["replaceRecords"] = "Records.ReplaceMany",
        ["deleteRecords"] = "Records.DeleteMany",
        ["updateRecord"] = "Records.Update",
        ["replaceRecord"] = "Records.Replace",
        ["deleteRecord"] = "Records.Delete",
        ["uploadAttachment"] = "Attachments.Upload",
        ["listWebhooks"] = "Webhooks.List",
        ["createWebhook"] = "Webhooks.Create",
        ["refreshWebhook"] = "Webhooks.Refresh",
        ["listWebhookPayloads"] = "Webhooks.GetPayloads",
        ["whoAmI"] = "Users.GetCurrent",
        ["AuditLogResponse"] = "Audit.ListEvents",
        ["BaseCollaborators"] = "Bases.Get",
        ["BaseSchema"] = "Tables.List",
        ["BaseShares"] = "Shares.List",
        ["Bases"] = "Bases.List",
        ["Comment"] = "Comments.Create",
        ["EnterpriseInfo"] = "Enterprises.Get",
        ["Package"] = """Packages.List {"packages":[@]}""",
        ["PersonalAccessToken"] = """Tokens.GetAll {"personalAccessTokens":[@]}""",
        ["TableSchema"] = "Tables.Create",
        ["UserGroup"] = "Groups.Get",
        ["UserInfo"] = "Users.Get",
        ["UserRemoved"] = "Users.Remove",
        ["ViewSchema"] = "Views.Get",
        ["Webhook"] = """Webhooks.List {"webhooks":[@]}""",
        ["WebhookPayload"] = """Webhooks.GetPayloads {"payloads":[@]}""",
        ["WebhookPayload.TableChanged"] = """Webhooks.GetPayloads {"payloads":[{"changedTablesById":{"tbl1":@}}]}""",
        ["WorkspaceCollaborators"] = "Workspaces.Get",
    };

    public static TheoryData<string> Ids => Every.Ids;

    [Theory]
    [MemberData(nameof(Ids))]
    public Task EachOperationSendsWhatTheSpecSays(string id) => Every.CheckAsync(id);

    [Fact]
    public async Task EveryPublishedReplyDecodesWhole()
    {
        string[] files = [.. Directory.GetFiles(Reference.Published("airtable"), "*.json", SearchOption.AllDirectories)
            .Where(file => !((string[])["request", "error-", "webhook-"]).Any(Path.GetFileName(file).Contains))];
        List<string> unknown = [];
        foreach (string file in files)
        {
            string name = Path.GetFileNameWithoutExtension(file).Replace(".response", "");
            string[] answer = (file.Contains("field_schema") ? "Fields.Create" : Answers.GetValueOrDefault(
                name) ?? Answers[name.Split('.')[0]]).Split(' ');
            object result = await Every.DecodeAsync(answer[0], (answer.ElementAtOrDefault(1) ?? "@").Replace("@", File.ReadAllText(file)));
            Assert.NotNull(result);
            unknown.AddRange(UnknownMembers.In(result).Select(path => $"{name} {path}"));
        }

        // That sample is of a type that its author made up.
        Assert.Equal(["UnknownFieldSchema Options.and", "UnknownFieldSchema Options.something"], unknown.Order());
        Assert.InRange(files.Length, 85, int.MaxValue);
    }

    [Fact]
    public async Task EveryPublishedErrorGivesItsCodeAndReason()
    {
        string[] files = Directory.GetFiles(Reference.Published("airtable"), "error-*.json", SearchOption.AllDirectories);
        foreach (string file in files)
        {
            string body = File.ReadAllText(file);
            JsonNode error = JsonNode.Parse(body)["error"] ?? JsonNode.Parse(body)["errors"][0];
            var status = Enum.Parse<System.Net.HttpStatusCode>(Path.GetFileName(file)[6..9]);

            var thrown = await Assert.ThrowsAnyAsync<VendorException>(() => Every.DecodeAsync("Records.Get", body, status));

            Assert.Equal((string)(error is JsonObject ? error["type"] ?? error["error"] : error), thrown.ErrorCode);
            Assert.Contains((string)(error as JsonObject)?["message"] ?? "", thrown.Message);
        }

        Assert.Equal(17, files.Length);
    }

    [Fact]
    public void EveryMemberOfAPublishedRequestCanBeSent()
    {
        Dictionary<string, SpecOperation> ours = Spec.Operations.Values.ToDictionary(operation => Key(operation.Verb, operation.Route));
        Dictionary<string, string> routes = File.ReadLines(Reference.Published("airtable", "..", "operations.tsv"))
            .Select(line => line.Split('\t')).ToDictionary(cells => cells[3], cells => Key(cells[0], cells[1]));
        JsonObject published = JsonNode.Parse(File.ReadAllText(Reference.Published("airtable", "request-bodies.json"))).AsObject();
        HashSet<string> lacking = [];
        foreach ((string name, JsonNode theirs) in published.Where(entry => entry.Value["schema"] is not null))
        {
            JsonNode schema = ours[routes[name]].Node["requestBody"]["content"]["application/json"]["schema"];
            lacking.UnionWith(MembersOf(theirs["schema"], name).Except(MembersOf(schema, name)).Select(path => path.Split('.')[^1]));
        }

        // One record is created as a batch of one, and SCIM's links and meta are the server's to give.
        Assert.Equal(["$ref", "fields", "meta"], lacking.Order(StringComparer.Ordinal));
    }

    private static string Key(string verb, string route) =>
        $"{verb} {System.Text.RegularExpressions.Regex.Replace(route, "{[^}]*}", "{}")}";

    private static IEnumerable<string> MembersOf(JsonNode schema, string path)
    {
        if (schema is not JsonObject || path.Count('.') > 6)
        {
            return [];
        }

        JsonNode node = schema["$ref"]?.GetValueKind() == JsonValueKind.String ? Spec.Resolve(schema) : schema;
        IEnumerable<JsonNode> parts =
            ((string[])["allOf", "anyOf", "oneOf"]).SelectMany(key => node[key]?.AsArray() ?? []).Append(node["items"]);
        return parts.SelectMany(part => MembersOf(part, path)).Concat((node["properties"]?.AsObject() ?? [])
            .SelectMany(member => MembersOf(member.Value, $"{path}.{member.Key}").Append($"{path}.{member.Key}")));
    }

    private static async Task<IReadOnlyList<AirtableRecord>> ListAsync(AirtableClient airtable, string formula)
    {
        var query = new RecordListOptions
        {
            Fields = ["Name"],
            FilterByFormula = formula,
            View = "Open",
            Sort = [new("Name", Descending: true)],
            MaxRecords = 500,
            PageSize = 50,
            ReturnFieldsByFieldId = true,
            DisplayText = new("Europe/Paris", "en-gb"),
            IncludeCommentCount = true,
            IncludeDateDependencyMetadata = true,
        };
        return (await airtable.Records.ListAsync("app1", "Orders", query).AsPages(null, Ct).FirstAsync(Ct)).Items;
    }
}
