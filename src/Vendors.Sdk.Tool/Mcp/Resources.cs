using System.Text.Json;
using System.Text.Json.Nodes;
using System.Web;
using ModelContextProtocol;
using ModelContextProtocol.Protocol;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>
/// What a host can attach by its address. All but the guide are read by calling a tool, and so are redacted and bounded in the same way.
/// </summary>
internal sealed class Resources(Toolbox toolbox, Clients clients)
{
    private const string Scheme = "vendors://";
    private const string GuideUri = $"{Scheme}guide";
    private const string Json = "application/json";
    private const int MostPagesOfSchema = 10;

    private static readonly TimeSpan TimeToList = TimeSpan.FromSeconds(10);

    // Each of Brex's collections, and what its tools call one member.
    private static readonly Dictionary<string, string> BrexCollections = new()
    {
        ["budgets"] = "budget",
        ["spend-limits"] = "spend_limit",
        ["budget-programs"] = "budget_program",
        ["expenses"] = "expense",
    };

    private IEnumerable<TableVendor> TableVendors =>
        Vendor.All.OfType<TableVendor>().Where(vendor => toolbox.Has($"{vendor.Key}_describe_table"));

    private IEnumerable<string> Collections => toolbox.Has("brex_list_budgets") ? BrexCollections.Keys : [];

    public List<ResourceTemplate> ListTemplates() =>
    [
        .. TableVendors.Select(vendor => new ResourceTemplate
        {
            Name = $"{vendor.Name} table schema",
            UriTemplate = $"{Scheme}{vendor.Key}/tables/{{table}}{ScopeTemplate(vendor)}",
            MimeType = Json,
        }),
        .. Collections.Select(name => new ResourceTemplate
        {
            Name = $"Brex {BrexCollections[name].Replace('_', ' ')}",
            UriTemplate = $"{Scheme}brex/{name}/{{id}}",
            MimeType = Json,
        }),
    ];

    public async Task<List<Resource>> ListAsync(CancellationToken cancellationToken)
    {
        IEnumerable<Resource>[] schemas = await Task.WhenAll(TableVendors.Select(vendor => ListSchemasAsync(vendor, cancellationToken)));
        return
        [
            new() { Name = "How to use this server", Uri = GuideUri, MimeType = "text/markdown" },
            .. Collections.Select(name =>
                new Resource { Name = $"Brex {name.Replace('-', ' ')}", Uri = $"{Scheme}brex/{name}", MimeType = Json }),
            .. schemas.SelectMany(tables => tables),
        ];
    }

    public async Task<ResourceContents> ReadAsync(string uri, CancellationToken cancellationToken)
    {
        if (uri == GuideUri)
        {
            using var guide = new StreamReader(typeof(Resources).Assembly.GetManifestResourceStream("Guide.md")!);
            return new TextResourceContents { Uri = uri, MimeType = "text/markdown", Text = await guide.ReadToEndAsync(cancellationToken) };
        }

        (string tool, JsonObject arguments) = Route(uri);
        JsonObject body = await CallAsync(tool, arguments, cancellationToken);

        // A schema is of use only whole. A list says by its next_cursor that it goes on.
        bool isSchema = tool.EndsWith("_describe_table", StringComparison.Ordinal);
        for (int page = 1; isSchema && page < MostPagesOfSchema && body["next_cursor"] is { } cursor; page++)
        {
            arguments["cursor"] = cursor.DeepClone();
            JsonObject more = await CallAsync(tool, arguments, cancellationToken);
            body["rows"] = new JsonArray([.. body["rows"]!.AsArray().Concat(more["rows"]!.AsArray()).Select(row => row?.DeepClone())]);
            body["next_cursor"] = more["next_cursor"]?.DeepClone();
            body.Remove("note");
        }

        return new TextResourceContents { Uri = uri, MimeType = Json, Text = Bounds.Write(body) };
    }

    private static string ScopeTemplate(TableVendor vendor) =>
        vendor.Scope.Count == 0 ? "" : $"{{?{string.Join(',', vendor.Scope.Select(part => part.Name))}}}";

    private (string Tool, JsonObject Arguments) Route(string uri)
    {
        string[] halves = (uri.StartsWith(Scheme, StringComparison.Ordinal) ? uri[Scheme.Length..] : "").Split('?', 2);
        string[] steps = Array.ConvertAll(halves[0].Split('/', 3), Uri.UnescapeDataString);
        (string tool, JsonObject arguments) = steps switch
        {
            [var vendor, "tables", var table] =>
                ($"{vendor}_describe_table", new JsonObject { ["table"] = table, ["limit"] = Cursors.MostRows }),
            ["brex", var name] when BrexCollections.TryGetValue(name, out string? one) =>
                ($"brex_list_{one}s", new JsonObject { ["limit"] = Cursors.MostRows }),
            ["brex", var name, var id] when BrexCollections.TryGetValue(name, out string? one) =>
                ($"brex_get_{one}", new JsonObject { [$"{one}_id"] = id }),
            _ => ("", []),
        };
        if (!toolbox.Has(tool))
        {
            throw new McpProtocolException(
                "There is no such resource here. List the resources and their templates.", McpErrorCode.InvalidParams);
        }

        var query = HttpUtility.ParseQueryString(halves.ElementAtOrDefault(1) ?? "");
        foreach (string name in query.AllKeys.OfType<string>())
        {
            arguments[name] = query[name];
        }

        return (tool, arguments);
    }

    private async Task<JsonObject> CallAsync(string tool, JsonObject arguments, CancellationToken cancellationToken)
    {
        Reply reply = await toolbox.RunAsync(tool, JsonSerializer.SerializeToElement(arguments), cancellationToken);
        bool isCallersFault = (string?)reply.Body["error"] is "not_found" or "invalid_arguments";
        return reply.IsError
            ? throw new McpProtocolException(
                $"{reply.Body["message"]}", isCallersFault ? McpErrorCode.InvalidParams : McpErrorCode.InternalError)
            : reply.Body;
    }

    // A vendor that is slow, refuses, or has no default base must not keep the others from being listed. Its template still serves.
    private async Task<IEnumerable<Resource>> ListSchemasAsync(TableVendor vendor, CancellationToken cancellationToken)
    {
        try
        {
            TableSet set = vendor.Open(clients, _ => null);
            set.ClearMetadataCache();
            IReadOnlyList<TableSummary> tables = await set.ListTablesAsync(cancellationToken).WaitAsync(TimeToList, cancellationToken);
            return tables.Select(table => new Resource
            {
                Name = $"{vendor.Name} schema of {table.Name}",
                Uri = $"{Scheme}{vendor.Key}/tables/{Uri.EscapeDataString(table.Id)}",
                MimeType = Json,
            });
        }
        catch (Exception error) when (Cli.IsExpected(error) || error is TimeoutException)
        {
            return [];
        }
    }
}
