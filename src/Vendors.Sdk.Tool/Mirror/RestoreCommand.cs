using System.CommandLine;
using Vendors.Sdk.Mirror;

namespace Vendors.Sdk.Tool;

/// <summary>Puts a copy back: <c>vendors VENDOR restore</c>.</summary>
internal sealed class RestoreCommand(Cli cli, TableVendor vendor)
{
    private readonly CopyLocation _location = new(cli.Terminal);
    private readonly AppName _appName = new(vendor);
    private readonly Argument<string?> _file = new("FILE") { Description = "The copy's SQLite file.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> _app = new("--app") { HelpName = "APP" };
    private readonly Option<string> _name = new("--name") { Description = "The new app's name.", HelpName = "NAME" };
    private readonly Option<bool> _noFiles = new("--without-files") { Description = "Leave the attachments out." };
    private readonly Option<bool> _workflows = new("--with-workflow") { Description = "Let the tables' workflows run for each row." };
    private readonly Option<bool> _resend = new("--resend") { Description = "Send the rows in doubt again, once you have looked." };
    private readonly Option<bool> _yes = new("--yes", "-y") { Description = "Do not ask." };

    private readonly Option<string[]> _tables = new("--table")
    {
        Description = "Restore only this table, or with =TARGET into one of another name. It can be repeated.",
        HelpName = "NAME",
    };

    private readonly Option<string[]> _links = new("--link")
    {
        Description = "Says that a field points to a table's key, or to another of its fields. It can be repeated.",
        HelpName = "TABLE.FIELD=TABLE[.FIELD]",
    };

    private bool BuildsApps => vendor == Vendor.Quickbase;

    public Command Create()
    {
        _app.Description = $"Whose tables to fill. {_appName.Help}{(BuildsApps ? " Without it, a new app is built." : "")}";
        _app.Required = !BuildsApps;
        var command = new Command("restore", "Put a copy's rows, links and files back.")
        {
            _file, _location.Postgres, _app, _tables, _links, _noFiles, _workflows, _resend, _yes,
        };
        if (BuildsApps)
        {
            command.Add(_name);
        }

        command.SetAction((parsed, token) =>
            _location.UseAsync(parsed, parsed.GetValue(_file), mayCreate: false, mirror => RunAsync(parsed, mirror, token)));
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, SqlMirror mirror, CancellationToken cancellationToken)
    {
        MirrorDescription copy = await mirror.DescribeAsync(cancellationToken);
        RestoreOptions options = new RestoreNames(copy).Read(parsed.GetValue(_tables) ?? [], parsed.GetValue(_links) ?? []) with
        {
            WithoutFiles = parsed.GetValue(_noFiles),
            WithWorkflow = parsed.GetValue(_workflows),
            ResendInDoubt = parsed.GetValue(_resend),
            AllowPartial = true,
        };
        string? app = parsed.GetValue(_app);
        string? name = BuildsApps ? parsed.GetValue(_name) : null;
        if (app is not null && name is not null)
        {
            throw new ToolException("--name is for a new app, so it cannot go with --app.");
        }

        using Clients clients = _appName.Connect(cli, parsed, app, readOnly: false);
        IReadOnlyList<string> shown = [];
        AppBuilder? builder = null;
        if (app is null)
        {
            builder = new AppBuilder(cli.Terminal, clients.Quickbase ?? throw vendor.NotConfigured(), copy, name);
            app = await builder.BuildAsync(options, () => ConfirmAsync(parsed, cancellationToken), cancellationToken);
            shown = builder.Shown;
            await using StreamWriter output = cli.Terminal.OpenText();
            await output.WriteAsync($"{app}\n");
        }
        else
        {
            RestorePlan plan = await mirror.PlanRestoreAsync(_appName.Open(clients, app), options, cancellationToken);
            await cli.Terminal.Error.WriteLineAsync($"From the copy of {copy.Vendor} '{copy.Scope}', into {vendor.Name} '{app}':\n{plan}");
            await ConfirmAsync(parsed, cancellationToken);
            shown = plan.Notes;
        }

        TableSet target = _appName.Open(clients, app);
        RestoreResult result = await RestoreAsync(mirror, target, options, cancellationToken);
        string summary = $"Restored {Progress.Rows(result.CreatedCount)} and {MirrorMessages.Files(result.FileCount)}.";
        await MirrorMessages.WriteAsync(cli.Terminal, [summary, .. result.Notes.Except(shown)], result.Problems);
        bool isFinished = builder is null || await builder.FinishAsync(app, result, cancellationToken);
        return isFinished && result.Problems.Count == 0 ? ExitCode.Success : ExitCode.RowsRejected;
    }

    private async Task<RestoreResult> RestoreAsync(SqlMirror mirror, TableSet target, RestoreOptions options, CancellationToken token)
    {
        try
        {
            return await MirrorMessages.FollowAsync(
                cli.Terminal, "Restoring", progress => mirror.RestoreAsync(target, options with { Progress = progress }, token));
        }
        catch (VendorException error) when (error is not MirrorException)
        {
            throw new ToolException(
                $"{error.Message}\nWhat is restored stays. Run the same command again to go on; nothing is doubled.", error);
        }
    }

    private async Task ConfirmAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        if (!parsed.GetValue(_yes) && !await cli.Terminal.AskAsync("Restore?", cancellationToken))
        {
            throw new ToolException("Nothing was changed. Answer yes, or add --yes.");
        }
    }
}
