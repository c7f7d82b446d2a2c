using System.Text.Json;
using System.Text.Json.Nodes;
using ModelContextProtocol.Protocol;
using ProtocolTool = ModelContextProtocol.Protocol.Tool;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>What a tool does to the vendor's data. Its annotations follow from this.</summary>
internal enum Effect
{
    Reads,

    /// <summary>Adds something each time, and removes nothing.</summary>
    Adds,

    /// <summary>Overwrites or deletes what it names; a second call changes nothing more.</summary>
    Overwrites,

    /// <summary>May overwrite or delete, and a second call may do more.</summary>
    Alters,
}

/// <summary>One tool: what a model is told about it, and what it does.</summary>
internal sealed record ToolSpec(string Name, string Description, IReadOnlyList<Param> Parameters, Func<ToolCall, Task<Reply>> RunAsync)
{
    public Effect Effect { get; init; }

    public JsonObject Schema { get; } = Param.ObjectOf(Parameters);

    public ProtocolTool Describe()
    {
        string[] words = Name.Split('_');
        string vendor = Vendor.All.First(known => known.Key == words[0]).Name;
        return new()
        {
            Name = Name,
            Title = $"{vendor}: {string.Join(' ', words[1..])}",
            Description = Description,
            InputSchema = JsonSerializer.SerializeToElement(Schema),
            Annotations = new()
            {
                ReadOnlyHint = Effect is Effect.Reads,
                DestructiveHint = Effect is Effect.Overwrites or Effect.Alters,
                IdempotentHint = Effect is Effect.Reads or Effect.Overwrites,
                OpenWorldHint = true,
            },
        };
    }
}

/// <summary>One call of a tool, whose arguments have passed its schema.</summary>
internal sealed class ToolCall(string tool, JsonElement arguments, Cursors cursors, Redactor redactor, CancellationToken cancellationToken)
    : Arguments(arguments)
{
    public string Tool => tool;

    public Cursors Cursors => cursors;

    public Redactor Redactor => redactor;

    public CancellationToken Token => cancellationToken;
}

/// <summary>A tool's answer, before it is redacted and bounded.</summary>
internal sealed record Reply(JsonObject Body)
{
    public ContentBlock? File { get; init; }

    public bool IsError { get; init; }

    public static implicit operator Reply(JsonObject body) => new(body);
}
