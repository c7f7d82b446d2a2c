using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Flows.Tests;

public class QuickbaseAdminTests : QuickbaseFlow
{
    [Fact]
    public async Task AGroupIsTheSameThroughBothApis()
    {
        string staff = (await Qb.Xml.CreateGroupAsync("Staff", "", cancellationToken: Ct)).Id;
        string crew = (await Qb.Xml.CopyGroupAsync(staff, "Copy", cancellationToken: Ct)).Id;
        long number = long.Parse(staff.Split('.')[0], null);
        await Qb.Xml.ChangeGroupInfoAsync(crew, new() { Name = "Crew" }, cancellationToken: Ct);
        var partial = await Assert.ThrowsAsync<PartialFailureException>(() =>
            Qb.Groups.AddMembersAsync(number, [Ann.Id, "1.none"], cancellationToken: Ct));
        Assert.Equal(1, Assert.Single(partial.Failures).Index);
        await Qb.Groups.AddManagersAsync(number, [Ann.Id], cancellationToken: Ct);
        await Qb.Groups.AddSubgroupsAsync(number, [crew], cancellationToken: Ct);
        await Assert.ThrowsAsync<VendorValidationException>(() => Qb.Xml.AddSubGroupAsync(crew, staff, cancellationToken: Ct));
        XmlGroup group = await Qb.Xml.GetUsersInGroupAsync(staff, cancellationToken: Ct);
        Assert.Equal((Ann.Id, true, crew), (Assert.Single(group.Users).Id, group.Users[0].IsAdmin, Assert.Single(group.SubgroupIds)));
        await Qb.Groups.RemoveManagersAsync(number, [Ann.Id], cancellationToken: Ct);
        await Qb.Groups.RemoveMembersAsync(number, [Ann.Id], cancellationToken: Ct);
        await Qb.Groups.RemoveSubgroupsAsync(number, [crew], cancellationToken: Ct);
        Assert.Empty(await Qb.Xml.GrantedGroupsAsync(Ann.Id, cancellationToken: Ct));

        await Qb.Xml.AddSubGroupAsync(staff, crew, cancellationToken: Ct);
        await Qb.Xml.AddUserToGroupAsync(crew, Ann.Id, cancellationToken: Ct);
        await Qb.Xml.AddGroupToRoleAsync(AppId, staff, 10, cancellationToken: Ct);
        Assert.Equal(["Staff", "Crew"], (await Qb.Xml.GrantedGroupsAsync(Ann.Id, cancellationToken: Ct)).Select(each => each.Name));
        Assert.Equal(AppId, (await Qb.Users.ListAppsAsync(Ann.Id, 1, cancellationToken: Ct).SingleAsync(Ct)).Id);
        Assert.Equal("Staff", Assert.Single((await Qb.Xml.GetUserRoleAsync(AppId, Ann.Id, true, cancellationToken: Ct)).Roles).Member);
        Assert.Equal((10, AppId), ((await Qb.Xml.GetGroupRoleAsync(AppId, staff, cancellationToken: Ct))[0].Id,
            (await Qb.Xml.GrantedDBsForGroupAsync(staff, cancellationToken: Ct))[0].Id));
        await Qb.Xml.RemoveSubgroupAsync(staff, crew, cancellationToken: Ct);
        await Qb.Xml.RemoveUserFromGroupAsync(crew, Ann.Id, cancellationToken: Ct);
        await Qb.Xml.RemoveGroupFromRoleAsync(AppId, staff, 10, cancellationToken: Ct);
        await Qb.Xml.DeleteGroupAsync(staff, cancellationToken: Ct);
        Assert.Empty(await Qb.Users.ListAppsAsync(Ann.Id, 1, cancellationToken: Ct).ToListAsync(Ct));
        await Assert.ThrowsAnyAsync<VendorException>(() => Qb.Xml.GetUsersInGroupAsync(staff, cancellationToken: Ct));
    }

    [Fact]
    public async Task ADeniedUserIsLockedOutUntilUndenied()
    {
        Sandbox.MaxPageRecords = 1;
        Assert.Equal([Sandbox.Owner.Id, Ann.Id], (await Qb.Users.ListAsync(cancellationToken: Ct).ToListAsync(Ct)).Select(user => user.Id));
        Assert.Equal(Sandbox.Owner.Id, (await Qb.Users.ListAsync(new() { AppIds = [AppId] }, cancellationToken: Ct).SingleAsync(Ct)).Id);
        string group = (await Qb.Xml.CreateGroupAsync("Staff", "", cancellationToken: Ct)).Id;
        await Qb.Xml.AddUserToGroupAsync(group, Ann.Id, cancellationToken: Ct);
        QuickbaseClient ann = Client(Sandbox.IssueUserToken(Ann));

        await Qb.Users.DenyAsync([Ann.Id], cancellationToken: Ct);
        await Assert.ThrowsAsync<VendorAuthenticationException>(() => ann.Apps.GetAsync(AppId, cancellationToken: Ct));
        Assert.Single(await Qb.Xml.GrantedGroupsAsync(Ann.Id, cancellationToken: Ct));
        await Qb.Users.DenyWithGroupsAsync(true, [Ann.Id], cancellationToken: Ct);
        await Qb.Users.UndenyAsync([Ann.Id], cancellationToken: Ct);
        Assert.Empty(await ann.Xml.GrantedGroupsAsync(Ann.Id, cancellationToken: Ct));
    }

    [Fact]
    public async Task TrusteesAreTheRolesThatXmlShows()
    {
        var viewer = new Trustee { Id = Ann.Id, Type = "user", RoleId = 10 };
        var partial = await Assert.ThrowsAsync<PartialFailureException>(() =>
            Qb.Trustees.AddAsync(AppId, [viewer with { Id = "1.none" }, viewer], cancellationToken: Ct));
        Assert.Equal(0, Assert.Single(partial.Failures).Index);
        await Qb.Trustees.UpdateAsync(AppId, [new() { Id = Ann.Id, Type = "user", OldRoleId = 10, RoleId = 11 }], cancellationToken: Ct);
        Assert.Equal(11, (await Qb.Xml.UserRolesAsync(AppId, cancellationToken: Ct))[1].Roles[0].Id);
        await Qb.Xml.ChangeUserRoleAsync(AppId, Ann.Id, 11, 10, cancellationToken: Ct);
        Assert.Contains(viewer, await Qb.Trustees.ListAsync(AppId, cancellationToken: Ct).ToListAsync(Ct));
        await Qb.Trustees.RemoveAsync(AppId, [viewer], cancellationToken: Ct);
        Assert.Empty(Sandbox.GetApp(AppId).GetRoleIds(Ann));

        string bob = await Qb.Xml.ProvisionUserAsync(AppId, "bob@example.com", "Bob", "Ray",
            (await Qb.Xml.GetRoleInfoAsync(AppId, cancellationToken: Ct))[0].Id, cancellationToken: Ct);
        await Qb.Xml.AddUserToRoleAsync(
            AppId, bob, (await Qb.Apps.ListRolesAsync(AppId, cancellationToken: Ct).ToListAsync(Ct))[2].Id, cancellationToken: Ct);
        await Qb.Xml.RemoveUserFromRoleAsync(AppId, bob, 10, cancellationToken: Ct);
        await Qb.Xml.SendInvitationAsync(AppId, bob, cancellationToken: Ct);
        await Qb.Xml.ChangeManagerAsync(AppId, "bob@example.com", cancellationToken: Ct);
        Assert.Equal(bob, Assert.Single(Sandbox.GetApp(AppId).Invitations).Id);
        Assert.Equal(bob, (await Qb.Xml.GetDBInfoAsync(AppId, cancellationToken: Ct)).ManagerId);
    }

    [Fact]
    public async Task AUserTokenIsClonedTransferredAndEnded()
    {
        UserTokenInfo clone = await Qb.UserTokens.CloneAsync(new() { Name = "Nightly" }, cancellationToken: Ct);
        QuickbaseClient nightly = Client(clone.Token);
        await Qb.UserTokens.TransferAsync(
            new() { TokenId = clone.Id, FromUserId = Sandbox.Owner.Id, ToUserId = Ann.Id }, cancellationToken: Ct);
        Assert.Equal(Ann.Id, (await nightly.Xml.GetUserInfoAsync(cancellationToken: Ct)).Id);
        Assert.Equal(clone.Id, await nightly.UserTokens.DeactivateAsync(cancellationToken: Ct));
        await Assert.ThrowsAsync<VendorAuthenticationException>(() => nightly.Apps.GetAsync(AppId, cancellationToken: Ct));
        await Qb.UserTokens.DeleteAsync(cancellationToken: Ct);
        await Assert.ThrowsAsync<VendorAuthenticationException>(() => Qb.Apps.GetAsync(AppId, cancellationToken: Ct));
    }

    [Fact]
    public async Task ATicketAndAnAssertionSignIn()
    {
        QuickbaseClient ann = Client(
            QuickbaseCredential.Ticket((await Qb.Xml.AuthenticateAsync(Ann.Email, "password", cancellationToken: Ct)).Ticket));
        Assert.Equal(AppId, (await ann.Xml.FindDBByNameAsync("Project Tracker", cancellationToken: Ct)).Id);
        await ann.Xml.SignOutAsync(cancellationToken: Ct);
        Assert.True(Sandbox.Revoke((await Qb.Auth.ExchangeSsoTokenAsync(Sandbox.IssueSamlAssertion(), cancellationToken: Ct)).AccessToken));
    }

    [Fact]
    public async Task TheAuditLogIsPolledFilteredAndPaged()
    {
        Sandbox.MaxPageRecords = 1;
        Sandbox.AddAuditEvent("access", "First");
        Sandbox.AddAuditEvent("other", "Second");
        Sandbox.AddAuditEvent("access", "Third", user: Ann);
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Qb.Audit.ListAsync(new() { Date = Day }, cancellationToken: Ct).ToListAsync(Ct).AsTask());
        Clock.Advance(TimeSpan.FromDays(1));
        Sandbox.AddAuditEvent("access", "Next day");
        var events = await Qb.Audit.ListAsync(new() { Date = Day, Topics = ["access"] }, cancellationToken: Ct).ToListAsync(Ct);
        Assert.Equal([("First", Sandbox.Owner.Email), ("Third", Ann.Email)], events.Select(each => (each.Description, each.Email)));
    }

    [Fact]
    public async Task AWebhookIsMadeEditedCopiedSwitchedAndDeleted()
    {
        static XmlWebhook Hook(string label) => new() { Label = label, Url = new("https://example.com/in"), ChangedFields = [7] };
        await Qb.Xml.WebhooksCreateAsync(Projects, Hook("Draft"), cancellationToken: Ct);
        long id = Assert.Single(Sandbox.GetTable(Projects).Webhooks).Id;
        await Qb.Xml.WebhooksEditAsync(Projects, id, Hook("Budget"), cancellationToken: Ct);
        long copy = await Qb.Xml.WebhooksCopyAsync(Projects, id, cancellationToken: Ct);
        await Qb.Xml.WebhooksDeactivateAsync(Projects, [id, copy], cancellationToken: Ct);
        await Qb.Xml.WebhooksActivateAsync(Projects, [copy], cancellationToken: Ct);
        Assert.Equal([("Budget", false), ("Budget", true)], (await Qb.Apps.ListEventsAsync(AppId, cancellationToken: Ct).ToListAsync(Ct))
            .Select(each => (each.Name, (bool)each.IsActive)));
        await Qb.Xml.WebhooksDeleteAsync(Projects, [id], cancellationToken: Ct);
        FieldUsage usage = await Qb.Fields.GetUsageAsync(Projects, 7, cancellationToken: Ct);
        Assert.Equal((1, 1), (usage.Usage.Webhooks.Count, usage.Usage.Reports.Count));
        Assert.Equal(14, (await Qb.Fields.ListUsageAsync(Projects, cancellationToken: Ct).ToListAsync(Ct)).Count);
    }
}
