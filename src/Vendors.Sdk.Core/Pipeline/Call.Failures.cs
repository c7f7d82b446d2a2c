using System.Globalization;
using System.Net;
using System.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

// Puts what went wrong into words, with no secret in them.
internal abstract partial class Call
{
    private const int RawBodyLimit = 8 * 1024;
    private const int ReasonLimit = 1000;

    // Vendors send "Retry-After: 0" while the limit still holds.
    private static readonly TimeSpan ShortestRetryAfter = TimeSpan.FromSeconds(1);

    public void AddSecret(string? secret)
    {
        if (!string.IsNullOrEmpty(secret))
        {
            _secrets ??= [];
            _secrets.Add(secret);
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

    private Failure NoWholeReply(Exception error, Attempt attempt, bool timedOut) =>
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
        bool waitsForContinue = attempt.Message.Headers.ExpectContinue == true;
        if (error is not OperationCanceledException || waitsForContinue || attempt.Content is null)
        {
            return false;
        }

        return attempt.Content.TryWithdraw();
    }

    private Failure UnusableReply(string problem, Exception? cause = null) =>
        new(Stamp(new VendorProtocolException($"The reply to {Subject} {problem}", cause)), MayBeApplied: true);

    private Failure? FindRedirect(Attempt attempt, HttpResponseMessage response)
    {
        if (FindFollowedRedirect(attempt) is { } reached)
        {
            return UnusableReply($"came from {reached.Host}, because the HttpClient follows redirects. Turn AllowAutoRedirect off.");
        }

        int status = (int)response.StatusCode;
        if (status is not (301 or 302 or 303 or 307 or 308))
        {
            return null;
        }

        string target = response.Headers.Location is { IsAbsoluteUri: true } location ? location.Host : "another path";
        Failure failure = UnusableReply(
            $"is a redirect ({status}) to {target}, which is not followed with a credential. Check BaseAddress.");

        // A 302 or 303 can follow an applied write; the others ask for the request to be made elsewhere.
        return failure with { MayBeApplied = status is 302 or 303 };
    }

    // Following a redirect changes the verb or strips Authorization, which tells it from a handler that reroutes on purpose.
    private Uri? FindFollowedRedirect(Attempt attempt)
    {
        HttpRequestMessage sent = attempt.Message;
        if (sent.RequestUri is not { IsAbsoluteUri: true } reached || ReferenceEquals(reached, Url))
        {
            return null;
        }

        bool changedVerb = sent.Method != Request.Operation.Method;
        bool lostAuthorization = attempt.Authorized && !sent.Headers.NonValidated.Contains("Authorization");
        return changedVerb || (lostAuthorization && !Addresses.SameOrigin(reached, Url)) ? reached : null;
    }

    private Failure Refused(ErrorReport report, ApiReply reply, HttpResponseMessage response)
    {
        TimeSpan? askedWait = ReadRetryAfter(response) ?? report.RetryAfter;
        bool waitIsTooLong = askedWait > Options.Retry.MaxRetryAfter;
        FieldViolation[] violations = [.. report.Violations.Select(violation => violation with { Message = Redact(violation.Message) })];
        ReadOnlyMemory<byte> start = reply.Body[..Math.Min(reply.Body.Length, ErrorBodyLimit)];
        string body = Redact(Encoding.UTF8.GetString(LegacyText.ToUtf8(start).Span));
        string message = DescribeRefusal(report, reply.StatusCode, body, violations, waitIsTooLong ? askedWait : null);
        VendorException error = Stamp(report.ToException(message, askedWait, violations), Redact(report.Code), Cut(body, RawBodyLimit));

        bool isSurelyNotApplied = report.TryAgain || reply.StatusCode == HttpStatusCode.NotImplemented;
        bool leavesDoubt = report.Kind is ErrorKind.Server or ErrorKind.Timeout or ErrorKind.Protocol;
        return new Failure(error, MayBeApplied: leavesDoubt && !isSurelyNotApplied)
        {
            Delay = ChooseDelay(askedWait, report, reply.Attempt.Quota),
            WaitIsTooLong = waitIsTooLong,
            RenewCredential = report.RenewCredential,
            Reason = report.Reason,
        };
    }

    private TimeSpan? ReadRetryAfter(HttpResponseMessage response)
    {
        if (response.Headers.RetryAfter is not { } header)
        {
            return null;
        }

        // A date is on the server's clock, which ours may not match.
        DateTimeOffset now = response.Headers.Date ?? Options.TimeProvider.GetUtcNow();
        TimeSpan? wait = header.Delta ?? (header.Date - now);
        return wait < TimeSpan.Zero ? TimeSpan.Zero : wait;
    }

    private string DescribeRefusal(
        ErrorReport report, HttpStatusCode status, string body, FieldViolation[] violations, TimeSpan? excessiveWait)
    {
        var message = new StringBuilder($"{Subject} failed with HTTP {(int)status}");
        if (report.Code is not null)
        {
            message.Append(" (").Append(Tidy(report.Code)).Append(')');
        }

        bool bodyIsProse = body.AsSpan().TrimStart() is not (['<' or '{' or '[', ..] or "null");
        string reason = Tidy(report.Reason ?? (bodyIsProse ? body : ""));
        if (reason.Length > 0)
        {
            message.Append(": ").Append(reason);
        }

        if (reason is not [.., '.' or '!' or '?'])
        {
            message.Append('.');
        }

        foreach (FieldViolation violation in violations.Take(10))
        {
            message.Append(" [").Append(Tidy($"{violation.Field}: {violation.Message}".Trim(' ', ':'))).Append(']');
        }

        if (excessiveWait is { } wait)
        {
            message.Append(CultureInfo.InvariantCulture, $" The vendor asks for a wait of {wait:c}, more than Retry.MaxRetryAfter.");
        }

        message.Append(' ').Append(report.NextStep);
        if (RequestId is not null)
        {
            message.Append(" Request id: ").Append(RequestId).Append('.');
        }

        return message.ToString();
    }

    /// <summary>The wait before the next attempt; null for the usual back-off.</summary>
    private TimeSpan? ChooseDelay(TimeSpan? askedWait, ErrorReport report, Quota? quota)
    {
        if (askedWait is { } wait)
        {
            return Durations.Max(wait, ShortestRetryAfter);
        }

        return report.Kind == ErrorKind.RateLimit ? GuessWait(quota) : null;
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
    private string? Redact(string? text) => text is null ? null : Redaction.Apply(Redaction.Apply(text, _secrets), Request.Secrets);
}
