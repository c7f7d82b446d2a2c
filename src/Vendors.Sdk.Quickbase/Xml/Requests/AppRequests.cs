namespace Vendors.Sdk.Quickbase;

/// <summary>Which apps and tables to list. What is not set is left to Quickbase.</summary>
public sealed record XmlGrantedDBsOptions
{
    /// <summary>Only those that the caller administers.</summary>
    public bool? AdminOnly { get; init; }

    /// <summary>Leaves out the apps themselves.</summary>
    public bool? ExcludeApps { get; init; }

    /// <summary>Lists tables too.</summary>
    public bool? IncludeTables { get; init; }

    /// <summary>Says what each app was copied from.</summary>
    public bool? IncludeAncestors { get; init; }

    /// <summary>Only those in this realm.</summary>
    public bool? RealmAppsOnly { get; init; }
}

/// <summary>How to copy an app.</summary>
public sealed record XmlCloneOptions
{
    /// <summary>The description of the copy.</summary>
    public string? Description { get; init; }

    /// <summary>Copies the records too.</summary>
    public bool? KeepData { get; init; }

    /// <summary>Leaves out attached files.</summary>
    public bool? ExcludeFiles { get; init; }

    /// <summary>Copies who has which role.</summary>
    public bool? KeepUsersAndRoles { get; init; }
}

/// <summary>A code page to add or replace.</summary>
public sealed record XmlPage
{
    /// <summary>The name of a page to add.</summary>
    public string? Name { get; init; }

    /// <summary>The id of a page to replace.</summary>
    public long? Id { get; init; }

    /// <summary>The text.</summary>
    public required string Body { get; init; }

    /// <summary>Whether it is an Exact Form rather than HTML or XSL.</summary>
    public bool IsExactForm { get; init; }
}

/// <summary>More about a new field.</summary>
public sealed record XmlAddFieldOptions
{
    /// <summary><c>virtual</c> for a formula, or <c>lookup</c>.</summary>
    public string? Mode { get; init; }

    /// <summary>Adds it to the table's forms.</summary>
    public bool? AddToForms { get; init; }
}

/// <summary>Changes to a group. What is not set stays.</summary>
public sealed record XmlGroupChanges
{
    /// <summary>The name.</summary>
    public string? Name { get; init; }

    /// <summary>The description.</summary>
    public string? Description { get; init; }

    /// <summary>The account that holds it.</summary>
    public long? AccountId { get; init; }
}

/// <summary>More that identifies a group's member.</summary>
public sealed record XmlGroupMember
{
    /// <summary>The email address.</summary>
    public string? Email { get; init; }

    /// <summary>The screen name.</summary>
    public string? ScreenName { get; init; }
}
