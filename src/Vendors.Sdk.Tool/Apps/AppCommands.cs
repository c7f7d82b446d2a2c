using System.CommandLine;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Tool;

/// <summary>Keeps a Quickbase app's structure in a file: <c>vendors quickbase app ...</c>.</summary>
internal sealed class AppCommands(Cli cli)
{
    private readonly Argument<string> _file = new("FILE") { Description = "The definition file." };
    private readonly Argument<string> _source = new("APP") { Description = "The app's id." };
    private readonly Option<string> _output = new("--output", "-o") { Description = "The file to write.", HelpName = "FILE" };
    private readonly Option<string> _app = new("--app") { Description = "The app's id. Without it, a new app.", HelpName = "APP" };
    private readonly Option<string> _name = new("--name") { Description = "A new app's name, in place of the file's.", HelpName = "NAME" };
    private readonly Option<bool> _check = new("--check") { Description = "Exit with 4 if anything differs." };
    private readonly Option<bool> _yes = new("--yes", "-y") { Description = "Do not ask." };
    private readonly Option<bool> _prune = new("--prune") { Description = "Also delete the tables and fields that the file lacks." };

    private TextWriter Messages => cli.Terminal.Error;

    public Command Create() => new("app", "Keep an app's structure in a file.")
    {
        Define(new("pull", "Write a live app's definition.") { _source, _output }, PullAsync),
        Define(new("plan", "List how an app differs from a definition. It only reads.") { _file, _app, _name, _check }, PlanAsync),
        Define(new("apply", "Make an app as a definition says.") { _file, _app, _name, _prune, _yes }, ApplyAsync),
        Define(new("diagram", "Print the tables and relationships as Mermaid.") { _file }, (parsed, _) =>
            PrintAsync(Load(parsed).ToMermaid())),
        Define(
            new("json-schema", "Print the file's JSON Schema, for your editor."), (_, _) => PrintAsync(QuickbaseAppDefinition.JsonSchema)),
    };

    private static Command Define(Command command, Func<ParseResult, CancellationToken, Task<int>> run)
    {
        command.SetAction(run);
        return command;
    }

    private static AppService AppsOf(Clients clients) =>
        (Vendor.Quickbase.ClientOf(clients) ?? throw Vendor.Quickbase.NotConfigured()).Apps;

    private static string Describe(QuickbaseAppPlan plan) => plan.Changes.Count == 0 ? $"Nothing differs.\n{plan}" : plan.ToString();

    private static IEnumerable<QuickbaseAppChange> ChangesToMake(QuickbaseAppPlan plan, bool prunes) =>
        plan.Changes.Where(change => change.Kind switch
        {
            QuickbaseAppChangeKind.Delete => prunes,
            var kind => kind != QuickbaseAppChangeKind.Manual,
        });

    // A definition names everything itself, and an alias file could stand between a name and its id.
    private Clients Connect(ParseResult parsed, bool readOnly) =>
        cli.Connect(parsed, readOnly, variables => variables.Remove($"{Vendor.Quickbase.Prefix}SCHEMA_FILE"));

    private QuickbaseAppDefinition Load(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        string? name = parsed.GetResult(_name) is null ? null : parsed.GetValue(_name);
        if (name is not null && parsed.GetValue(_app) is not null)
        {
            throw new ToolException("--name is for a new app, so it cannot go with --app.");
        }

        try
        {
            QuickbaseAppDefinition definition = QuickbaseAppDefinition.Load(path);
            return name is null ? definition : definition.WithName(name);
        }
        catch (FormatException error)
        {
            throw new ToolException($"{path}: {error.Message}", error);
        }
    }

    private async Task<int> PrintAsync(string text)
    {
        await using StreamWriter output = cli.Terminal.OpenText();
        await output.WriteAsync($"{text.TrimEnd()}\n");
        return ExitCode.Success;
    }

    private async Task<int> PullAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        using Clients clients = Connect(parsed, readOnly: true);
        using Destination destination = Destination.Open(parsed.GetValue(_output), cli.Terminal);
        QuickbasePulledApp pulled = await AppsOf(clients).PullAsync(parsed.GetRequiredValue(_source), null, cancellationToken);
        await destination.Stream.WriteAsync(Terminal.Utf8.GetBytes($"{pulled.ToJson()}\n"), cancellationToken);
        destination.Complete();
        await Messages.WriteLineAsync(string.Join('\n', pulled.Notes.Select(note => $"Note: {note}")));
        return ExitCode.Success;
    }

    private async Task<int> PlanAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        QuickbaseAppDefinition definition = Load(parsed);
        using Clients clients = Connect(parsed, readOnly: true);
        QuickbaseAppPlan plan = await AppsOf(clients).PlanAsync(definition, parsed.GetValue(_app), null, cancellationToken);
        await PrintAsync(Describe(plan));
        return parsed.GetValue(_check) && plan.Changes.Count > 0 ? ExitCode.Differs : ExitCode.Success;
    }

    private async Task<int> ApplyAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        QuickbaseAppDefinition definition = Load(parsed);
        using Clients clients = Connect(parsed, readOnly: false);
        string? appId = parsed.GetValue(_app);
        QuickbaseAppPlan plan = await AppsOf(clients).PlanAsync(definition, appId, null, cancellationToken);
        bool prunes = parsed.GetValue(_prune);
        await ShowAsync(plan, isResumed: appId is null && plan.AppId is not null, prunes);
        int count = ChangesToMake(plan, prunes).Count();
        if (count > 0 && !parsed.GetValue(_yes)
            && !await cli.Terminal.AskAsync($"Make {count} {(count == 1 ? "change" : "changes")}?", cancellationToken))
        {
            throw new ToolException("Nothing was changed. Answer yes, or add --yes.");
        }

        (string madeId, int exitCode) = await RunAsync(AppsOf(clients), plan, prunes, cancellationToken);
        if (appId is null)
        {
            await PrintAsync(madeId);
        }

        return exitCode;
    }

    private async Task ShowAsync(QuickbaseAppPlan plan, bool isResumed, bool prunes)
    {
        if (isResumed)
        {
            await Messages.WriteLineAsync($"An earlier run made app {plan.AppId}, so this one goes on with it. For another, give --name.");
        }

        await Messages.WriteLineAsync(Describe(plan).TrimEnd());
        if (!prunes && plan.Changes.Any(change => change.Kind == QuickbaseAppChangeKind.Delete))
        {
            await Messages.WriteLineAsync("Nothing is deleted without --prune.");
        }
    }

    private async Task<(string AppId, int ExitCode)> RunAsync(
        AppService apps, QuickbaseAppPlan plan, bool prunes, CancellationToken cancellationToken)
    {
        var progress = new Lines(Messages);
        try
        {
            return ((await apps.ApplyAsync(plan, new() { Prune = prunes, Progress = progress }, null, cancellationToken))
                .AppId, ExitCode.Success);
        }
        catch (PartialFailureException error) when (error.Result is QuickbaseApplyResult result)
        {
            await Messages.WriteLineAsync($"The {error.Failures.Count} marked ! must be done by hand in Quickbase. The rest is done.");
            return (result.AppId, ExitCode.Differs);
        }
        catch (VendorException error)
        {
            string where = progress.AppId is null ? "" : $" in app {progress.AppId}";

            // Quickbase's refusal of a formula or a setting does not say which field it is about.
            QuickbaseAppChange? next = ChangesToMake(plan, prunes).FirstOrDefault(change => !progress.Done.Contains(change.Description));
            string stop = next is null || error is VendorConflictException ? "" : $"\nIt stopped at: {next.Description}";
            throw new ToolException(
                $"{error.Message}{stop}\nThe changes listed as done stay{where}. Run the same command again to go on.", error);
        }
    }

    private sealed class Lines(TextWriter writer) : IProgress<QuickbaseApplyProgress>
    {
        public string? AppId { get; private set; }

        public HashSet<string> Done { get; } = [];

        public void Report(QuickbaseApplyProgress value)
        {
            Done.Add(value.Change.Description);
            AppId = value.AppId;
            writer.WriteLine($"Done {value.Done} of {value.Total}: {value.Change.Description}");
        }
    }
}
