using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TestSupport;

/// <summary>A made-up vendor whose events are JSON strings, proved by a signature or by the secret itself.</summary>
internal sealed class NoteReceiver(WebhookOptions options) : WebhookReceiver<string>("Notes", options, Encoding.UTF8.GetBytes)
{
    public static WebhookRequest Sign(string secret, string id, DateTimeOffset at, string body = "\"hello\"")
    {
        string time = at.ToString("O", CultureInfo.InvariantCulture);
        byte[] hash = HMACSHA256.HashData(Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes($"{id}.{time}.{body}"));
        return new([new("Id", id), new("Time", time), new("Signature", "junk " + Convert.ToBase64String(hash))], Encoding.UTF8.GetBytes(body));
    }

    protected override WebhookProof ReadProof(WebhookRequest request)
    {
        if (request.Headers.TryGetValue("secret", out string secret))
        {
            return WebhookProof.SharedSecret([secret]);
        }

        return request.Headers.TryGetValue("id", out string id)
            && request.Headers.TryGetValue("time", out string time)
            && request.Headers.TryGetValue("signature", out string signatures)
                ? WebhookProof.HmacSha256($"{id}.{time}.", signatures.Split(' '), id, DateTimeOffset.Parse(time, CultureInfo.InvariantCulture))
                : null;
    }

    protected override string ReadEvent(WebhookRequest request) => JsonSerializer.Deserialize<string>(request.Body.Span);
}
