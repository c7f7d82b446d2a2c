using Vendors.Sdk.Abc;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>JSON that holds nothing of what was asked for is no record with blank members.</summary>
public class EmptySuccessTests
{
    public static MatrixTheoryData<string, string> Cases => new(Rig.Names.Where(HasModels), ["{}", """{"gateway":"ok"}"""]);

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task AReplyWithNoneOfItsMembersIsNoResult(string vendor, string body)
    {
        await using var stage = new Stage(vendor);
        await stage.ConnectAsync("own");
        stage.Intercept = (request, _, _) => Relay.IsSignIn(request) ? null : Task.FromResult(Relay.Reply(body, 200));

        (Func<Task> Read, Func<Task> Write) calls = stage.Rig.Client switch
        {
            AbcClient abc => (() => abc.Orders.GetAsync("1", null, Ct), null),
            BrexClient brex => (
                () => brex.Vendors.GetAsync("1", null, Ct),
                () => brex.Transfers.Send(BrexMoney.Usd(5)).From("cash").ToVendor("bank").Memo("Rent").RunAsync(Ct)),
            RilletClient rillet => (
                () => rillet.Reports.GetTrialBalanceAsync(new() { FromDate = new(2026, 1, 1), ToDate = new(2026, 1, 2) }, null, Ct),
                () => rillet.Customers.CreateAsync(new() { Name = "Acme" }, null, Ct)),
            QuickbaseClient qb => (() => qb.Apps.GetAsync("bqw3ryzab", null, Ct), () => qb.Apps.CreateAsync(new() { Name = "A" }, null, Ct)),
            _ => throw new InvalidOperationException(vendor),
        };

        Assert.Contains("none of the members", (await Assert.ThrowsAsync<VendorProtocolException>(calls.Read)).Message);
        if (calls.Write is not null)
        {
            await Assert.ThrowsAsync<WriteAppliedException>(calls.Write);
        }
    }

    private static bool HasModels(string vendor) => vendor.ToUpperInvariant() is "ABC" or "BREX" or "RILLET" or "QUICKBASE";
}
