using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>The JSON API's routes, and the checks that come before each: realm, size, credential and the spec.</summary>
internal static class JsonApi
{
    private const int MaxBodyBytes = 41_943_040;
    private const string TokenType = "urn:quickbase:params:oauth:token-type:";

    public static readonly (string Method, string Path, Func<JsonCall, SandboxReply> Handler)[] Routes =
    [
        ("POST", "/records/query", JsonQueries.RunQuery),
        ("POST", "/records/modifiedSince", JsonChanges.List),
        ("POST", "/records", JsonWrites.Upsert),
        ("DELETE", "/records", JsonWrites.Delete),
        ("GET", "/reports", JsonQueries.ListReports),
        ("GET", "/reports/{reportId}", JsonQueries.GetReport),
        ("POST", "/reports/{reportId}/run", JsonQueries.RunReport),
        ("POST", "/apps", JsonApps.Create),
        ("GET", "/apps/{appId}", JsonApps.Get),
        ("POST", "/apps/{appId}", JsonApps.Update),
        ("DELETE", "/apps/{appId}", JsonApps.Delete),
        ("GET", "/apps/{appId}/roles", JsonApps.ListRoles),
        ("POST", "/apps/{appId}/copy", JsonApps.Copy),
        ("GET", "/apps/{appId}/events", JsonApps.ListEvents),
        ("GET", "/app/{appId}/trustees", JsonTrustees.List),
        ("POST", "/app/{appId}/trustees", JsonTrustees.Add),
        ("PATCH", "/app/{appId}/trustees", JsonTrustees.Update),
        ("DELETE", "/app/{appId}/trustees", JsonTrustees.Remove),
        ("POST", "/users", JsonUsers.List),
        ("GET", "/users/{userId}/apps", JsonUsers.ListApps),
        ("PUT", "/users/deny", JsonUsers.Deny),
        ("PUT", "/users/deny/{fromGroups}", JsonUsers.Deny),
        ("PUT", "/users/undeny", JsonUsers.Undeny),
        ("POST", "/groups/{gid}/members", JsonUsers.ChangeMembers),
        ("DELETE", "/groups/{gid}/members", JsonUsers.ChangeMembers),
        ("POST", "/groups/{gid}/managers", JsonUsers.ChangeManagers),
        ("DELETE", "/groups/{gid}/managers", JsonUsers.ChangeManagers),
        ("POST", "/groups/{gid}/subgroups", JsonUsers.ChangeSubgroups),
        ("DELETE", "/groups/{gid}/subgroups", JsonUsers.ChangeSubgroups),
        ("POST", "/usertoken/clone", JsonUserTokens.Clone),
        ("POST", "/usertoken/transfer", JsonUserTokens.Transfer),
        ("POST", "/usertoken/deactivate", JsonUserTokens.Revoke),
        ("DELETE", "/usertoken", JsonUserTokens.Revoke),
        ("POST", "/audit", JsonAudit.List),
        ("GET", "/tables", JsonTables.List),
        ("POST", "/tables", JsonTables.Create),
        ("GET", "/tables/{tableId}", JsonTables.Get),
        ("POST", "/tables/{tableId}", JsonTables.Update),
        ("DELETE", "/tables/{tableId}", JsonTables.Delete),
        ("GET", "/tables/{tableId}/relationships", JsonRelationships.List),
        ("POST", "/tables/{tableId}/relationship", JsonRelationships.Create),
        ("POST", "/tables/{tableId}/relationship/{relationshipId}", JsonRelationships.Update),
        ("DELETE", "/tables/{tableId}/relationship/{relationshipId}", JsonRelationships.Delete),
        ("GET", "/fields", JsonFields.List),
        ("POST", "/fields", JsonFields.Create),
        ("DELETE", "/fields", JsonFields.Delete),
        ("GET", "/fields/{fieldId}", JsonFields.Get),
        ("POST", "/fields/{fieldId}", JsonFields.Update),
        ("GET", "/fields/usage", JsonUsage.List),
        ("GET", "/fields/usage/{fieldId}", JsonUsage.Get),
        ("GET", "/files/{tableId}/{recordId}/{fieldId}/{version}", JsonFiles.Download),
        ("DELETE", "/files/{tableId}/{recordId}/{fieldId}/{version}", JsonFiles.Delete),

        // Only a signed-in browser can get one.
        ("GET", "/auth/temporary/{dbid}", _ => throw new SandboxRejection(400, "Domain not allowed")),
    ];

    public static SandboxReply Answer(Realm realm, SandboxRequest request, ApiOperation operation, Func<JsonCall, SandboxReply> handler)
    {
        using JsonDocument body = Open(realm, request);
        try
        {
            Grant grant = Authenticate(realm, request);
            return SpecCheck.Find(operation, request) is { } violation
                ? throw new SandboxRejection(400, $"'{violation.Member}' {violation.Problem}.")
                : handler(new JsonCall(realm, request, grant, new JsonInput(body.RootElement)));
        }
        catch (QueryException error)
        {
            throw new SandboxRejection(error.Error == QueryError.HiddenField ? 403 : 400, error.Message);
        }
    }

    public static SandboxReply ExchangeSsoToken(Realm realm, SandboxRequest request)
    {
        using JsonDocument document = Open(realm, request);
        var body = new JsonInput(document.RootElement);
        string wanted = body.RequiredText("requested_token_type");
        if (body.Text("grant_type") != "urn:ietf:params:oauth:grant-type:token-exchange"
            || body.Text("subject_token_type") != "urn:ietf:params:oauth:token-type:saml2"
            || wanted is not (TokenType + "temp_token" or TokenType + "temp_ticket"))
        {
            throw new SandboxRejection(400, "The grant type or a token type is not supported.");
        }

        string assertion = body.RequiredText("subject_token");
        Grant grant = realm.Redeem(GrantKind.Assertion, assertion)
            ?? throw new SandboxRejection(401, "The assertion is invalid, or was used before.");
        realm.Grants.Remove(assertion);
        GrantKind kind = wanted == TokenType + "temp_token" ? GrantKind.TemporaryToken : GrantKind.Ticket;
        return SandboxReply.Json(new JsonObject
        {
            ["access_token"] = realm.Issue(new Grant(kind, grant.User, realm.Now.AddHours(1))),
            ["issued_token_type"] = wanted,
            ["token_type"] = "N_A",
        });
    }

    private static JsonDocument Open(Realm realm, SandboxRequest request)
    {
        if (!realm.Sandbox.Realm.Equals(request.Header("QB-Realm-Hostname"), StringComparison.OrdinalIgnoreCase))
        {
            throw new SandboxRejection(400, $"The header 'QB-Realm-Hostname' must be {realm.Sandbox.Realm}, the sandbox's realm.");
        }

        if (request.Body.Length > MaxBodyBytes)
        {
            throw new SandboxRejection(413, "The request is larger than 40 MB.");
        }

        if (!request.Body.IsEmpty
            && request.Header("Content-Type")?.StartsWith("application/json", StringComparison.OrdinalIgnoreCase) != true)
        {
            throw new SandboxRejection(400, "The body must be application/json.");
        }

        try
        {
            return JsonDocument.Parse(request.Body.IsEmpty ? "{}"u8.ToArray() : request.Body);
        }
        catch (JsonException)
        {
            throw new SandboxRejection(400, "The body is not valid JSON.");
        }
    }

    private static Grant Authenticate(Realm realm, SandboxRequest request) => request.Header("Authorization")?.Split(' ') switch
    {
        ["QB-USER-TOKEN", var token] => realm.Redeem(GrantKind.UserToken, token) ?? throw JsonCall.InvalidUserToken(),
        ["QB-TEMP-TOKEN", var token] => realm.Redeem(GrantKind.TemporaryToken, token) ?? throw JsonCall.InvalidAuthorization(),
        ["QB-TICKET", var ticket] => realm.Redeem(GrantKind.Ticket, ticket) ?? throw JsonCall.InvalidAuthorization(),
        _ => throw new SandboxRejection(400, "The header 'Authorization' is missing or malformed."),
    };
}
