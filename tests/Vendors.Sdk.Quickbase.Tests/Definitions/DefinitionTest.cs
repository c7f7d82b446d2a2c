namespace Vendors.Sdk.Quickbase.Tests.Definitions;

/// <summary>An empty realm, and a client that neither waits nor retries.</summary>
public class DefinitionTest
{
    public DefinitionTest()
    {
        var clock = new SkippingClock();
        Sandbox = new QuickbaseSandbox(clock) { RateLimit = null };
        var options = new QuickbaseOptions
        {
            Realm = "acme",
            Credential = QuickbaseCredential.UserToken(Sandbox.UserToken),
            TimeProvider = clock,
            Throttles = ThrottleProvider.None,
        };
        options.Retry.MaxRetries = 0;
        Client = new QuickbaseClient(options, Sandbox.CreateHttpClient());
    }

    internal QuickbaseSandbox Sandbox { get; }

    internal QuickbaseClient Client { get; }

    /// <summary>A definition of these tables, in which a backtick stands for a quote.</summary>
    internal static QuickbaseAppDefinition App(string tables, string members = "") =>
        QuickbaseAppDefinition.Parse($"{{`version`:1,`name`:`Shop`,{members}`tables`:[{tables}]}}".Replace('`', '"'));

    internal async Task<QuickbaseApplyResult> ApplyAsync(QuickbaseAppDefinition definition, string appId = null, bool prune = false) =>
        await Client.Apps.ApplyAsync(await Client.Apps.PlanAsync(definition, appId, null, Ct), new() { Prune = prune }, null, Ct);

    internal async Task<string[]> ChangesAsync(QuickbaseAppDefinition definition, string appId) =>
        [.. (await Client.Apps.PlanAsync(definition, appId, null, Ct)).Changes.Select(change => change.ToString())];

    internal async Task<QuickbaseAppDefinition> PullAsync(string appId) =>
        QuickbaseAppDefinition.Parse((await Client.Apps.PullAsync(appId, null, Ct)).ToJson());

    internal async Task<Field> FieldAsync(string tableId, string label) =>
        await Client.Fields.GetAsync(tableId, label, cancellationToken: Ct);
}
