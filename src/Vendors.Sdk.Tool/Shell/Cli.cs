using System.CommandLine;
using System.CommandLine.Help;

namespace Vendors.Sdk.Tool;

/// <summary>The root command, and the one place that turns a failure into a message and an exit code.</summary>
internal sealed class Cli
{
    private const int BrokenPipe = 32;

    private readonly Option<bool> _sandbox = new("--sandbox")
    {
        Description = "Use built-in sample data in place of an account. Nothing is kept afterwards.",
        Recursive = true,
    };

    private Cli(Terminal terminal) => Terminal = terminal;

    public Terminal Terminal { get; }

    public static async Task<int> RunAsync(IReadOnlyList<string> args, Terminal terminal, CancellationToken cancellationToken)
    {
        ParseResult parsed = Parse(new Cli(terminal).CreateRoot(args), args);
        if (UsageErrors.Find(parsed) is { } mistake)
        {
            await terminal.Error.WriteLineAsync($"error: {mistake}");
            return ExitCode.Usage;
        }

        try
        {
            await using StreamWriter output = terminal.OpenText();
            var configuration = new InvocationConfiguration
            {
                Output = output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            };
            return await parsed.InvokeAsync(configuration, cancellationToken);
        }
        catch (OperationCanceledException) when (cancellationToken.IsCancellationRequested)
        {
            await terminal.Error.WriteLineAsync("Stopped.");
            return ExitCode.Interrupted;
        }
        catch (IOException error) when (error.HResult == BrokenPipe)
        {
            return ExitCode.OutputClosed;
        }
        catch (Exception error) when (IsExpected(error))
        {
            await terminal.Error.WriteLineAsync($"error: {Describe(error)}");
            return ExitCode.Failure;
        }
    }

    /// <summary>Whether bad input, a file or a vendor can cause this. Anything else is our fault, and keeps its stack trace.</summary>
    public static bool IsExpected(Exception error) =>
        error is ToolException or VendorException or ArgumentException or FormatException or IOException or UnauthorizedAccessException
            or NotSupportedException;

    /// <summary>An error's message, without the name of a C# parameter.</summary>
    public static string Describe(Exception error) => error is ArgumentException { ParamName: { } name }
        ? error.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal)
        : error.Message;

    /// <summary>The vendors' clients for one run of a command.</summary>
    public Clients Connect(ParseResult parsed, bool readOnly, Action<Dictionary<string, string>>? adjust = null)
    {
        var variables = new Dictionary<string, string>(Terminal.Variables);
        adjust?.Invoke(variables);
        return parsed.GetValue(_sandbox) ? Clients.ForSandboxes(variables, readOnly) : Clients.FromEnvironment(variables, readOnly);
    }

    private static ParseResult Parse(Command root, IReadOnlyList<string> args)
    {
        // An argument such as @row.id is a column, not a file of more arguments.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        ParseResult parsed = root.Parse(args, configuration);

        // Only in the place of a command is the word a call for help. Elsewhere it may be a table's name.
        bool wantsHelp = args.Count == 0 || parsed.UnmatchedTokens is ["help", ..];
        return wantsHelp ? root.Parse([.. args.Where(word => word != "help"), "--help"], configuration) : parsed;
    }

    private Command TableCommands(TableVendor vendor, IReadOnlyList<string> args)
    {
        // Finding a vendor's options takes a client, which a command for another vendor need not wait for.
        TableOption[] offered = args.Contains(vendor.Key) ? [.. vendor.ReadCapabilities().Options.Where(vendor.Offers)] : [];
        var browse = new BrowseCommands(this, vendor);
        var command = new Command(vendor.Key, vendor.Summary)
        {
            browse.Apps(),
            browse.Tables(),
            browse.Describe(),
            browse.Report(),
            new SchemaCommand(this, vendor.Dialect).Create(),
            TableExportCommand.Create(this, vendor, offered),
            new ImportCommand(this, vendor).Create(offered),
            new DeleteCommand(this, vendor).Create(offered),
            new MirrorCommand(this).Create(vendor),
            new RestoreCommand(this, vendor).Create(),
        };
        if (vendor == Vendor.Quickbase)
        {
            command.Add(new AppCommands(this).Create());
        }

        return command;
    }

    private Command ListingCommands(Vendor vendor, string summary, IEnumerable<Listing> listings) =>
        new(vendor.Key, summary) { Listing.CreateExportCommand(this, listings), new MirrorCommand(this).Create(vendor, listings) };

    private Command CreateRoot(IReadOnlyList<string> args)
    {
        // RootCommand would take its name from the assembly.
        string[] names = [.. Vendor.All.Select(vendor => vendor == Vendor.Abc ? "ABC Supply" : vendor.Name)];
        var root = new Command(
            "vendors", $"Works with {string.Join(", ", names[..^1])} and {names[^1]}. Credentials come from the environment.")
        {
            new HelpOption(),
            new VersionOption(),
            _sandbox,
            CheckCommand.Create(this),
        };
        foreach (TableVendor vendor in Vendor.All.OfType<TableVendor>())
        {
            root.Add(TableCommands(vendor, args));
        }

        root.Add(ListingCommands(Vendor.Brex, "Brex's listings.", BrexListings.All));
        root.Add(ListingCommands(Vendor.Rillet, "Rillet's listings.", RilletListings.All));
        root.Add(ListingCommands(Vendor.Abc, "ABC Supply's listings.", AbcListings.All));
        root.Add(SandboxCommand.Create(this));
        root.Add(Mcp.McpCommand.Create(this));
        return root;
    }
}
