using System.Net;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace Vendors.Sdk.Authoring;

/// <summary>What a generated listing hands to its vendor's paging hook: a request with its filters, and a way to read one page.</summary>
/// <param name="pipeline">The client's pipeline.</param>
/// <param name="request">The request, with no paging values.</param>
/// <param name="itemsPath">Dotted keys that lead to the rows in a reply; empty for a bare array.</param>
/// <param name="itemsType">How to read the rows.</param>
/// <param name="options">The caller's settings.</param>
/// <param name="callToken">The token given to the listing method, which counts beside the enumerator's.</param>
public sealed class PagedCall<T>(
    VendorPipeline pipeline,
    ApiRequest request,
    string itemsPath,
    JsonTypeInfo<IReadOnlyList<T>> itemsType,
    RequestOptions? options,
    CancellationToken callToken)
{
    /// <summary>The client's pipeline.</summary>
    public VendorPipeline Pipeline => pipeline;

    /// <summary>The request's JSON body, with no paging values; null if it has none.</summary>
    public string? Body { get; init; }

    /// <summary>The largest page that the vendor gives, where the spec says.</summary>
    public int? PageSize { get; init; }

    /// <summary>A row's unique key, where the spec names one.</summary>
    public Func<T, string?>? Key { get; init; }

    /// <summary>Whether a reply without the rows' member is an empty page. Otherwise it is malformed.</summary>
    public bool ItemsAreOptional { get; init; }

    /// <summary>Whether a filter is an empty list. A vendor would take that for no filter, so nothing is sent and no row comes.</summary>
    public bool MatchesNothing { get; init; }

    /// <summary>Which listing this is.</summary>
    public Listing Listing => field ??= Listing.For(pipeline, request, Body);

    /// <summary>The token given to the listing method, for a hook that waits between requests.</summary>
    public CancellationToken CancellationToken => callToken;

    /// <summary>
    /// A copy of the request for one page. Set paging values in its query, or in its body with <paramref name="editBody"/>.
    /// </summary>
    public ApiRequest NewRequest(Action<JsonObject>? editBody = null)
    {
        ApiRequest copy = request.Clone();
        if (editBody is not null)
        {
            JsonObject body = JsonNode.Parse(Body ?? "{}")!.AsObject();
            editBody(body);
            copy.Body = RequestBody.FromText(body.ToJsonString(), "application/json");
        }

        return copy;
    }

    /// <summary>Sends a request from <see cref="NewRequest"/>. Its <see cref="ApiRequest.AlsoSuccess"/> status is an empty page.</summary>
    public async Task<JsonPage<T>> FetchAsync(ApiRequest page, CancellationToken cancellationToken)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(callToken, cancellationToken);
        if (MatchesNothing)
        {
            either.Token.ThrowIfCancellationRequested();
            return new([], JsonElement.Parse("{}"), HttpStatusCode.OK);
        }

        return await pipeline.SendAsync(page, Read, options, either.Token).ConfigureAwait(false);
    }

    private JsonPage<T> Read(ApiReply reply)
    {
        if (!reply.IsSuccess)
        {
            return new([], default, reply.StatusCode);
        }

        JsonElement root = JsonElement.Parse(reply.Utf8Body.Span);
        JsonElement rows = JsonPage<T>.Find(root, itemsPath);
        IReadOnlyList<T> items = rows.ValueKind switch
        {
            JsonValueKind.Null when itemsPath.Length > 0 => [],
            JsonValueKind.Undefined when ItemsAreOptional && root.ValueKind == JsonValueKind.Object => [],
            JsonValueKind.Array when rows.EnumerateArray().Any(row => row.ValueKind == JsonValueKind.Null) =>
                throw new JsonException("The page has null in place of a row."),
            JsonValueKind.Array => JsonSerializer.Deserialize(JsonMarshal.GetRawUtf8Value(rows), itemsType)!,
            _ => throw new JsonException($"The page has no array of rows at '{itemsPath}'."),
        };
        return new(items, root, reply.StatusCode) { LacksItems = rows.ValueKind == JsonValueKind.Undefined };
    }
}

/// <summary>One reply of a listing.</summary>
/// <param name="Items">Its rows.</param>
/// <param name="Root">The whole reply.</param>
/// <param name="StatusCode">Its status.</param>
public sealed record JsonPage<T>(IReadOnlyList<T> Items, JsonElement Root, HttpStatusCode StatusCode)
{
    /// <summary>Whether the rows' member is absent, as <see cref="PagedCall{T}.ItemsAreOptional"/> allows.</summary>
    public bool LacksItems { get; init; }

    /// <summary>The value at a path of dotted keys, as text; null if it is absent or null.</summary>
    public string? GetText(string path)
    {
        try
        {
            return Find(Root, path) is { ValueKind: not (JsonValueKind.Undefined or JsonValueKind.Null) } value ? value.ToString() : null;
        }
        catch (InvalidOperationException error)
        {
            throw new VendorProtocolException($"The listing cannot go on: its page's '{path}' is not valid text.", error);
        }
    }

    /// <summary>The whole number at a path of dotted keys; null if there is none.</summary>
    public long? GetNumber(string path) =>
        ExactDecimal.TryParse(GetText(path), out decimal value) && decimal.IsInteger(value) && Math.Abs(value) <= long.MaxValue
            ? (long)value
            : null;

    internal static JsonElement Find(JsonElement element, string path)
    {
        foreach (string key in path.Split('.', StringSplitOptions.RemoveEmptyEntries))
        {
            if (element.ValueKind != JsonValueKind.Object || !element.TryGetProperty(key, out element))
            {
                return default;
            }
        }

        return element;
    }
}
