using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests;

public class BulkOutcomeTests
{
    [Theory]
    [InlineData(typeof(IOException))]
    [InlineData(typeof(OperationCanceledException))]
    public async Task WritesStoppedByOneExceptionEachHaveTheirOwnOutcome(Type type)
    {
        var shared = (Exception)Activator.CreateInstance(type, "The producer failed.");

        Exception first = await Assert.ThrowsAsync(type, () => WriteAsync(3, shared));
        Exception second = await Assert.ThrowsAsync(type, () => WriteAsync(7, shared));

        Assert.Equal((2, 6), (BulkOutcome.Of(first).SavedCount, BulkOutcome.Of(second).SavedCount));
        Assert.Same(shared, first);
        Assert.Equal(shared.Message, second.Message);
    }

    [Fact]
    public async Task ACopyKeepsTheOutcomeAndHasDataOfItsOwn()
    {
        Exception stopped = await Record.ExceptionAsync(() => WriteAsync(3, new IOException { Data = { ["run"] = 1 } }));

        Exception copy = SharedExceptions.Copy(stopped);
        Assert.Equal((1, 2), (copy.Data["run"], BulkOutcome.Of(copy).SavedCount));

        copy.Data["run"] = 2;
        Assert.Equal(1, stopped.Data["run"]);
    }

    [Fact]
    public async Task AFailureSharedWithOtherCallsDoesNotTellThemOfTheWrite()
    {
        var shared = new SignInRequiredException("Sign in.") { ErrorCode = "invalid_grant" };

        var error = await Assert.ThrowsAsync<SignInRequiredException>(() => WriteAsync(3, shared));

        Assert.Equal((2, "invalid_grant"), (error.Bulk.SavedCount, error.ErrorCode));
        Assert.Equal((null, "Sign in."), (shared.Bulk, shared.Message));
    }

    private static Task<int> WriteAsync(int count, Exception end) =>
        new Writer().RunAsync(new RowSource<int>().AddRange(Enumerable.Range(0, count + 1).Select(row => row < count ? row : throw end)), Ct);

    private sealed class Writer() : BulkWriter<int, int>(
        new Script().Client().Wire, new("Rows.Write", HttpMethod.Post, "/rows", OperationEffect.Write), new(2, 1000, 1000))
    {
        protected override RowTraits Encode(int row, Utf8Buffer output)
        {
            output.Append((byte)'1');
            return default;
        }

        protected override Task<IReadOnlyList<RowFailure>> SendAsync(RowBatch batch, CancellationToken cancellationToken) =>
            Task.FromResult<IReadOnlyList<RowFailure>>([]);

        protected override int CreateResult(int savedCount, IReadOnlyList<RowFailure> failures) => savedCount;
    }
}
