using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Flows.Tests;

public abstract class QuickbaseFlow : Flow
{
    protected const string AppId = "bqw3ryzaa";
    protected const string Projects = "bqw3ryzab";
    protected const string Tasks = "bqw3ryzac";

    protected QuickbaseFlow()
    {
        Sandbox = new QuickbaseSandbox(Clock).AddSampleData();
        Ann = Sandbox.AddUser("ann@example.com", "Ann Lee", "password");
        Qb = Client(Sandbox.UserToken);
    }

    protected QuickbaseSandbox Sandbox { get; }

    protected QuickbaseSandboxUser Ann { get; }

    protected QuickbaseClient Qb { get; }

    protected QuickbaseClient Client(string userToken) => Client(QuickbaseCredential.UserToken(userToken));

    protected QuickbaseClient Client(QuickbaseCredential credential) =>
        new(new() { Realm = "acme", Credential = credential, TimeProvider = Clock, Throttles = new MemoryThrottleProvider() },
            HttpTo(Sandbox));
}
