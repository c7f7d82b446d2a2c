using Vendors.Sdk.Brex;

namespace Vendors.Sdk.Flows.Tests;

public class BrexTeamTests : BrexFlow
{
    [Fact]
    public async Task ACardIsIssuedOnceSpentLockedAndTerminated()
    {
        string owner = (await Brex.Users.GetCurrentAsync(cancellationToken: Ct)).Id;
        Sandbox.Faults.Next(SandboxFault.DroppedReply());
        Card card = await Brex.Cards.CreateAsync(NewCard(owner), cancellationToken: Ct);
        Assert.Equal(card.Id, (await Brex.Cards.ListAsync(new() { UserId = owner }, cancellationToken: Ct).SingleAsync(Ct)).Id);
        Assert.Empty(await Brex.Cards.ListAsync(new() { UserId = "other" }, cancellationToken: Ct).ToListAsync(Ct));
        Assert.Empty(UnknownMembers.In(card));

        Sandbox.AddCardTransaction("Hosting", 3000, members: new() { ["card_id"] = card.Id });
        card = await Brex.Cards.UpdateAsync(
            card.Id, new() { SpendControls = new SpendControlsUpdateRequest { SpendLimit = Usd(200) } }, cancellationToken: Ct);
        Assert.Equal((Usd(170), SpendDuration.Monthly), (card.SpendControls.SpendAvailable, card.SpendControls.SpendDuration));
        Assert.EndsWith(card.LastFour, (await Brex.Cards.GetNumberAsync(card.Id, cancellationToken: Ct)).Number);
        await Brex.Cards.EmailNumberAsync(card.Id, new() { RecipientEmail = "ap@example.com", SenderName = "Us" }, cancellationToken: Ct);
        Assert.Equal(["ap@example.com"], Sandbox.RecipientsOfCard(card.Id));

        Assert.Equal(CardStatus.Locked, (await Brex.Cards.LockAsync(card.Id, new() { Reason = "FRAUD" }, cancellationToken: Ct)).Status);
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Brex.Cards.LockAsync(card.Id, new() { Reason = "FRAUD" }, cancellationToken: Ct));
        Assert.Equal(CardStatus.Active, (await Brex.Cards.UnlockAsync(card.Id, cancellationToken: Ct)).Status);
        await Brex.Cards.TerminateAsync(card.Id, new() { Reason = "OTHER" }, cancellationToken: Ct);
        await Assert.ThrowsAsync<VendorValidationException>(() => Brex.Cards.UnlockAsync(card.Id, cancellationToken: Ct));
        Assert.Equal(CardStatus.Terminated, (await Brex.Cards.GetAsync(card.Id, cancellationToken: Ct)).Status);
    }

    [Fact]
    public async Task ACardThatBreaksARuleIsNotIssued()
    {
        CardCreateRequest good = NewCard((await Brex.Users.GetCurrentAsync(cancellationToken: Ct)).Id);
        await Assert.ThrowsAsync<VendorValidationException>(() => Brex.Cards.CreateAsync(NewCard("cuuser_0"), cancellationToken: Ct));
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Brex.Cards.CreateAsync(good with { CardType = "PLASTIC" }, cancellationToken: Ct));
        Sandbox.DailyCardLimit = 0;
        await Assert.ThrowsAsync<VendorRateLimitException>(() => Brex.Cards.CreateAsync(good, cancellationToken: Ct));
        Assert.Empty(Sandbox.RecordsAt("/v2/cards"));
    }

    [Fact]
    public async Task AUserIsInvitedPlacedLimitedAndDisabled()
    {
        string department = (await Brex.Departments.CreateAsync(new() { Name = "Sales" }, cancellationToken: Ct)).Id;
        string location = (await Brex.Locations.CreateAsync(new() { Name = "Austin" }, cancellationToken: Ct)).Id;
        string title = (await Brex.Titles.CreateAsync(new() { Name = "Lead" }, cancellationToken: Ct)).Id;
        await Brex.Departments.CreateAsync(new() { Name = "Legal" }, cancellationToken: Ct);
        Assert.Equal(await Brex.Departments.GetAsync(department, cancellationToken: Ct),
            await Brex.Departments.ListAsync(new() { Name = "Sales" }, cancellationToken: Ct).SingleAsync(Ct));
        Assert.Equal(await Brex.Locations.GetAsync(location, cancellationToken: Ct), await Brex.Locations.ListAsync(cancellationToken: Ct)
            .SingleAsync(Ct));
        Assert.Equal(
            await Brex.Titles.GetAsync(title, cancellationToken: Ct), await Brex.Titles.ListAsync(cancellationToken: Ct).SingleAsync(Ct));

        var invite = new UserInviteRequest { FirstName = "Ann", LastName = "Lee", Email = "ann@example.com", DepartmentId = department };
        User user = await Brex.Users.InviteAsync(invite, cancellationToken: Ct);
        Assert.Equal(UserStatus.Invited, user.Status);
        await Assert.ThrowsAsync<VendorValidationException>(() => Brex.Users.InviteAsync(invite, cancellationToken: Ct));
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Brex.Users.UpdateAsync(user.Id, new() { LocationId = "nowhere" }, cancellationToken: Ct));
        Assert.Contains("USER_UPDATED", System.Text.Encoding.UTF8.GetString(Sandbox.AcceptInvitation(user.Id).Body.Span));
        user = await Brex.Users.UpdateAsync(user.Id, new() { LocationId = location, TitleId = title }, cancellationToken: Ct);
        Assert.Equal((UserStatus.Active, department, location), (user.Status, user.DepartmentId, user.LocationId));

        await Brex.Users.SetLimitAsync(user.Id, new() { MonthlyLimit = Usd(500) }, cancellationToken: Ct);
        Assert.Equal(Usd(500), (await Brex.Users.GetLimitAsync(user.Id, cancellationToken: Ct)).MonthlyAvailable);
        Assert.Null((await Brex.Users.SetLimitAsync(user.Id, new() { MonthlyLimit = Patch.Clear }, cancellationToken: Ct)).MonthlyLimit);
        await Brex.Users.UpdateAsync(user.Id, new() { Status = UserStatusChange.Disabled }, cancellationToken: Ct);
        Assert.Equal(UserStatus.Disabled, (await Brex.Users.GetAsync(user.Id, cancellationToken: Ct)).Status);
        Assert.Equal(user.Id, (await Brex.Users.ListAsync(new() { Email = invite.Email }, cancellationToken: Ct).SingleAsync(Ct)).Id);
    }

    [Fact]
    public async Task AWebhookIsRegisteredForAPartnersGroupAndRemoved()
    {
        BrexClient partner = Partner;
        await Assert.ThrowsAsync<VendorAuthorizationException>(() =>
            Brex.WebhookGroups.CreateAsync(new() { Name = "Pilot" }, cancellationToken: Ct));
        string group = (await partner.WebhookGroups.CreateAsync(new() { Name = "Pilot" }, cancellationToken: Ct)).Id;
        static WebhookGroupMembersRequest Members(params string[] ids) =>
            new() { Members = [.. ids.Select(id => new WebhookGroupMemberKey { MemberType = "ACCOUNT", MemberId = id })] };
        await partner.WebhookGroups.AddMembersAsync(group, Members("a", "b"), cancellationToken: Ct);
        await partner.WebhookGroups.RemoveMembersAsync(group, Members("a"), cancellationToken: Ct);
        Assert.Equal("b", (await partner.WebhookGroups.ListMembersAsync(group, cancellationToken: Ct).SingleAsync(Ct)).MemberId);
        Assert.Equal(await partner.WebhookGroups.GetAsync(group, cancellationToken: Ct),
            await partner.WebhookGroups.ListAsync(cancellationToken: Ct).SingleAsync(Ct));

        const string Url = "https://example.com/in";
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            partner.Webhooks.CreateAsync(new() { Url = Url, GroupId = "none", EventTypes = ["USER_UPDATED"] }, cancellationToken: Ct));
        string id = (await partner.Webhooks.CreateAsync(
            new() { Url = Url, GroupId = group, EventTypes = ["USER_UPDATED"] }, cancellationToken: Ct)).Id;
        await partner.Webhooks.UpdateAsync(
            id, new() { Url = Url, EventTypes = ["TRANSFER_FAILED"], Status = "INACTIVE" }, cancellationToken: Ct);
        Assert.Equal(WebhookSubscriptionStatus.Inactive, (await partner.Webhooks.GetAsync(id, cancellationToken: Ct)).Status);
        Assert.Equal(Sandbox.WebhookSecret, (await partner.Webhooks.ListSecretsAsync(cancellationToken: Ct).SingleAsync(Ct)).Secret);
        await partner.Webhooks.DeleteAsync(id, cancellationToken: Ct);
        await partner.WebhookGroups.DeleteAsync(group, cancellationToken: Ct);
        Assert.Empty(await partner.Webhooks.ListAsync(cancellationToken: Ct).ToListAsync(Ct));
        await Assert.ThrowsAsync<VendorNotFoundException>(() => partner.WebhookGroups.GetAsync(group, cancellationToken: Ct));
    }

    [Fact]
    public async Task CustomFieldValuesChangeInWholeBatches()
    {
        Sandbox.MaxPageSize = 1;
        string field = (await Brex.Fields.CreateAsync(new() { Name = "Project", Group = "ERP" }, cancellationToken: Ct)).BrexId;
        Assert.Equal(FieldGroup.Erp, (await Brex.Fields.UpdateAsync(field, new() { Name = "Job" }, cancellationToken: Ct)).Group);
        Assert.Equal("Job", (await Brex.Fields.ListAsync(new() { FieldIds = [field] }, cancellationToken: Ct).SingleAsync(Ct)).Name);
        FieldValueBatch made = await Brex.FieldValues.CreateAsync(
            field, new() { Items = [new() { Value = "A", RemoteId = "a" }, new() { Value = "B", RemoteId = "b" }, new() { Value = "C" }] },
                cancellationToken: Ct);

        FieldValueUpdate Rename(string remoteId) => new() { RemoteId = remoteId, Data = new() { Value = "Z" } };
        await Assert.ThrowsAsync<VendorNotFoundException>(() =>
            Brex.FieldValues.UpdateAsync(field, new() { Items = [Rename("a"), Rename("none")] }, cancellationToken: Ct));
        Assert.Equal("A", (await Brex.FieldValues.GetAsync(field, made.Items[0].BrexId, cancellationToken: Ct)).Value);
        await Brex.FieldValues.UpdateAsync(field, new() { Items = [Rename("a")] }, cancellationToken: Ct);
        await Brex.FieldValues.DeleteAsync(field, new() { Items = [new() { RemoteId = "b" }] }, cancellationToken: Ct);
        Assert.Equal(
            ["Z", "C"], (await Brex.FieldValues.ListAsync(field, cancellationToken: Ct).ToListAsync(Ct)).Select(value => value.Value));
        Assert.Equal("Job", (await Brex.Fields.GetAsync(field, cancellationToken: Ct)).Name);
        await Brex.Fields.DeleteAsync(field, cancellationToken: Ct);
        await Assert.ThrowsAsync<VendorNotFoundException>(() =>
            Brex.FieldValues.GetAsync(field, made.Items[0].BrexId, cancellationToken: Ct));
    }

    [Fact]
    public async Task WhatTheApiCanOnlyReadIsSeeded()
    {
        string trip = Sandbox.AddRecord("/v1/trips", """{"name":"Expo"}""");
        string other = Sandbox.AddRecord("/v1/trips", """{"name":"Old","updated_at":"2020-01-01T00:00:00Z"}""");
        string booking = Sandbox.AddRecord($"/v1/trips/{trip}/bookings", """{"type":"AIR"}""");
        Assert.Equal(trip, (await Brex.Trips.ListAsync(new() { LastUpdatedAfter = Clock.GetUtcNow().AddDays(-1) }, cancellationToken: Ct)
            .SingleAsync(Ct)).Id);
        Assert.Equal("Old", (await Brex.Trips.GetAsync(other, cancellationToken: Ct)).Name);
        Assert.Equal(await Brex.Trips.GetBookingAsync(trip, booking, cancellationToken: Ct),
            await Brex.Trips.ListBookingsAsync(trip, cancellationToken: Ct).SingleAsync(Ct));
        await Assert.ThrowsAsync<VendorNotFoundException>(() => Brex.Trips.GetBookingAsync(other, booking, cancellationToken: Ct));
        LegalEntity entity = await Brex.LegalEntities.GetAsync(
            (await Brex.LegalEntities.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id, cancellationToken: Ct);
        Assert.Equal((await Brex.Company.GetAsync(cancellationToken: Ct)).LegalName, entity.DisplayName);
    }

    [Fact]
    public async Task AReferralSignsUpAndSendsItsLetter()
    {
        BrexClient partner = Partner;
        Referral referral = await partner.Referrals.CreateAsync(
            new() { ReferralCode = "code", Applicant = new() { FirstName = "Ann", LastName = "Lee", Email = "ann@example.com" } },
                cancellationToken: Ct);
        Sandbox.ActivateReferral((await partner.Referrals.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id);
        string letter = await partner.Referrals.UploadDocumentAsync(
            referral.Id, ReferralDocumentType.IrsEinConfirmation, Pdf(), cancellationToken: Ct);
        await partner.Referrals.ProcessEinDocumentAsync(referral.Id, new() { DocumentId = letter }, cancellationToken: Ct);
        Assert.Equal((ReferralStatus.Active, true),
            ((await partner.Referrals.GetAsync(referral.Id, cancellationToken: Ct)).Status, Sandbox.Uploads[0].IsProcessed));
    }

    private static CardCreateRequest NewCard(string owner) => new()
    {
        Owner = new UserCardOwner { UserId = owner },
        CardName = "Hosting",
        CardType = CardType.Virtual,
        LimitType = CardLimitType.Card,
        SpendControls = new() { SpendLimit = Usd(100), SpendDuration = SpendDuration.Monthly },
    };
}
