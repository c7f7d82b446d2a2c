using System.Text.Json;

namespace Vendors.Sdk.Testing;

/// <summary>A vendor's operations, read once from the digest that a test generates from <c>specs/</c>.</summary>
internal sealed class ApiSpec
{
    private static readonly Lazy<ApiSpec> LazyAbc = new(() => new("abc"));
    private static readonly Lazy<ApiSpec> LazyBrex = new(() => new("brex"));
    private static readonly Lazy<ApiSpec> LazyQuickbase = new(() => new("quickbase"));
    private static readonly Lazy<ApiSpec> LazyRillet = new(() => new("rillet"));

    private readonly Dictionary<string, ApiOperation> _byRoute;

    private ApiSpec(string vendor)
    {
        using Stream stream = typeof(ApiSpec).Assembly.GetManifestResourceStream(vendor)!;
        using var digest = JsonDocument.Parse(stream);
        JsonElement root = digest.RootElement.Clone();
        Operations = root.GetProperty("operations").EnumerateObject()
            .ToDictionary(entry => entry.Name, entry => new ApiOperation(entry.Name, entry.Value, root.GetProperty("schemas")));
        _byRoute = Operations.Values.ToDictionary(operation => Shape(operation.Method, operation.Path));
    }

    public static ApiSpec Abc => LazyAbc.Value;

    public static ApiSpec Brex => LazyBrex.Value;

    public static ApiSpec Quickbase => LazyQuickbase.Value;

    public static ApiSpec Rillet => LazyRillet.Value;

    /// <summary>The operations by id, such as <c>Cards.Create</c>.</summary>
    public IReadOnlyDictionary<string, ApiOperation> Operations { get; }

    /// <summary>The operation at a route, whatever the route calls its parameters.</summary>
    public ApiOperation? Find(string method, string template) => _byRoute.GetValueOrDefault(Shape(method, template));

    private static string Shape(string method, string template) =>
        method + string.Join('/', template.Split('/').Select(segment => segment.StartsWith('{') ? "{}" : segment));
}

/// <summary>A query parameter. <paramref name="JoinsWithCommas"/> says that a list is one value, and does not repeat the name.</summary>
internal sealed record ApiParameter(ApiSchema Schema, bool IsRequired, bool JoinsWithCommas)
{
    public string[] Split(IEnumerable<string> values) => [.. JoinsWithCommas ? values.SelectMany(value => value.Split(',')) : values];
}

/// <summary>One operation of an <see cref="ApiSpec"/>.</summary>
internal sealed class ApiOperation(string id, JsonElement node, JsonElement schemas)
{
    public string Id => id;

    public string Method { get; } = node.GetProperty("method").ToString();

    public string Path { get; } = node.GetProperty("path").ToString();

    /// <summary>The status of a success.</summary>
    public int Status { get; } = node.GetProperty("status").GetInt32();

    public string? Scope { get; } = node.TryGetProperty("scope", out JsonElement scope) ? scope.GetString() : null;

    public bool TakesIdempotencyKey { get; } = node.TryGetProperty("idempotent", out _);

    /// <summary>Where a listing's reply has its rows.</summary>
    public string ItemsKey { get; } = ApiSchema.Get(node, "items").ToString();

    public ApiSchema Body { get; } = new(ApiSchema.Get(node, "body"), schemas);

    /// <summary>What the reply holds; for a listing, one row.</summary>
    public ApiSchema Record { get; } = new(ApiSchema.Get(node, "record"), schemas);

    public IReadOnlyDictionary<string, ApiParameter> Query { get; } = !node.TryGetProperty("query", out JsonElement query)
        ? []
        : query.EnumerateObject().ToDictionary(
            entry => entry.Name,
            entry => new ApiParameter(
                new ApiSchema(ApiSchema.Get(entry.Value, "schema"), schemas),
                entry.Value.TryGetProperty("required", out _),
                entry.Value.TryGetProperty("commas", out _)));
}
