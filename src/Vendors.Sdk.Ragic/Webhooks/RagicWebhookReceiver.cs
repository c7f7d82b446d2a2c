using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ragic;

/// <summary>
/// How a <see cref="RagicWebhookReceiver"/> verifies. Its secrets are your own, which you put in the webhook's URL as <c>?secret=</c>.
/// </summary>
public sealed class RagicWebhookOptions : WebhookOptions
{
    /// <summary>Ragic's public key, as Base64 or PEM, from <see cref="WebhookService.GetPublicKeyAsync"/>.</summary>
    public string? PublicKey { get; set; }

    /// <summary>Takes full bodies by the URL's secret alone, in place of <see cref="PublicKey"/>. A private server signs none.</summary>
    public bool AcceptsUnsigned { get; set; }
}

/// <summary>
/// Verifies and parses both of Ragic's webhook bodies. Any Ragic customer can get a body signed, and a short body has no signature,
/// so each must also bring your secret in its URL.
/// </summary>
public class RagicWebhookReceiver : WebhookReceiver<RagicEvent>
{
    private readonly byte[]? _publicKey;

    /// <summary>Validates and copies the options.</summary>
    public RagicWebhookReceiver(RagicWebhookOptions options)
        : base(RagicProfile.Name, options, Encoding.UTF8.GetBytes)
    {
        if (options.AcceptsUnsigned == options.PublicKey is not null)
        {
            throw new ArgumentException("Set PublicKey, or for a private server AcceptsUnsigned, but not both.", nameof(options));
        }

        _publicKey = options.PublicKey is null ? null : ReadKey(options.PublicKey);
    }

    /// <inheritdoc/>
    public override WebhookDelivery<RagicEvent> Receive(WebhookRequest request)
    {
        WebhookDelivery<RagicEvent> delivery = base.Receive(request);
        CheckSignature(request);
        return delivery;
    }

    /// <inheritdoc/>
    public override void Verify(WebhookRequest request)
    {
        // The signature is inside the body, which must therefore be an event.
        Receive(request);
    }

    /// <inheritdoc/>
    protected override WebhookProof? ReadProof(WebhookRequest request) =>
        request?.Query.GetValueOrDefault("secret") is { Length: > 0 } secret
            ? WebhookProof.SharedSecret([secret])
            : throw new WebhookException(
                WebhookRejection.Signature, "The webhook's URL has no secret. End it with ?secret= and one of Secrets.");

    /// <inheritdoc/>
    protected override RagicEvent? ReadEvent(WebhookRequest request) => RagicEvent.Read(BodyOf(request));

    // With a member given twice, one could be signed and the other read.
    private static JsonElement BodyOf(WebhookRequest request) =>
        JsonElement.Parse(request.Body.Span, new JsonDocumentOptions { AllowDuplicateProperties = false });

    private static byte[] ReadKey(string text)
    {
        try
        {
            byte[] key = Convert.FromBase64String(PemEncoding.TryFind(text, out PemFields pem) ? text[pem.Base64Data] : text);
            using var rsa = RSA.Create();
            rsa.ImportSubjectPublicKeyInfo(key, out _);
            return key;
        }
        catch (Exception error) when (error is FormatException or CryptographicException)
        {
            throw new ArgumentException("PublicKey is no RSA public key in Base64 or PEM.", error);
        }
    }

    // What is signed is the data on one line, with each object's members in order of their names. Each token is copied as it came.
    private static void WriteSorted(Utf8Buffer text, JsonElement value)
    {
        if (value.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array))
        {
            text.Append(JsonMarshal.GetRawUtf8Value(value));
            return;
        }

        bool isObject = value.ValueKind == JsonValueKind.Object;
        text.Append(isObject ? (byte)'{' : (byte)'[');
        int start = text.Length;
        JsonProperty[] members = isObject ? [.. value.EnumerateObject()] : [];
        foreach (JsonProperty member in members.OrderBy(member => member.Name, StringComparer.Ordinal))
        {
            text.Append(text.Length > start ? ",\""u8 : "\""u8);
            text.Append(JsonMarshal.GetRawUtf8PropertyName(member));
            text.Append("\":"u8);
            WriteSorted(text, member.Value);
        }

        foreach (JsonElement item in value.Items())
        {
            text.Append(text.Length > start ? ","u8 : default);
            WriteSorted(text, item);
        }

        text.Append(isObject ? (byte)'}' : (byte)']');
    }

    private void CheckSignature(WebhookRequest request)
    {
        JsonElement body = BodyOf(request);
        if (_publicKey is null || body.ValueKind == JsonValueKind.Array)
        {
            return;
        }

        using var signed = new Utf8Buffer();
        WriteSorted(signed, body.Member("data"));
        using var rsa = RSA.Create();
        rsa.ImportSubjectPublicKeyInfo(_publicKey, out _);
        byte[] signature = new byte[rsa.KeySize / 8];
        bool isValid = Convert.TryFromBase64String(body.Member("signature").Text() ?? "", signature, out int length)
            && rsa.VerifyData(signed.Written.Span, signature.AsSpan(0, length), HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        if (!isValid)
        {
            throw new WebhookException(WebhookRejection.Signature, "The webhook's signature is missing, or is not Ragic's for this data.");
        }
    }
}
