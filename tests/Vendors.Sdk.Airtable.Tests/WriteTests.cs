namespace Vendors.Sdk.Airtable.Tests;

public class WriteTests : AirtableTest
{
    public WriteTests() => Table.AddField("Status", "singleSelect", ["Open"]);

    [Fact]
    public async Task OfTwentyThreeRowsWithOneBadTwentyTwoAreSavedAndTheFailureHasItsIndex()
    {
        var error = await Assert.ThrowsAsync<PartialFailureException>(() => Tables.Create("Orders").Rows(Rows(23, bad: 13)).RunAsync(Ct));

        RowFailure failure = Assert.Single(error.Failures);
        Assert.Equal((13, 22, 22), (failure.Index, error.SavedCount, Table.Count));
        Assert.Contains("typecast", failure.Messages[0]);
        Assert.Equal("n14", Table.Find(error.GetResult<TableWriteResult>().Ids[14].ToString())["Name"]);
        Assert.Equal(10, Sent.Max(request => BodyOf(request)["records"].AsArray().Count));
    }

    [Theory]
    [InlineData(422, "UNKNOWN_FIELD_NAME", "Unknown field name")]
    [InlineData(422, "INVALID_REQUEST_UNKNOWN", "Invalid request")]
    [InlineData(422, "INVALID_VALUE_FOR_COLUMN", "Field Name cannot accept a value because the field is computed")]
    [InlineData(403, "INVALID_PERMISSIONS", "Locked")]
    public async Task AFaultOfTheWholeRequestStopsAtOnce(int status, string type, string message)
    {
        int writes = 0;
        AirtableClient airtable = Script(request => request.Method == HttpMethod.Post && ++writes > 0
            ? Reply($$"""{"error":{"type":"{{type}}","message":"{{message}}"} }""", status)
            : null);

        var error =
            await Assert.ThrowsAnyAsync<VendorException>(() => airtable.Base(Sandbox.BaseId).Create("Orders").Rows(Rows(23)).RunAsync(Ct));

        Assert.Equal((1, type, RowOutcome.Unsent), (writes, error.ErrorCode, BulkOutcome.Of(error).OutcomeOf(0)));
    }

    [Fact]
    public async Task AnUnknownFieldFailsTheRowsThatNameItAndStopsAWriteWhereAllDo()
    {
        AirtableBase tables = ConnectWith(Sandbox.AddToken([AirtableScopes.RecordsWrite])).Base(Sandbox.BaseId);
        TableRow[] all = [.. Enumerable.Range(0, 23).Select(_ => new TableRow(("Nmae", "a")))];
        TableRow[] one = [.. Enumerable.Range(0, 23).Select(i => new TableRow((i == 17 ? "Nmae" : "Name", "a")))];

        await Assert.ThrowsAsync<VendorValidationException>(() => tables.Create("Orders").Rows(all).RunAsync(Ct));
        Assert.Single(Sent);
        TableWriteResult result = await tables.Create("Orders").Rows(one).AllowPartial().RunAsync(Ct);

        Assert.Equal((17, 22), (Assert.Single(result.Failures).Index, Table.Count));
    }

    [Fact]
    public async Task AChoiceThatReadsLikeAnotherErrorFailsItsRowAlone()
    {
        TableWriteResult result = await Tables.Create("Orders").Row(("Status", "Open")).Row(("Status", "because the field is computed"))
            .AllowPartial().RunAsync(Ct);

        Assert.Equal((1, 1), (Assert.Single(result.Failures).Index, Table.Count));
    }

    [Fact]
    public async Task ATimeThatCouldNotBeFoundAgainIsRefusedAsAKey()
    {
        Table.AddField("At", "dateTime");
        var time = new DateTimeOffset(2026, 3, 4, 5, 6, 7, 8, TimeSpan.Zero);
        TableWrite<TableRow> upsert = Tables.Upsert("Orders").MergeOn("At");

        await upsert.Row(("At", time)).RunAsync(Ct);
        await upsert.Row(("At", time)).RunAsync(Ct);
        var error = await Assert.ThrowsAsync<ArgumentException>(() => upsert.Row(("At", time.AddTicks(1))).RunAsync(Ct));

        Assert.Contains("fraction of a millisecond", error.Message);
        Assert.Equal(1, Table.Count);
    }

    [Fact]
    public async Task TypecastIsOffUntilAskedFor()
    {
        await Tables.Create("Orders").Typecast().Rows(Rows(1, bad: 0)).RunAsync(Ct);

        Assert.Equal(["Open", "Lost"], Table.GetField("Status").Choices);
    }

    [Fact]
    public async Task AnUpsertMergesOnThreeFieldsKeepsEqualKeysApartAndIsSentAgain()
    {
        Table.AddField("Year", "number");
        Table.AddField("Note");
        TableRow Row(int year, string note) => new(("Name", "a"), ("Status", "Open"), ("Year", year), ("Note", note));
        Sandbox.Faults.Next(SandboxFault.DroppedReply(), when: request => request.Method == HttpMethod.Patch);

        await Tables.Upsert("Orders").MergeOn("Name", "Status", "Year").Rows([Row(1, "old"), Row(2, "other"), Row(1, "new")]).RunAsync(Ct);

        Assert.Equal(["new", "other"], Table.Records.Select(record => record["Note"]));
        Assert.All(Sent, request => Assert.Equal(3, BodyOf(request)["performUpsert"]["fieldsToMergeOn"].AsArray().Count));
    }

    [Fact]
    public async Task AKeyThatTwoRecordsHaveFailsItsRowAlone()
    {
        Table.Insert(("Name", "n1"));
        Table.Insert(("Name", "n1"));

        TableWriteResult result = await Tables.Upsert("Orders").MergeOn("Name").Rows(Rows(3)).AllowPartial().RunAsync(Ct);

        Assert.Equal((1, 2), (Assert.Single(result.Failures).Index, result.CreatedIds.Count));
    }

    [Theory]
    [InlineData("RETRIABLE_ERROR", null)]
    [InlineData("SERVICE_UNAVAILABLE", typeof(OutcomeUnknownException))]
    public async Task ACreateIsSentAgainOnlyWhenAirtableCallsThatSafe(string type, Type? expected)
    {
        int writes = 0;
        AirtableClient airtable = Script(request =>
            request.Method == HttpMethod.Post && writes++ == 0 ? Reply($$"""{"error":{"type":"{{type}}"} }""", 503) : null);

        Exception error = await Record.ExceptionAsync(() => airtable.Base(Sandbox.BaseId).Create("Orders").Rows(Rows(1)).RunAsync(Ct));

        Assert.Equal((expected, expected is null ? 2 : 1), (error?.GetType(), writes));
    }

    [Fact]
    public async Task AMissingRecordFailsAloneAndAMissingRightStopsTheDelete()
    {
        RecordId[] ids = [.. Seed(12)];
        Table.Delete(ids[4].ToString());
        AirtableBase reader = ConnectWith(Sandbox.AddToken([AirtableScopes.RecordsRead, AirtableScopes.SchemaRead])).Base(Sandbox.BaseId);

        await Assert.ThrowsAsync<VendorAuthorizationException>(() => reader.Delete("Orders").Ids(ids[..4]).RunAsync(Ct));
        TableDeleteResult result = await Tables.Delete("Orders").Ids(ids).AllowPartial().RunAsync(Ct);

        Assert.Equal((11, 4, 0), (result.DeletedCount, Assert.Single(result.Failures).Index, Table.Count));
    }

    [Fact]
    public async Task DetailsUnderA200IsAPartialFailureOfTheRowsWithFiles()
    {
        Table.AddField("Scans", "multipleAttachments");
        Sandbox.FailsToFetchFiles = true;
        var file = new AttachmentUrl(new Uri("https://example.com/a.pdf"));

        var error = await Assert.ThrowsAsync<PartialFailureException>(
            () => Tables.Create("Orders").Row(("Name", "a")).Row(("Name", "b"), ("Scans", file)).RunAsync(Ct));

        Assert.Equal((1, 2), (Assert.Single(error.Failures).Index, Table.Count));
        Assert.Contains("attachmentsFailedUploading", error.Message);
        await Assert.ThrowsAsync<PartialFailureException>(
            () => Tables.AddFileAsync("Orders", Table.Records[0].Id, "Scans", file, cancellationToken: Ct));
    }

    [Fact]
    public async Task ErrorsBesideAnAdministrativeResultAreAPartialFailureByIndex()
    {
        AirtableClient airtable =
            Script(_ => Reply("""{"revokedTokens":[{"id":"pat1"}],"errors":[{"type":"NOT_FOUND","message":"No","tokenId":"pat2"}]}"""));

        var error = await Assert.ThrowsAsync<PartialFailureException>(
            () => airtable.Tokens.RevokeAsync("ent1", ["pat1", "pat2"], cancellationToken: Ct));
        UntypedReply allowed = await airtable.Tokens.RevokeAsync("ent1", ["pat1", "pat2"], new() { AllowPartial = true }, Ct);

        Assert.Equal((1, 1), (Assert.Single(error.Failures).Index, error.SavedCount));
        Assert.Equal(("pat2", "revokedTokens"), (allowed.Errors[0].TokenId, Assert.Single(allowed.AdditionalProperties).Key));
        await Assert.ThrowsAsync<PartialFailureException>(() => airtable.Bases.DeleteAsync("app1", cancellationToken: Ct));
    }

    [Fact]
    public async Task PublishedLimitsAreCheckedBeforeSending()
    {
        Func<Task>[] calls =
        [
            () => Client.Tokens.RevokeAsync("ent1", [.. Enumerable.Repeat("pat1", 101)]),
            () => Client.Records.SyncCsvAsync("app1", "T", "sync1", string.Concat(Enumerable.Repeat("a\n", 10_002))),
            () => Client.Records.SyncCsvAsync("app1", "T", "sync1", new string(',', 500)),
            () => Client.Tables.UpdateAsync("app1", "T", new() { Description = new string('a', 20_001) }),
            () => Client.Attachments.UploadAsync(new("app1", "T", "rec1", "F"), new FileUpload(new MemoryStream(new byte[6_000_000]), "a")),
        ];
        foreach (Func<Task> call in calls)
        {
            await Assert.ThrowsAsync<ArgumentException>(call);
        }

        Assert.Empty(Sandbox.Requests);
        await Script(_ => Reply("""{"success":true}""")).Records.SyncCsvAsync(
            "app1", "T", "sync1", $"a\n\"{new string('\n', 20_000)}\"", cancellationToken: Ct);
    }

    [Fact]
    public async Task TablesAndFieldsCanBeCreatedAndUsedAtOnce()
    {
        ColumnKind[] kinds = [.. Enum.GetValues<ColumnKind>().Except(
            [ColumnKind.Other, ColumnKind.Time, ColumnKind.LocalDateTime, ColumnKind.Link, ColumnKind.File, ColumnKind.SubTable])];

        TableDescription made = await Tables.CreateTableAsync(
            "All", kinds.Select(kind => new TableColumn("", $"{kind}", kind) { LinkedTableId = Table.Id }), cancellationToken: Ct);
        await Client.Fields.UpdateAsync(Sandbox.BaseId, made.Id, made.Columns[0].Id, new() { Name = "Title" }, cancellationToken: Ct);

        Assert.Equal(kinds, made.Columns.Select(column => column.Kind));
        Assert.Equal("Title", (await Tables.DescribeAsync("All", Ct)).Columns[0].Name);
    }

    [Fact]
    public async Task CommentsAreWrittenPagedAndDeleted()
    {
        string record = Seed(1)[0];
        string ada = Sandbox.AddUser("ada@example.com", "Ada");
        for (int i = 0; i < 102; i++)
        {
            await Client.Comments.CreateAsync(Sandbox.BaseId, "Orders", record, new() { Text = $"c{i}" }, cancellationToken: Ct);
        }

        List<RecordComment> all = await Client.Comments.ListAsync(Sandbox.BaseId, "Orders", record, cancellationToken: Ct).ToListAsync(Ct);
        RecordComment edited =
            await Client.Comments.UpdateAsync(Sandbox.BaseId, "Orders", record, all[0].Id, $"Hi @[{ada}]", cancellationToken: Ct);

        Assert.Equal((102, "Ada"), (all.Count, edited.Mentioned[ada].DisplayName));
        Assert.True((await Client.Comments.DeleteAsync(Sandbox.BaseId, "Orders", record, all[1].Id, cancellationToken: Ct)).Deleted);
    }

    private static IEnumerable<TableRow> Rows(int count, int bad = -1) =>
        Enumerable.Range(0, count).Select(i => new TableRow(("Name", $"n{i}"), ("Status", i == bad ? "Lost" : "Open")));
}
