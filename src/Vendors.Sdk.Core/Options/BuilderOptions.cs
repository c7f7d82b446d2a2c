namespace Vendors.Sdk.Authoring;

/// <summary>How a builder combines its <c>WithOptions</c> and its <c>IdempotencyKey</c>, so that their order does not matter.</summary>
public static class BuilderOptions
{
    private const string KeyHeader = "Idempotency-Key";

    /// <summary>The new options, keeping a key or a leave to fail in part that was given earlier.</summary>
    public static RequestOptions Merge(RequestOptions? earlier, RequestOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        IReadOnlyDictionary<string, string>? headers = options.Headers;
        if (KeyOf(options) is null && earlier?.FindHeader(KeyHeader) is { } key)
        {
            headers = new Dictionary<string, string>(headers?.AsEnumerable() ?? []) { [KeyHeader] = key };
        }

        return options with
        {
            Headers = headers,
            IdempotencyKey = options.IdempotencyKey ?? earlier?.IdempotencyKey,
            AllowPartial = options.AllowPartial || earlier is { AllowPartial: true },
        };
    }

    /// <summary>The caller's idempotency key, whether it was given as such or among the headers; null if there is none.</summary>
    public static string? KeyOf(RequestOptions? options) => options?.IdempotencyKey ?? options?.FindHeader(KeyHeader);

    /// <summary>The options with the caller's key in neither place, for a further write of a flow, which needs its own.</summary>
    public static RequestOptions? WithoutKey(RequestOptions? options) => options is null ? null : options with
    {
        IdempotencyKey = null,
        Headers = options.Headers?.Where(header => !header.Key.Equals(KeyHeader, StringComparison.OrdinalIgnoreCase)).ToDictionary(),
    };

    /// <summary>The options with this key.</summary>
    public static RequestOptions WithKey(RequestOptions? earlier, string key)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(key);
        return (earlier ?? new()) with { IdempotencyKey = key };
    }
}
