namespace Vendors.Sdk.Quickbase.Tests;

public sealed class SchemaChangeTests : IDisposable
{
    private readonly QuickbaseSandbox _sandbox = Wire.Sandbox();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public async Task AnAppIsBuiltFilledAndDeleted()
    {
        QuickbaseClient qb = _sandbox.Connect();

        App app = await qb.Apps.Define("Shop").Description("Orders").Variable("vat", "20").AssignToken().RunAsync(Ct);
        Table table = await qb.Tables.Define(app.Id, "Orders").RecordNames("Order", "Orders").RunAsync(Ct);
        Field number = await qb.Fields.Define(table.Id, "Number").Unique().Required().RunAsync(Ct);
        await qb.Upsert(table.Id).MergeOn("Number").Row(("Number", "A-1")).RunAsync(Ct);

        Assert.Equal(("vat", "20"), (app.Variables[0].Name, app.Variables[0].Value));
        Assert.Equal((true, true), (number.Unique, number.Required));
        Assert.Equal(1, _sandbox.GetTable(table.Id).Count);
        Assert.Equal(app.Id, await qb.Apps.DeleteAsync(app.Id, "Shop", cancellationToken: Ct));
    }

    [Fact]
    public async Task AFieldOfEachTypeCanBeCreated()
    {
        QuickbaseClient qb = _sandbox.Connect();
        Dictionary<string, Func<QuickbaseFieldBuilder, QuickbaseFieldBuilder>> types = new()
        {
            ["text"] = field => field.Text(40),
            ["text-multi-line"] = field => field.TextMultiLine(3),
            ["rich-text"] = field => field.RichText(),
            ["text-multiple-choice"] = field => field.TextMultipleChoice("a", "b").AllowNewChoices(false),
            ["multitext"] = field => field.MultiText("a", "b"),
            ["numeric"] = field => field.Numeric(2),
            ["currency"] = field => field.Currency("€", 2),
            ["percent"] = field => field.Percent(),
            ["rating"] = field => field.Rating(),
            ["date"] = field => field.Date(),
            ["timestamp"] = field => field.OfType(QuickbaseFieldType.Timestamp).Formula("Now()"),
            ["timeofday"] = field => field.TimeOfDay(),
            ["duration"] = field => field.Duration(),
            ["checkbox"] = field => field.Checkbox(),
            ["email"] = field => field.Email(),
            ["phone"] = field => field.Phone(),
            ["url"] = field => field.Url(),
            ["user"] = field => field.User(),
            ["multiuser"] = field => field.MultiUser(),
            ["address"] = field => field.Address(),
            ["file"] = field => field.File(5),
        };

        foreach ((string type, Func<QuickbaseFieldBuilder, QuickbaseFieldBuilder> choose) in types)
        {
            Assert.Equal(type, (await choose(qb.Fields.Define("projects", $"A {type}")).RunAsync(Ct)).Type.Value);
        }

        Assert.Equal(["a", "b"], _sandbox.GetTable(Wire.ProjectsId).Fields.Single(field => field.Label == "A multitext").Choices);
    }

    [Fact]
    public async Task AFieldThatCouldNotBeMadeUniqueIsHandedOver()
    {
        _sandbox.Faults.Nth(2, SandboxFault.ServerError());

        var error = await Assert.ThrowsAsync<PartialFailureException>(() => _sandbox.Connect().Fields.Define("projects", "Code").Unique().RunAsync(Ct));

        Assert.Equal("Code", _sandbox.GetTable(Wire.ProjectsId).GetField((int)error.GetResult<Field>().Id).Label);
        Assert.IsType<OutcomeUnknownException>(error.InnerException);
    }

    [Fact]
    public async Task ARelationshipTakesEachNameFromItsOwnTable()
    {
        QuickbaseClient qb = _sandbox.Connect();

        Relationship created = await qb.Relationships.Define("tasks", "projects").ReferenceLabel("Sponsor").Lookup("budget")
            .Count("Open tasks", QuickbaseFilter.Field("title").Eq("Plan")).Summary("Total effort", SummaryFunction.Sum, "effort").RunAsync(Ct);

        Assert.Equal(
            """{"parentTableId":"bqw3ryzab","foreignKeyField":{"label":"Sponsor"},"lookupFieldIds":[7],"summaryFields":["""
            + """{"accumulationType":"COUNT","label":"Open tasks","where":"{6.EX.'Plan'}"},{"accumulationType":"SUM","summaryFid":8,"label":"Total effort"}]}""",
            _sandbox.Requests[^1].BodyText.Replace("\\u0027", "'", StringComparison.Ordinal));
        Assert.Equal(2, await qb.Relationships.ListAsync("tasks", cancellationToken: Ct).CountAsync(Ct));
        Assert.Equal(created.Id, await qb.Relationships.DeleteAsync("tasks", created.Id, cancellationToken: Ct));
    }

    [Fact]
    public async Task AFieldThatStaysIsNamedByItsPlaceInTheInput()
    {
        var error = await Assert.ThrowsAsync<PartialFailureException>(() => _sandbox.Connect().Fields.DeleteAsync("projects", ["budget", 3], cancellationToken: Ct));

        Assert.Equal((1, 1), (Assert.Single(error.Failures).Index, error.SavedCount));
        Assert.Equal([7L], error.GetResult<FieldDeleteResult>().DeletedFieldIds);
    }

    [Fact]
    public async Task OurOwnSchemaChangeDropsTheCacheEvenWhenItsReplyIsLost()
    {
        QuickbaseClient qb = _sandbox.Connect(configure: options => options.Schema = null);
        async Task<bool> HasCodeAsync() => (await qb.Query(Wire.ProjectsId).StreamAsync(Ct).FirstAsync(Ct)).Columns.Any(column => column.Label == "Code");
        Assert.False(await HasCodeAsync());

        _sandbox.Faults.Next(SandboxFault.DroppedReply());
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => qb.Fields.Define(Wire.ProjectsId, "Code").RunAsync(Ct));
        Assert.True(await HasCodeAsync());
    }

    [Fact]
    public async Task TheCacheEndsWithItsLifetimeOrWhenCleared()
    {
        QuickbaseClient qb = _sandbox.Connect(configure: options => options.Schema = null);
        async Task<int> ReadsAsync()
        {
            await qb.Fields.GetAsync(Wire.ProjectsId, "Budget", cancellationToken: Ct);
            return _sandbox.Requests.Count(request => request.Path == "/v1/fields");
        }

        Assert.Equal((1, 1), (await ReadsAsync(), await ReadsAsync()));
        qb.ClearMetadataCache();
        Assert.Equal(2, await ReadsAsync());
        ((SkippingClock)_sandbox.TimeProvider).Advance(TimeSpan.FromMinutes(10));
        Assert.Equal(3, await ReadsAsync());
    }

    [Fact]
    public async Task ASchemaReadFromAnAppServesAClient()
    {
        QuickbaseSandboxTable table = _sandbox.GetTable(Wire.ProjectsId);
        int[] added = [.. ((string[])["Due!", "2026", "Owner's PO #", "???"]).Select(label => table.AddField(label).Id)];

        QuickbaseSchema schema = QuickbaseSchema.Parse((await _sandbox.Connect().ReadSchemaAsync(Wire.AppId, cancellationToken: Ct)).ToJson());

        IReadOnlyDictionary<string, QuickbaseFieldSchema> fields = schema.Tables["projects"].Fields;
        Assert.Equal(["due2", "field2026", "ownersPo", "field"], added.Select(id => fields.Values.Single(field => field.Id == id).Alias));
        Assert.Equal((9, QuickbaseFieldType.Date), (fields["due"].Id, fields["due"].Type));
        QuickbaseClient qb = _sandbox.Connect(configure: options => options.Schema = schema);
        Assert.Equal(2, await qb.Query("projects").Where(QuickbaseFilter.Field("percentDone").Eq(0.5m)).StreamAsync(Ct).CountAsync(Ct));
    }
}
