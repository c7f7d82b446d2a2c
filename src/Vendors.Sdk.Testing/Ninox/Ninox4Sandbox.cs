using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>
/// A stand-in for Ninox 4: one workspace with one module, and its tables, fields, records, imports, changes and scripts. Changes to
/// modules, changes to existing tables and fields, views and reports answer 501.
/// </summary>
public sealed class Ninox4Sandbox : NinoxCommonSandbox
{
    /// <summary>Creates an empty module.</summary>
    /// <param name="timeProvider">The clock; the system's by default.</param>
    public Ninox4Sandbox(TimeProvider? timeProvider = null)
        : base("Ninox 4", timeProvider)
    {
        foreach (Ninox.Route route in new Ninox.StructureApi(this).Routes.Concat(new Ninox.RecordApi(this).Routes))
        {
            Map(route.Method, route.Path, route.Handle);
        }
    }

    /// <summary>The workspace's id.</summary>
    public string WorkspaceId { get; } = "sandbox00001";

    /// <summary>The module's name.</summary>
    public string ModuleName { get; } = "main";

    /// <summary>Whether every script answers 202, as a slow one does. It runs all the same.</summary>
    public bool RunsScriptsInBackground { get; set; }

    internal override bool IsNinox4 => true;

    /// <summary>Adds the tables <c>Customers</c> and <c>Orders</c>, with a few records.</summary>
    public Ninox4Sandbox AddSampleData()
    {
        AddSampleTables();
        return this;
    }

    internal NinoxSandboxTable TableOf(SandboxRequest request) =>
        Tables.Find(table => table.Id == request.RouteValues["table"]) ?? throw new SandboxRejection(404, "There is no such table.");

    private protected override SandboxReply ErrorReply(SandboxRequest request, int status, string message) =>
        SandboxReply.Json(new JsonObject { ["error"] = new JsonObject { ["message"] = message } }, status);

    private protected override SandboxReply Invoke(SandboxRequest request, Func<SandboxRequest, SandboxReply> route) =>
        base.Invoke(request, known => known switch
        {
            _ when known.RouteValues["workspace"] != WorkspaceId => ErrorReply(known, 401, "The key belongs to another workspace."),
            _ when known.RouteValues.GetValueOrDefault("module", ModuleName) != ModuleName =>
                ErrorReply(known, 404, "There is no such module."),
            { Body.Length: > 6_000_000 } when !known.Path.EndsWith("/csv", StringComparison.Ordinal) =>
                ErrorReply(known, 413, "Too large."),
            _ => route(known),
        });
}
