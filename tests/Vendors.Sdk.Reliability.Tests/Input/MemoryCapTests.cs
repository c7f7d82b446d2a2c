using System.Diagnostics;
using System.IO.Compression;
using System.Net;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Brex;

namespace Vendors.Sdk.Reliability.Tests;

public class MemoryCapTests
{
    private const long Cap = 256 << 20;
    private const long Huge = 1L << 30;
    private const int Depth = 200_000;
    private const string IsChild = "VENDORS_SDK_CAPPED";

    // The test runs again in a process of its own, where running out of heap or stack can harm no other test.
    [Fact]
    public async Task HugeDeepAndExpandingInputIsRefusedUnderAHeapLimit()
    {
        if (Environment.GetEnvironmentVariable(IsChild) is not null)
        {
            Assert.Equal(Cap, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);
            await RefuseRepliesAsync();
            await RefuseWebhooksAsync();
            return;
        }

        string self = typeof(MemoryCapTests).Assembly.Location;
        using Process child = Process.Start(new ProcessStartInfo("dotnet", [self, "-noColor", "-class", typeof(MemoryCapTests).FullName])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { [IsChild] = "1", ["DOTNET_GCHeapHardLimit"] = $"{Cap:x}" },
        });
        try
        {
            string[] said = await Task.WhenAll(child.StandardOutput.ReadToEndAsync(Ct), child.StandardError.ReadToEndAsync(Ct))
                .WaitAsync(TimeSpan.FromMinutes(3), Ct);
            await child.WaitForExitAsync(Ct);
            Assert.True(child.ExitCode == 0 && said[0].Contains("Total: 1,"), said[0] + new string([.. said[1].Take(1000)]));
        }
        finally
        {
            child.Kill();
        }
    }

    private static async Task RefuseRepliesAsync()
    {
        // Gzip members may follow one another, so a megabyte compressed once makes a gigabyte.
        using var member = new MemoryStream();
        await using (var gzip = new GZipStream(member, CompressionLevel.Optimal, leaveOpen: true))
        {
            await gzip.WriteAsync(Encoding.ASCII.GetBytes(new string(' ', 1 << 20)), Ct);
        }

        byte[] packed = [.. Enumerable.Repeat(member.ToArray(), (int)(Huge >> 20)).SelectMany(bytes => bytes)];
        string entities = string.Concat(Enumerable.Range(1, 12).Select(i => $"<!ENTITY e{i} \"{Repeat($"&e{i - 1};", 10)}\">"));
        Dictionary<string, Func<HttpContent>> bodies = new()
        {
            ["declared"] = () => new StreamContent(new Spaces()) { Headers = { ContentLength = Huge } },
            ["chunked"] = () => new StreamContent(new Spaces()),
            ["compressed"] = () => new ByteArrayContent(packed) { Headers = { ContentEncoding = { "gzip" } } },
            ["deep arrays"] = () => new StringContent(Repeat("[", Depth) + Repeat("]", Depth)),
            ["deep objects"] = () => new StringContent(Repeat("{\"a\":", Depth) + "1" + Repeat("}", Depth)),
            ["deep elements"] = () => new StringContent($"<qdbapi><errcode>{Repeat("<a>", Depth)}0{Repeat("</a>", Depth)}</errcode></qdbapi>"),
            ["entities"] = () => new StringContent($"<!DOCTYPE qdbapi [<!ENTITY e0 \"0\">{entities}]><qdbapi><errcode>&e12;</errcode></qdbapi>"),
        };

        foreach (string vendor in Rig.Names.OrderBy(name => name != "TeamDesk"))
        {
            await using var stage = new Stage(vendor);
            Action<VendorOptions> configure = options =>
            {
                options.Retry.MaxRetries = 0;

                // The first vendor keeps its default, which takes longer to fill.
                options.MaxResponseBytes = vendor == "TeamDesk" ? null : 2 << 20;
            };
            await stage.ConnectAsync("own", configure);
            await stage.Rig.Writes[^1]("first", Ct);

            // Ninox and Ragic have only keys, and so no sign-in.
            foreach (bool atSignIn in vendor is "TeamDesk" or "Ninox" or "Ninox4" or "Ragic" ? [false] : (bool[])[false, true])
            {
                if (atSignIn && vendor == "QuickbaseXml")
                {
                    await stage.ConnectAsync("own", configure + QuickbaseRig.UsePassword);
                }
                else if (atSignIn)
                {
                    stage.Rig.Expire();
                }

                foreach ((string name, Func<HttpContent> body) in bodies)
                {
                    foreach (HttpStatusCode status in (HttpStatusCode[])[HttpStatusCode.OK, HttpStatusCode.BadGateway])
                    {
                        stage.Intercept = (request, _, _) =>
                            Relay.IsSignIn(request) == atSignIn ? Task.FromResult(new HttpResponseMessage(status) { Content = body() }) : null;
                        Exception error = await Record.ExceptionAsync(() => stage.Rig.ListAsync(sorted: false, Ct));
                        Assert.True(
                            error is VendorProtocolException || (status != HttpStatusCode.OK && error is VendorServerException),
                            $"{vendor}, {name}, {status}, at sign-in: {atSignIn}: {error}");
                    }
                }
            }
        }
    }

    private static async Task RefuseWebhooksAsync()
    {
        foreach (Hooks hooks in Hooks.Names.Select(Hooks.For))
        {
            WebhookRequest deep = hooks.Request(Repeat("{\"a\":", 100_000) + "1" + Repeat("}", 100_000));
            Assert.Equal(WebhookRejection.Malformed, Assert.Throws<WebhookException>(() => hooks.Receive(deep)).Reason);
            Assert.Equal(WebhookRejection.TooLarge, Assert.Throws<WebhookException>(() => hooks.Receive(new(deep.Headers, new byte[2 << 20]))).Reason);
        }

        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder.Services.AddRoutingCore();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        await using WebApplication app = builder.Build();
        List<(int, bool)> seen = [];
        using var answered = new SemaphoreSlim(0);
        app.Use(async (context, next) =>
        {
            // In place of the socket, so that the server's own limit plays no part and the bytes read can be counted.
            var body = new Spaces();
            (context.Request.Body, context.Request.ContentLength) = (body, context.Request.Query.Count > 0 ? Huge : null);
            await next(context);
            seen.Add((context.Response.StatusCode, body.Given <= 2 << 20));
            answered.Release();
        });
        app.MapWebhook("/", new BrexWebhookReceiver(new BrexSandbox().WebhookSecret), (_, _) => Task.CompletedTask);
        await app.StartAsync(Ct);
        using var http = new HttpClient();
        foreach (string query in (string[])["", "?declared"])
        {
            await http.PostAsync(app.Urls.Single() + query, null, Ct);
            await answered.WaitAsync(Ct);
        }

        Assert.Equal([(413, true), (413, true)], seen);
    }

    private static string Repeat(string text, int count) => new StringBuilder().Insert(0, text, count).ToString();

    private sealed class Spaces : ReadOnlyStream
    {
        public long Given { get; private set; }

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            int count = (int)Math.Min(buffer.Length, Huge - Given);
            buffer.Span[..count].Fill((byte)' ');
            Given += count;
            return new(count);
        }
    }
}
