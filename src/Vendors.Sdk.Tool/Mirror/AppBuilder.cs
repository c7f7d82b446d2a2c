using Vendors.Sdk.Mirror;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Tool;

/// <summary>
/// Builds the Quickbase app that a restore fills, from the copy's definition, or finds the one that an earlier run built.
/// </summary>
internal sealed class AppBuilder(Terminal terminal, QuickbaseClient client, MirrorDescription copy, string? chosenName)
{
    private readonly QuickbaseAppDefinition _definition = Named(copy, chosenName);

    /// <summary>The lines of the plan that was shown.</summary>
    public IReadOnlyList<string> Shown { get; private set; } = [];

    /// <summary>Shows what will be done, waits for <paramref name="confirm"/>, and gives the app's id.</summary>
    public async Task<string> BuildAsync(RestoreOptions options, Func<Task> confirm, CancellationToken cancellationToken)
    {
        if (await FindBegunAsync(_definition.Name, cancellationToken) is { } begun)
        {
            await terminal.Error.WriteLineAsync(
                $"An earlier run built app {begun}, so this one goes on with it. For another, give --name.");
            await confirm();
            return begun;
        }

        // Old records need not meet today's rules, and files and some links only arrive after their rows.
        QuickbaseAppPlan plan = await client.Apps.PlanAsync(_definition.WithoutEntryRules(), null, null, cancellationToken);
        Shown = [.. Describe(plan, _definition.Name, options)];
        await MirrorMessages.WriteAsync(terminal, Shown, []);
        await confirm();
        try
        {
            return await ApplyAsync(plan, cancellationToken);
        }
        catch (VendorException error)
        {
            throw new ToolException($"{error.Message}\nThe app is not finished. Run the same command again to go on.", error);
        }
    }

    /// <summary>Turns the entry rules on, unless an earlier run has. False if they are not all on, which it has then said.</summary>
    public async Task<bool> FinishAsync(string appId, RestoreResult result, CancellationToken cancellationToken)
    {
        const string Off = "The app's entry rules, such as required fields, are not all on yet.";
        try
        {
            // Once the app is finished it is its owner's, and what they have changed in it must stay.
            App app = await client.Apps.GetAsync(appId, cancellationToken: cancellationToken);
            if (app.Description != _definition.WithoutEntryRules().Description)
            {
                return true;
            }

            if (result.Problems.Any(problem => problem.IsInDoubt))
            {
                await terminal.Error.WriteLineAsync($"{Off} They go on in the first run that leaves nothing in doubt.");
                return false;
            }

            await ApplyAsync(await client.Apps.PlanAsync(_definition, appId, null, cancellationToken), cancellationToken);
            return true;
        }
        catch (VendorException error)
        {
            await terminal.Error.WriteLineAsync(
                $"error: {error.Message}\n{Off} Fill any required field that is blank, and run the same command again.");
            return false;
        }
    }

    private static QuickbaseAppDefinition Named(MirrorDescription copy, string? name)
    {
        QuickbaseAppDefinition stored = QuickbaseAppDefinition.Parse(copy.Definition
            ?? throw new ToolException("The copy holds no definition of a Quickbase app. Name an app to fill with --app."));
        return stored.WithName(name ?? $"{stored.Name} (restored)");
    }

    private async Task<string> ApplyAsync(QuickbaseAppPlan plan, CancellationToken cancellationToken)
    {
        try
        {
            return (await client.Apps.ApplyAsync(plan, null, null, cancellationToken)).AppId;
        }
        catch (PartialFailureException error) when (error.Result is QuickbaseApplyResult result)
        {
            // What must be done by hand was in the plan.
            return result.AppId;
        }
    }

    private async Task<string?> FindBegunAsync(string name, CancellationToken cancellationToken)
    {
        foreach (string scope in copy.RestoredScopes.Where(scope => scope != copy.Scope).Reverse())
        {
            string id = scope[(scope.LastIndexOf('/') + 1)..];
            try
            {
                bool isInThisRealm = id.Length > 0 && id.All(char.IsAsciiLetterOrDigit) && client.AsTables(id).Scope == scope;
                if (isInThisRealm && (await client.Apps.GetAsync(id, cancellationToken: cancellationToken)).Name == name)
                {
                    return id;
                }
            }
            catch (VendorException error) when (error is { IsTransient: false, StatusCode: not null })
            {
                // It has been deleted. If it is only hidden, planning refuses a second app of its name.
            }
        }

        return null;
    }

    private IEnumerable<string> Describe(QuickbaseAppPlan plan, string name, RestoreOptions options)
    {
        yield return $"From the copy of {copy.Vendor} '{copy.Scope}', into a new app, '{name}':";
        foreach (MirrorTable table in copy.Tables.Where(table => options.Tables?.Contains(table.SqlName) != false))
        {
            string files = MirrorMessages.Files(options.WithoutFiles ? 0 : table.FileCount);
            yield return $"{table.Name}: add {Progress.Rows(table.RowCount)} and {files}.";

            // An address goes back through its parts.
            IEnumerable<string> lost = table.Columns.Where(column => column is { IsReadOnly: true, IsComputed: false })
                .Where(column => !table.Columns.Any(part => part.PartOf == column.Id)).Select(column => column.Name);
            yield return $"{table.Name}: not restored, as no API can set them: {string.Join(", ", lost)}.";
        }

        foreach (QuickbaseAppChange change in plan.Changes.Where(change => change.Kind == QuickbaseAppChangeKind.Manual))
        {
            yield return $"To do by hand: {change.Description}";
        }

        foreach (string note in copy.Definition!.Split('\n').TakeWhile(line => line.StartsWith("// ", StringComparison.Ordinal)))
        {
            yield return $"Note: {note[3..]}";
        }
    }
}
