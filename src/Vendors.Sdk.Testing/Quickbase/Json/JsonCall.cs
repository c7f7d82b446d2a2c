using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>An authenticated JSON request.</summary>
internal sealed record JsonCall(Realm Realm, SandboxRequest Request, Grant Grant, JsonInput Body)
{
    public static SandboxRejection InvalidUserToken() => new(401, "User token is invalid");

    public static SandboxRejection InvalidAuthorization() => new(401, "Invalid Authorization.");

    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> describe) => new([.. items.Select(describe)]);

    /// <summary>How many rows a page token says to skip.</summary>
    public static int Offset(string? token) =>
        Invariant.Int(string.IsNullOrEmpty(token) ? "0" : token) is >= 0 and var skip
            ? skip
            : throw new SandboxRejection(400, "Bad page token.");

    /// <summary>A value from the path, or else from the query string.</summary>
    public string? Argument(string name) => Request.RouteValues.GetValueOrDefault(name) ?? Request.Query(name);

    public int? Number(string name) => Argument(name) is not { } text
        ? null
        : Invariant.Int(text) is >= 0 and var number ? number : throw new SandboxRejection(400, $"'{name}' must be a whole number.");

    public QuickbaseSandboxApp App() => App(Argument("appId"));

    public QuickbaseSandboxApp App(string? id) => Find(Realm.Apps, id);

    public QuickbaseSandboxTable Table() => Table(Argument("tableId"));

    public QuickbaseSandboxTable Table(string? id) => Find(Realm.Tables, id);

    private T Find<T>(OrderedDictionary<string, T> items, string? id)
    {
        if (!Realm.IsDbid(id))
        {
            throw new SandboxRejection(400, $"'{id}' is not an app or table id.");
        }

        if (Grant.Scope is not null && Grant.Scope != id)
        {
            throw InvalidAuthorization();
        }

        // The service does not tell an id that never existed from a bad token.
        return items.TryGetValue(id!, out T? item) ? item : throw InvalidUserToken();
    }
}
