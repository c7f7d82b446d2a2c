// An ASP.NET Core service that reads each tenant's Quickbase and the company's own Brex account, all on sandboxes.
// It calls itself once for each feature and ends. With --serve it stays up for your own requests.
using OpenTelemetry.Trace;
using Vendors.Sdk.Samples.Hosting;

await using var sandboxes = new Sandboxes();
WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
builder.WebHost.UseUrls("http://127.0.0.1:0");
builder.Logging.ClearProviders();

// For real accounts, these settings come from appsettings.json and a secret store, and the exporter is OTLP.
builder.Configuration.AddInMemoryCollection(sandboxes.Settings);
builder.Services.ConfigureOpenTelemetryTracerProvider(tracing => tracing.AddProcessor(new SpanPrinter()));

await using WebApplication app = Service.Build(builder);
await app.StartAsync();
bool passed = await new Tour(app, sandboxes).RunAsync();
if (args.Contains("--serve"))
{
    Console.WriteLine($"Serving {app.Urls.First()}/tenants/acme/projects?name=Roof until you press Ctrl+C.");
    await app.WaitForShutdownAsync();
}

await app.StopAsync();
return passed ? 0 : 1;
