using System.Net;
using System.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

// Puts what went wrong into words, with no secret in them.
internal abstract partial class Call
{
    private const int RawBodyLimit = 8 * 1024;
    private const int ReasonLimit = 1000;

    // Anything shorter is no real secret, and removing it would garble the vendor's words.
    private const int ShortestSecret = 6;

    // Vendors send "Retry-After: 0" while the limit still holds.
    private static readonly TimeSpan ShortestRetryAfter = TimeSpan.FromSeconds(1);

    public void AddSecret(string? secret)
    {
        if (!string.IsNullOrEmpty(secret))
        {
            (_secrets ??= []).Add(secret);
        }
    }

    /// <summary>The exception for a reply that never came or broke off.</summary>
    public VendorException Interrupted(Exception error, bool timedOut)
    {
        Exception cause = ConnectionFaults.WithoutProxyPassword(error);
        if (timedOut || error is OperationCanceledException)
        {
            string late = $"{Subject} timed out (the limit is {Timeout:c}). Try again later, or raise Timeout.";
            return Stamp(new VendorTimeoutException(late, cause) { IsTransient = true });
        }

        string? remedy = ConnectionFaults.FindRemedy(error);
        string message = $"{Subject} could not reach {Url.Host}, or lost the connection: {Redact(cause.Message)} {remedy}";
        return Stamp(new VendorConnectionException(message.TrimEnd(), cause) { IsTransient = remedy is null });
    }

    private Failure Broken(Exception error, Attempt attempt, bool timedOut) =>
        new(Interrupted(error, timedOut), MayBeApplied: !NeverLeft(attempt, error));

    private bool NeverLeft(Attempt attempt, Exception error)
    {
        if (StatusCode is not null)
        {
            return false;
        }

        if (ConnectionFaults.IsFailureToConnect(error))
        {
            return attempt.Content is not { Started: true };
        }

        // The transport reads the body as soon as it has a connection, unless it first sends the headers and waits for a 100.
        return error is OperationCanceledException && attempt.Message.Headers.ExpectContinue != true
            && attempt.Content?.TryWithdraw() == true;
    }

    private Failure Untrusted(string problem, Exception? cause = null) =>
        new(Stamp(new VendorProtocolException($"The reply to {Subject} {problem}", cause)), MayBeApplied: true);

    private Failure? FindRedirect(Attempt attempt, HttpResponseMessage response)
    {
        // Following a redirect changes the verb or strips Authorization, which tells it from a handler that reroutes on purpose.
        if (attempt.Message.RequestUri is { IsAbsoluteUri: true } reached && !ReferenceEquals(reached, Url)
            && (attempt.Message.Method != Request.Operation.Method
                || (attempt.Authorized && !Addresses.SameOrigin(reached, Url) && !attempt.Message.Headers.NonValidated.Contains("Authorization"))))
        {
            return Untrusted($"came from {reached.Host}, because the HttpClient follows redirects. Turn AllowAutoRedirect off.");
        }

        if ((int)response.StatusCode is not (301 or 302 or 303 or 307 or 308))
        {
            return null;
        }

        string target = response.Headers.Location is { IsAbsoluteUri: true } location ? location.Host : "another path";
        return Untrusted($"is a redirect ({(int)response.StatusCode}) to {target}, which is not followed with a credential. Check BaseAddress.") with
        {
            // A 302 or 303 can follow an applied write; the others ask for the request to be made elsewhere.
            MayBeApplied = (int)response.StatusCode is 302 or 303,
        };
    }

    private Failure Refused(ErrorReport report, ApiReply reply, HttpResponseMessage response)
    {
        // A date is on the server's clock, which ours may not match.
        DateTimeOffset now = response.Headers.Date ?? Options.TimeProvider.GetUtcNow();
        TimeSpan? asked = response.Headers.RetryAfter is { } header ? header.Delta ?? header.Date - now : null;
        asked = asked < TimeSpan.Zero ? TimeSpan.Zero : asked;
        asked ??= report.RetryAfter;
        bool tooLong = asked > Options.Retry.MaxRetryAfter;
        FieldViolation[] violations = [.. report.Violations.Select(violation => violation with { Message = Redact(violation.Message) })];
        string body = Redact(Encoding.UTF8.GetString(LegacyText.ToUtf8(reply.Body[..Math.Min(reply.Body.Length, ErrorBodyLimit)]).Span));

        var message = new StringBuilder($"{Subject} failed with HTTP {(int)reply.StatusCode}");
        message.Append(report.Code is null ? "" : $" ({Tidy(report.Code)})");
        string reason = Tidy(report.Reason ?? (body.AsSpan().TrimStart() is ['<' or '{' or '[', ..] or "null" ? "" : body));
        message.Append(reason.Length == 0 ? "." : $": {reason}{(reason[^1] is '.' or '!' or '?' ? "" : ".")}");
        message.AppendJoin("", violations.Take(10).Select(violation => $" [{Tidy($"{violation.Field}: {violation.Message}".Trim(' ', ':'))}]"));
        message.Append(tooLong ? $" The vendor asks for a wait of {asked:c}, more than Retry.MaxRetryAfter." : "");
        message.Append(' ').Append(report.NextStep).Append(RequestId is null ? "" : $" Request id: {RequestId}.");

        VendorException error = Stamp(report.ToException(message.ToString(), asked, violations), Redact(report.Code), Cut(body, RawBodyLimit));
        bool mayBeApplied = !report.TryAgain && reply.StatusCode != HttpStatusCode.NotImplemented
            && report.Kind is ErrorKind.Server or ErrorKind.Timeout or ErrorKind.Protocol;
        return new Failure(error, mayBeApplied)
        {
            Delay = asked is { } wait ? Durations.Max(wait, ShortestRetryAfter)
                : report.Kind == ErrorKind.RateLimit ? GuessWait(reply.Attempt.Quota)
                : null,
            WaitIsTooLong = tooLong,
            RenewCredential = report.RenewCredential,
            Reason = report.Reason,
        };
    }

    // With no Retry-After, the waits start at an eighth of the window and double, so that together they outlast it.
    private TimeSpan GuessWait(Quota? quota)
    {
        double first = Math.Max(ShortestRetryAfter.TotalSeconds, (quota?.Limit.Window.TotalSeconds ?? 0) / 8);
        double seconds = first * Math.Pow(2, Math.Min(_retries, 20)) * (1 + (Random.Shared.NextDouble() / 4));
        return TimeSpan.FromSeconds(Math.Min(seconds, Options.Retry.MaxDelay.TotalSeconds));
    }

    private VendorException Stamp(VendorException error, string? code = null, string? rawBody = null) =>
        error.From(new(Profile.Vendor, Request.Operation.Name, StatusCode, RequestId, Attempts, code, rawBody));

    private string Tidy(string text) => Cut(Redact(text).ReplaceLineEndings(" ").Trim(), ReasonLimit);

    private static string Cut(string text, int limit) => text.Length <= limit ? text : text[..limit];

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(text))]
    private string? Redact(string? text)
    {
        text = Redact(text, _secrets);
        return Redact(text, Request.Secrets);
    }

    private static string? Redact(string? text, List<string>? secrets)
    {
        if (text is null || secrets is null)
        {
            return text;
        }

        foreach (string secret in secrets)
        {
            if (secret.Length < ShortestSecret)
            {
                continue;
            }

            text = text.Replace(secret, "[redacted]", StringComparison.Ordinal);

            // An echo may be escaped for a URL, for markup or for JSON.
            if (!secret.All(character => char.IsAsciiLetterOrDigit(character) || character is '_' or '-' or '.'))
            {
                string json = System.Text.Encodings.Web.JavaScriptEncoder.Default.Encode(secret);
                string plainJson = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(secret);
                foreach (string form in (string[])[Uri.EscapeDataString(secret), WebUtility.HtmlEncode(secret), json, plainJson])
                {
                    text = text.Replace(form, "[redacted]", StringComparison.OrdinalIgnoreCase);
                }
            }
        }

        return text;
    }
}
