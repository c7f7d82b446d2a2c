using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>Brex's file storage, which is reached by presigned addresses and gets no credential.</summary>
internal sealed partial class StorageProfile(Uri unused, string remedy) : VendorProfile(BrexProfile.Name, unused)
{
    public override string RequestIdHeader => "x-amz-request-id";

    public override string Accept => "*/*";

    public static ApiRequest RequestFor(Operation operation, string? address)
    {
        // The signature covers the path and query as written, so Uri must not tidy them.
        var verbatim = new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true };
        bool usable = !address.AsSpan().ContainsAnyExceptInRange('!', '~') && Uri.TryCreate(address, verbatim, out Uri? url)
            && (url.Scheme == Uri.UriSchemeHttps || (url.Scheme == Uri.UriSchemeHttp && url.IsLoopback));
        return usable
            ? ApiRequest.ForUrl(operation, new Uri(address!, verbatim))
            : throw new VendorProtocolException("Brex gave a file address that is not a valid https URL. The file was not sent or read.")
            {
                Vendor = BrexProfile.Name,
                Operation = operation.Name,
            };
    }

    /// <summary>The caller's settings without the key and headers, which are meant for Brex.</summary>
    public static RequestOptions OptionsFrom(RequestOptions? options) =>
        new() { Timeout = options?.Timeout, MaxRetries = options?.MaxRetries };

    public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken) => default;

    public override ErrorReport? ReadError(ApiReply reply)
    {
        if (reply.IsSuccess)
        {
            return null;
        }

        MatchCollection parts = ErrorPart().Matches(reply.ReadText());
        string? Part(string name) => parts.FirstOrDefault(part => part.Groups[1].Value == name)?.Groups[2].Value;
        bool expired = $"{Part("Code")} {Part("Message")}".Contains("expired", StringComparison.OrdinalIgnoreCase);
        return ErrorReport.ForStatus(reply.StatusCode) with
        {
            Code = Part("Code"),
            Reason = Part("Message"),
            Advice = $"This answer is from Brex's file storage. {remedy}",
            TryAgain = Part("Code") == "RequestTimeout",
            CreateException = expired ? message => new ExpiredAddressException(message) : null,
        };
    }

    [GeneratedRegex("<(Code|Message)>([^<]*)</")]
    private static partial Regex ErrorPart();

    internal sealed class ExpiredAddressException(string message) : VendorAuthorizationException(message);
}
