using System.Diagnostics;
using OpenTelemetry;

namespace Vendors.Sdk.Samples.Hosting;

/// <summary>Stands in for an exporter: prints each vendor call's span as it ends.</summary>
internal sealed class SpanPrinter : BaseProcessor<Activity>
{
    public override void OnEnd(Activity data)
    {
        if (data.Source.Name == "Vendors.Sdk")
        {
            Console.WriteLine($"    span: {data.DisplayName} {data.StatusDescription}");
        }
    }
}
