namespace Vendors.Sdk.Quickbase;

// Groups. Their ids have the dotted form here, unlike in the JSON API.
public partial class XmlService
{
    /// <summary>Creates a group.</summary>
    public virtual Task<XmlGroup> CreateGroupAsync(
        string name,
        string description,
        long? accountId = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(description);
        return OnRealm(XmlActions.CreateGroup)
            .AddRequired("name", name)
            .Add("description", description)
            .Add("accountId", accountId)
            .SendAsync(xml => XmlGroup.Read(xml.Element("group")), options, cancellationToken);
    }

    /// <summary>Copies a group.</summary>
    public virtual Task<XmlGroup> CopyGroupAsync(
        string groupId,
        string name,
        string? description = null,
        long? accountId = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.CopyGroup)
            .AddRequired("gid", groupId)
            .AddRequired("name", name)
            .Add("description", description)
            .Add("gacct", accountId)
            .SendAsync(xml => XmlGroup.Read(xml.Element("group")), options, cancellationToken);

    /// <summary>Changes a group's name, description or account.</summary>
    public virtual Task ChangeGroupInfoAsync(
        string groupId, XmlGroupChanges changes, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(changes);
        return OnRealm(XmlActions.ChangeGroupInfo)
            .AddRequired("gid", groupId)
            .Add("name", changes.Name)
            .Add("description", changes.Description)
            .Add("accountId", changes.AccountId)
            .SendAsync(options, cancellationToken);
    }

    /// <summary>Deletes a group.</summary>
    public virtual Task DeleteGroupAsync(string groupId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.DeleteGroup).AddRequired("gid", groupId).SendAsync(options, cancellationToken);

    /// <summary>A group's members, managers and subgroups.</summary>
    public virtual Task<XmlGroup> GetUsersInGroupAsync(
        string groupId, bool? includeAllManagers = null, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.GetUsersInGroup)
            .AddRequired("gid", groupId)
            .Add("includeAllMgrs", includeAllManagers)
            .SendAsync(xml => XmlGroup.Read(xml.Element("group")), options, cancellationToken);

    /// <summary>Adds a user to a group. It may need a ticket.</summary>
    public virtual Task AddUserToGroupAsync(
        string groupId,
        string userId,
        bool? allowAdminAccess = null,
        XmlGroupMember? member = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.AddUserToGroup)
            .AddRequired("gid", groupId)
            .AddRequired("uid", userId)
            .Add("email", member?.Email)
            .Add("screenName", member?.ScreenName)
            .Add("allowAdminAccess", allowAdminAccess)
            .SendAsync(options, cancellationToken);

    /// <summary>Removes a user from a group. It may need a ticket.</summary>
    public virtual Task RemoveUserFromGroupAsync(
        string groupId,
        string userId,
        XmlGroupMember? member = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.RemoveUserFromGroup)
            .AddRequired("gid", groupId)
            .AddRequired("uid", userId)
            .Add("email", member?.Email)
            .Add("screenName", member?.ScreenName)
            .SendAsync(options, cancellationToken);

    /// <summary>Puts one group inside another. It may need a ticket.</summary>
    public virtual Task AddSubGroupAsync(
        string groupId, string subgroupId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.AddSubGroup)
            .AddRequired("gid", groupId)
            .AddRequired("subgroupid", subgroupId)
            .SendAsync(options, cancellationToken);

    /// <summary>Takes one group out of another. It may need a ticket.</summary>
    public virtual Task RemoveSubgroupAsync(
        string groupId, string subgroupId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.RemoveSubgroup)
            .AddRequired("gid", groupId)
            .AddRequired("subgroupid", subgroupId)
            .SendAsync(options, cancellationToken);

    /// <summary>A user's groups.</summary>
    public virtual Task<IReadOnlyList<XmlGroup>> GrantedGroupsAsync(
        string userId, bool? adminOnly = null, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.GrantedGroups)
            .AddRequired("userid", userId)
            .Add("adminonly", adminOnly)
            .SendAsync(xml => xml.List("groups", "group", XmlGroup.Read), options, cancellationToken);

    /// <summary>The apps and tables that a group can open.</summary>
    public virtual Task<IReadOnlyList<XmlDatabase>> GrantedDBsForGroupAsync(
        string groupId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.GrantedDBsForGroup)
            .AddRequired("gid", groupId)
            .SendAsync(xml => xml.List("databases", "dbinfo", XmlDatabase.Read), options, cancellationToken);

    /// <summary>A group's roles in an app.</summary>
    public virtual Task<IReadOnlyList<XmlRole>> GetGroupRoleAsync(
        string appId, string groupId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.GetGroupRole, appId)
            .AddRequired("gid", groupId)
            .SendAsync(xml => xml.List("roles", "role", XmlRole.Read), options, cancellationToken);

    /// <summary>Gives a group a role.</summary>
    public virtual Task AddGroupToRoleAsync(
        string appId, string groupId, long roleId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.AddGroupToRole, appId).AddRequired("gid", groupId).Add("roleid", roleId).SendAsync(options, cancellationToken);

    /// <summary>Takes a role, or all its roles, from a group.</summary>
    public virtual Task RemoveGroupFromRoleAsync(
        string appId,
        string groupId,
        long roleId,
        bool? allRoles = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.RemoveGroupFromRole, appId)
            .AddRequired("gid", groupId)
            .Add("roleid", roleId)
            .Add("allRoles", allRoles)
            .SendAsync(options, cancellationToken);
}
