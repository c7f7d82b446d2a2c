using Vendors.Sdk.Abc;
using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>A proxy's 404 says nothing about the vendor's data.</summary>
public class ForeignReplyTests
{
    public static TheoryData<string> Vendors => [.. Rig.Names];

    [Fact]
    public async Task PlainTextUnder404IsNotRilletsNone()
    {
        await using var stage = new Stage(Rig.Names.Single(name => name.Equals("Rillet", StringComparison.OrdinalIgnoreCase)));
        await stage.ConnectAsync("own");
        BookService books = ((RilletClient)stage.Rig.Client).Books;

        stage.Intercept = (_, _, _) => Task.FromResult(Relay.Reply("404 page not found", 404));
        await Assert.ThrowsAsync<VendorProtocolException>(() => books.GetLastClosedPeriodAsync(cancellationToken: Ct));

        stage.Intercept = (_, _, _) => Task.FromResult(Relay.Reply("", 404));
        Assert.Null(await books.GetLastClosedPeriodAsync(cancellationToken: Ct));
    }

    [Theory]
    [MemberData(nameof(Vendors))]
    public async Task AWebPageUnder404IsNeitherNotFoundNorNone(string vendor)
    {
        await using var stage = new Stage(vendor);
        await stage.ConnectAsync("own");
        stage.Intercept = (request, _, _) =>
            Relay.IsSignIn(request) ? null : Task.FromResult(Relay.Reply("<html>No such site</html>", 404));

        Func<Task>[] whereNoneIs404 = stage.Rig.Client switch
        {
            RilletClient rillet =>
            [
                () => rillet.Books.GetLastClosedPeriodAsync(cancellationToken: Ct),
                async () => await rillet.Books.ListPeriodsAsync(cancellationToken: Ct).ToListAsync(Ct),
            ],
            AbcClient abc =>
            [
                async () => await abc.Webhooks.ListAsync(cancellationToken: Ct).ToListAsync(Ct),
                () => abc.Orders.WaitForOrderNumberAsync("C1", cancellationToken: Ct),
            ],
            _ => [],
        };
        foreach (Func<Task> call in whereNoneIs404.Append(() => stage.Rig.ListAsync(sorted: false, Ct)))
        {
            Assert.Contains("web page", (await Assert.ThrowsAsync<VendorProtocolException>(call)).Message);
        }
    }
}
