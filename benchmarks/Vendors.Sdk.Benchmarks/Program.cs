using System.Globalization;
using Vendors.Sdk.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
if (args is [Streaming.ChildCommand, .. var job])
{
    await Streaming.RunChildAsync(job);
    return 0;
}

var suites = new Dictionary<string, Func<Scoreboard, Task>>
{
    ["page"] = MicroSuites.PageAsync,
    ["tables"] = MicroSuites.TablesAsync,
    ["vendor-pages"] = MicroSuites.VendorPagesAsync,
    ["requests"] = RequestCounts.RunAsync,
    ["encode"] = MicroSuites.EncodeAsync,
    ["call"] = MicroSuites.CallAsync,
    ["throttle"] = MicroSuites.ThrottleAsync,
    ["load"] = SustainedLoad.RunAsync,
    ["airtable"] = AirtableQuotas.RunAsync,
    ["stream"] = Streaming.RunAsync,
    ["read-ahead"] = ReadAhead.RunAsync,
};
if (args.Except(suites.Keys).Any())
{
    Console.Error.WriteLine($"Name any of {string.Join(", ", suites.Keys)}, or nothing to run them all.");
    return 2;
}

var scores = new Scoreboard();
foreach (string name in args.Length > 0 ? args : [.. suites.Keys])
{
    Console.WriteLine($"// {name}");
    await suites[name](scores);
}

Console.WriteLine(scores);
return 0;
