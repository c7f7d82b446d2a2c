using System.Globalization;
using System.Net;
using System.Text;

namespace Vendors.Sdk.Authoring;

/// <summary>An operation with its values, ready for the pipeline. Its methods change it and return it.</summary>
public sealed class ApiRequest
{
    private readonly string _path;
    private List<KeyValuePair<string, string>>? _query;

    /// <summary>Fills the route's placeholders, in order. Each value is escaped and stays one segment.</summary>
    /// <exception cref="ArgumentException">A value is empty or would change the route.</exception>
    public ApiRequest(Operation operation, params ReadOnlySpan<string> routeValues)
    {
        ArgumentNullException.ThrowIfNull(operation);
        Operation = operation;
        RouteValues = routeValues.ToArray();
        _path = Fill(operation.Route, routeValues);
    }

    private ApiRequest(Operation operation, string path, Uri? url)
    {
        Operation = operation;
        RouteValues = [];
        Url = url;
        _path = path;
    }

    /// <summary>The operation.</summary>
    public Operation Operation { get; }

    /// <summary>The route's values as they were given.</summary>
    public IReadOnlyList<string> RouteValues { get; }

    /// <summary>The whole URL of a request made by <see cref="ForUrl"/>; otherwise null.</summary>
    public Uri? Url { get; }

    /// <summary>The body, if any.</summary>
    public RequestBody? Body { get; set; }

    /// <summary>The <c>Accept</c> header, replacing the profile's.</summary>
    public string? Accept { get; set; }

    /// <summary>A status outside 2xx that goes to the decoder, such as a 404 that means an empty list.</summary>
    public HttpStatusCode? AlsoSuccess { get; set; }

    /// <summary>Anything that the vendor's profile needs to know about this request, such as the table that it touches.</summary>
    public object? Context { get; set; }

    internal List<KeyValuePair<string, string>>? Headers { get; private set; }

    /// <summary>Whether the user gave the path, and so judges the reply.</summary>
    internal bool IsRaw { get; private init; }

    internal List<string>? Secrets { get; private set; }

    /// <summary>The escaped path and query.</summary>
    public string PathAndQuery
    {
        get
        {
            if (_query is not { Count: > 0 })
            {
                return _path;
            }

            char separator = _path.Contains('?', StringComparison.Ordinal) ? '&' : '?';
            return $"{_path}{separator}{Encode(_query)}";
        }
    }

    /// <summary>
    /// A request to a URL outside the API, such as a token endpoint or a presigned upload. The profile does not prepare it, so
    /// it has no credential and no quota. The values in its query are treated as secrets.
    /// </summary>
    public static ApiRequest ForUrl(Operation operation, Uri url)
    {
        ArgumentNullException.ThrowIfNull(operation);
        ArgumentNullException.ThrowIfNull(url);
        if (Addresses.FindTransportProblem(url) is { } problem)
        {
            throw new ArgumentException($"The URL for {operation.Name} {problem}", nameof(url));
        }

        var request = new ApiRequest(operation, "", url);
        foreach (string pair in url.Query.Split('&'))
        {
            request.AddSecret(Uri.UnescapeDataString(pair[(pair.IndexOf('=', StringComparison.Ordinal) + 1)..]));
        }

        return request;
    }

    /// <summary>Adds a query parameter, unless the value is null. A name may repeat.</summary>
    public ApiRequest AddQuery(string name, string? value)
    {
        if (value is not null)
        {
            _query ??= [];
            _query.Add(new(name, value));
        }

        return this;
    }

    /// <summary>Adds a number, unless it is null.</summary>
    public ApiRequest AddQuery(string name, long? value) => AddQuery(name, value?.ToString(CultureInfo.InvariantCulture));

    /// <summary>Adds <c>true</c> or <c>false</c>, unless it is null.</summary>
    public ApiRequest AddQuery(string name, bool? value) => AddQuery(name, value switch
    {
        true => "true",
        false => "false",
        null => null,
    });

    /// <summary>Replaces a query parameter; null removes it.</summary>
    public ApiRequest SetQuery(string name, string? value)
    {
        _query?.RemoveAll(pair => pair.Key == name);
        return AddQuery(name, value);
    }

    /// <summary>The first value of a query parameter, or null.</summary>
    public string? GetQuery(string name) => _query?.Find(pair => pair.Key == name).Value;

    /// <summary>Sets a header, unless the value is null.</summary>
    public ApiRequest SetHeader(string name, string? value)
    {
        if (value is not null)
        {
            Headers ??= [];
            Headers.Add(new(name, value));
        }

        return this;
    }

    /// <summary>Names text in this request that must be removed from any error that echoes it.</summary>
    public ApiRequest AddSecret(string? secret)
    {
        if (!string.IsNullOrEmpty(secret))
        {
            Secrets ??= [];
            Secrets.Add(secret);
        }

        return this;
    }

    /// <summary>A copy that can be changed alone, as each page of a listing needs.</summary>
    public ApiRequest Clone()
    {
        var copy = (ApiRequest)MemberwiseClone();
        copy._query = _query?.ToList();
        copy.Headers = Headers?.ToList();
        copy.Secrets = Secrets?.ToList();
        return copy;
    }

    internal static ApiRequest ForPath(Operation operation, string pathAndQuery) =>
        new(operation, pathAndQuery, url: null) { IsRaw = true };

    internal static string Encode(IEnumerable<KeyValuePair<string, string>> pairs) =>
        string.Join('&', pairs.Select(pair => $"{Uri.EscapeDataString(pair.Key)}={Uri.EscapeDataString(pair.Value)}"));

    private static string Fill(string route, ReadOnlySpan<string> values)
    {
        if (route.AsSpan().Count('{') != values.Length)
        {
            throw new ArgumentException($"The route {route} does not take {values.Length} values.", nameof(values));
        }

        if (values.IsEmpty)
        {
            return route;
        }

        var path = new StringBuilder(route.Length + 48);
        ReadOnlySpan<char> rest = route;
        foreach (string value in values)
        {
            int open = rest.IndexOf('{');
            int close = rest.IndexOf('}');
            if (string.IsNullOrWhiteSpace(value) || Addresses.HasDotSegment(value))
            {
                string name = rest[(open + 1)..close].ToString();
                throw RefusedInput.Create(
                    $"The {name} cannot be blank, '.' or '..': that would address something else than {route}.", name);
            }

            path.Append(rest[..open]).Append(Uri.EscapeDataString(value));
            rest = rest[(close + 1)..];
        }

        return path.Append(rest).ToString();
    }
}
