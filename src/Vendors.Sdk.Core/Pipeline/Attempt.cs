namespace Vendors.Sdk.Authoring;

/// <summary>One try at a request, to which the vendor's profile adds its credential and quota.</summary>
public sealed class Attempt
{
    private readonly Call _call;
    private SendLog? _sends;

    internal Attempt(Call call, HttpRequestMessage message)
    {
        _call = call;
        Message = message;
        Body = call.Request.Body;
    }

    /// <summary>The request.</summary>
    public ApiRequest Request => _call.Request;

    /// <summary>The body to send. Replace it where the credential travels inside it.</summary>
    public RequestBody? Body { get; set; }

    /// <summary>The quota that this attempt counts against, or null for none.</summary>
    public Quota? Quota { get; set; }

    /// <summary>Quotas that it counts against as well, such as its account's beside its table's. A 429 pauses only the first.</summary>
    public IReadOnlyList<Quota>? FurtherQuotas { get; set; }

    /// <summary>The limit on calls in flight that it waits for before any quota, or null for none.</summary>
    public ConcurrencyLimit? ConcurrencyLimit { get; set; }

    /// <summary>The credential that was used, for the profile to recognise when it is refused.</summary>
    public object? Credential { get; set; }

    internal HttpRequestMessage Message { get; }

    /// <summary>What a <see cref="VendorGuardHandler"/> has let through for this attempt.</summary>
    internal SendLog Sends => LazyInitializer.EnsureInitialized(ref _sends, static () => new SendLog());

    internal VendorPipeline Pipeline => _call.Pipeline;

    /// <summary>The secrets that callbacks gave for this attempt.</summary>
    internal List<(SecretSource Source, string Value)>? FetchedSecrets { get; set; }

    internal bool Authorized { get; private set; }

    /// <summary>Kept here as well, since following a redirect can take the content off the message.</summary>
    internal SendOnceContent? Content { get; set; }

    internal List<KeyValuePair<string, string>>? SecretHeaders { get; private set; }

    /// <summary>Sets a header.</summary>
    /// <exception cref="ArgumentException">The value holds a line break or anything else but printable ASCII.</exception>
    public void SetHeader(string name, string value) => HeaderRules.Set(Message, name, value);

    /// <summary>Sets <c>Authorization</c>, and keeps the secret out of errors.</summary>
    public void Authorize(string scheme, string secret)
    {
        SetHeader("Authorization", $"{scheme} {secret}");
        AddSecret(secret);
        Authorized = true;
    }

    /// <summary>Sets a header, other than <c>Authorization</c>, whose value must follow no redirect and stay out of errors.</summary>
    public void SetSecretHeader(string name, string secret)
    {
        (SecretHeaders ??= []).Add(new(name, HeaderRules.CheckToken(secret, $"header '{name}'", nameof(secret))));
        AddSecret(secret);
    }

    /// <summary>Names text in this attempt that must be removed from any error that echoes it.</summary>
    public void AddSecret(string? secret) => _call.AddSecret(secret);

    /// <summary>Refuses a caller's header that the profile has replaced, so that none is overruled in silence.</summary>
    internal void EnsureKept(IReadOnlyDictionary<string, string> headers)
    {
        foreach ((string name, string value) in headers)
        {
            string? secret = SecretHeaders?.Find(header => header.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;
            if ((secret ?? Message.Headers.NonValidated[name].ToString()) != value)
            {
                throw new ArgumentException(
                    $"The header '{name}' in RequestOptions conflicts with the one that the client sends. Remove it.", nameof(headers));
            }

            if (secret is not null)
            {
                // It goes with the content instead.
                Message.Headers.Remove(name);
            }
        }
    }
}
