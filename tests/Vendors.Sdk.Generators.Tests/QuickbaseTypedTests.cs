using System.Text.Json;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Generators.Tests;

public sealed partial class QuickbaseTypedTests : IDisposable
{
    private readonly QuickbaseSandbox _sandbox = new();
    private readonly QuickbaseSandboxTable _table;
    private readonly QuickbaseClient _client;

    public QuickbaseTypedTests()
    {
        _table = _sandbox.AddTable("Tasks", "bqw3ryzab");
        _table.AddField("Name", unique: true);
        Array.ForEach(["currency", "date", "timestamp", "duration", "timeofday", "checkbox", "user", "multitext", "percent", "text"], type => _table.AddField(type, type));
        _table.AddFormulaField("Double", "numeric", record => record.Get<decimal?>(7) * 2);
        _table.AddField("Unmapped");
        _client = new QuickbaseClient(
            new QuickbaseOptions
            {
                Realm = "acme",
                Credential = QuickbaseCredential.UserToken(_sandbox.UserToken),
                Throttles = ThrottleProvider.None,
                Schema = new QuickbaseSchemaBuilder().Table("tasks", "bqw3ryzab", table => table.Field("name", 6)).Build(),
            },
            _sandbox.CreateHttpClient());
    }

    private string[] SentFields => [.. JsonElement.Parse(_sandbox.Requests[^1].Body.Span).GetProperty("data")[0].EnumerateObject().Select(cell => cell.Name)];

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public async Task EveryMemberReadsBackAndReadOnlyOnesAreNotSent()
    {
        var written = new Chore
        {
            Name = "O'Brien",
            Budget = 12.34m,
            Due = new(2026, 3, 4),
            Seen = new DateTimeOffset(2026, 3, 4, 5, 6, 7, TimeSpan.Zero),
            Effort = TimeSpan.FromHours(1.5),
            Opens = new(8, 30),
            Active = true,
            Lead = new() { Id = _sandbox.Owner.Id },
            Tags = ["a", "b"],
            Done = 0.5,
            Note = "not sent",
        };
        await _client.Upsert<Chore>().Row(written).RunAsync(Ct);
        Assert.Equal(["6", "7", "8", "9", "10", "11", "12", "13", "14", "15"], SentFields);

        Chore read = await _client.Query<Chore>()
            .Where(Chore.Fields.Name.Eq("O'Brien") & Chore.Fields.Budget.Gt(12) & Chore.Fields.Done.Eq(0.5) & Chore.Fields.Tags.Has("b"))
            .Where(Chore.Fields.Due.Before(new DateOnly(2027, 1, 1)) & Chore.Fields.Lead.IsCurrentUser() & Chore.Fields.Twice.Gt(Chore.Fields.Budget))
            .FirstOrDefaultAsync(Ct);

        Assert.Equal(written with { Id = 1, Twice = 24.68m, Note = "", Created = read.Created, Lead = read.Lead, Tags = read.Tags }, read);
        Assert.Equal(written.Tags, read.Tags);
        Assert.Equal(_sandbox.Owner.Email, read.Lead.Email);
        Assert.DoesNotContain(18, JsonElement.Parse(_sandbox.Requests[^1].Body.Span).GetProperty("select").EnumerateArray().Select(id => id.GetInt32()));
    }

    [Fact]
    public async Task AnUpdateCanNameItsFieldsAndNullClears()
    {
        _table.Insert((6, "a"), (7, 5), (15, 0.25));
        Chore chore = await _client.Query<Chore>().FirstOrDefaultAsync(Ct);

        await _client.Upsert<Chore>().Only(Chore.Fields.Budget).Row(chore with { Budget = null, Done = 1 }).RunAsync(Ct);
        Assert.Equal((null, 0.25m), (_table.Find(1)[7], _table.Find(1)[15]));

        await _client.Upsert<Chore>().MergeOn(Chore.Fields.Name).Only(Chore.Fields.Done).Row(chore with { Id = 99 }).RunAsync(Ct);
        Assert.Equal(["6", "15"], SentFields);
        await Assert.ThrowsAsync<ArgumentException>(() => _client.Upsert<Chore>().Only(Chore.Fields.Twice).Row(chore).RunAsync(Ct));
    }

    [Fact]
    public async Task ATypeWithoutItsIdStillStreamsAndNamesTheRecordThatFails()
    {
        _sandbox.MaxPageRecords = 2;
        Array.ForEach([3, 1, 2, 5, 4], budget => _table.Insert((7, budget)));
        Assert.Equal([5, 4, 3, 2, 1], await _client.Query<Amount>().SortByDescending(Amount.Fields.Value).StreamAsync(Ct).Select(row => row.Value).ToListAsync(Ct));

        _table.Update(4, (7, 0.5));
        var error = await Assert.ThrowsAsync<CellConversionException>(async () => await _client.Query<Amount>().StreamAsync(Ct).ToListAsync(Ct));
        Assert.Equal((4, "7"), (error.RecordId, error.Field));
        Assert.Equal(1, await _client.Delete<Amount>().Where(Amount.Fields.Value.Lt(1)).RunAsync(Ct));
    }

    [QuickbaseTable("tasks")]
    private sealed partial record Chore
    {
        [QuickbaseField(3)] public long Id { get; init; }
        [QuickbaseField(1)] public DateTime Created { get; init; }
        [QuickbaseField("name")] public string? Name { get; init; }
        [QuickbaseField(7)] public decimal? Budget { get; init; }
        [QuickbaseField(8)] public DateOnly? Due { get; init; }
        [QuickbaseField(9)] public DateTimeOffset? Seen { get; init; }
        [QuickbaseField(10)] public TimeSpan? Effort { get; init; }
        [QuickbaseField(11)] public TimeOnly? Opens { get; init; }
        [QuickbaseField(12)] public bool Active { get; init; }
        [QuickbaseField(13)] public QuickbaseUser? Lead { get; init; }
        [QuickbaseField(14)] public IReadOnlyList<string> Tags { get; init; } = [];
        [QuickbaseField(15)] public double? Done { get; init; }
        [QuickbaseField(16, ReadOnly = true)] public string Note { get; init; }
        [QuickbaseField(17)] public decimal? Twice { get; init; }
    }

    [QuickbaseTable("bqw3ryzab")]
    private readonly partial record struct Amount([QuickbaseField(7)] int Value);
}
