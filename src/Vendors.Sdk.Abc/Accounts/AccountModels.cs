namespace Vendors.Sdk.Abc;

public sealed partial record Account
{
    /// <summary>Which level of account this is.</summary>
    public AccountType? Type { get; init; }

    /// <summary>Whether this is a Ship-To with no branches. It can neither price nor order, so hide it.</summary>
    public bool IsRetired => Type == AccountType.ShipTo && Branches.Count == 0;

    /// <summary>The branch that ABC marks as home, or null.</summary>
    public AccountBranch? HomeBranch => Branches.FirstOrDefault(branch => branch.IsHomeBranch == true);
}

public sealed partial record Contact
{
    /// <summary>The telephone numbers, under whichever key ABC sent them.</summary>
    public IReadOnlyList<Phone> Phones
    {
        get => [.. UnderPhone, .. UnderPhones];
        init => (UnderPhone, UnderPhones) = ([], value);
    }
}

public sealed partial record Branch
{
    /// <summary>The branch's number, with any leading zeros.</summary>
    public string Number => Summary?.Number ?? "";

    /// <summary>The branch's name.</summary>
    public string? Name => Summary?.Name;
}
