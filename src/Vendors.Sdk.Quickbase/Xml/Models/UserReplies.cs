namespace Vendors.Sdk.Quickbase;

/// <summary>A user, or in a list of roles also a group. Each action fills in a different part.</summary>
public sealed record XmlUser
{
    /// <summary>The id.</summary>
    public string Id { get; init; } = "";

    /// <summary>In an app's list of users, <c>user</c> or <c>group</c>.</summary>
    public string? Type { get; init; }

    /// <summary>The full name.</summary>
    public string? Name { get; init; }

    /// <summary>The first name.</summary>
    public string? FirstName { get; init; }

    /// <summary>The last name.</summary>
    public string? LastName { get; init; }

    /// <summary>The name to sign in with.</summary>
    public string? Login { get; init; }

    /// <summary>The email address.</summary>
    public string? Email { get; init; }

    /// <summary>The screen name.</summary>
    public string? ScreenName { get; init; }

    /// <summary>Whether the email address is verified.</summary>
    public bool? IsVerified { get; init; }

    /// <summary>Whether the user signs in through another system.</summary>
    public bool? UsesExternalAuth { get; init; }

    /// <summary>Whether a group's member also manages it.</summary>
    public bool? IsAdmin { get; init; }

    /// <summary>Whether a group's manager is also in it.</summary>
    public bool? IsMember { get; init; }

    /// <summary>When the user last opened the app.</summary>
    public DateTimeOffset? LastAccess { get; init; }

    /// <summary>The same, as text in the app's zone.</summary>
    public string? LastAccessAppLocal { get; init; }

    /// <summary>The roles in the app.</summary>
    public IReadOnlyList<XmlRole> Roles { get; init; } = [];

    internal static XmlUser Read(ReplyElement xml) => new()
    {
        Id = xml.RequiredText("@id"),
        Type = xml.Text("@type"),
        Name = xml.Text("name"),
        FirstName = xml.Text("firstName"),
        LastName = xml.Text("lastName"),
        Login = xml.Text("login"),
        Email = xml.Text("email"),
        ScreenName = xml.Text("screenName"),
        IsVerified = xml.Flag("isVerified"),
        UsesExternalAuth = xml.Flag("externalAuth"),
        IsAdmin = xml.Flag("isAdmin"),
        IsMember = xml.Flag("isMember"),
        LastAccess = xml.Time("lastAccess"),
        LastAccessAppLocal = xml.Text("lastAccessAppLocal"),
        Roles = xml.List("roles", "role", XmlRole.Read),
    };
}

/// <summary>A role in an app.</summary>
public sealed record XmlRole
{
    /// <summary>The role id.</summary>
    public int Id { get; init; }

    /// <summary>The name.</summary>
    public string? Name { get; init; }

    /// <summary>The id of its level of access.</summary>
    public int? AccessId { get; init; }

    /// <summary>Its level of access, such as <c>Basic Access</c>.</summary>
    public string? Access { get; init; }

    /// <summary>How a user has the role, such as <c>user</c> or <c>group</c>.</summary>
    public string? MemberType { get; init; }

    /// <summary>The user or group that was given the role.</summary>
    public string? Member { get; init; }

    internal static XmlRole Read(ReplyElement xml) => new()
    {
        Id = xml.RequiredInt("@id"),
        Name = xml.Text("name"),
        AccessId = xml["access"].Int("@id"),
        Access = xml.Text("access"),
        MemberType = xml["member"].Text("@type"),
        Member = xml.Text("member"),
    };
}

/// <summary>A group. Only <see cref="XmlService.GetUsersInGroupAsync"/> fills in its lists.</summary>
public sealed record XmlGroup
{
    /// <summary>The id, in the dotted form <c>1217.dgpt</c>.</summary>
    public string Id { get; init; } = "";

    /// <summary>The name.</summary>
    public string? Name { get; init; }

    /// <summary>The description.</summary>
    public string? Description { get; init; }

    /// <summary>Whether the user in question manages it.</summary>
    public bool? IsManagedByUser { get; init; }

    /// <summary>The members.</summary>
    public IReadOnlyList<XmlUser> Users { get; init; } = [];

    /// <summary>The managers.</summary>
    public IReadOnlyList<XmlUser> Managers { get; init; } = [];

    /// <summary>The groups inside it.</summary>
    public IReadOnlyList<string> SubgroupIds { get; init; } = [];

    internal static XmlGroup Read(ReplyElement xml) => new()
    {
        Id = xml.RequiredText("@id"),
        Name = xml.Text("name"),
        Description = xml.Text("description"),
        IsManagedByUser = xml.Flag("managedByUser"),
        Users = xml.List("users", "user", XmlUser.Read),
        Managers = xml.List("managers", "manager", XmlUser.Read),
        SubgroupIds = xml.List("subgroups", "subgroup", subgroup => subgroup.RequiredText("@id")),
    };
}
