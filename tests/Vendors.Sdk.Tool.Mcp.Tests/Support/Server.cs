using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using ModelContextProtocol.Client;
using ModelContextProtocol.Protocol;

namespace Vendors.Sdk.Tool.Mcp.Tests;

/// <summary>A real <c>vendors mcp</c> process, through the official client. Arguments are JSON, with <c>`</c> for a quote.</summary>
public sealed class Server(McpClient client) : IAsyncDisposable
{
    public static readonly string Host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
    public static readonly string Program = Path.Combine(AppContext.BaseDirectory, "Vendors.Sdk.Tool.dll");

    /// <summary>The longest wait for a server process, so that one that is stuck fails a test instead of hanging the run.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public McpClient Client => client;

    /// <summary>What the runtime needs to start, and none of the developer's own credentials.</summary>
    public static Dictionary<string, string?> BareEnvironment() => new(StdioClientTransportOptions.GetDefaultEnvironmentVariables());

    public static async Task<Server> StartAsync(Dictionary<string, string?> variables, params string[] flags)
    {
        var transport = new StdioClientTransport(new()
        {
            Command = Host,
            Arguments = [Program, "mcp", .. flags],
            InheritEnvironmentVariables = false,
            EnvironmentVariables = BareEnvironment().Concat(variables).ToDictionary(),
            ShutdownTimeout = TimeSpan.FromMilliseconds(200),
        });

        // On a busy machine the client would give up its first handshake after five seconds, and begin another beside it.
        var options = new McpClientOptions { DiscoverProbeTimeout = Timeout.InfiniteTimeSpan, InitializationTimeout = Patience };
        return new(await McpClient.CreateAsync(transport, options));
    }

    public async Task<CallToolResult> SendAsync(string tool, string arguments = "{}")
    {
        var request = new CallToolRequestParams
        {
            Name = tool,
            Arguments = JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(arguments.Replace('`', '"')),
        };
        CallToolResult result = await client.CallToolAsync(request, Ct).AsTask().WaitAsync(Patience, Ct);
        string text = Assert.IsType<TextContentBlock>(result.Content[0]).Text;
        Assert.InRange(Encoding.UTF8.GetByteCount(text), 2, 40_000);
        Assert.True(JsonElement.DeepEquals(JsonElement.Parse(text), result.StructuredContent!.Value));
        return result;
    }

    public Task<JsonNode> CallAsync(string tool, string arguments = "{}") => ExpectAsync(tool, arguments, error: false);

    public Task<JsonNode> FailAsync(string tool, string arguments = "{}") => ExpectAsync(tool, arguments, error: true);

    public async Task<JsonArray> RowsAsync(string tool, string arguments = "{}") => (await CallAsync(tool, arguments))["rows"]!.AsArray();

    /// <summary>Follows the cursor to the end, doing <paramref name="between"/> with the rows so far after each call.</summary>
    public async Task<List<JsonNode>> AllAsync(string tool, string arguments, Action<List<JsonNode>>? between = null)
    {
        JsonNode request = JsonNode.Parse(arguments.Replace('`', '"'));
        List<JsonNode> rows = [];
        do
        {
            JsonNode result = await CallAsync(tool, request.ToJsonString());
            rows.AddRange(result["rows"].AsArray());
            request["cursor"] = (string)result["next_cursor"];
            between?.Invoke(rows);
        }
        while (request["cursor"] is not null);
        return rows;
    }

    public ValueTask DisposeAsync() => client.DisposeAsync();

    private async Task<JsonNode> ExpectAsync(string tool, string arguments, bool error)
    {
        CallToolResult result = await SendAsync(tool, arguments);
        string text = ((TextContentBlock)result.Content[0]).Text;
        Assert.True(result.IsError == error, $"{tool}: {text}");
        return JsonNode.Parse(text);
    }
}
