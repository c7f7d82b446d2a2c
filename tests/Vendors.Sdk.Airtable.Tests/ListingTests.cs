namespace Vendors.Sdk.Airtable.Tests;

public class ListingTests : AirtableTest
{
    private TableQuery<TableRecord> Query => Tables.Query("Orders").PageSize(10);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task AListingWhoseIteratorDiesStartsOverAndGivesEachRowOnce(bool sorted)
    {
        string[] ids = Seed(55);
        List<string> given = [];
        await foreach (TableRecord row in (sorted ? Query.SortByDescending("Name") : Query).StreamAsync(Ct))
        {
            given.Add(row.Id.ToString());
            if (given.Count % 10 == 0)
            {
                Table.Delete(given[^2]);
                Table.Insert(("Name", $"z{given.Count}"));
                Clock.Advance(TimeSpan.FromMinutes(6));
            }
        }

        Assert.Equal(given.Distinct(), given);
        Assert.Empty(ids.Except(given));
        Assert.InRange(Sent.Count(request => (int)request.StatusCode == 422), 5, 6);
    }

    [Fact]
    public async Task StartingOverStillStopsAtTheLimit()
    {
        Seed(40);
        Sandbox.BeforeRequest = request =>
        {
            if (request.Number == 3)
            {
                Sandbox.ExpireIterators();
                Enumerable.Range(0, 5).ToList().ForEach(i => Table.Insert(("Name", $"a{i}")));
            }
        };
        var query = new RecordListOptions { Sort = [new("Name")], MaxRecords = 25, PageSize = 10 };

        List<AirtableRecord> records =
            await Client.Records.ListAsync(Sandbox.BaseId, "Orders", query, cancellationToken: Ct).ToListAsync(Ct);

        Assert.Equal((25, 25), (records.Count, records.DistinctBy(record => record.Id).Count()));
    }

    [Fact]
    public async Task AListingStartsOverEvenWhenTheErrorsBodyBreaksOff()
    {
        Seed(15);
        Sandbox.BeforeRequest = request =>
        {
            if (request.Number == 3)
            {
                Sandbox.ExpireIterators();
                Sandbox.Faults.Next(SandboxFault.CutBody());
            }
        };

        Assert.Equal(15, (await NamesAsync(Query)).Length);
        Assert.Equal(422, (int)Sent[1].StatusCode);
    }

    [Fact]
    public async Task AnIteratorThatAlwaysDiesEndsInAnError()
    {
        Seed(25);
        Sandbox.BeforeRequest = _ => Sandbox.ExpireIterators();

        var error = await Assert.ThrowsAsync<VendorProtocolException>(() => NamesAsync(Query));

        Assert.Contains("lost its place", error.Message);
        Assert.Equal(8, Sent.Length);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public async Task AResumeTokenGoesOnWhileItsIteratorLivesOrTheIdsRise(bool sorted, bool dies)
    {
        string[] ids = Seed(35);
        Paged<TableRecord> rows = (sorted ? Query.SortBy("Name") : Query).StreamAsync(Ct);
        Page<TableRecord> first = await rows.AsPages(null, Ct).FirstAsync(Ct);
        Clock.Advance(TimeSpan.FromMinutes(dies ? 6 : 1));

        List<TableRecord> rest = await rows.AsPages(first.ResumeToken, Ct).SelectMany(page => page.Items).ToListAsync(Ct);

        Assert.Equal(ids.Order(), first.Items.Concat(rest).Select(row => row.Id.ToString()).Order());
    }

    [Fact]
    public async Task ASortedListingThatCannotResumeThrowsRatherThanRepeat()
    {
        Seed(35);
        Paged<TableRecord> rows = Query.SortBy("Name").StreamAsync(Ct);
        string token = (await rows.AsPages(null, Ct).FirstAsync(Ct)).ResumeToken;
        Sandbox.ExpireIterators();

        await Assert.ThrowsAsync<VendorProtocolException>(async () => await rows.AsPages(token, Ct).FirstAsync(Ct));
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"records":null}""")]
    [InlineData("""{"records":[{"fields":{}}]}""")]
    [InlineData("""{"records":[{"id":"rec1"}]}""")]
    [InlineData("""{"records":[{"id":"rec1","fields":{}}],"offset":"itr1/rec1"}""")]
    public async Task APageThatCannotBeTrustedIsNoEnd(string body)
    {
        AirtableClient airtable = Script(request => request.RequestUri.AbsolutePath.Contains("/meta/") ? null : Reply(body));

        await Assert.ThrowsAsync<VendorProtocolException>(() => NamesAsync(airtable.Base(Sandbox.BaseId).Query("Orders")));
    }

    [Fact]
    public async Task ASyncFindsEditsWithNoFieldForThemAndSweepsForDeletes()
    {
        string[] ids = Seed(3);
        Clock.Advance(TimeSpan.FromHours(1));
        ChangeFeed<TableChange<TableRecord>> load = Query.SyncAsync(null, Ct);
        List<RecordId> copy = await load.Select(change => change.Id).ToListAsync(Ct);
        Table.Update(ids[0], ("Name", "edited"));
        Table.Delete(ids[1]);

        var changes = await Query.SyncAsync(load.Checkpoint, copy.ToAsyncEnumerable(), Ct).ToListAsync(Ct);

        Assert.Equal([(ids[0], false), (ids[1], true)], changes.Select(change => (change.Id.ToString(), change.IsDeleted)));
    }

    [Theory]
    [InlineData("ascending", "next")]
    [InlineData(null, "previous")]
    public async Task AuditEventsFollowTheirOrderAndStopAtAnEmptyPage(string? order, string onward)
    {
        List<string> queries = [];
        AirtableClient airtable = Script(request =>
        {
            queries.Add(request.RequestUri.Query);
            string events = queries.Count < 3 ? $$"""{"id":"e{{queries.Count}}"}""" : "";
            return Reply(
                $$"""{"events":[{{events}}],"pagination":{"next":"next{{queries.Count}}","previous":"previous{{queries.Count}}"} }""");
        });

        var query = new AuditListEventsOptions { SortOrder = order is null ? (AuditOrder?)null : new AuditOrder(order) };
        Assert.Equal(2, await airtable.Audit.ListEventsAsync("ent1", query, cancellationToken: Ct).CountAsync(Ct));
        Assert.EndsWith($"&{onward}={onward}2", queries[2]);
    }

    [Fact]
    public async Task AnEmptyListOfKeysOrEventTypesMatchesNothing()
    {
        Assert.Equal(0, await Client.Audit.ListEventsAsync("ent1", new() { EventTypes = [] }, cancellationToken: Ct).CountAsync(Ct));
        Assert.Equal(0, await Client.HyperDb.ListAsync("ent1", "t", new() { PrimaryKeys = [] }, cancellationToken: Ct).CountAsync(Ct));
        Assert.Empty(Sandbox.Requests);
    }

    [Fact]
    public async Task ScimUsersPageFromOneOnTheirOwnHost()
    {
        AirtableClient airtable = Script(request =>
        {
            Assert.Equal("airtable.com", request.RequestUri.Host);
            int start = int.Parse(System.Web.HttpUtility.ParseQueryString(request.RequestUri.Query)["startIndex"],
                System.Globalization.CultureInfo.InvariantCulture);
            string users = string.Join(',', Enumerable.Range(1, 250).Skip(start - 1).Take(100).Select(n => $$"""{"id":"usr{{n}}"}"""));
            return Reply($$"""{"totalResults":250,"Resources":[{{users}}]}""");
        });

        Assert.Equal(
            Enumerable.Range(1, 250).Select(n => $"usr{n}"), await airtable.ScimUsers.ListAsync(
                cancellationToken: Ct).Select(user => user.Id).ToListAsync(Ct));
    }
}
