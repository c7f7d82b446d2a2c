using System.Xml.Linq;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>Ends an action with an <c>errcode</c>.</summary>
internal sealed class XmlError(int code, string text, string? detail = null) : Exception(text)
{
    public int Code => code;

    public string? Detail => detail;
}

/// <summary>An XML request. Element names ignore case.</summary>
internal sealed class XmlCall(Realm realm, string dbid, XElement body)
{
    private Grant? _grant;

    public Realm Realm => realm;

    public Grant Grant => _grant!;

    public bool IsOnTable => realm.Tables.ContainsKey(dbid);

    public void Authenticate()
    {
        _grant = (Text("usertoken"), Text("ticket")) switch
        {
            ({ } token, _) => realm.Redeem(GrantKind.UserToken, token) ?? throw InvalidUserToken(),
            (_, { } ticket) => realm.Redeem(GrantKind.Ticket, ticket) ?? throw new XmlError(4, "Bad ticket"),
            _ => throw new XmlError(22, "Sign-in required"),
        };
        if (dbid != "main" && App().AppToken is { } needed && _grant.Kind == GrantKind.Ticket && Text("apptoken") != needed)
        {
            throw new XmlError(24, "Invalid Application Token");
        }
    }

    public IEnumerable<XElement> All(string name) =>
        body.Elements().Where(each => each.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase));

    public string? Text(string name) => All(name).FirstOrDefault()?.Value;

    public string Required(string name) =>
        Text(name) is { } text && !string.IsNullOrWhiteSpace(text) ? text : throw Invalid($"The parameter '{name}' is missing.");

    public bool Flag(string name) => Text(name) is "1" or "true";

    public int Number(string name) => Invariant.Int(Required(name)) ?? throw Invalid($"The parameter '{name}' must be a number.");

    public static XmlError Invalid(string detail) => new(2, "Invalid input", detail);

    /// <summary>The app that the request names, or that holds the table it names.</summary>
    public QuickbaseSandboxApp App() => realm.Apps.GetValueOrDefault(dbid) ?? Table().App;

    public QuickbaseSandboxTable Table() => realm.Tables.GetValueOrDefault(dbid)
        ?? throw (dbid == "main"
            || realm.Apps.ContainsKey(dbid) ? new XmlError(14, "Missing DBID or DBID of wrong type") : InvalidUserToken());

    public QuickbaseSandboxField Field() => Field(Required("fid"));

    public QuickbaseSandboxField Field(string? id) =>
        Table().FieldsById.GetValueOrDefault(Invariant.Int(id) ?? 0) is { IsHidden: false } field
            ? field
            : throw new XmlError(31, "No such field");

    /// <summary>The record named by <c>rid</c> or <c>key</c>.</summary>
    public Row Record()
    {
        QuickbaseSandboxTable table = Table();
        Row? row = Text("key") is { } key
            ? table.Store.Find(table.Key, XmlCells.Read(this, table.Key, key))
            : table.Store.Find(Number("rid"));
        return row ?? throw new XmlError(30, "No such record");
    }

    public QuickbaseSandboxUser User(string name) => realm.FindUser(Required(name)) ?? throw new XmlError(21, "Unknown user");

    private static XmlError InvalidUserToken() => new(83, "Access denied", "User token is invalid");
}
