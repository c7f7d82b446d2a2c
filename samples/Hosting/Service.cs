using System.Collections.Concurrent;
using OpenTelemetry.Metrics;
using OpenTelemetry.Trace;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Samples.Hosting;

/// <summary>The service itself. It knows nothing of sandboxes.</summary>
public static class Service
{
    /// <summary>Registers the clients and maps the endpoints.</summary>
    public static WebApplication Build(WebApplicationBuilder builder)
    {
        #region HostingReload
        builder.Services.AddBrex(builder.Configuration.GetSection("Brex"));
        #endregion

        #region HostingFactory
        builder.Services.AddQuickbaseFactory(builder.Configuration.GetSection("Quickbase"));   // what all tenants share
        builder.Services.AddSingleton<Tenants>();
        #endregion

        #region HostingHealth
        builder.Services.AddHealthChecks().AddVendor<BrexClient>();
        #endregion

        #region HostingTelemetry
        builder.Services.AddOpenTelemetry()
            .WithTracing(tracing => tracing.AddSource("Vendors.Sdk").AddHttpClientInstrumentation().AddAspNetCoreInstrumentation())
            .WithMetrics(metrics => metrics.AddMeter("Vendors.Sdk"));
        #endregion

        WebApplication app = builder.Build();

        #region HostingProblems
        app.UseVendorProblemDetails();
        #endregion

        app.MapHealthChecks("/health");
        app.MapGet("/tenants/{tenant}/projects", FindProjectsAsync);
        app.MapGet("/expenses", (BrexClient brex, CancellationToken ct) =>
            brex.Expenses.ListAsync(cancellationToken: ct).Select(expense => expense.Id).ToListAsync(ct));
        MapPayments(app);
        return app;
    }

    // A real service takes the tenant from the signed-in user, not from the path.
    private static async Task<IResult> FindProjectsAsync(string tenant, string name, Tenants tenants, CancellationToken ct)
    {
        if (tenants.Connect(tenant) is not { } quickbase)
        {
            return Results.NotFound();
        }

        List<string> found = await quickbase.Query(Tenants.ProjectsTable).Select("Name")
            .Where(QuickbaseFilter.Field("Name").Contains(name))
            .StreamAsync(ct).Select(row => row.Get<string>("Name")).ToListAsync(ct);
        return Results.Ok(found);
    }

    private static void MapPayments(WebApplication app)
    {
        ConcurrentQueue<string?> paid = [];
        app.MapGet("/payments", () => paid);

        #region HostingWebhook
        // Made for each delivery, so that it has the newest secret.
        app.MapWebhook("/hooks/brex", _ => new BrexWebhookReceiver(app.Configuration["Brex:WebhookSecret"]!), (delivery, _) =>
        {
            if (delivery.Event is TransferProcessedEvent { IsReturn: false } transfer)
            {
                paid.Enqueue(transfer.TransferId);
            }

            return Task.CompletedTask;
        });
        #endregion
    }
}
