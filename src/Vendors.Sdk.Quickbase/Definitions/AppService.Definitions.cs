using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

public partial class AppService
{
    /// <summary>Reads a live app's structure as a definition. Use an administrator's credential: a hidden field looks absent.</summary>
    public virtual async Task<QuickbasePulledApp> PullAsync(
        string appId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        new AppPull(await LiveApp.ReadAsync(Client, appId, options, cancellationToken).ConfigureAwait(false)).Run();

    /// <summary>Finds how an app differs from a definition. It only reads.</summary>
    /// <param name="definition">What the app should be.</param>
    /// <param name="appId">The app. With none, the plan creates one, or finishes the one that an interrupted run began.</param>
    /// <param name="options">The options of each request.</param>
    /// <param name="cancellationToken">Stops the reads.</param>
    /// <exception cref="ArgumentException">No app is named, and one in use already has the definition's name.</exception>
    public virtual async Task<QuickbaseAppPlan> PlanAsync(
        QuickbaseAppDefinition definition,
        string? appId = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(definition);
        return (await StartAsync(definition, appId, options, cancellationToken).ConfigureAwait(false)).Plan;
    }

    /// <summary>Makes a plan's changes, in order of dependency. If it is interrupted, plan and apply again: nothing is doubled.</summary>
    /// <exception cref="VendorConflictException">The app now needs a change that the plan does not list. Nothing was changed.</exception>
    /// <exception cref="PartialFailureException">
    /// All that the API can do is done, but some changes must be made by hand. The result is in the exception.
    /// </exception>
    public virtual async Task<QuickbaseApplyResult> ApplyAsync(
        QuickbaseAppPlan plan,
        QuickbaseApplyOptions? apply = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        Pipeline.EnsureAllowed(UpdateOperation);

        // The plan may be old, or applied in part, and a relationship that is created again is doubled.
        (QuickbaseAppPlan fresh, List<PlanStep> all, AppMatch match) =
            await StartAsync(plan.Definition, plan.AppId, options, cancellationToken).ConfigureAwait(false);
        bool prunes = apply?.Prune == true;
        PlanStep[] steps = [.. all.Where(step => step.Run is not null && (prunes || step.Change.Kind != QuickbaseAppChangeKind.Delete))];
        if (steps.ExceptBy(plan.Changes.Select(change => change.Identity), step => step.Change.Identity).FirstOrDefault() is { } unseen)
        {
            throw new VendorConflictException($"The app has changed since the plan was made. Plan again. It now needs: {unseen.Change}");
        }

        var writer = new AppWriter(Client, match, (options ?? new()) with { AllowPartial = false }, cancellationToken);
        foreach ((int index, PlanStep step) in steps.Index())
        {
            await step.Run!(writer).ConfigureAwait(false);
            apply?.Progress?.Report(new QuickbaseApplyProgress(match.AppId!, step.Change, index + 1, steps.Length));
        }

        var result = new QuickbaseApplyResult(match.AppId!, match.Tables.ToDictionary(each => each.Key.Name, each => each.Value.Id));
        RowFailure[] left = [.. fresh.Changes.Index().Where(each => each.Item.Kind == QuickbaseAppChangeKind.Manual)
            .Select(each => new RowFailure(each.Index, [each.Item.Description]))];
        return left.Length == 0 ? result : throw new PartialFailureException(
            $"The API cannot make {left.Length} of the changes to app {result.AppId}. The first: {left[0].Messages[0]}")
        {
            Failures = left,
            SavedCount = steps.Length,
            Result = result,
        };
    }

    private async Task<(QuickbaseAppPlan Plan, List<PlanStep> Steps, AppMatch Match)> StartAsync(
        QuickbaseAppDefinition definition, string? appId, RequestOptions? options, CancellationToken cancellationToken)
    {
        LiveApp? live = appId is null
            ? await FindBegunAsync(definition, options, cancellationToken).ConfigureAwait(false)
            : await LiveApp.ReadAsync(Client, appId, options, cancellationToken).ConfigureAwait(false);
        var match = new AppMatch(definition.App, live);
        var planner = new AppPlanner(definition, match);
        List<PlanStep> steps = planner.Build();
        steps.AddRange(await Pruning.PlanAsync(Client, match, planner, options, cancellationToken).ConfigureAwait(false));
        steps.AddRange(planner.Finish());
        return (new QuickbaseAppPlan(definition, match.AppId, [.. steps.Select(step => step.Change)], planner.Notes), steps, match);
    }

    // A new app is marked until its last change. If only the reply to that was lost, the app is whole and has never had a record.
    private async Task<LiveApp?> FindBegunAsync(
        QuickbaseAppDefinition definition, RequestOptions? options, CancellationToken cancellationToken)
    {
        IReadOnlyList<XmlDatabase> apps =
            await Client.Xml.GrantedDBsAsync(new() { IncludeTables = false }, options, cancellationToken).ConfigureAwait(false);
        string[] namesakes = [.. apps.Where(app => AppSpec.IsSame(app.Name, definition.Name)).Select(app => app.Id)];
        foreach (string appId in namesakes)
        {
            LiveApp live = await LiveApp.ReadAsync(Client, appId, options, cancellationToken).ConfigureAwait(false);
            var match = new AppMatch(definition.App, live);
            bool isWhole = new AppPlanner(definition, match).Build().All(step => step.Run is null) && !Pruning.HasExtras(match);
            if (live.App.Description == AppPlanner.UnfinishedMark || (isWhole && live.Tables.All(table => table.Table.NextRecordId <= 1)))
            {
                return live;
            }
        }

        return namesakes.Length == 0 ? null : throw new ArgumentException(
            $"An app called '{definition.Name}' exists: {string.Join(", ", namesakes)}. Name it by its id to change it, "
            + "or give the new app another name.");
    }
}
