namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>A group of users. JSON paths name it by its number, and everything else by its dotted id.</summary>
internal sealed class Group(int number, string name, string description)
{
    public string Id { get; } = $"{number}.sbxg";

    public string Name { get; set; } = name;

    public string Description { get; set; } = description;

    public HashSet<QuickbaseSandboxUser> Members { get; } = [];

    public HashSet<QuickbaseSandboxUser> Managers { get; } = [];

    public HashSet<Group> Subgroups { get; } = [];

    public bool Is(string id) => id == Id || id == Invariant.Text(number);

    public bool Includes(QuickbaseSandboxUser user) => Members.Contains(user) || Subgroups.Any(group => group.Includes(user));

    /// <summary>Adds a subgroup, unless it is one already or that would make a circle.</summary>
    public bool TryNest(Group other) => !other.Reaches(this) && Subgroups.Add(other);

    private bool Reaches(Group other) => other == this || Subgroups.Any(group => group.Reaches(other));
}
