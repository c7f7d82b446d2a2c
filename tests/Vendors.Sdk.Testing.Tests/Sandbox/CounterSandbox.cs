namespace Vendors.Sdk.Testing.Tests;

/// <summary>The smallest sandbox: it counts writes and echoes what it is sent.</summary>
internal sealed class CounterSandbox : VendorSandbox
{
    public CounterSandbox(TimeProvider clock = null)
        : base("Counter", null, clock)
    {
        Map("POST", "/count", _ => SandboxReply.Text($"count is {++Count}", "text/plain"));
        Map("POST", "/echo", request => new SandboxReply(200, request.Body));
        Map("GET", "/items/{id}", request => SandboxReply.Text($"item {request.RouteValues["id"]}", "text/plain"));
        Map("GET", "/items/mine", _ => SandboxReply.Text("mine", "text/plain"));
    }

    public int Count { get; private set; }

    private protected override SandboxReply ErrorReply(SandboxRequest request, int status, string message) =>
        SandboxReply.Text(message, "text/plain", status);
}
