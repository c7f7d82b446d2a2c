using System.Net;
using Vendors.Sdk.Conformance;

namespace Vendors.Sdk.Ninox.Tests;

/// <summary>The sandbox of either API with the table <c>Things</c>, and clients whose requests a script can answer instead.</summary>
internal sealed class NinoxRig : TableRig
{
    public NinoxRig(bool isNinox4)
    {
        Sandbox = isNinox4 ? new Ninox4Sandbox(Clock) : new NinoxSandbox(Clock);
        Things = Sandbox.AddTable("Things")
            .AddField("Name")
            .AddField("Code", isUnique: true)
            .AddField("Amount", "number")
            .AddField("Done", "boolean")
            .AddField("Due", "date")
            .AddChoice("Tags", ["red", "green", "blue"], allowsSeveral: true)
            .AddChoice("Status", ["Open", "Paid"])
            .AddFormula("Doubled", record => (decimal?)record["Amount"] * 2);
        _ = isNinox4
            ? Things.AddField("Stamp", "timestamp")
            : Things.AddField("At", "time").AddField("Local", "datetime").AddField("Took", "timeinterval").AddField("Scan", "file");
        Things.Rule = record => (string)record["Name"] == "refused" ? "That name is not allowed." : null;
    }

    public override NinoxCommonSandbox Sandbox { get; }

    public NinoxSandboxTable Things { get; }

    public override int Count => Things.Count;

    public override bool RefusalLeavesBatchUnknown => Sandbox is NinoxSandbox;

    /// <summary>Answers a request in the sandbox's place, or gives null.</summary>
    public Func<HttpRequestMessage, HttpResponseMessage> Script { get; set; }

    public static HttpResponseMessage Reply(string body, int status = 200) =>
        new((HttpStatusCode)status) { Content = new StringContent(body) };

    public void Answer(string pathEnd, string body, int status = 200) =>
        Script = request => request.RequestUri.AbsolutePath.EndsWith(pathEnd, StringComparison.Ordinal) ? Reply(body, status) : null;

    public NinoxClient Client(Action<NinoxOptions> configure = null) => new(Options(configure), Http());

    public Ninox4Client Client4(Action<Ninox4Options> configure = null) =>
        new(Options(configure + (options => options.WorkspaceId = ((Ninox4Sandbox)Sandbox).WorkspaceId)), Http());

    public override NinoxTableSet Connect(bool isReadOnly = false) => Sandbox switch
    {
        NinoxSandbox three => Client(options => options.ReadOnly = isReadOnly).Database(three.TeamId, three.DatabaseId),
        _ => Client4(options => options.ReadOnly = isReadOnly).Module(((Ninox4Sandbox)Sandbox).ModuleName),
    };

    public override RecordId Insert(string name, decimal? amount = null) => Things.Insert(("Name", name), ("Amount", amount));

    public override void Delete(RecordId id) => Things.Delete(id.TryGetNumber(out long number) ? number : 0);

    public override void AddTextColumn(string name) => Things.AddField(name);

    public override TableRow RefusedRow() => new(("Name", "refused"));

    public override bool IsWrite(SandboxRequest request) =>
        request.Method != HttpMethod.Get && !request.Path.EndsWith("/query", StringComparison.Ordinal);

    public override bool IsListing(SandboxRequest request) =>
        request.Method == HttpMethod.Get && request.Path.EndsWith("/records", StringComparison.Ordinal);

    private HttpClient Http() => new(new Scripted(this) { InnerHandler = Sandbox });

    private T Options<T>(Action<T> configure)
        where T : NinoxCommonOptions, new()
    {
        var options = new T { ApiKey = Sandbox.ApiKey, TimeProvider = Clock, Throttles = ThrottleProvider.None };
        configure?.Invoke(options);
        return options;
    }

    private sealed class Scripted(NinoxRig rig) : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            rig.Script?.Invoke(request) ?? await base.SendAsync(request, cancellationToken);
    }
}
