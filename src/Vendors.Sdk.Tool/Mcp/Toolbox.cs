using System.Text.Json;
using ModelContextProtocol;
using ModelContextProtocol.Protocol;
using Vendors.Sdk.Authoring;
using ProtocolTool = ModelContextProtocol.Protocol.Tool;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>The one way through for every call: the write gate, the input check, the tool, redaction, and the size bound.</summary>
internal sealed class Toolbox(IReadOnlyList<ToolSpec> tools, bool allowWrites, Redactor redactor, TextWriter log)
{
    private readonly ServerState _server = new(new Cursors(), new Summaries(TimeProvider.System), redactor);

    public IReadOnlyList<ProtocolTool> Listed { get; } =
        [.. tools.Where(tool => allowWrites || tool.Effect is Effect.Reads).Select(tool => tool.Describe())];

    public bool Has(string name) => Listed.Any(tool => tool.Name == name);

    public async Task<CallToolResult> CallAsync(CallToolRequestParams request, CancellationToken cancellationToken)
    {
        JsonElement arguments = JsonSerializer.SerializeToElement(request.Arguments ?? new Dictionary<string, JsonElement>());
        Reply reply = await RunAsync(request.Name, arguments, cancellationToken);
        string json = Bounds.Write(reply.Body);
        return new CallToolResult
        {
            Content = reply.File is { } file ? [new TextContentBlock { Text = json }, file] : [new TextContentBlock { Text = json }],
            StructuredContent = JsonElement.Parse(json),
            IsError = reply.IsError,
        };
    }

    /// <summary>A tool's answer or failure, redacted and bounded.</summary>
    public async Task<Reply> RunAsync(string name, JsonElement arguments, CancellationToken cancellationToken)
    {
        ToolSpec tool = Find(name);
        Reply reply;
        try
        {
            reply = await tool.RunAsync(await AcceptAsync(tool, arguments, cancellationToken));
        }
        catch (Exception error) when (!cancellationToken.IsCancellationRequested)
        {
            if (!Cli.IsExpected(error))
            {
                await log.WriteLineAsync(_server.Redactor.Clean($"{tool.Name} failed: {error}"));
            }

            reply = Failures.Describe(error, tool);
        }

        return reply with { Body = Bounds.Fit(_server.Redactor.Clean(reply.Body), Bounds.ResultBytes) };
    }

    private async Task<ToolCall> AcceptAsync(ToolSpec tool, JsonElement given, CancellationToken cancellationToken)
    {
        var mistakes = new Mistakes();
        bool isRead = tool.Effect is Effect.Reads;
        JsonElement arguments = new ArgumentReader(mistakes, isRead).Read(given, tool.Schema);
        if (!isRead)
        {
            mistakes.Try(() => Placeholders.Refuse(arguments));
        }

        var call = new ToolCall(tool.Name, arguments, _server, cancellationToken);
        if (mistakes.Any && tool.CheckAsync is not null)
        {
            await tool.CheckAsync(call, mistakes);
        }

        mistakes.ThrowIfAny();
        return call;
    }

    private ToolSpec Find(string name)
    {
        ToolSpec? tool = tools.FirstOrDefault(tool => tool.Name == name);
        if (tool is not null && (allowWrites || tool.Effect is Effect.Reads))
        {
            return tool;
        }

        string advice = tool is not null ? "This server is read-only; the user can restart it with --allow-writes."
            : Spelling.Suggest(name, Listed.Select(listed => listed.Name)) is { } nearest ? $"Did you mean {nearest}?"
            : "Only the configured vendors have tools.";
        throw new McpProtocolException($"There is no such tool here. {advice}", McpErrorCode.InvalidParams);
    }
}
