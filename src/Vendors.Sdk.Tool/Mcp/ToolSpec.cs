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

    /// <summary>
    /// Notes what is wrong with the arguments that passed the schema. It runs when others did not, so that all is told at once.
    /// </summary>
    public Func<ToolCall, Mistakes, Task>? CheckAsync { get; init; }

    /// <summary>The whole rows of a long listing, for totals.</summary>
    public ListingSource? Source { get; init; }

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
            InputSchema = JsonSerializer.SerializeToElement(PublishedSchema.Of(Schema)),
            Annotations = new()
            {
                ReadOnlyHint = Effect is Effect.Reads,
                DestructiveHint = Effect is Effect.Overwrites or Effect.Alters,
                // The protocol gives this a meaning only for writes, and false is its default.
                IdempotentHint = Effect is Effect.Overwrites ? true : null,
            },
        };
    }
}

/// <summary>A listing's model, and how to read the rows that a call asks for.</summary>
internal sealed record ListingSource(Type Model, Func<ToolCall, Task<Rows>> ReadAsync);

/// <summary>What all the calls to one server share.</summary>
internal sealed record ServerState(Cursors Cursors, Summaries Summaries, Redactor Redactor);

/// <summary>One call of a tool, whose arguments have passed its schema.</summary>
internal sealed class ToolCall(string tool, JsonElement arguments, ServerState server, CancellationToken cancellationToken)
    : Arguments(arguments)
{
    public string Tool => tool;

    public Cursors Cursors => server.Cursors;

    public Summaries Summaries => server.Summaries;

    public Redactor Redactor => server.Redactor;

    public CancellationToken Token => cancellationToken;

    public ToolCall With(JsonElement otherArguments) => new(tool, otherArguments, server, cancellationToken);

    /// <summary>Whether it may go on where an earlier call stopped: it changes none of that one's arguments.</summary>
    public bool Continues(ToolCall first) => tool == first.Tool && Json.EnumerateObject().All(argument =>
        argument.Name is "cursor" or "limit"
            || (first.Find(argument.Name) is { } before && JsonElement.DeepEquals(before, argument.Value)));
}

/// <summary>A tool's answer, before it is redacted and bounded.</summary>
internal sealed record Reply(JsonObject Body)
{
    public ContentBlock? File { get; init; }

    public bool IsError { get; init; }

    public static implicit operator Reply(JsonObject body) => new(body);
}
