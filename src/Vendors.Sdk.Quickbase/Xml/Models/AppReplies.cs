namespace Vendors.Sdk.Quickbase;

/// <summary>A ticket from signing in.</summary>
public sealed record XmlTicket
{
    /// <summary>The ticket. It is a secret.</summary>
    public string Ticket { get; init; } = "";

    /// <summary>The id of the user who signed in.</summary>
    public string? UserId { get; init; }

    /// <summary>The user, without the ticket.</summary>
    public override string ToString() => $"Ticket of {UserId}";

    internal static XmlTicket Read(ReplyElement xml) => new()
    {
        Ticket = xml.RequiredText("ticket"),
        UserId = xml.Text("userid"),
    };
}

/// <summary>An app or table in a list.</summary>
public sealed record XmlDatabase
{
    /// <summary>The dbid.</summary>
    public string Id { get; init; } = "";

    /// <summary>The name. That of a table starts with that of its app.</summary>
    public string? Name { get; init; }

    /// <summary>The app that it was copied from, when ancestors were asked for.</summary>
    public string? AncestorAppId { get; init; }

    /// <summary>The first app in its line of copies, when ancestors were asked for.</summary>
    public string? OldestAncestorAppId { get; init; }

    internal static XmlDatabase Read(ReplyElement xml) => new()
    {
        Id = xml.RequiredText("dbid"),
        Name = xml.Text("dbname"),
        AncestorAppId = xml.Text("ancestorappid"),
        OldestAncestorAppId = xml.Text("oldestancestorappid"),
    };
}

/// <summary>Where an app was copied from.</summary>
public sealed record XmlAncestorInfo
{
    /// <summary>The app that it was copied from.</summary>
    public string? AncestorAppId { get; init; }

    /// <summary>The first app in its line of copies.</summary>
    public string? OldestAncestorAppId { get; init; }

    internal static XmlAncestorInfo Read(ReplyElement xml) => new()
    {
        AncestorAppId = xml.Text("ancestorappid"),
        OldestAncestorAppId = xml.Text("oldestancestorappid"),
    };
}

/// <summary>When an app and its tables last changed.</summary>
public sealed record XmlAppChanges
{
    /// <summary>When the service got the request.</summary>
    public DateTimeOffset? RequestTime { get; init; }

    /// <summary>The earliest time to ask again. Sooner is a rate limit.</summary>
    public DateTimeOffset? NextAllowedTime { get; init; }

    /// <summary>The app's own times.</summary>
    public XmlChangeTimes? App { get; init; }

    /// <summary>Each table's times.</summary>
    public IReadOnlyList<XmlChangeTimes> Tables { get; init; } = [];

    internal static XmlAppChanges Read(ReplyElement xml) => new()
    {
        RequestTime = xml.Time("RequestTime"),
        NextAllowedTime = xml.Time("RequestNextAllowedTime"),
        App = xml["app"].Exists ? XmlChangeTimes.Read(xml["app"]) : null,
        Tables = xml.List("tables", "table", XmlChangeTimes.Read),
    };
}

/// <summary>When an app or table last changed.</summary>
public sealed record XmlChangeTimes
{
    /// <summary>The dbid.</summary>
    public string Id { get; init; } = "";

    /// <summary>The last change to its structure.</summary>
    public DateTimeOffset? LastModified { get; init; }

    /// <summary>The last change to a record.</summary>
    public DateTimeOffset? LastRecordModified { get; init; }

    internal static XmlChangeTimes Read(ReplyElement xml) => new()
    {
        Id = xml.RequiredText("@id"),
        LastModified = xml.Time("lastModifiedTime"),
        LastRecordModified = xml.Time("lastRecModTime"),
    };
}

/// <summary>Facts about an app or table.</summary>
public sealed record XmlDatabaseInfo
{
    /// <summary>The name.</summary>
    public string? Name { get; init; }

    /// <summary>When it was created.</summary>
    public DateTimeOffset? Created { get; init; }

    /// <summary>The last change to its structure.</summary>
    public DateTimeOffset? LastModified { get; init; }

    /// <summary>The last change to a record.</summary>
    public DateTimeOffset? LastRecordModified { get; init; }

    /// <summary>How many records it has.</summary>
    public long? RecordCount { get; init; }

    /// <summary>The manager's user id.</summary>
    public string? ManagerId { get; init; }

    /// <summary>The manager's name.</summary>
    public string? ManagerName { get; init; }

    /// <summary>The version that the service reports.</summary>
    public string? Version { get; init; }

    /// <summary>The app's time zone, as display text.</summary>
    public string? TimeZone { get; init; }

    internal static XmlDatabaseInfo Read(ReplyElement xml) => new()
    {
        Name = xml.Text("dbname"),
        Created = xml.Time("createdTime"),
        LastModified = xml.Time("lastModifiedTime"),
        LastRecordModified = xml.Time("lastRecModTime"),
        RecordCount = xml.Long("numRecords"),
        ManagerId = xml.Text("mgrID"),
        ManagerName = xml.Text("mgrName"),
        Version = xml.Text("version"),
        TimeZone = xml.Text("time_zone"),
    };
}

/// <summary>A new app.</summary>
public sealed record XmlCreatedApp
{
    /// <summary>The app's dbid.</summary>
    public string AppId { get; init; } = "";

    /// <summary>The dbid of the table that it starts with.</summary>
    public string? TableId { get; init; }

    /// <summary>Its app token, when one was asked for. It is a secret.</summary>
    public string? AppToken { get; init; }

    /// <summary>The app, without its token.</summary>
    public override string ToString() => $"App {AppId}";

    internal static XmlCreatedApp Read(ReplyElement xml) => new()
    {
        AppId = xml.Text("appdbid") ?? xml.RequiredText("dbid"),
        TableId = xml.Text("dbid"),
        AppToken = xml.Text("apptoken"),
    };
}
