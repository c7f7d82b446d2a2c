using System.CommandLine;
using System.Net.Sockets;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool;

/// <summary>Serves the sandboxes on loopback until it is stopped.</summary>
internal static class SandboxCommand
{
    // Scripts count on these vendors' places after --port, so any others follow them.
    private static readonly Vendor[] FirstServed = [Vendor.Abc, Vendor.Brex, Vendor.Quickbase, Vendor.Rillet, Vendor.TeamDesk];

    public static Command Create(Cli cli)
    {
        var port = new Option<ushort>("--port")
        {
            Description = "The first of a row of ports, one for each vendor. The default is any free ones.",
            HelpName = "PORT",
        };
        var shell = new Option<string>("--shell")
        {
            Description = "How to print the settings. The default is sh, or powershell on Windows.",
        };
        var unlimited = new Option<bool>("--no-rate-limit") { Description = "Lift the vendors' quotas, here and in the printed settings." };
        shell.AcceptOnlyFromAmong("sh", "powershell", "dotenv");
        var command = new Command(
            "sandbox", "Serve the sandboxes with sample data on 127.0.0.1, and print the settings to use.") { port, shell, unlimited };
        command.SetAction(async (parsed, cancellationToken) =>
        {
            using var sandboxes = new SampleSandboxes();
            List<LoopbackServer> servers = [];
            try
            {
                List<KeyValuePair<string, string>> settings = [];
                foreach ((int index, Vendor vendor) in FirstServed.Union(Vendor.All).Index())
                {
                    servers.Add(Start(sandboxes.Of(vendor), parsed.GetValue(port) is > 0 and var first ? first + index : 0));
                    settings.AddRange(sandboxes.SettingsOf(vendor, servers[^1].BaseAddress));
                    settings.AddRange(parsed.GetValue(unlimited) ? LiftQuota(vendor, sandboxes.Of(vendor)) : []);
                }

                // One write, so that a script which waits for the output never sees half of it.
                string syntax = parsed.GetValue(shell) ?? (OperatingSystem.IsWindows() ? "powershell" : "sh");
                string text =
                    string.Concat(settings.Select(setting => Assignment(syntax, setting.Key, setting.Value) + Environment.NewLine));
                await cli.Terminal.Output.WriteAsync(Terminal.Utf8.GetBytes(text), cancellationToken);
                await cli.Terminal.Error.WriteLineAsync(
                    "Serving. Set these in another shell, then try 'vendors check' or 'vendors quickbase export Projects'. Ctrl+C stops it.");
                await Task.Delay(Timeout.Infinite, cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
            finally
            {
                foreach (LoopbackServer server in servers)
                {
                    await server.DisposeAsync();
                }
            }
        });
        return command;
    }

    private static LoopbackServer Start(VendorSandbox sandbox, int port)
    {
        try
        {
            return LoopbackServer.Start(sandbox, port);
        }
        catch (Exception error) when (error is SocketException or ArgumentOutOfRangeException)
        {
            throw new ToolException($"Port {port} is in use or not allowed. Choose another --port, or leave it out.", error);
        }
    }

    private static IEnumerable<KeyValuePair<string, string>> LiftQuota(Vendor vendor, VendorSandbox sandbox)
    {
        sandbox.RateLimit = null;
        string[] quotas = ["RATE_LIMIT", .. (vendor as TableVendor)?.LiftOtherQuotas(sandbox) ?? []];
        return quotas.SelectMany<string, KeyValuePair<string, string>>(quota =>
            [new($"{vendor.Prefix}{quota}_PERMITS", "10000"), new($"{vendor.Prefix}{quota}_WINDOW", "00:00:01")]);
    }

    private static string Assignment(string shell, string name, string value) => shell switch
    {
        "powershell" => $"$env:{name} = '{value}'",
        "dotenv" => $"{name}={value}",
        _ => $"export {name}={value}",
    };
}
