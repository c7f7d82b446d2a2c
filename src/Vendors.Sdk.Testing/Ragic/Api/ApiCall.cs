using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ragic;

/// <summary>A request, and who made it.</summary>
internal sealed class ApiCall(RagicSandbox sandbox, SandboxRequest request)
{
    public RagicSandbox Sandbox => sandbox;

    public SandboxRequest Request => request;

    /// <summary>Null for the guest, as whom a missing or wrong key runs.</summary>
    public User? User { get; } = request.Header("Authorization") is ['B', 'a', 's', 'i', 'c', ' ', .. var key]
        ? sandbox.Users.GetValueOrDefault(key)
        : null;

    public static SandboxReply WebPage() => SandboxReply.Text("<!DOCTYPE html><html><body>Sign in</body></html>", "text/html");

    public static SandboxReply Success() => SandboxReply.Json(new JsonObject { ["status"] = "SUCCESS", ["msg"] = "&nbsp;" });

    public bool Has(string flag) => request.QueryValues.Contains(flag);

    public bool IsOn(string name) => request.Query(name) == "true";

    public long? Number(string name) => request.Query(name) switch
    {
        null => null,
        var text when long.TryParse(text, out long number) && number >= 0 => number,
        _ => throw new Refusal(201, $"{name} must be a number."),
    };

    public void CheckRead(RagicSandboxSheet sheet) => Check(User is not null || sheet.IsPublic);

    public User CheckWrite()
    {
        Check(User?.CanWrite == true);
        return User!;
    }

    public void CheckAdministrator()
    {
        Check(User is not null);
        if (!User!.IsAdministrator)
        {
            throw new Refusal(403, "no right");
        }
    }

    private void Check(bool isAllowed)
    {
        if (!isAllowed)
        {
            throw new Refusal(106, $"The sheet is protected. This call ran as: {User?.Email ?? "guest account"}");
        }
    }
}
