using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Core.Tests.Script;

namespace Vendors.Sdk.Core.Tests;

public class HeaderTests
{
    [Theory]
    [InlineData("Idempotency-Key")]
    [InlineData("idempotency-key")]
    public async Task AKeyAmongTheHeadersIsTheCallsKey(string name)
    {
        var script = new Script(Reply(503));
        var error = await Assert.ThrowsAsync<OutcomeUnknownException>(
            () => script.Client().CallAsync(OperationEffect.RepeatableWrite, With(name, "pay-7")));

        Assert.Equal("pay-7", error.IdempotencyKey);
        Assert.All(script.Seen, seen => Assert.Equal(["pay-7"], seen.Message.Headers.GetValues("Idempotency-Key")));
    }

    [Theory]
    [InlineData("Idempotency-Key", "another")]
    [InlineData("authorization", "Bearer another")]
    public async Task AHeaderThatConflictsWithOursIsRefusedUnsent(string name, string value)
    {
        var script = new Script(Reply(200));
        var error = await Assert.ThrowsAsync<ArgumentException>(
            () => script.Client().CallAsync(OperationEffect.Write, With(name, value) with { IdempotencyKey = "mine" }));

        Assert.Contains(name, error.Message);
        Assert.DoesNotContain("another", error.Message);
        Assert.Empty(script.Seen);
    }

    [Theory]
    [InlineData("Authorization", $"Bearer {Token}")]
    [InlineData("User-Agent", "mine/1.0 (test)")]
    [InlineData("Accept", "text/csv, */*")]
    public async Task AHeaderThatAgreesOrReplacesADefaultIsSent(string name, string value)
    {
        var script = new Script(Reply(200));
        await script.Client().CallAsync(OperationEffect.Read, With(name, value));
        Assert.Equal(value, script.Seen[0].Message.Headers.NonValidated[name].ToString());
    }

    [Fact]
    public void AFlowFindsAndDropsTheKeyInEitherPlace()
    {
        Assert.Equal("k", BuilderOptions.KeyOf(With("idempotency-key", "k")));
        Assert.Null(BuilderOptions.KeyOf(BuilderOptions.WithoutKey(With("idempotency-key", "k") with { IdempotencyKey = "k" })));
    }

    [Fact]
    public void AKeyAmongTheHeadersOutlivesLaterOptionsThatHaveNone()
    {
        RequestOptions earlier = With("idempotency-key", "k");

        RequestOptions merged = BuilderOptions.Merge(earlier, With("X-Trace", "1"));

        Assert.Equal(("k", "1"), (BuilderOptions.KeyOf(merged), merged.Headers["X-Trace"]));
        Assert.Equal("new", BuilderOptions.KeyOf(BuilderOptions.Merge(earlier, With("Idempotency-Key", "new"))));
    }

    private static RequestOptions With(string name, string value) => new() { Headers = new Dictionary<string, string> { [name] = value } };
}
