using System.Reflection;
using System.Text.RegularExpressions;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Flows.Tests;

/// <summary>
/// Sends every operation of five vendors from the real client. One counts as answered only if it succeeds in a flow, on state that the
/// flow made. Each of the rest must be refused for the reason that docs/testing.md gives.
/// </summary>
public class CoverageTests
{
    [Fact]
    public async Task TheSandboxesAnswerWhatTheManualSays()
    {
        Tally[] tallies =
        [
            await CountAsync<AbcFlowTests>("ABC", "abc", null),
            await CountAsync<BrexFlow>("Brex", "brex", null),
            await CountAsync<QuickbaseFlow>("Quickbase", "quickbase", new QuickbaseLeftovers()),
            await CountAsync<RilletFlow>("Rillet", "rillet", new RilletLeftovers()),
            await CountAsync<TeamDeskFlowTests>("TeamDesk", "teamdesk", null),
        ];

        string manual = await File.ReadAllTextAsync(Reference.Repository("docs", "testing.md"), Ct);
        string[] wrong = [.. tallies.Select(tally => tally.Row).Where(row => !manual.Contains(row, StringComparison.Ordinal))];
        Assert.True(wrong.Length == 0, $"docs/testing.md should have these rows:\n{string.Join('\n', wrong)}");
        Assert.Equal(479, tallies.Sum(tally => tally.Total));
        Assert.InRange(tallies.Sum(tally => tally.Answered) / 479.0, 0.90, 1);
        Assert.All(tallies, tally => Assert.InRange((double)tally.Answered / tally.Total, 0.85, 1));
    }

    private static async Task<Tally> CountAsync<TFlow>(string vendor, string folder, ILeftovers leftovers)
        where TFlow : Flow
    {
        var spec = new Spec("specs", folder);
        List<Exchange> exchanges = [];
        foreach (MethodInfo method in Flow.In(typeof(TFlow)))
        {
            var flow = (Flow)Activator.CreateInstance(method.DeclaringType);
            await (Task)method.Invoke(flow, null);
            exchanges.AddRange(flow.Exchanges);
        }

        string[] all = [.. spec.Operations.Keys, .. vendor == "Quickbase" ? XmlActions() : []];
        IEnumerable<string> answered = exchanges.Where(exchange => exchange.Status < 300).Select(exchange => OperationOf(exchange, spec));
        List<string> rest = [];
        foreach (string id in all.Except(answered).Order(StringComparer.Ordinal))
        {
            Exchange sent = leftovers is null ? null : (await leftovers.SendAsync(id, spec)).LastOrDefault();
            rest.Add(sent is null || OperationOf(sent, spec) != id
                ? $"{id} (never sent)" : $"`{id}`" + (sent.Status == 501 ? "" : $" ({sent.Status})"));
        }

        return new(vendor, all.Length, [.. rest]);
    }

    private static IEnumerable<string> XmlActions() => typeof(XmlService).GetMethods()
        .Where(method => method.DeclaringType == typeof(XmlService) && method.Name.EndsWith("Async", StringComparison.Ordinal))
        .Where(method => method.Name != nameof(XmlService.SendAsync))
        .Select(method => $"Xml.{method.Name[..^"Async".Length]}")
        .Distinct();

    // A literal segment wins over a parameter, as it does on the wire.
    private static string OperationOf(Exchange exchange, Spec spec) => exchange.Path.StartsWith("API_", StringComparison.Ordinal)
        ? $"Xml.{exchange.Path["API_".Length..].Replace("_", "")}"
        : spec.Operations.Values
            .Where(operation => operation.Verb == exchange.Verb)
            .Where(operation => Regex.IsMatch(exchange.Path, $"^{Regex.Replace(Regex.Escape(operation.Route), @"\\\{[^}]*}", "[^/]+")}$"))
            .MinBy(operation => operation.Route.Count(letter => letter == '{'))?.Id;

    private sealed record Tally(string Vendor, int Total, string[] Left)
    {
        public int Answered => Total - Left.Length;

        public string Row => $"| {Vendor} | {Answered} of {Total} | {(Left.Length == 0 ? "None" : string.Join(", ", Left))} |";
    }
}

/// <summary>Sends an operation that no flow gets a success from, with made-up arguments.</summary>
internal interface ILeftovers
{
    Task<List<Exchange>> SendAsync(string id, Spec spec);
}

internal sealed class RilletLeftovers : RilletFlow, ILeftovers
{
    public async Task<List<Exchange>> SendAsync(string id, Spec spec)
    {
        await Record.ExceptionAsync(() => new EveryOperation<Rillet.RilletClient>(spec, (_, _) => Rillet).DecodeAsync(id, ""));
        return Exchanges;
    }
}

internal sealed class QuickbaseLeftovers : QuickbaseFlow, ILeftovers
{
    public async Task<List<Exchange>> SendAsync(string id, Spec spec)
    {
        var every = new EveryOperation<QuickbaseClient>(spec, (_, _) => Qb)
        {
            Sample = (type, name) => type.Name switch
            {
                nameof(QuickbaseFormula) => QuickbaseFormula.Raw("1"),
                nameof(QuickbaseFieldRef) => new QuickbaseFieldRef(14),
                _ => name is "table" or "dbid" ? Projects : null,
            },
        };
        await Record.ExceptionAsync(() => id switch
        {
            "Xml.GenAddRecordForm" => Qb.Xml.GenAddRecordFormAsync(Projects, cancellationToken: Ct),
            "Xml.GenResultsTable" => Qb.Xml.GenResultsTableAsync(Projects, cancellationToken: Ct),
            "Xml.GetRecordAsHTML" => Qb.Xml.GetRecordAsHTMLAsync(Projects, 1, cancellationToken: Ct),
            "Xml.RunImport" => Qb.Xml.RunImportAsync(Projects, 10, cancellationToken: Ct),
            _ => (Task)every.DecodeAsync(id, ""),
        });
        return Exchanges;
    }
}
