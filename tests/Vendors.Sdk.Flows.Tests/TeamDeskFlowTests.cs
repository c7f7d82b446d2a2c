using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Flows.Tests;

public class TeamDeskFlowTests : Flow
{
    public TeamDeskFlowTests()
    {
        Sandbox = new TeamDeskSandbox(Clock).AddSampleData();
        Td = Client(Sandbox.Token);
    }

    private TeamDeskSandbox Sandbox { get; }

    private TeamDeskClient Td { get; }

    [Fact]
    public async Task ADefaultFillsOnlyWhatANewRecordLeavesOut()
    {
        TeamDeskSandboxTable table = Sandbox.AddTable("Job", "Code", "Text");
        table.AddColumn("Status", required: true).Default = _ => "New";
        table.AddColumn("Title").Default = job => $"{job["Status"]} job {job["Code"]}";
        await Td.Create("Job").Row(("Code", "A")).Row(("Code", "B"), ("Status", "Open")).Row(("Code", "C"), ("Title", null)).RunAsync(Ct);
        await Td.Update("Job").Row(("Code", "A"), ("Status", "Done")).RunAsync(Ct);
        await Td.Upsert("Job").Row(("Code", "C"), ("Status", "Done")).Row(("Code", "D")).RunAsync(Ct);

        var jobs = await Td.Query("Job").Select("Title").SortBy("Code").StreamAsync(Ct).ToListAsync(Ct);
        Assert.Equal(["New job A", "Open job B", null, "New job D"], jobs.Select(job => job.Get<string>("Title")));
    }

    [Fact]
    public async Task ADocumentHoldsItsRecordsInTheOrderAsked()
    {
        Sandbox.GetTable("Invoice").AddDocument("Bill/Copy", invoice => $"Please pay {invoice["Number"]}");
        Assert.Matches("(?s)^%PDF.*pay INV-1003.*pay INV-1001",
            await TextOf(await Td.Documents.RenderAsync("Invoice", "Bill/Copy", [3, 1], cancellationToken: Ct)));
        await Assert.ThrowsAnyAsync<VendorException>(() => Td.Documents.RenderAsync("Invoice", "Bill/Copy", [99], cancellationToken: Ct));
        await Assert.ThrowsAnyAsync<VendorException>(() => Td.Documents.RenderAsync("Invoice", "Other", [1], cancellationToken: Ct));
    }

    [Fact]
    public async Task AUserIsAddedGivenARoleAndDisabled()
    {
        const string Email = "ann@example.com";
        TeamDeskUserSetupResult added = await Td.Users.SetupAsync(
            new() { Email = Email, Name = "Ann Lee", Role = "Clerk", Invite = true }, cancellationToken: Ct);
        TeamDeskUserSetupResult changed = await Td.Users.SetupAsync(new() { Email = Email, External = true }, cancellationToken: Ct);
        Assert.Equal(
            (201, true, 200, false), ((int)added.Status, added.Ticket is not null, (int)changed.Status, changed.Ticket is not null));

        TeamDeskClient ann = Client(Sandbox.AddUser(Email, "Ann Lee"));
        Assert.Equal("Clerk", (await ann.Users.GetCurrentAsync(cancellationToken: Ct)).Role);
        await Assert.ThrowsAsync<VendorAuthorizationException>(() =>
            ann.Users.SetupAsync(new() { Email = "bob@example.com" }, cancellationToken: Ct));
        await Td.Users.DisableAsync(Email, cancellationToken: Ct);
        Assert.Equal(("", null), (Sandbox.RoleOf(Email), Sandbox.RoleOf("bob@example.com")));
        await Assert.ThrowsAsync<VendorAuthenticationException>(() => ann.Users.GetCurrentAsync(cancellationToken: Ct));
    }

    [Fact]
    public async Task ARecordGetsAFileAndGoesToTheRecycleBin()
    {
        var row = TeamDeskRowRef.Id(3);
        Assert.Equal(2, (await Td.Database.DescribeAsync(cancellationToken: Ct)).Tables.Count);
        Assert.Equal("Unpaid", (await Td.Tables.DescribeAsync("Invoice", cancellationToken: Ct)).Views[0].Name);
        await Td.Files.UploadAsync("Invoice", "Scan", row, Pdf(), cancellationToken: Ct);
        string fileId = (await Td.Files.ListAsync("Invoice", "Scan", row, cancellationToken: Ct).SingleAsync(Ct)).FileId;
        Assert.Equal("%PDF-1.4", await TextOf(await Td.Files.DownloadAsync("Invoice", "Scan", row, cancellationToken: Ct)));
        Assert.Equal("%PDF-1.4", await TextOf(await Td.Files.DownloadByIdAsync("Invoice", "Scan", fileId, cancellationToken: Ct)));
        Assert.Equal(await Td.Files.GetInfoAsync("Invoice", "Scan", row, cancellationToken: Ct),
            await Td.Files.GetInfoByIdAsync("Invoice", "Scan", fileId, cancellationToken: Ct));

        await Td.Delete("Invoice").Ids(3).RunAsync(Ct);
        Assert.Equal(3, (await Td.Changes.ListDeletedAsync("Invoice", cancellationToken: Ct).SingleAsync(Ct)).RowId);
        Assert.Equal(5, (await Td.Changes.ListUpdatedAsync("Invoice", cancellationToken: Ct).ToListAsync(Ct)).Count);
        Assert.Equal(3, (await Td.Query("Invoice").View("Unpaid").StreamAsync(Ct).ToListAsync(Ct)).Count);
        Assert.Single(await Td.Query("Invoice").Ids(2, 3).StreamAsync(Ct).ToListAsync(Ct));
    }

    private TeamDeskClient Client(string token) =>
        new(new() { DatabaseId = Sandbox.DatabaseId, Token = token, TimeProvider = Clock, Throttles = ThrottleProvider.None },
            HttpTo(Sandbox));
}
