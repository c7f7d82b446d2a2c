using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>Verifies and parses one vendor's webhooks. Immutable and thread-safe.</summary>
/// <typeparam name="TEvent">The vendor's event type.</typeparam>
public abstract class WebhookReceiver<TEvent>
{
    private readonly byte[][] _keys;
    private readonly TimeSpan _tolerance;
    private readonly TimeProvider _time;

    /// <summary>Validates and copies the options.</summary>
    /// <param name="vendor">The vendor's name.</param>
    /// <param name="options">The secrets and limits.</param>
    /// <param name="toKey">Turns a secret as the vendor shows it into key bytes, or throws <see cref="FormatException"/>.</param>
    protected WebhookReceiver(string vendor, WebhookOptions options, Func<string, byte[]> toKey)
    {
        ArgumentException.ThrowIfNullOrEmpty(vendor);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(toKey);
        ArgumentNullException.ThrowIfNull(options.TimeProvider);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.MaxBodyBytes);
        if (options.Tolerance != Timeout.InfiniteTimeSpan)
        {
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(options.Tolerance, TimeSpan.Zero);
        }

        try
        {
            _keys = [.. (options.Secrets ?? []).Select(secret => toKey(secret?.Trim() ?? ""))];
        }
        catch (FormatException)
        {
            throw new ArgumentException(
                $"A webhook secret is not in the form that {vendor} issues. Copy it again, whole.", nameof(options));
        }

        // Anyone can sign with an empty key, which is what an unset setting would give.
        if (_keys.Length == 0 || _keys.Any(key => key.Length == 0))
        {
            throw new ArgumentException($"Secrets needs at least one {vendor} webhook secret, and none may be empty.", nameof(options));
        }

        Vendor = vendor;
        MaxBodyBytes = options.MaxBodyBytes;
        _tolerance = options.Tolerance;
        _time = options.TimeProvider;
    }

    /// <summary>The vendor's name.</summary>
    public string Vendor { get; }

    /// <summary>The largest body accepted.</summary>
    public int MaxBodyBytes { get; }

    /// <summary>Verifies a webhook, then parses it.</summary>
    /// <exception cref="WebhookException">It is too large, not the vendor's, too old, or not an event.</exception>
    public virtual WebhookDelivery<TEvent> Receive(WebhookRequest request)
    {
        WebhookProof proof = Judge(request);
        return new WebhookDelivery<TEvent> { Event = Parse(request), Id = proof.Id, Timestamp = proof.Timestamp };
    }

    /// <summary>Verifies a webhook without parsing it, as before putting it on a queue.</summary>
    /// <exception cref="WebhookException">It is too large, not the vendor's, or too old.</exception>
    public virtual void Verify(WebhookRequest request) => Judge(request);

    /// <summary>Parses a webhook without verifying it. Use it only on one that <see cref="Verify"/> has passed.</summary>
    /// <exception cref="WebhookException">The body is not an event.</exception>
    public virtual TEvent Parse(WebhookRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        string message = $"The body is not a {Vendor} event.";
        try
        {
            return ReadEvent(request) ?? throw new WebhookException(WebhookRejection.Malformed, message);
        }
        catch (Exception error) when (error is JsonException or FormatException or InvalidOperationException or OverflowException)
        {
            throw new WebhookException(WebhookRejection.Malformed, message, JsonFaults.WithoutText(error));
        }
    }

    /// <summary>Reads the proof of origin from an untrusted request. Null when a part of it is missing or unreadable.</summary>
    protected abstract WebhookProof? ReadProof(WebhookRequest request);

    /// <summary>Reads the event. Returns null or throws <see cref="JsonException"/> when the body is not one.</summary>
    protected abstract TEvent? ReadEvent(WebhookRequest request);

    private WebhookProof Judge(WebhookRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        if (request.Body.Length > MaxBodyBytes)
        {
            throw new WebhookException(WebhookRejection.TooLarge, $"The body is over MaxBodyBytes ({MaxBodyBytes}).");
        }

        WebhookProof proof = ReadProof(request)
            ?? throw new WebhookException(
                WebhookRejection.Signature, $"The headers by which {Vendor} proves a webhook are missing or unreadable.");
        bool matches = false;
        foreach (byte[] key in _keys)
        {
            matches |= proof.Matches(key, request.Body.Span);
        }

        if (!matches)
        {
            throw new WebhookException(
                WebhookRejection.Signature,
                $"The webhook matches none of the {Vendor} secrets. Check the secret, and that the body is passed exactly as it arrived.");
        }

        if (_tolerance != Timeout.InfiniteTimeSpan && proof.Timestamp is { } signed && (_time.GetUtcNow() - signed).Duration() > _tolerance)
        {
            throw new WebhookException(
                WebhookRejection.Timestamp,
                $"The webhook was signed at {signed:O}, more than {_tolerance} from now. It is a replay, or this machine's clock is wrong.");
        }

        return proof;
    }
}
