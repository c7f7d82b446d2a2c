using System.Xml.Linq;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>A code page.</summary>
internal sealed record Page(int Id, string Name, string Body);

/// <summary>The XML actions on copies of an app, its times, its pages and its people.</summary>
internal static class XmlApps
{
    // The service does not say how long it is; this is the sandbox's own.
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(5);

    public static object?[] Clone(XmlCall call)
    {
        var copy = new AppCopy(
            call.Required("newdbname"), call.Text("newdbdesc"), call.Flag("keepData"), call.Flag("excludefiles"),
                call.Flag("usersandroles"));
        return [new XElement("newdbid", copy.Of(call.App(), call.Realm, call.Grant.User).Id)];
    }

    public static object?[] GetAncestorInfo(XmlCall call)
    {
        QuickbaseSandboxApp? oldest = call.App().Ancestor;
        while (oldest?.Ancestor is { } older)
        {
            oldest = older;
        }

        return [new XElement("ancestorappid", call.App().Ancestor?.Id), new XElement("oldestancestorappid", oldest?.Id)];
    }

    public static object?[] GetAppDTMInfo(XmlCall call)
    {
        if (call.Text("usertoken") is not null)
        {
            throw new XmlError(3, "Insufficient permissions", "This action does not take a user token.");
        }

        QuickbaseSandboxApp app = call.Realm.Apps.GetValueOrDefault(call.Required("dbid"))
            ?? throw new XmlError(32, "The application does not exist or was deleted");
        DateTimeOffset now = call.Realm.Now;
        if (now < app.NextPoll)
        {
            throw new XmlError(77, "API request limit exceeded");
        }

        app.NextPoll = now + PollInterval;
        DateTimeOffset schema = app.Tables.Select(table => table.Updated).Append(app.Updated).Max();
        DateTimeOffset records = app.Tables.Select(table => table.Store.LastChange).Append(app.Created).Max();
        return
        [
            new XElement("RequestTime", now.ToUnixTimeMilliseconds()),
            new XElement("RequestNextAllowedTime", app.NextPoll.ToUnixTimeMilliseconds()),
            Times("app", app.Id, schema, records),
            new XElement("tables", app.Tables.Select(table => Times("table", table.Id, table.Updated, table.Store.LastChange))),
        ];
    }

    public static object?[] GetPage(XmlCall call) => [new XElement("pagebody", XmlCells.Lines(FindPage(call).Body))];

    public static object?[] AddReplacePage(XmlCall call)
    {
        List<Page> pages = call.App().Pages;
        string body = call.Text("pagebody") ?? throw XmlCall.Invalid("The parameter 'pagebody' is missing.");
        if (call.Number("pagetype") is not (1 or 3))
        {
            throw XmlCall.Invalid("The parameter 'pagetype' must be 1 or 3.");
        }

        Page page = call.Text("pageid") is null ? new Page(pages.Count + 1, call.Required("pagename"), body) : FindPage(call);
        pages.Remove(page);
        pages.Add(page with { Body = body });
        return [new XElement("pageID", page.Id)];
    }

    public static object?[] ChangeManager(XmlCall call)
    {
        call.App().Manager = call.User("newmgr");
        return [];
    }

    public static object?[] SendInvitation(XmlCall call)
    {
        QuickbaseSandboxUser user = call.User("userid");
        call.App().Invited.Add(call.App().Admits(user) ? user : throw new XmlError(112, "No user in role"));
        return [];
    }

    private static Page FindPage(XmlCall call)
    {
        string wanted = call.Required("pageID");
        return call.App().Pages.Find(page => Invariant.Text(page.Id) == wanted || page.Name == wanted)
            ?? throw new XmlError(81, "Item not found", "There is no such page.");
    }

    private static XElement Times(string tag, string id, DateTimeOffset schema, DateTimeOffset records) => new(
        tag,
        new XAttribute("id", id),
        new XElement("lastModifiedTime", schema.ToUnixTimeMilliseconds()),
        new XElement("lastRecModTime", records.ToUnixTimeMilliseconds()));
}
