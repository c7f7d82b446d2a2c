namespace Vendors.Sdk.Tables.Tests;

/// <summary>Text is looked for in a user's name and address alike, whatever the vendor would search.</summary>
public sealed class UserSearchTests
{
    [Theory]
    [InlineData("Quickbase")]
    [InlineData("TeamDesk")]
    public async Task AUserIsFoundByNameOrAddress(string vendor)
    {
        TableSet tables;
        if (vendor == "Quickbase")
        {
            var rig = new QuickbaseRig();
            rig.Sandbox.AddUser("cl@example.org", "Cy Lee");
            tables = rig.Connect();
        }
        else
        {
            var rig = new TeamDeskRig();
            rig.Sandbox.AddUser("cl@example.org", "Cy Lee");
            tables = rig.Connect();
        }

        await tables.Create("Things")
            .Row(("Name", "ann"), ("Owner", "ann@example.com")).Row(("Name", "cy"), ("Owner", "cl@example.org")).Row(("Name", "none"))
            .RunAsync(Ct);
        TableColumnFilter owner = TableFilter.Column("Owner");

        Assert.Equal("cy", await NamesAsync(owner.Contains("LEE")));
        Assert.Equal("cy", await NamesAsync(owner.Contains(".org")));
        Assert.Equal("cy", await NamesAsync(owner.StartsWith("cl@")));
        Assert.Equal("", await NamesAsync(owner.StartsWith("Lee")));
        Assert.Equal("ann none", await NamesAsync(owner.NotStartsWith("cy ")));

        async Task<string> NamesAsync(TableFilter filter) => string.Join(
            ' ', await tables.Query("Things").Where(filter).SortBy("Name").StreamAsync(Ct).Select(row => row["Name"]).ToListAsync(Ct));
    }
}
