using System.Net;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

internal sealed class Ninox4Profile(Ninox4Options options) : CommonProfile(Name, "https://go.ninox.com", options)
{
    public const string Name = "Ninox4";

    public override VendorProfile Reload(VendorOptions options, HttpClient? httpClient) => new Ninox4Profile((Ninox4Options)options);

    public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken) =>
        attempt.Request.Operation.Name is "Fields.Delete" && attempt.Request.RouteValues[^1] == "batch"
            ? throw new ArgumentException("The address of a field named 'batch' is that of another operation. Use Fields.DeleteManyAsync.")
            : base.PrepareAsync(attempt, cancellationToken);

    public override ErrorReport? ReadError(ApiReply reply)
    {
        if (reply.Request.Url is not null)
        {
            return reply.IsSuccess
                ? null
                : ErrorReport.ForStatus(reply.StatusCode) with { Reason = "", Advice = "Print the report again." };
        }

        if (!reply.IsSuccess)
        {
            return ReadRefusal(reply, status => AdviceFor(status, reply.Request.Operation));
        }

        if (reply.Body.Span.TrimStart(" \r\n\t"u8).StartsWith("<"u8))
        {
            return new ErrorReport(ErrorKind.Protocol) { Reason = "The reply is a web page, which is how Ninox 4 answers an unknown path" };
        }

        if (HasEmptyData(reply))
        {
            return new ErrorReport(ErrorKind.Protocol) { Reason = "The reply's 'data' is empty" };
        }

        // The other operations' decoders need the data anyway.
        bool isUnprovenDelete = reply.Request.Operation.Method == HttpMethod.Delete && !ConfirmsWrite(reply);
        return isUnprovenDelete ? new ErrorReport(ErrorKind.Protocol) { Reason = "The reply has no 'data'" } : null;
    }

    public override bool ConfirmsWrite(ApiReply reply)
    {
        JsonElement data = ErrorBody.Parse(reply).Member("data");
        if (RunsScript(reply))
        {
            return ScriptReplies.IsMarked(data);
        }

        return reply.StatusCode == HttpStatusCode.NoContent || (base.ConfirmsWrite(reply) && data.ValueKind != JsonValueKind.Undefined);
    }

    // A script may give an empty object, and a delete has nothing to give. The length spares a page of records a second parse.
    private static bool HasEmptyData(ApiReply reply) =>
        !RunsScript(reply)
        && reply.Request.Operation.Method != HttpMethod.Delete
        && reply.Body.Length < 1024
        && ErrorBody.Parse(reply).Member("data") is { ValueKind: JsonValueKind.Object } data
        && data.GetPropertyCount() == 0;

    private static string? AdviceFor(int status, Operation operation) => status switch
    {
        401 => "Check that the key has not expired, and belongs to this workspace. A Ninox 3 key needs NinoxClient.",
        403 => $"Check that the key has {(operation.Scope is { } scope ? $"the {scope} scope" : "the scope for this call")}.",
        404 => "Check the ids, and that modules, tables and fields go by their names and not their labels.",
        413 => "A request holds about 6 MB. Send fewer records at once.",
        _ => null,
    };
}
