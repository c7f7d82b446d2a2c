namespace Vendors.Sdk.Tables;

/// <summary>The builders that take a <see cref="TableOption"/>.</summary>
[Flags]
public enum TableOptionTargets
{
    /// <summary>No builder.</summary>
    None = 0,

    /// <summary>Queries.</summary>
    Query = 1,

    /// <summary>Creates, updates and upserts.</summary>
    Write = 2,

    /// <summary>Deletes.</summary>
    Delete = 4,
}

/// <summary>
/// A setting that only some vendors have. A builder's <c>With</c> takes it by name, and refuses one that its vendor lacks. The
/// vendors' packages offer the same settings as methods.
/// </summary>
/// <param name="Name">Its name in lower case with hyphens, fit for a command line.</param>
/// <param name="Description">One sentence on what it does.</param>
/// <param name="Targets">The builders that take it.</param>
public sealed record TableOption(string Name, string Description, TableOptionTargets Targets)
{
    /// <summary>Reads the records of a saved view, in its order unless a sort is given.</summary>
    public static TableOption View { get; } = new("view", "Read the records of this saved view.", TableOptionTargets.Query)
    {
        TakesValue = true,
        SelectsRecords = true,
    };

    /// <summary>Keeps the vendor's workflows or triggers from running.</summary>
    public static TableOption WithoutWorkflow { get; } =
        new("without-workflow", "Do not run the table's workflows.", TableOptionTargets.Write | TableOptionTargets.Delete);

    /// <summary>Whether it takes text. Otherwise it is a switch.</summary>
    public bool TakesValue { get; init; }

    /// <summary>Whether it decides which records a query gives, as a view or a search does.</summary>
    public bool SelectsRecords { get; init; }
}
