using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

public sealed partial class BrexSandbox
{
    private readonly BrexTable _users = new("cuuser");

    // The company has one user, who owns every token.
    private void MapUsers()
    {
        var owner =
            new JsonObject { ["first_name"] = "Sandbox", ["last_name"] = "Owner", ["email"] = "owner@example.com", ["status"] = "ACTIVE" };
        _users.Add(owner);
        Route("GET /v2/users/me", "users", _ => SandboxReply.Json(owner));
        Route("GET /v2/users", "users", request => Page(request, _users, "limit email", BrexInput.Among(request, "email", "email")));
    }
}
