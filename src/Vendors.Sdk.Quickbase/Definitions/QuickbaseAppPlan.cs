namespace Vendors.Sdk.Quickbase;

/// <summary>What one step of a plan does.</summary>
public enum QuickbaseAppChangeKind
{
    /// <summary>Adds the app, a table, a field or a relationship.</summary>
    Add,

    /// <summary>Changes something that exists.</summary>
    Change,

    /// <summary>Deletes something that the definition lacks, with its data. It is carried out only when pruning.</summary>
    Delete,

    /// <summary>A difference that the API cannot mend, so that someone must do it in Quickbase.</summary>
    Manual,
}

/// <summary>One difference between a definition and an app.</summary>
/// <param name="Kind">What mends it.</param>
/// <param name="Description">What is to be done, in a sentence. A deletion names the data that would go.</param>
public sealed record QuickbaseAppChange(QuickbaseAppChangeKind Kind, string Description)
{
    /// <summary>What tells it from other changes, without what varies by the minute, such as a count of records.</summary>
    internal string Identity { get; init; } = Description;

    /// <summary>The description after a sign: <c>+</c> to add, <c>~</c> to change, <c>-</c> to delete, <c>!</c> for by hand.</summary>
    public override string ToString() => $"{"+~-!"[(int)Kind]} {Description}";
}

/// <summary>How an app differs from a definition, in the order in which that would be mended.</summary>
/// <param name="Definition">What the app should be.</param>
/// <param name="AppId">The app; null if it is yet to be created.</param>
/// <param name="Changes">The differences. There are none when the app is as the definition says.</param>
/// <param name="Notes">What is worth knowing, but is no difference.</param>
public sealed record QuickbaseAppPlan(
    QuickbaseAppDefinition Definition, string? AppId, IReadOnlyList<QuickbaseAppChange> Changes, IReadOnlyList<string> Notes)
{
    /// <summary>The changes and then the notes, one to a line.</summary>
    public override string ToString() =>
        string.Join('\n', Changes.Select(change => $"{change}").Concat(Notes.Select(note => $"Note: {note}")));
}

/// <summary>How a plan is applied.</summary>
public sealed record QuickbaseApplyOptions
{
    /// <summary>Also deletes the tables and fields that the definition lacks, with their data. That cannot be undone.</summary>
    public bool Prune { get; init; }

    /// <summary>Is told of each change once it is made.</summary>
    public IProgress<QuickbaseApplyProgress>? Progress { get; init; }
}

/// <summary>How far a plan has been applied.</summary>
/// <param name="AppId">The app, which may just have been created.</param>
/// <param name="Change">The change that was last made.</param>
/// <param name="Done">How many are made.</param>
/// <param name="Total">How many there are to make.</param>
public sealed record QuickbaseApplyProgress(string AppId, QuickbaseAppChange Change, int Done, int Total);

/// <summary>A plan that was applied.</summary>
/// <param name="AppId">The app.</param>
/// <param name="TableIds">The ids of the definition's tables, by their names.</param>
public sealed record QuickbaseApplyResult(string AppId, IReadOnlyDictionary<string, string> TableIds);

/// <summary>A live app as a definition.</summary>
/// <param name="Definition">Its structure, and the values of its variables.</param>
/// <param name="Notes">What the definition cannot hold.</param>
public sealed record QuickbasePulledApp(QuickbaseAppDefinition Definition, IReadOnlyList<string> Notes)
{
    /// <summary>The text of a definition file, with the notes above it as comments.</summary>
    public string ToJson() => string.Concat(Notes.Select(note => $"// {note.ReplaceLineEndings(" ")}\n")) + Definition.ToJson();
}

/// <summary>A change, and what makes it. Each leaves a state from which a new plan can go on.</summary>
/// <param name="Change">What the user is shown.</param>
/// <param name="Run">Null for a change that must be made by hand.</param>
internal sealed record PlanStep(QuickbaseAppChange Change, Func<AppWriter, Task>? Run);
