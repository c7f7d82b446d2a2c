using System.Net;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>Tells a script's value from a failure. How Ninox reports one is not known, so a script ends with a mark of its own.</summary>
internal static class ScriptReplies
{
    private const string MarkKey = "sdkMark";
    private const string MarkValue = "finished";

    private static readonly JsonElement Null = JsonElement.Parse("null");

    public static string Mark(string script) => $"let sdkValue := ({script}); {{{MarkKey}: \"{MarkValue}\", sdkValue: sdkValue}}";

    /// <summary>The value of a script that <see cref="Mark"/> wrapped.</summary>
    public static JsonElement Marked(ApiReply reply, Dialect dialect)
    {
        JsonElement result = dialect == Dialect.Ninox3 ? ErrorBody.Parse(reply) : Finished(reply);
        if (!IsMarked(result))
        {
            string said = reply.Body.IsEmpty ? "nothing" : "something else";
            throw new JsonException(
                $"The script did not reach its end, or Ninox would have given its mark. It gave {said}{ReasonIn(result)}.");
        }

        JsonElement value = Unwrap(result).Member("sdkValue");
        return value.ValueKind == JsonValueKind.Undefined ? Null : value;
    }

    /// <summary>Whether a reply shows that a marked script ran to its end.</summary>
    public static bool IsMarked(JsonElement result) => Unwrap(result).Member(MarkKey).Text() == MarkValue;

    /// <summary>What Ninox 3 gave for a script as written, which can be nothing.</summary>
    public static JsonElement Bare(ApiReply reply) => reply.Body.IsEmpty ? Null : JsonElement.Parse(reply.Utf8Body.Span);

    /// <summary>What Ninox 4 gave for a script that has ended.</summary>
    public static JsonElement Finished(ApiReply reply)
    {
        JsonElement body = ErrorBody.Parse(reply);
        JsonElement data = body.Member("data");
        if (reply.StatusCode == HttpStatusCode.Accepted)
        {
            throw new NinoxScriptRunningException(
                "The script is still running, and may yet succeed or fail. Do not run it again: check its effect in the data.")
            {
                RunId = data.Member("id").Text() ?? body.Member("id").Text(),
            };
        }

        return data.ValueKind == JsonValueKind.Undefined ? throw new JsonException("It has no 'data'.") : data;
    }

    /// <summary>The items of a script's list, which Ninox 3 has been seen to put inside a second one.</summary>
    public static JsonElement[] Items(JsonElement list) =>
        Replies.ListOf(list) is var items && items is [{ ValueKind: JsonValueKind.Array } inner] ? Replies.ListOf(inner) : items;

    private static JsonElement Unwrap(JsonElement result) =>
        result.ValueKind == JsonValueKind.Array && result.GetArrayLength() == 1 ? Unwrap(result[0]) : result;

    private static string ReasonIn(JsonElement result) =>
        (result.Member("message").Text() ?? result.Member("error").Text() ?? result.Text()) is { } reason
            ? $": {reason[..Math.Min(reason.Length, 300)].ReplaceLineEndings(" ")}"
            : "";
}
