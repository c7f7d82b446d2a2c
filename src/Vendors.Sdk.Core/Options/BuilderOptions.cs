namespace Vendors.Sdk.Authoring;

/// <summary>How a builder combines its <c>WithOptions</c> and its <c>IdempotencyKey</c>, so that their order does not matter.</summary>
public static class BuilderOptions
{
    /// <summary>The new options, keeping a key or a leave to fail in part that was given earlier.</summary>
    public static RequestOptions Merge(RequestOptions? earlier, RequestOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return options with
        {
            IdempotencyKey = options.IdempotencyKey ?? earlier?.IdempotencyKey,
            AllowPartial = options.AllowPartial || earlier is { AllowPartial: true },
        };
    }

    /// <summary>The options with this key.</summary>
    public static RequestOptions WithKey(RequestOptions? earlier, string key)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(key);
        return (earlier ?? new()) with { IdempotencyKey = key };
    }
}
