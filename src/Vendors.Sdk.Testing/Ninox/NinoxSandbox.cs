using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>
/// A stand-in for Ninox 3: one team with one database, and its records, files, changes and scripts. A batch is saved row by row, and a
/// field that cannot be written answers 500. Views, reports and changes to the schema answer 501.
/// </summary>
public sealed class NinoxSandbox : NinoxCommonSandbox
{
    private DateTimeOffset _busyUntil;

    /// <summary>Creates an empty database. Given a <see cref="VendorSandbox.Latency"/>, it refuses parallel calls with 429.</summary>
    /// <param name="timeProvider">The clock; the system's by default.</param>
    public NinoxSandbox(TimeProvider? timeProvider = null)
        : base("Ninox", timeProvider)
    {
        foreach (Ninox.Route route in new Ninox.ClassicApi(this).Routes)
        {
            Map(route.Method, route.Path, route.Handle);
        }
    }

    /// <summary>The team's id.</summary>
    public string TeamId { get; } = "sandboxteam";

    /// <summary>The database's id.</summary>
    public string DatabaseId { get; } = "sandboxdb";

    /// <summary>The most records in a page, whatever is asked for. The default is 500.</summary>
    public int MaxPageSize { get; set; } = 500;

    /// <summary>Whether a page is the newest records and not the oldest. Ninox does not document its order.</summary>
    public bool ListsNewestFirst { get; set; }

    internal override bool IsNinox4 => false;

    /// <summary>Adds the tables <c>Customers</c> and <c>Orders</c>, with a few records.</summary>
    public NinoxSandbox AddSampleData()
    {
        AddSampleTables();
        return this;
    }

    private protected override SandboxReply ErrorReply(SandboxRequest request, int status, string message) =>
        SandboxReply.Json(new JsonObject { ["message"] = message }, status);

    private protected override SandboxReply Invoke(SandboxRequest request, Func<SandboxRequest, SandboxReply> route)
    {
        if (Latency > TimeSpan.Zero && request.ReceivedAt < _busyUntil)
        {
            return RateLimitReply(request, retryAfter: null);
        }

        _busyUntil = request.ReceivedAt + Latency;
        return base.Invoke(request, known => known switch
        {
            _ when known.RouteValues.GetValueOrDefault("team", TeamId) != TeamId => ErrorReply(known, 404, "Team Not Found"),
            _ when known.RouteValues.GetValueOrDefault("db", DatabaseId) != DatabaseId => ErrorReply(known, 404, "Database Not Found"),
            _ => route(known),
        });
    }
}
