using System.Text;

namespace Vendors.Sdk.Tool.Tests;

/// <summary>One run of the tool, in this process.</summary>
public sealed record Run(int Exit, string Output, string Error)
{
    public string[] Lines => Output.Split(["\r\n", "\n"], StringSplitOptions.RemoveEmptyEntries);

    public static Task<Run> SandboxAsync(params string[] args) => OfAsync([.. args, "--sandbox"], [], cancellationToken: Ct);

    public static async Task<Run> OfAsync(
        string[] args, Dictionary<string, string> variables, byte[]? input = null, CancellationToken cancellationToken = default)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        int exit = await Cli.RunAsync(args, new Terminal(new MemoryStream(input ?? []), output, error, variables), cancellationToken);
        return new Run(exit, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public Run Succeeded()
    {
        Assert.True(Exit == 0, $"Exit {Exit}: {Error}{Output}");
        return this;
    }
}
