using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ragic;

/// <summary>One of Ragic's errors, which travels under HTTP 200.</summary>
internal sealed class Refusal(int code, string message, string status = "ERROR") : Exception(message)
{
    public SandboxReply ToReply() => SandboxReply.Json(new JsonObject { ["status"] = status, ["msg"] = Message, ["code"] = code });
}
