using System.Text.Json;
using System.Text.Json.Nodes;
using ModelContextProtocol;
using ModelContextProtocol.Protocol;
using Vendors.Sdk.Authoring;
using ProtocolTool = ModelContextProtocol.Protocol.Tool;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>The one way through for every call: the write gate, the input check, the tool, redaction, and the size bound.</summary>
internal sealed class Toolbox(IReadOnlyList<ToolSpec> tools, bool allowWrites, Redactor redactor, TextWriter log)
{
    private readonly Cursors _cursors = new();

    public IReadOnlyList<ProtocolTool> Listed { get; } =
        [.. tools.Where(tool => allowWrites || tool.Effect is Effect.Reads).Select(tool => tool.Describe())];

    public async Task<CallToolResult> CallAsync(CallToolRequestParams request, CancellationToken cancellationToken)
    {
        ToolSpec tool = Find(request.Name);
        Reply reply;
        try
        {
            JsonElement arguments = JsonSerializer.SerializeToElement(request.Arguments ?? new Dictionary<string, JsonElement>());
            SchemaCheck.Check(arguments, tool.Schema, "");
            if (tool.Effect is not Effect.Reads)
            {
                Placeholders.Refuse(arguments);
            }

            reply = await tool.RunAsync(new ToolCall(tool.Name, arguments, _cursors, redactor, cancellationToken));
        }
        catch (Exception error) when (!cancellationToken.IsCancellationRequested)
        {
            if (!Cli.IsExpected(error))
            {
                await log.WriteLineAsync(redactor.Clean($"{tool.Name} failed: {error}"));
            }

            reply = Failures.Describe(error, tool);
        }

        string json = Bounds.Write(Bounds.Fit(redactor.Clean(reply.Body), Bounds.ResultBytes));
        return new CallToolResult
        {
            Content = reply.File is { } file ? [new TextContentBlock { Text = json }, file] : [new TextContentBlock { Text = json }],
            StructuredContent = JsonElement.Parse(json),
            IsError = reply.IsError,
        };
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
