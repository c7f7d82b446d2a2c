using System.Text.Json.Nodes;

namespace Vendors.Sdk.Generation.Tests;

/// <summary>A schema, ours or a vendor's, with its references and allOf parts put together.</summary>
internal sealed class RequestSchema
{
    private readonly Func<string, JsonNode> _find;
    private readonly List<JsonNode> _parts;

    public RequestSchema(Func<string, JsonNode> find, params IEnumerable<JsonNode> nodes)
    {
        _find = find;
        _parts = [.. nodes];
        for (int i = 0; i < _parts.Count; i++)
        {
            JsonNode[] target = (string)_parts[i]["$ref"] is { } reference ? [find(reference)] : [];
            _parts.AddRange([.. target.Concat(_parts[i]["allOf"]?.AsArray() ?? []).Except(_parts)]);
        }
    }

    /// <summary>Whether a hand-written type stands for it, which cannot be made without its members.</summary>
    public bool IsHandWritten => Get("x-type") is not null;

    public string Discriminator => (string)Get("discriminator")?["propertyName"];

    public IEnumerable<string> Required => Lists("required").Concat(Lists("x-needs")).Select(name => (string)name);

    public IEnumerable<string> Members =>
        _parts.SelectMany(part => part["properties"]?.AsObject() ?? []).Select(entry => entry.Key).Distinct();

    public IEnumerable<string> Cases => (Get("discriminator")?["mapping"]?.AsObject() ?? []).Select(entry => entry.Key);

    /// <summary>The shapes of a <c>oneOf</c> with no discriminator.</summary>
    public RequestSchema[] Choices => Discriminator is null ? [.. Lists("oneOf").Select(choice => new RequestSchema(_find, choice))] : [];

    public IEnumerable<string> OneOf => Lists("x-one-of").SelectMany(choice => choice.AsArray()).Select(name => (string)name);

    public RequestSchema Items => Get("items") is { } items ? new(_find, items) : null;

    public RequestSchema Member(string name) => new(_find, _parts.Select(part => part["properties"]?[name]).OfType<JsonNode>().Take(1));

    public RequestSchema Case(string tag) => new(_find, _parts.Prepend(_find((string)Get("discriminator")["mapping"][tag])));

    public string Limit(string keyword) => Get(keyword)?.ToString() is { } limit and not "0" ? limit : null;

    private JsonNode Get(string keyword) => _parts.Select(part => part[keyword]).FirstOrDefault(value => value is not null);

    private IEnumerable<JsonNode> Lists(string keyword) => _parts.SelectMany(part => part[keyword] as JsonArray ?? []);
}
