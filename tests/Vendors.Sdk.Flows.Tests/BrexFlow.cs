using Vendors.Sdk.Brex;

namespace Vendors.Sdk.Flows.Tests;

public abstract class BrexFlow : Flow
{
    protected BrexFlow()
    {
        Sandbox = new BrexSandbox(Clock);
        Brex = Client(BrexCredential.UserToken(Sandbox.UserToken));
    }

    protected BrexSandbox Sandbox { get; }

    protected BrexClient Brex { get; }

    protected BrexClient Partner =>
        Client(BrexCredential.ClientCredentials(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret, [BrexScopes.Referrals]));

    protected static BrexMoney Usd(decimal dollars) => BrexMoney.Usd(dollars);

    private BrexClient Client(BrexCredential credential) =>
        new(new() { Credential = credential, TimeProvider = Clock, Throttles = new MemoryThrottleProvider() }, HttpTo(Sandbox));
}
