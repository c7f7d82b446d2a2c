using System.Net;
using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Flows.Tests;

/// <summary>The examples in docs/testing.md.</summary>
public class ManualTests
{
    [Fact]
    public async Task AStubAnswersWhatTheSandboxDoesNot()
    {
        using var sandbox = new RilletSandbox();
        var rillet = new RilletClient(
            new() { ApiKey = sandbox.ApiKey, Throttles = new MemoryThrottleProvider() }, sandbox.CreateHttpClient());
        var missing = await Assert.ThrowsAnyAsync<VendorException>(() => rillet.Customers.GetPaymentMethodAsync("a", null, Ct));
        Assert.Contains("Stub", missing.Message);

        #region SandboxStub
        sandbox.Stub("GET /customers/{id}/settings/payment", HttpStatusCode.NotFound, once: true);
        sandbox.Stub("GET /customers/{id}/settings/payment", request => new SandboxResponse(
            HttpStatusCode.OK, request.RouteValue("id") == "good" ? """{"chargeable":true}""" : """{"chargeable":false}"""));
        #endregion

        await Assert.ThrowsAsync<VendorNotFoundException>(() => rillet.Customers.GetPaymentMethodAsync("good", null, Ct));
        Assert.True((await rillet.Customers.GetPaymentMethodAsync("good", null, Ct)).Chargeable);
    }

    [Fact]
    public void ARecordIsSeededAndReadBack()
    {
        using var sandbox = new RilletSandbox();

        #region SandboxRecords
        sandbox.AddRecord("/tax-rates", """{"code":"PT23","country":"PT","percentage":"23"}""");
        Assert.Equal("PT23", (string)Assert.Single(sandbox.RecordsAt("/tax-rates"))["code"]);
        #endregion
    }
}
