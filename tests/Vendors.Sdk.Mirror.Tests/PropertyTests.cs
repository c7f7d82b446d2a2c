using CsCheck;

namespace Vendors.Sdk.Mirror.Tests;

public sealed class SqliteProperties() : PropertyTests(null);

public sealed class PostgresProperties(PostgresServer server) : PropertyTests(server);

public abstract class PropertyTests(PostgresServer server) : CopySuite(server)
{
    private static readonly SandboxFault[] Faults =
    [
        SandboxFault.ServerError(), SandboxFault.ServerErrorAfterApplying(), SandboxFault.DroppedReply(), SandboxFault.ConnectionReset(),
        SandboxFault.CutBody(), SandboxFault.TooManyRequests(),
    ];

    [Theory]
    [MemberData(nameof(AllVendors))]
    public Task AfterChangesFaultsAndKillsTheCopyEqualsTheSource(string vendor) => Gen.Int.CheckAsync(3, async seed =>
    {
        var random = new Random(seed);
        Shop shop = Shop.Of(vendor);
        using TestCopy copy = NewCopy();
        await copy.Mirror.UpdateAsync(shop.Tables, null, Ct);
        for (int round = 0; round < 5; round++)
        {
            Dictionary<string, string[]> before = Shop.TableNames.ToDictionary(table => table, table => InCopy(copy, shop, table));
            await ChangeAsync(shop, random, 9);
            if (random.Next(3) == 0)
            {
                shop.AddField(shop.NextName());
            }

            await TryAsync(shop, copy, random, mirror => mirror.UpdateAsync(shop.Tables, new() { AllowPartial = true }, Ct));
            foreach (string table in Shop.TableNames)
            {
                // Never a mixture of the two.
                string[] now = InCopy(copy, shop, table);
                Assert.Equal(now.SequenceEqual(before[table]) ? before[table] : await InSourceAsync(shop, table), now);
            }
        }

        await copy.Mirror.UpdateAsync(shop.Tables, null, Ct);
        foreach (string table in Shop.TableNames)
        {
            Assert.Equal(await InSourceAsync(shop, table), InCopy(copy, shop, table));
        }

        Assert.Equal(copy.Lines("SELECT file_no FROM _vendors_files"), copy.Lines("SELECT file_no FROM _vendors_file_parts"));
    });

    [Theory]
    [MemberData(nameof(AllVendors))]
    public Task AfterFaultsAndKillsARestoreEqualsTheOriginal(string vendor) => Gen.Int.CheckAsync(3, async seed =>
    {
        var random = new Random(seed);
        Shop shop = Shop.Of(vendor);
        await ChangeAsync(shop, random, 60);
        using TestCopy copy = NewCopy();
        await copy.Mirror.UpdateAsync(shop.Tables, null, Ct);

        // The new records must not get the old ids by chance.
        Shop target = Shop.Of(vendor);
        foreach (string table in (string[])["Customers", "Orders", "Orders"])
        {
            await target.Tables.Delete(table).Ids(await target.AddAsync(table, ("Name", "gone"))).RunAsync(Ct);
        }

        for (int round = 0; round < 6; round++)
        {
            await TryAsync(target, copy, random, mirror => mirror.RestoreAsync(target.Tables, shop.RestoreOptions, Ct));
        }

        await copy.Mirror.RestoreAsync(target.Tables, shop.RestoreOptions, Ct);

        Assert.Equal(await shop.DescribeAsync(), await target.DescribeAsync());
    });

    private static async Task ChangeAsync(Shop shop, Random random, int count)
    {
        for (int change = 0; change < count; change++)
        {
            await shop.ChangeAsync(random);
        }
    }

    // One run under faults, killed at a statement or while a request is on its way.
    private static async Task TryAsync(Shop shop, TestCopy copy, Random random, Func<SqlMirror, Task> run)
    {
        using var connection = new MortalConnection(copy.Connection) { StatementsLeft = random.Next(2) == 0 ? random.Next(20, 120) : 100_000 };
        int requestsLeft = random.Next(1, 25);
        shop.Sandbox.BeforeRequest = _ => connection.StatementsLeft = Interlocked.Decrement(ref requestsLeft) == 0 ? 0 : connection.StatementsLeft;
        shop.Sandbox.Faults.Randomly(0.2, random.Next(), Faults);
        Exception error = await Record.ExceptionAsync(() => run(copy.On(connection)));
        shop.Sandbox.BeforeRequest = null;
        shop.Sandbox.Faults.Clear();
        Assert.True(error is null or KilledException or (VendorException and not MirrorException), error?.ToString());
        if (copy.IsPostgres)
        {
            copy.Execute("SELECT pg_advisory_unlock_all()");
        }
    }

    private static string[] InCopy(TestCopy copy, Shop shop, string table)
    {
        ILookup<string, string> files = copy.Query("""
            SELECT record_id, name, bytes FROM _vendors_files JOIN _vendors_file_parts USING (file_no) WHERE is_current = 1 ORDER BY position
            """).ToLookup(row => row[0], row => $"{row[1]}={row[2]}");
        IEnumerable<string> lines = table == "Orders"
            ? copy.Query("""SELECT record_id, "Name", "Amount", "Due", "Customer", "Previous" FROM "Orders" """)
                .Select(row => $"{Join(row)}|{string.Join(',', files[row[0]])}")
            : copy.Query("""SELECT record_id, "Name", "Favourite" FROM "Customers" """).Select(Join);
        return [.. lines.Order(StringComparer.Ordinal)];

        string Join(string[] row) => string.Join('|', row.Select(cell => shop is AirtableShop ? cell.Trim('[', '"', ']') : cell));
    }

    private static async Task<string[]> InSourceAsync(Shop shop, string table)
    {
        List<string> lines = [];
        foreach (TableRecord row in await shop.ReadAsync(table))
        {
            object[] cells = table == "Orders"
                ? [row["Amount"], row["Due"], Shop.LinkIn(row, "Customer"), Shop.LinkIn(row, "Previous"), await shop.FilesOfAsync(row)]
                : [Shop.LinkIn(row, "Favourite")];
            lines.Add(string.Join('|', cells.Prepend(row["Name"]).Prepend(row.Id).Select(TestCopy.Show)));
        }

        return [.. lines.Order(StringComparer.Ordinal)];
    }
}
