using System.Text;
using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

// What the caller of a write is told when it ends without a result.
internal abstract partial class Call
{
    private bool _applied;
    private byte[]? _unusedReply;

    /// <summary>What the caller is told: whatever ended the call, a write that was or may have been applied says so.</summary>
    public Exception Explain(Exception error, CancellationToken cancellationToken)
    {
        if (!MayBeApplied || error is PartialFailureException)
        {
            return error;
        }

        string? key = Effect == OperationEffect.RepeatableWrite ? _idempotencyKey : null;
        if (error is OperationCanceledException && cancellationToken.IsCancellationRequested)
        {
            string message = _applied
                ? $"{Subject} was applied, and cancelled before its reply was read. Do not repeat it."
                : $"{Subject} was cancelled after it was sent, and may have been applied. {AdviseOnDoubt(key)}";
            return new WriteCanceledException(message, error, cancellationToken) { IdempotencyKey = key };
        }

        if (_applied)
        {
            string message = $"{Subject} was applied, but its reply could not be read. Do not repeat it: look the result up, "
                + $"or take it from this exception's ReplyBody. Cause: {error.Message}";
            return Stamp(new WriteAppliedException(message, error) { IdempotencyKey = key, ReplyBody = _unusedReply }, null, ShowReply());
        }

        var cause = error as VendorException;
        string doubt = $"{Subject} may or may not have been applied. {AdviseOnDoubt(key)} Cause: {error.Message}";
        var unknown = new OutcomeUnknownException(doubt, error) { IdempotencyKey = key, ReplyBody = _unusedReply };
        return Stamp(unknown, cause?.ErrorCode, cause?.RawBody ?? ShowReply());
    }

    // The value of a JSON member or an XML element whose name suggests a secret. A URL may be presigned.
    [GeneratedRegex(
        """("\w*(?:secret|token|ticket|password|key|ur[il])\w*"\s*:\s*")(?:[^"\\]|\\.)*|(<\w*(?:token|ticket)>)[^<]*""",
        RegexOptions.IgnoreCase)]
    private static partial Regex SecretMember();

    private string AdviseOnDoubt(string? key)
    {
        if (Effect != OperationEffect.RepeatableWrite)
        {
            return "It was not sent again; check the data before you do.";
        }

        return key is null ? "It is safe to send again." : "Send it again with this exception's IdempotencyKey, which is safe.";
    }

    /// <summary>Keeps a write's reply that gave no result, since it may be the only record of what was created.</summary>
    private void KeepReply(ApiReply reply, bool mayConfirm)
    {
        if (Effect != OperationEffect.Read)
        {
            _unusedReply = reply.Body.ToArray();
            _applied |= mayConfirm && !reply.IsWebPage && Profile.ConfirmsWrite(reply);
        }
    }

    // RawBody gets logged, and a successful reply can hold a secret that the write made.
    private string? ShowReply()
    {
        if (_unusedReply is null)
        {
            return null;
        }

        ReadOnlyMemory<byte> start = _unusedReply.AsMemory(0, Math.Min(_unusedReply.Length, ErrorBodyLimit));
        string text = Cut(Redact(Encoding.UTF8.GetString(LegacyText.ToUtf8(start).Span)), RawBodyLimit);
        return Cut(SecretMember().Replace(text, "$1$2[redacted]"), RawBodyLimit);
    }
}
