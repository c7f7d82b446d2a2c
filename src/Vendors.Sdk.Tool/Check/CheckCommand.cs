using System.CommandLine;
using System.Net;
using Spectre.Console;

namespace Vendors.Sdk.Tool;

/// <summary>Tries each configured vendor with harmless reads.</summary>
internal static class CheckCommand
{
    public static Command Create(Cli cli)
    {
        var command = new Command(
            "check", "Say who you are at each configured vendor, or what is wrong, and name reply members that our models lack.");
        command.SetAction(async (parsed, cancellationToken) =>
        {
            // Someone is waiting to hear what is wrong, so a dead address is not tried for long.
            using Clients clients = cli.Connect(parsed, readOnly: true, variables =>
            {
                foreach (Vendor vendor in Vendor.All)
                {
                    variables.TryAdd($"{vendor.Prefix}RETRY_MAX_RETRIES", "1");
                }
            });
            Finding[] findings = await Task.WhenAll(Vendor.All.Select(vendor => CheckAsync(vendor, clients, cancellationToken)));

            await using StreamWriter output = cli.Terminal.OpenText();
            IAnsiConsole console = Terminal.Styled(output, cli.Terminal.OutputIsScreen);
            foreach (Finding finding in findings)
            {
                Print(console, finding);
            }

            string[] failed = [.. findings.Where(finding => finding.IsOk == false).Select(finding => finding.Vendor.Name)];
            return failed.Length > 0 ? throw new ToolException($"The check failed for {string.Join(", ", failed)}.")
                : findings.All(finding => finding.IsOk is null)
                    ? throw new ToolException("No vendor is configured. To look around, add --sandbox.")
                : ExitCode.Success;
        });
        return command;
    }

    private static void Print(IAnsiConsole console, Finding finding)
    {
        (string colour, string verdict) =
            finding.IsOk switch { true => ("green", "ok"), false => ("red", "failed"), null => ("grey", "not set") };
        console.MarkupLineInterpolated($"[bold]{finding.Vendor.Name,-10}[/] [{colour}]{verdict,-8}[/] {finding.Summary}");
        foreach (string detail in finding.Details)
        {
            console.WriteLine($"  {detail}");
        }
    }

    private static async Task<Finding> CheckAsync(Vendor vendor, Clients clients, CancellationToken cancellationToken)
    {
        List<string> identity = [];
        List<string> details = [];
        (int answered, int failed) = (0, 0);
        try
        {
            if (Probes.For(vendor, clients, identity, cancellationToken) is not { } probes)
            {
                return new(vendor, null, $"Set {vendor.Required}.", []);
            }

            foreach ((string name, Func<Task<object?>> read) in probes)
            {
                try
                {
                    string[] unknown =
                        [.. UnknownMembers.In(await read()).Select(member => member.Path).Distinct().Order(StringComparer.Ordinal)];
                    details.AddRange(unknown.Length > 0 ? [$"{name}: members that our models lack: {string.Join(", ", unknown)}"] : []);
                    answered++;
                }
                catch (VendorException error) when (error.StatusCode == HttpStatusCode.NotImplemented)
                {
                    details.Add($"{name}: not offered at this address.");
                }
                catch (VendorException error) when (answered > 0 || error is VendorAuthorizationException)
                {
                    // A token that may read only some things is no fault.
                    failed += error is VendorAuthorizationException ? 0 : 1;
                    details.Add($"{name}: {error.Message}");
                }
            }
        }
        catch (Exception error) when (Cli.IsExpected(error))
        {
            return new(vendor, false, Cli.Describe(error), []);
        }

        string summary = identity.Count > 0 ? string.Join(", ", identity) : answered > 0 ? "Signed in" : "No read was allowed";
        return new(vendor, answered > 0 && failed == 0, summary, details);
    }

    private sealed record Finding(Vendor Vendor, bool? IsOk, string Summary, IReadOnlyList<string> Details);
}
