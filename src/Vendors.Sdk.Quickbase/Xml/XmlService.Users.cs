namespace Vendors.Sdk.Quickbase;

// Users and their roles.
public partial class XmlService
{
    /// <summary>A user by email address, or the caller.</summary>
    public virtual Task<XmlUser> GetUserInfoAsync(
        string? email = null, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.GetUserInfo)
            .AddNotBlank("email", email)
            .SendAsync(xml => XmlUser.Read(xml.Element("user")), options, cancellationToken);

    /// <summary>An app's roles.</summary>
    public virtual Task<IReadOnlyList<XmlRole>> GetRoleInfoAsync(
        string appId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.GetRoleInfo, appId).SendAsync(xml => xml.List("roles", "role", XmlRole.Read), options, cancellationToken);

    /// <summary>The roles in an app of a user, or of the caller.</summary>
    public virtual Task<XmlUser> GetUserRoleAsync(
        string appId,
        string? userId = null,
        bool? includeGroups = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.GetUserRole, appId)
            .AddNotBlank("userid", userId)
            .Add("inclgrps", includeGroups)
            .SendAsync(xml => XmlUser.Read(xml.Element("user")), options, cancellationToken);

    /// <summary>An app's users and groups, with their roles.</summary>
    public virtual Task<IReadOnlyList<XmlUser>> UserRolesAsync(
        string appId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.UserRoles, appId).SendAsync(xml => xml.List("users", "user", XmlUser.Read), options, cancellationToken);

    /// <summary>Gives a user a role.</summary>
    public virtual Task AddUserToRoleAsync(
        string appId, string userId, long roleId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.AddUserToRole, appId).AddRequired("userid", userId).Add("roleid", roleId).SendAsync(options, cancellationToken);

    /// <summary>Takes a role from a user.</summary>
    public virtual Task RemoveUserFromRoleAsync(
        string appId, string userId, long roleId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.RemoveUserFromRole, appId)
            .AddRequired("userid", userId)
            .Add("roleid", roleId)
            .SendAsync(options, cancellationToken);

    /// <summary>Moves a user from one role to another. A null <paramref name="newRoleId"/> leaves the user with no access.</summary>
    public virtual Task ChangeUserRoleAsync(
        string appId,
        string userId,
        long roleId,
        long? newRoleId,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.ChangeUserRole, appId)
            .AddRequired("userid", userId)
            .Add("roleid", roleId)
            .Add("newRoleid", newRoleId)
            .SendAsync(options, cancellationToken);

    /// <summary>Adds someone who has no Quickbase account to an app, and returns the new user's id.</summary>
    public virtual Task<string> ProvisionUserAsync(
        string appId,
        string email,
        string firstName,
        string lastName,
        long? roleId = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.ProvisionUser, appId)
            .AddRequired("email", email)
            .AddRequired("fname", firstName)
            .AddRequired("lname", lastName)
            .Add("roleid", roleId)
            .SendAsync(xml => xml.RequiredText("userid"), options, cancellationToken);

    /// <summary>Sends a user an email invitation to an app.</summary>
    public virtual Task SendInvitationAsync(
        string appId, string userId, string? message =
            null, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.SendInvitation, appId)
            .AddRequired("userid", userId)
            .Add("usertext", message)
            .SendAsync(options, cancellationToken);

    /// <summary>Makes another user the app's manager.</summary>
    public virtual Task ChangeManagerAsync(
        string appId, string newManager, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.ChangeManager, appId).AddRequired("newmgr", newManager).SendAsync(options, cancellationToken);
}
