using System.Net.Http.Json;
using BenchmarkDotNet.Attributes;
using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Benchmarks;

/// <summary>One small GET with its headers, decoded to the same model.</summary>
public class CallBenchmarks
{
    private static readonly byte[] Body = """{"id":"bpqe82s1a","name":"Shop","description":"Orders","created":"2026-03-04T05:06:07Z","dateFormat":"MM-DD-YYYY"}"""u8.ToArray();

    private readonly QuickbaseClient _client = new Canned(Body).Client();
    private readonly HttpClient _http;

    public CallBenchmarks()
    {
        var services = new ServiceCollection();
        services.AddHttpClient("peer").ConfigurePrimaryHttpMessageHandler(() => new Canned(Body)).RemoveAllLoggers().AddStandardResilienceHandler();
        _http = services.BuildServiceProvider().GetRequiredService<IHttpClientFactory>().CreateClient("peer");
        _http.BaseAddress = new Uri("http://127.0.0.1:1");
        _http.DefaultRequestHeaders.Add("QB-Realm-Hostname", "acme.quickbase.com");
        _http.DefaultRequestHeaders.Authorization = new("QB-USER-TOKEN", "benchmark");
    }

    [Benchmark(Baseline = true)]
    public Task<App?> StandardResilience() => _http.GetFromJsonAsync<App>("/v1/apps/bpqe82s1a");

    [Benchmark]
    public Task<App> Pipeline() => _client.Apps.GetAsync("bpqe82s1a");
}
