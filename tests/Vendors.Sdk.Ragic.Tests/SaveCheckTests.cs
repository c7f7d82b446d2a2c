using System.Text.Json;

namespace Vendors.Sdk.Ragic.Tests;

public class SaveCheckTests
{
    private const int Untyped = 0;

    public static TheoryData<int, object, object> Kept => new()
    {
        { 1, "A & B\r\n<c>", "A &amp; B<br>&lt;c&gt;" },
        { 1, "[b]bold[/b]", "<b>bold</b>" },
        { 1, "1234", "12**" },
        { 2, 1234.5m, "1,234.50" },
        { 2, 5m, "$5.00" },
        { 3, new DateOnly(2026, 1, 2), "2026-01-02" },
        { 4, true, "Oui" },
        { 6, "ann@example.com", "Ann" },
        { Untyped, false, "" },
        { Untyped, 5m, "5.00" },
        { Untyped, "ann@example.com", "Ann" },
        { Untyped, new DateTime(2026, 1, 2, 3, 4, 0), "2026/01/02 03:04" },
    };

    public static TheoryData<int, object, object> NotKept => new()
    {
        { 1, "Bolt", "Smith & Co" },
        { 1, "00123", "123" },
        { 1, "12345", "old" },
        { 2, 1.005m, "1.01" },
        { 4, true, "No" },
        { 5, new List<string> { "a" }, new List<string> { "a", "b" } },
        { 6, "Bob", "Ann" },
        { Untyped, "Shipped", "Open" },
        { Untyped, true, "No" },
        { Untyped, "10:15 AM", "" },
    };

    [Theory]
    [MemberData(nameof(Kept), DisableDiscoveryEnumeration = true)]
    public async Task AValueInAnotherFormIsNoFailure(int field, object sent, object saved) =>
        Assert.Equal([0], (await UpdateAsync(field, sent, saved)).Ids);

    [Theory]
    [MemberData(nameof(NotKept), DisableDiscoveryEnumeration = true)]
    public Task AnotherValueIsAFailure(int field, object sent, object saved) =>
        Assert.ThrowsAsync<PartialFailureException>(() => UpdateAsync(field, sent, saved));

    [Fact]
    public async Task AnEmptyListClearsItsFieldBesideAFile()
    {
        using var account = new ScriptedAccount { Saved = """{"5":"","7":"token@a.txt"}""" };
        var file = new FileUpload(new MemoryStream([1]), "a.txt");

        await account.Connect().Update("sales/1").Row(0, ("multiselect", Array.Empty<string>()), ("file", file)).RunAsync(Ct);

        Assert.Matches("name=\"?5", account.Written);
    }

    private static async Task<TableWriteResult> UpdateAsync(int field, object sent, object saved)
    {
        using var account = new ScriptedAccount
        {
            RefusesSchema = field == Untyped,
            Saved = JsonSerializer.Serialize(new Dictionary<int, object> { [Math.Max(field, 1)] = saved }),
        };
        return await account.Connect().Update("sales/1").Row(0, (Math.Max(field, 1), sent)).RunAsync(Ct);
    }
}
