namespace Vendors.Sdk.Authoring;

/// <summary>A token, key or password: either fixed, or fetched by a callback and fetched again when it is old or refused.</summary>
public sealed class SecretSource
{
    private readonly string? _fixed;
    private readonly SecretCallback? _callback;

    private SecretSource(string? value, SecretCallback? callback)
    {
        _fixed = value;
        _callback = callback;
        Identity = value ?? Guid.NewGuid().ToString();
    }

    /// <summary>The same for two sources only if they stand for the same secret. It may be the secret itself.</summary>
    public string Identity { get; }

    /// <summary>A secret that never changes. The caller has checked it.</summary>
    public static SecretSource Fixed(string value) => new(value ?? throw new ArgumentNullException(nameof(value)), null);

    /// <summary>A token or key from a callback. One that a header cannot carry is refused.</summary>
    /// <param name="callback">Fetches it.</param>
    /// <param name="what">What it is, such as <c>user token</c>.</param>
    public static SecretSource Token(Func<CancellationToken, Task<string>> callback, string what)
    {
        ArgumentNullException.ThrowIfNull(callback);
        return new(null, new SecretCallback(callback, what, HeaderRules.FindTokenProblem));
    }

    /// <summary>A password from a callback. It may hold anything but control characters.</summary>
    public static SecretSource Password(Func<CancellationToken, Task<string>> callback)
    {
        ArgumentNullException.ThrowIfNull(callback);
        return new(null, new SecretCallback(callback, "password", FindPasswordProblem));
    }

    /// <summary>
    /// The secret for an attempt, which keeps it out of errors. If the vendor refuses it and the callback then has another, the
    /// pipeline tries again.
    /// </summary>
    public ValueTask<string> GetAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(attempt);
        return _fixed is null ? FetchForAsync(attempt, cancellationToken) : new(_fixed);
    }

    /// <summary>The secret as it is now, for a sign-in: those are rare enough to ask the callback each time.</summary>
    public ValueTask<string> GetNewestAsync(VendorPipeline pipeline, CancellationToken cancellationToken) =>
        _fixed is null ? new(_callback!.FetchAsync(pipeline).WaitAsync(cancellationToken)) : new(_fixed);

    /// <summary>Says nothing of the secret.</summary>
    public override string ToString() => "secret";

    internal Task<bool> ReplaceAsync(string refused, VendorPipeline pipeline, CancellationToken cancellationToken) =>
        _callback!.ReplaceAsync(refused, pipeline, cancellationToken);

    private static string? FindPasswordProblem(string? value) => value switch
    {
        null or "" => "is empty.",
        _ when value.Any(char.IsControl) => "holds a control character, such as a line break copied along with it.",
        _ => null,
    };

    private async ValueTask<string> FetchForAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        string value = await _callback!.GetAsync(attempt.Pipeline, cancellationToken).ConfigureAwait(false);
        (attempt.FetchedSecrets ??= []).Add((this, value));
        attempt.AddSecret(value);
        return value;
    }
}

/// <summary>What a profile derives from a secret that can change, such as its quota. It is made again only when that does.</summary>
/// <param name="create">Derives it.</param>
public sealed class PerSecret<T>(Func<string?, T> create)
{
    private volatile Tuple<string?, T>? _last;

    /// <summary>The value for this secret. Null stands for a credential that has none of its own, such as an OAuth grant.</summary>
    public T For(string? secret)
    {
        Tuple<string?, T>? last = _last;
        if (last is null || last.Item1 != secret)
        {
            last = new(secret, create(secret));
            _last = last;
        }

        return last.Item2;
    }
}
