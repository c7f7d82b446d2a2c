namespace Vendors.Sdk.Ragic.Tests;

public class ActionTests : RagicTest
{
    [Fact]
    public async Task ACommentAndItsFileAreReadBack()
    {
        RagicComment added =
            await Client.Records.AddCommentAsync(Orders, 0, "Please check", Upload("note.txt", "hi"), cancellationToken: Ct);

        TableRecord record = await Tables.Query(Orders).Select("Number").Ids(0).WithComments().FirstOrDefaultAsync(Ct);

        RagicComment read = Assert.Single(record.GetRagicInfo().Comments);
        Assert.Equal((added.Id, "Please check"), (read.Id, read.Text));
        Assert.Equal("hi", await TextOfAsync(Client.Files.DownloadAsync(Orders, 0, read.File, cancellationToken: Ct)));
    }

    [Fact]
    public async Task AButtonIsPressedByNameOrId()
    {
        List<long> pressed = [];
        long id = Sheet.AddButton("Bill", pressed.Add);

        await Client.Buttons.RunAsync(Orders, 0, "bill", cancellationToken: Ct);
        await Client.Buttons.RunAsync(Orders, 1, id, cancellationToken: Ct);
        var error = await Assert.ThrowsAsync<ArgumentException>(() => Client.Buttons.RunAsync(Orders, 2, "Bil", cancellationToken: Ct));

        Assert.Equal([0, 1], pressed);
        Assert.Contains("Bill", error.Message);
    }

    [Fact]
    public async Task AnApprovalIsSignedWithItsPasswordInTheBodyOnly()
    {
        var request = new RagicSignRequest { WorkflowId = Sheet.StartApproval(0), Password = "hush" };

        await Client.Records.RejectAsync(Orders, 0, request, cancellationToken: Ct);

        Assert.Equal("REJ", Sheet.GetRecord(0).ApprovalStatus);
        Assert.DoesNotContain("hush", $"{Writes[0].Uri} {request}");
        await Assert.ThrowsAsync<VendorValidationException>(() => Client.Records.ApproveAsync(Orders, 0, request, cancellationToken: Ct));
    }

    [Fact]
    public async Task AMassOperationIsDoneWhenItReturnsAndTouchesOnlyItsRecords()
    {
        Sandbox.TaskDuration = TimeSpan.FromSeconds(30);
        RecordId[] ids = [.. Enumerable.Range(0, 250).Select(number => (RecordId)Sheet.Insert(("Number", $"B-{number}")))];

        IReadOnlyList<RagicTask> tasks =
            await Client.MassOperations.UpdateAsync(Orders, ids, new(("Due", new DateOnly(2027, 1, 2))), cancellationToken: Ct);
        await Client.MassOperations.ReplaceAsync(Orders, [0], "Client", "Ac", "Ho", cancellationToken: Ct);

        Assert.Equal((2, 250), (tasks.Count, Sheet.Records.Count(record => record["Due"] == "2027/01/02")));
        Assert.Equal(("Home", "Acme"), (Sheet.GetRecord(0)["Client"], Sheet.GetRecord(2)["Client"]));
    }

    [Fact]
    public async Task AMassOperationWithNoTargetIsNeverSent()
    {
        await Assert.ThrowsAsync<ArgumentException>(() => Client.MassOperations.LockAsync(Orders, [], cancellationToken: Ct));
        await Assert.ThrowsAsync<ArgumentException>(() => Client.MassOperations.LockAsync(Orders, [default], cancellationToken: Ct));

        Assert.Equal(0, Sandbox.RequestCount);
    }

    [Fact]
    public async Task ATaskThatFailsOrNeverEndsLeavesItsRecordsInDoubt()
    {
        var failed =
            await Assert.ThrowsAsync<OutcomeUnknownException>(() => Client.MassOperations.LockAsync(Orders, [0, 9], cancellationToken: Ct));
        Sandbox.TaskDuration = TimeSpan.FromDays(1);
        var late =
            await Assert.ThrowsAsync<OutcomeUnknownException>(() => Client.MassOperations.LockAsync(Orders, [1], cancellationToken: Ct));

        Assert.Equal((2, true), (BulkOutcome.Of(failed).UnknownCount, Sheet.GetRecord(0).IsLocked));
        Assert.Contains("still RUNNING", late.Message);
    }

    [Fact]
    public async Task ASignInPageIsNeverGivenAsAnExport()
    {
        RagicClient guest = Connect(options => options.ApiKey = "wrong");

        Assert.Contains("Number: A-1", await TextOfAsync(Client.Exports.PdfAsync(Orders, 0, cancellationToken: Ct)));
        await Assert.ThrowsAsync<VendorProtocolException>(() => guest.Exports.PdfAsync(Orders, 0, cancellationToken: Ct));
        await Assert.ThrowsAsync<VendorNotFoundException>(() => Client.Exports.ExcelAsync(Orders, 9, cancellationToken: Ct));
    }
}
