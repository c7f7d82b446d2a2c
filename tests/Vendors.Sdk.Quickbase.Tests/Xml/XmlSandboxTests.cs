using System.Text.Json;

namespace Vendors.Sdk.Quickbase.Tests;

public sealed class XmlSandboxTests : IDisposable
{
    private const string App = "bqw3ryzaa";
    private const string Projects = "bqw3ryzab";

    private readonly SkippingClock _clock = new();
    private readonly QuickbaseSandbox _sandbox;
    private readonly QuickbaseSandboxTable _projects;
    private readonly QuickbaseClient _client;

    public XmlSandboxTests()
    {
        _sandbox = new QuickbaseSandbox(_clock);
        _projects = _sandbox.AddSampleData().GetTable("bqw3ryzab");
        _client = Connect(QuickbaseCredential.UserToken(_sandbox.UserToken));
    }

    private XmlService Xml => _client.Xml;

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("add")]
    [InlineData("edit")]
    [InlineData("import")]
    public async Task EveryTypeIsWrittenExactlyAndReadsAsItDoesInJson(string how)
    {
        var user = new QuickbaseUser { Id = _sandbox.Owner.Id, Email = _sandbox.Owner.Email };
        (string Type, object Value)[] cells =
        [
            ("text", " <a> & \"é\", 😀 "), ("text-multi-line", "a\n\nb\n"), ("multitext", new List<string> { "x", "y z" }),
                ("numeric", -1234.5678m),
            ("percent", 0.125m), ("duration", TimeSpan.FromMilliseconds(-90_061_001)), ("date", new DateOnly(1969, 12, 31)),
            ("timestamp", new DateTimeOffset(2026, 3, 4, 5, 6, 7, TimeSpan.Zero)), ("timeofday", new TimeOnly(13, 30, 5)), ("checkbox", true),
            ("user", user), ("multiuser", new[] { user }),
        ];
        QuickbaseSandboxTable table = _sandbox.AddTable("Types");
        QuickbaseRow row = new([.. cells.Select(cell => (new QuickbaseFieldRef(table.AddField(cell.Type, cell.Type).Id), cell.Value))]);
        table.Insert();
        await (how switch
        {
            "add" => Xml.AddRecordAsync(table.Id, row, cancellationToken: Ct),
            "edit" => Xml.EditRecordAsync(table.Id, table.Insert(), row, cancellationToken: Ct),
            _ => (Task)Xml.ImportFromCSVAsync(table.Id, [row], cancellationToken: Ct),
        });

        List<QuickbaseRecord> xml = await Xml.DoQueryAsync(table.Id, cancellationToken: Ct).ToListAsync(Ct);
        List<QuickbaseRecord> json = await _client.Query(table.Id).StreamAsync(Ct).ToListAsync(Ct);
        foreach ((QuickbaseFieldRef field, object value) in row)
        {
            Assert.Equal(Show(value), Show(xml[1][field]));
            Assert.Equal(json.Select(record => Show(record[field])), xml.Select(record => Show(record[field])));
        }

        // XML does not give a user's full name.
        static string Show(object value) => JsonSerializer.Serialize(value).Replace("\"Sandbox Owner\"", "null");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task AStreamLosesNothingWhileRowsBehindItAreDeleted(bool sorted)
    {
        for (int i = 7; i <= 200; i++)
        {
            _projects.Insert((7, 10_000 + i));
        }

        List<long> seen = [];
        var query = new XmlQuery { Where = QuickbaseFilter.Field("Budget").Gt(0), PageSize = 20, SortBy = sorted ? [new("Budget")] : [] };
        await foreach (QuickbaseRecord record in Xml.DoQueryAsync(Projects, query, null, Ct))
        {
            seen.Add(record.RecordId);
            _projects.Delete(record.RecordId % 3 == 0 ? record.RecordId : 0);
        }

        Assert.Equal(Enumerable.Range(1, 200).Select(id => (long)id), seen);
    }

    [Fact]
    public async Task AStreamCanBeResumedAndAReportKeepsItsColumns()
    {
        Paged<QuickbaseRecord> all = Xml.DoQueryAsync(Projects, new() { PageSize = 4 }, null, Ct);
        Page<QuickbaseRecord> first = await all.AsPages(null, Ct).FirstAsync(Ct);
        Assert.Equal([5L, 6], (await all.AsPages(first.ResumeToken, Ct).FirstAsync(Ct)).Items.Select(record => record.RecordId));
        Assert.Equal("brief.txt", first.Items[0].Get<QuickbaseFile>("Brief").Latest.FileName);

        var report = new XmlQuery { Where = XmlSelection.ReportNamed("Active projects"), PageSize = 1 };
        List<QuickbaseRecord> active = await Xml.DoQueryAsync(Projects, report, null, Ct).ToListAsync(Ct);
        Assert.Equal([(2, false), (5, false)], active.Select(record => (record.RecordId, record.Has(8))).ToList());
    }

    [Fact]
    public async Task APurgeDeletesOnlyWhatWasNamed()
    {
        await Assert.ThrowsAsync<ArgumentException>(() => Xml.PurgeRecordsAsync(Projects, XmlSelection.ReportNamed("List All"), null, Ct));
        await Assert.ThrowsAsync<ArgumentException>(() => Xml.PurgeRecordsAsync(Projects, XmlSelection.Report("99"), null, Ct));
        Assert.Equal(1, await Xml.PurgeRecordsAsync(Projects, QuickbaseFilter.Field("Name").Eq("Salem OR Bend"), null, Ct));
        Assert.Equal(2, await Xml.PurgeRecordsAsync(Projects, XmlSelection.Report("2"), null, Ct));
        Assert.Equal(3, await Xml.PurgeRecordsAsync(Projects, XmlSelection.All(), null, Ct));
    }

    [Fact]
    public async Task EachTableHasItsOwnThrottleApartFromJson()
    {
        DateTimeOffset start = _clock.GetUtcNow();
        for (int i = 0; i < 10; i++)
        {
            await Xml.GetNumRecordsAsync(Projects, null, Ct);
            await Xml.GetNumRecordsAsync("bqw3ryzac", null, Ct);
            await _client.Query(Projects).CountAsync(Ct);
        }

        Assert.Equal(start, _clock.GetUtcNow());

        // One at a time: for a queue of waiters this clock would jump seconds while an admitted request is still on its way.
        for (int i = 0; i < 25; i++)
        {
            await Xml.GetNumRecordsAsync(Projects, null, Ct);
        }

        Assert.True(_clock.GetUtcNow() >= start.AddSeconds(3));
        Assert.Equal(0, _sandbox.RateLimitedCount);
    }

    [Fact]
    public async Task AFileSurvivesARetryAndALostReplyIsNotRepeated()
    {
        byte[] bytes = new byte[200_001];
        new Random(1).NextBytes(bytes);
        _sandbox.Faults.Next(SandboxFault.TooManyRequests(), when: request => request.Header("QUICKBASE-ACTION") is not null);
        IReadOnlyList<XmlUploadedFile> files =
            await Xml.UploadFileAsync(Projects, 2, new(("Brief", new FileUpload(new MemoryStream(bytes), "é.bin"))), null, Ct);
        QuickbaseSandboxFile stored = _projects.Find(2).Get<QuickbaseSandboxFile>(14);
        Assert.Equal((14, "é.bin", 1), (files[0].FieldId, stored.Name, stored.Version));
        Assert.Equal(bytes, stored.Content.ToArray());

        _sandbox.Faults.Next(SandboxFault.DroppedReply());
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => Xml.AddRecordAsync(Projects, new(("Budget", 1)), cancellationToken: Ct));
        Assert.Equal(7, _projects.Count);
    }

    [Fact]
    public async Task AStaleEditConflictsAndAnImportMerges()
    {
        XmlRecordInfo read = await Xml.GetRecordInfoAsync(Projects, 1, null, Ct);
        XmlImportResult result = await Xml.ImportFromCSVAsync(
            Projects, [new(("Name", "Alpha"), ("Budget", 1)), new(("Budget", 2), ("Name", "New"))],
                new() { MergeOn = "Name", Return = [3, "Budget"] }, null, Ct);
        Assert.Equal((1, 1, 7, "2"), (result.AddedCount, result.UpdatedCount, result.Records[1].RecordId, result.Records[1].Values[7]));
        await Assert.ThrowsAsync<VendorConflictException>(
            () => Xml.EditRecordAsync(Projects, 1, new(("Budget", 3)), new() { UpdateId = read.UpdateId }, null, Ct));
        Assert.Equal(1, await Xml.DeleteRecordAsync(Projects, 1, null, Ct));
    }

    [Fact]
    public async Task SchemaRolesAndVariablesChange()
    {
        await Xml.SetDBVarAsync(App, "note", "a\nb", null, Ct);
        Assert.Equal("a\nb", (await Xml.GetSchemaAsync(App, null, Ct)).Variables["note"]);
        Assert.Equal(1, (await Xml.FieldAddChoicesAsync(Projects, "Status", ["Done", "Held"], null, Ct)).Count);
        Assert.Equal("Held", (await Xml.GetFieldPropertiesAsync(Projects, "Status", null, Ct)).Choices[^1]);
        Assert.Equal(2, _sandbox.Requests.Count(request => request.Path == "/v1/fields"));

        string user = await Xml.ProvisionUserAsync(App, "ann@example.com", "Ann", "Lee", 10, null, Ct);
        await Xml.ChangeUserRoleAsync(App, user, 10, 11, null, Ct);
        Assert.Equal("Participant", (await Xml.UserRolesAsync(App, null, Ct)).Single(each => each.Id == user).Roles.Single().Name);
        await Assert.ThrowsAsync<VendorConflictException>(() => Xml.AddUserToRoleAsync(App, user, 11, null, Ct));
    }

    [Fact]
    public async Task AnAppIsBuiltAndTakenDown()
    {
        XmlCreatedApp app = await Xml.CreateDatabaseAsync("Shop", cancellationToken: Ct);
        await Xml.RenameAppAsync(app.AppId, "Store", null, Ct);
        string table = await Xml.CreateTableAsync(app.AppId, "Orders", cancellationToken: Ct);
        await Xml.AddFieldAsync(table, "No", QuickbaseFieldType.Numeric, cancellationToken: Ct);
        await Xml.SetFieldPropertiesAsync(table, "No", new Dictionary<string, string> { ["label"] = "Number", ["unique"] = "1" }, null, Ct);
        QuickbaseSandboxField field = _sandbox.GetTable(table).GetField(6);
        Assert.Equal(("Store", "Number", "numeric", true), (_sandbox.GetApp(app.AppId).Name, field.Label, field.Type, field.IsUnique));

        await Xml.DeleteFieldAsync(table, "Number", null, Ct);
        await Assert.ThrowsAsync<ArgumentException>(() => Xml.AddRecordAsync(table, new((6, 1)), cancellationToken: Ct));
        await Xml.DeleteDatabaseAsync(app.AppId, null, Ct);
        Assert.Single(_sandbox.Apps);
    }

    [Fact]
    public async Task APasswordBecomesATicketBesideTheAppToken()
    {
        _sandbox.AddUser("ann@example.com", "Ann Lee", "p<é>ssword");
        _sandbox.GetApp(App).AppToken = "apptoken1";
        QuickbaseCredential credential = QuickbaseCredential.Password("ann@example.com", "p<é>ssword");
        var error = await Assert.ThrowsAsync<VendorAuthenticationException>(() => Connect(credential).Xml.GetDBVarAsync(App, "rate", null, Ct));
        Assert.Equal("24", error.ErrorCode);
        Assert.Equal("125", await Connect(credential.WithAppToken("apptoken1")).Xml.GetDBVarAsync(App, "rate", null, Ct));
    }

    [Fact]
    public async Task AnExpiredSingleSignOnIsRenewed()
    {
        XmlService xml = Connect(QuickbaseCredential.Sso(_ => Task.FromResult(_sandbox.IssueSamlAssertion()))).Xml;
        Assert.Equal(App, (await xml.FindDBByNameAsync("Project Tracker", cancellationToken: Ct)).Id);
        _clock.Advance(TimeSpan.FromHours(2));
        await xml.SetDBVarAsync(App, "rate", "130", null, Ct);
        Assert.Equal("130", _sandbox.GetApp(App).Variables["rate"]);
    }

    private QuickbaseClient Connect(QuickbaseCredential credential) => new(
        new QuickbaseOptions { Realm = "acme", Credential = credential, TimeProvider = _clock, Throttles = new MemoryThrottleProvider() },
        _sandbox.CreateHttpClient());
}
