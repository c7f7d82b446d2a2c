using System.Globalization;
using System.Net;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Quickbase.Tests;

public class JsonOperationTests
{
    private static readonly Spec Spec = new("specs", "quickbase");

    /// <summary>All 67 JSON operations. Other tests walk them with <c>CheckAsync</c> too.</summary>
    internal static readonly EveryOperation<QuickbaseClient> Every = new(Spec, (http, readOnly) => Wire.Client(http, options => options.ReadOnly = readOnly))
    {
        Sample = (type, name) => type == typeof(QuickbaseFormula) ? QuickbaseFormula.Raw("1")
            : type == typeof(QuickbaseFieldRef) ? (object)new QuickbaseFieldRef("brief")
            : type == typeof(string) && name is "table" or "ParentTableId" ? "projects"
            : null,
        Aside = request => request.Method != HttpMethod.Get ? null
            : request.RequestUri.AbsolutePath == "/v1/reports/run1" ? new() { Content = new StringContent("""{"type":"table"}""") }
            : request.RequestUri.PathAndQuery == $"/v1/fields?tableId={Wire.TasksId}" ? new() { Content = new StringContent("[]") }
            : null,
        Calls =
        {
            ["Records.Query"] = qb => qb.Query("projects").StreamAsync(Ct).FirstAsync(Ct).AsTask(),
            ["Records.Upsert"] = qb => qb.Upsert("tasks").Row(("title", "a")).RunAsync(Ct),
            ["Records.Delete"] = qb => qb.Delete("projects").All().RunAsync(Ct),
            ["Reports.Run"] = qb => qb.Reports.RunAsync("projects", "run1", cancellationToken: Ct).FirstAsync(Ct).AsTask(),
        },
    };

    public static TheoryData<string> Operations => Every.Ids;

    [Theory]
    [MemberData(nameof(Operations))]
    public Task EachOperationFollowsTheSpec(string id) => Every.CheckAsync(id);

    [Fact]
    public void TheEffectsThatAVerbHidesAreDeclared()
    {
        string[] Unusual(bool read) =>
            [.. Spec.Operations.Values.Where(operation => operation.IsRead == read && (operation.Verb == "GET") != read).Select(operation => operation.Id).Order()];

        Assert.Equal(67, Spec.Operations.Count);
        Assert.Equal(
            [
                "Analytics.ListEventSummaries", "Audit.List", "Auth.ExchangeSsoToken", "Changes.Get", "Formulas.Run", "Records.Query",
                "Reports.Run", "Solutions.Preview", "Users.List",
            ],
            Unusual(read: true));
        Assert.Equal(["Documents.Generate", "Solutions.CreateFromRecord", "Solutions.ExportToRecord", "Solutions.UpdateFromRecord"], Unusual(read: false));
    }

    [Fact]
    public async Task EveryPublishedBodyDecodes()
    {
        Dictionary<string, string> ids = MatchPublishedIds();
        string[] files = Directory.GetFiles(Reference.Published("quickbase", "json"));
        List<string> faults = [];
        foreach (string file in files)
        {
            string[] name = Path.GetFileName(file).Split('.');
            var status = (HttpStatusCode)int.Parse(name[1], CultureInfo.InvariantCulture);
            if (await FindFaultAsync(ids[name[0]], status, await File.ReadAllTextAsync(file, Ct)) is { } fault)
            {
                faults.Add($"{Path.GetFileName(file)}: {fault}");
            }
        }

        Assert.True(files.Length >= 91, "Some published bodies are missing.");
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static async Task<string> FindFaultAsync(string id, HttpStatusCode status, string body)
    {
        // The record operations' samples need requests to match, which CellTests makes. The sample document is the
        // JSON form, which we never ask for, and so arrives as a file.
        if (id.StartsWith("Records.", StringComparison.Ordinal) && (int)status < 400)
        {
            return null;
        }

        try
        {
            object result = await Every.DecodeAsync(id, body, status);
            return (int)status >= 400 ? "an error passed for a success" : Leftovers(result);
        }
        catch (PartialFailureException error) when (error.Failures.Count > 0)
        {
            return Leftovers(error.Result);
        }
        catch (VendorException error) when ((int)status >= 400)
        {
            string reason = (string)JsonNode.Parse(body)["message"];
            return error.Message.Contains(reason.TrimEnd('.'), StringComparison.Ordinal) ? null : $"'{reason}' is not in: {error.Message}";
        }
        catch (VendorException error)
        {
            return error.Message;
        }

        static string Leftovers(object result) => result is null ? "no result" : UnknownMembers.In(result) is [_, ..] left ? string.Join(", ", left) : null;
    }

    /// <summary>The files bear the vendor's operation ids, which are tied to ours by verb and route.</summary>
    private static Dictionary<string, string> MatchPublishedIds() => (
        from path in JsonNode.Parse(File.ReadAllText(Reference.Published("quickbase", "openapi.json")))["paths"].AsObject()
        from operation in Spec.Operations.Values
        where operation.Route == "/v1" + path.Key
        select ((string)path.Value[operation.Verb.ToLowerInvariant()]["operationId"], operation.Id)).ToDictionary();
}
