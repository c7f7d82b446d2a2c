using Vendors.Sdk.Mirror;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Tool;

/// <summary>
/// Builds the Quickbase app that a restore fills, from the copy's definition, or finds the one that an earlier run built.
/// </summary>
internal sealed class AppBuilder(Terminal terminal, QuickbaseClient client, MirrorDescription copy, string? chosenName)
{
    /// <summary>Shows what will be done, waits for <paramref name="confirm"/>, and gives the app's id.</summary>
    public async Task<string> BuildAsync(RestoreOptions options, Func<Task> confirm, CancellationToken cancellationToken)
    {
        QuickbaseAppDefinition stored = QuickbaseAppDefinition.Parse(copy.Definition
            ?? throw new ToolException("The copy holds no definition of a Quickbase app. Name an app to fill with --app."));
        string name = chosenName ?? $"{stored.Name} (restored)";
        if (await FindBegunAsync(name, cancellationToken) is { } begun)
        {
            await terminal.Error.WriteLineAsync(
                $"An earlier run built app {begun}, so this one goes on with it. For another, give --name.");
            await confirm();
            return begun;
        }

        QuickbaseAppPlan plan = await client.Apps.PlanAsync(stored.WithName(name), null, null, cancellationToken);
        await MirrorMessages.WriteAsync(terminal, Describe(plan, name, options), []);
        await confirm();
        try
        {
            return (await client.Apps.ApplyAsync(plan, null, null, cancellationToken)).AppId;
        }
        catch (PartialFailureException error) when (error.Result is QuickbaseApplyResult result)
        {
            // What must be done by hand was in the plan.
            return result.AppId;
        }
        catch (VendorException error)
        {
            throw new ToolException($"{error.Message}\nThe app is not finished. Run the same command again to go on.", error);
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
            string[] lost =
                [.. table.Columns.Where(column => column is { IsReadOnly: true, IsComputed: false }).Select(column => column.Name)];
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
