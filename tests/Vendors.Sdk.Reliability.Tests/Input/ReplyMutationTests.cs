using System.Reflection;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Reliability.Tests;

public class ReplyMutationTests
{
    private const string JsonError =
        """{"message":"m","type":"t","code":"1","title":"t","details":["d"],"error":{"message":"m"},"violations":[{"field":"f"}]}""";

    public static TheoryData<string> Specs => [.. Surface.Vendors];

    public static TheoryData<string> Vendors => [.. Rig.Names];

    [Theory]
    [MemberData(nameof(Specs))]
    public async Task AMutatedReplyToAnyOperationGivesOnlyOurExceptions(string vendor)
    {
        (var mutator, var escapes) = (new Mutator(1), new Escapes());
        (string body, int status) = ("", 200);
        var surface = new Surface(vendor, _ => Relay.Reply(body, status));
        foreach (SpecOperation operation in surface.Spec.Operations.Values)
        {
            JsonNode reply = surface.Spec.Resolve(operation.Node["responses"].AsObject().First().Value);
            string usual = Example(surface.Spec, reply["content"]?["application/json"]?["schema"], 0).ToJsonString();
            for (int i = 0; i < Mutator.Cases(10); i++)
            {
                (body, status) = i % 10 == 9 ? (mutator.Mutate(JsonError), 400 + mutator.Next(4)) : (mutator.Mutate(usual), 200);
                await escapes.TryAsync<VendorException>($"{operation.Id} {body}", async () =>
                {
                    // Printing runs the computed members. A raw JsonElement cannot print half a surrogate pair.
                    object result = await surface.CallAsync(operation.Id);
                    _ = body.Contains("\\ud800") ? null : result?.ToString();
                });
            }
        }

        escapes.AssertNone();
    }

    [Fact]
    public async Task AMutatedReplyToAnyXmlActionGivesOnlyOurExceptions()
    {
        const string Usual = """
            <qdbapi><errcode>0</errcode><errtext>No error</errtext><rid>1</rid><update_id>2</update_id><numMatches>1</numMatches><fid>7</fid>
            <dbid>bq1</dbid><newdbid>bq2</newdbid><num_records>1</num_records><lastModifiedTime>1700000000000</lastModifiedTime><success>true</success>
            <user id="1.a"><name>A</name><roles><role id="1"><name>R</name><access id="1">Basic</access></role></roles></user>
            <table><name>T</name><original><table_id>bq1</table_id><cre_date>1700000000000</cre_date></original><fields>
            <field id="3" field_type="recordid" base_type="int32"><label>Id</label></field></fields>
            <records><record rid="1"><f id="3">1</f></record></records></table></qdbapi>
            """;
        (var mutator, var escapes) = (new Mutator(2), new Escapes());
        string body = null;
        var surface = new Surface("quickbase", _ => body is null ? Relay.Reply("", 500) : Relay.Reply(body));
        int reached = 0;
        foreach (MethodInfo action in Surface.XmlActions)
        {
            // An action that refuses the sample arguments never sees a reply.
            body = null;
            bool sends = await Record.ExceptionAsync(() => surface.CallAsync(action)) is VendorException;
            reached += sends ? 1 : 0;
            for (int i = 0; sends && i < Mutator.Cases(10); i++)
            {
                body = mutator.Mutate(Usual);
                await escapes.TryAsync<VendorException>($"{action.Name} {body}", () => surface.CallAsync(action));
            }
        }

        escapes.AssertNone();
        Assert.InRange(reached, 65, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Vendors))]
    public async Task AMutatedReplyAnywhereInAFlowGivesOnlyOurExceptions(string vendor)
    {
        (var mutator, var escapes) = (new Mutator(3), new Escapes());
        for (int i = 0; i < Mutator.Cases(60); i++)
        {
            var rig = Rig.Create(vendor, new AttemptClock(), rows: 25);
            (int left, string body) = (mutator.Next(8), null);
            using var http = new HttpClient(new Relay(async (request, next, ct) =>
            {
                HttpResponseMessage response = await next(request, ct);

                // A table that the schema calls something else is rightly the caller's mistake.
                string path = request.RequestUri.AbsolutePath;
                bool isSchema = path.StartsWith("/v0/meta/", StringComparison.Ordinal) || path.Split('/')[^1] is "tables" or "schema";
                if (!isSchema && left-- == 0)
                {
                    response.Content = new StringContent(body = mutator.Mutate(await response.Content.ReadAsStringAsync(ct)));
                }

                return left > -200 ? response : throw new HttpRequestException("Enough.");
            })
            { InnerHandler = rig.Sandbox });
            rig.Connect(Relay.InProcess, http);
            await escapes.TryAsync<VendorException>(() => body, async () =>
            {
                await rig.SignInAsync();
                await rig.Writes[i % rig.Writes.Length]("row", Ct);
                await rig.ListAsync(sorted: i % 3 == 0, Ct);
                await (rig.BulkWrite?.Invoke(["a", i % 2 == 0 ? "b" : "bad"], Ct) ?? Task.CompletedTask);
            });
            Assert.True(left > -200, $"The flow did not end after {body}");
        }

        escapes.AssertNone();
    }

    [Theory]
    [MemberData(nameof(Specs))]
    public async Task AGatewaysPageUnder200PassesForNoWriteAndNoListing(string vendor)
    {
        var surface = new Surface(vendor, _ => Relay.Reply("<!DOCTYPE html>\n<html><body>Sign in to this network</body></html>"));
        List<string> passed = [];
        foreach (SpecOperation operation in surface.Spec.Operations.Values.Where(each => !each.IsRead || each.Node["x-paging"] is not null))
        {
            object result = null;
            Exception error = await Record.ExceptionAsync(async () => result = await surface.CallAsync(operation.Id));
            if (result is not FileDownload && (operation.IsRead ? error is not VendorProtocolException : error is not OutcomeUnknownException))
            {
                passed.Add($"{operation.Id} {error?.GetType().Name}");
            }
        }

        Assert.True(passed.Count == 0, string.Join(", ", passed));
    }

    private static JsonNode Example(Spec spec, JsonNode schema, int depth)
    {
        IReadOnlyList<JsonNode> parts = schema is null || depth > 4 ? [] : spec.Parts(schema);
        JsonNode Find(string key) => parts.Select(part => part[key]).FirstOrDefault(value => value is not null);
        return ((string)Find("type"), (string)Find("format")) switch
        {
            ("array", _) => depth > 3 ? new JsonArray() : [Example(spec, Find("items"), depth + 1)],
            ("integer" or "number", _) or (_, "decimal" or "int64") => 1,
            ("boolean", _) => false,
            (_, "date" or "date-time" or "local-date-time") => "2026-03-04T05:06:07",
            (_, "time") => "05:06:07",
            ("string", _) => Find("enum")?[0].DeepClone() ?? "AAAA",
            _ => new JsonObject(parts.SelectMany(part => depth > 3 ? [] : part["properties"]?.AsObject() ?? []).DistinctBy(member => member.Key)
                .Select(member => KeyValuePair.Create(member.Key, member.Key == "currency" ? "USD" : Example(spec, member.Value, depth + 1)))),
        };
    }
}
