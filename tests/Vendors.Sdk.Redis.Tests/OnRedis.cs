using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using StackExchange.Redis;

namespace Vendors.Sdk.Redis.Tests;

/// <summary>
/// Gives each test a real redis-server of its own, on a free loopback port. Redis's clock cannot be faked, and some tests start
/// several processes, so they take turns for the cores.
/// </summary>
[Collection("Redis")]
public abstract class OnRedis : IAsyncLifetime
{
    private readonly List<Process> _processes = [];
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("redis");
    private readonly int _port = FreePort();
    private Process _server;

    protected ConnectionMultiplexer Redis { get; private set; }

    protected string Address => $"127.0.0.1:{_port}";

    protected RedisKey[] Keys => [.. Redis.GetServer(Address).Keys()];

    public async ValueTask InitializeAsync()
    {
        Assert.SkipUnless(
            Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, "redis-server"))),
            "redis-server is not on the PATH. Install it with 'apt-get install redis-server' or 'brew install redis'.");
        await StartRedisAsync();
        Redis = await ConnectionMultiplexer.ConnectAsync(new ConfigurationOptions
        {
            EndPoints = { Address },
            AbortOnConnectFail = false,
            ReconnectRetryPolicy = new LinearRetry(100),
        });
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await (Redis?.DisposeAsync() ?? default);
        foreach (Process process in _processes)
        {
            await KillAsync(process);
            process.Dispose();
        }

        _folder.Delete(recursive: true);
    }

    protected static async Task KillAsync(Process process)
    {
        process.Kill();
        await process.WaitForExitAsync(CancellationToken.None);
    }

    /// <summary>Waits for something that another process brings about.</summary>
    protected static async Task UntilAsync(Func<Task<bool>> condition)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(20));
        for (int tries = 0; !await condition(); tries++)
        {
            Assert.True(tries < 3000, "It did not happen within a minute.");
            await timer.WaitForNextTickAsync(Ct);
        }
    }

    protected static Task UntilAsync(Func<bool> condition) => UntilAsync(() => Task.FromResult(condition()));

    protected Task KillRedisAsync() => KillAsync(_server);

    protected async Task StartRedisAsync() => _server = await StartServerAsync(_port);

    /// <summary>Starts a cluster node that has no slots and knows no other.</summary>
    protected async Task<(Process Process, int Port, int BusPort)> StartNodeAsync()
    {
        int port = FreePort();
        int busPort = FreePort();
        string[] cluster =
        [
            "--cluster-enabled", "yes", "--cluster-port", $"{busPort}", "--cluster-config-file", $"{port}.conf",
            "--cluster-require-full-coverage", "no", "--cluster-node-timeout", "120000",
        ];
        return (await StartServerAsync(port, cluster), port, busPort);
    }

    protected async Task<Process[]> StartReplicasAsync(int count, Uri api, RateLimit limit, params string[] mode)
    {
        string program = Path.Combine(AppContext.BaseDirectory, "Vendors.Sdk.Redis.Replica.dll");
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        Process[] replicas = [.. Enumerable.Range(0, count)
            .Select(_ => Start(dotnet, [program, Address, api.AbsoluteUri, $"{limit.Permits}", $"{(int)limit.Window.TotalMilliseconds}", .. mode]))];
        foreach (Process replica in replicas)
        {
            Assert.Equal("ready", await replica.StandardOutput.ReadLineAsync(Ct));
        }

        return replicas;
    }

    /// <summary>Has each replica make this many calls, and checks that none fails.</summary>
    protected static Task RunAsync(Process[] replicas, int calls) => Task.WhenAll(replicas.Select(async replica =>
    {
        await replica.StandardInput.WriteLineAsync($"{calls}");
        string errors = await replica.StandardError.ReadToEndAsync(Ct);
        await replica.WaitForExitAsync(Ct);
        Assert.True(replica.ExitCode == 0, errors);
    }));

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private async Task<Process> StartServerAsync(int port, params string[] settings)
    {
        Process server = Start(
            "redis-server", ["--port", $"{port}", "--bind", "127.0.0.1", "--save", "", "--dir", _folder.FullName, .. settings]);
        while (await server.StandardOutput.ReadLineAsync(Ct) is var line && line?.Contains("Ready to accept", StringComparison.Ordinal) != true)
        {
            Assert.True(line is not null, "redis-server did not start.");
        }

        return server;
    }

    private Process Start(string program, params string[] arguments)
    {
        Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true });
        _processes.Add(process);
        return process;
    }
}
