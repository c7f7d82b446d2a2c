using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Vendors.Sdk.Mirror.Tests;

[assembly: AssemblyFixture(typeof(PostgresServer))]

namespace Vendors.Sdk.Mirror.Tests;

/// <summary>One real PostgreSQL for all the tests, on a free loopback port, started when the first needs it.</summary>
public sealed class PostgresServer : IDisposable
{
    private static readonly string Programs = FindPrograms();

    private readonly string _folder = Path.Combine(Path.GetTempPath(), $"postgres-{Guid.NewGuid():N}");
    private readonly Lazy<int> _port;

    public PostgresServer() => _port = new Lazy<int>(Start);

    public string ConnectionString
    {
        get
        {
            Assert.SkipWhen(Programs is null, "PostgreSQL is not installed. Use 'apt-get install postgresql' or 'brew install postgresql'.");
            return $"Host=127.0.0.1;Port={_port.Value};Username=test;Database=postgres;Pooling=false;SSL Mode=Disable;GSS Encryption Mode=Disable";
        }
    }

    public void Dispose()
    {
        if (_port.IsValueCreated)
        {
            Run("pg_ctl", "stop", "-D", _folder, "-m", "immediate");
            Directory.Delete(_folder, recursive: true);
        }
    }

    private static string FindPrograms()
    {
        const string Debian = "/usr/lib/postgresql";
        IEnumerable<string> versions = Directory.Exists(Debian) ? Directory.GetDirectories(Debian) : [];
        return Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Concat(versions.Select(version => $"{version}/bin"))
            .FirstOrDefault(folder => File.Exists(Path.Combine(folder, "initdb")));
    }

    // PostgreSQL refuses to run as root.
    private static void Run(string program, params string[] arguments)
    {
        string[] command = [Path.Combine(Programs, program), .. arguments];
        command = Environment.IsPrivilegedProcess ? ["setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", .. command] : command;
        using var process = Process.Start(new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = Path.GetTempPath(),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["LC_ALL"] = "C", ["LANG"] = "C" },
        });
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            Assert.Fail($"{program} failed: {process.StandardError.ReadToEnd()}");
        }
    }

    private int Start()
    {
        Run("initdb", "-D", _folder, "-U", "test", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
        int port;
        using (var listener = new TcpListener(IPAddress.Loopback, 0))
        {
            listener.Start();
            port = ((IPEndPoint)listener.LocalEndpoint).Port;
        }

        // A zone and a date style that are not ours, which no value may depend on.
        string settings = $"-p {port} -h 127.0.0.1 -k '' -c fsync=off -c timezone=Asia/Kathmandu -c datestyle=German";
        Run("pg_ctl", "start", "-w", "-D", _folder, "-l", Path.Combine(_folder, "log"), "-o", settings);
        return port;
    }
}
