using Microsoft.Data.Sqlite;

namespace Vendors.Sdk.Mirror.Tests;

/// <summary>A copy that a release wrote must open in every later one. Never edit the sample; add one for a new format.</summary>
public sealed class StoredCopyTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("mirror");
    private readonly SqliteConnection _connection;

    public StoredCopyTests()
    {
        string path = Path.Combine(_folder.FullName, "copy.db");
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Stored", "mirror-1.db"), path);
        _connection = new SqliteConnection($"Data Source={path};Pooling=false");
    }

    public void Dispose()
    {
        _connection.Dispose();
        _folder.Delete(recursive: true);
    }

    [Fact]
    public async Task Format1IsRestoredWhole()
    {
        var target = new QuickbaseShop();

        await SqlMirror.OnSqlite(_connection).RestoreAsync(target.Tables, null, Ct);

        Assert.Equal(
            ["Customers|Acme|second", "Orders|first|Acme||19.99|2026-03-04|scan.txt=hello", "Orders|second||first|||"],
            await target.DescribeAsync());
    }

    [Fact]
    public async Task Format1GoesOnFromItsCheckpoints()
    {
        NinoxShop shop = await SourceAsync();
        await shop.AddAsync("Orders", ("Name", "third"));

        MirrorResult result = await SqlMirror.OnSqlite(_connection).UpdateAsync(shop.Tables, null, Ct);

        Assert.Equal([(false, 0), (false, 1)], result.Tables.Select(table => (table.WasReadInFull, table.SavedCount)));
    }

    // The sample was restored into its own source, which still had every record.
    [Fact]
    public async Task Format1RemembersItsRestore() =>
        Assert.Equal(["sandboxteam/sandboxdb"], (await SqlMirror.OnSqlite(_connection).DescribeAsync(Ct)).RestoredScopes);

    internal static async Task<NinoxShop> SourceAsync()
    {
        var shop = new NinoxShop(isNinox4: false);
        RecordId acme = await shop.AddAsync("Customers", ("Name", "Acme"));
        RecordId first = await shop.AddAsync("Orders", ("Name", "first"), ("Amount", 19.99m), ("Due", "2026-03-04"), ("Customer", acme));
        await shop.SetAsync("Customers", acme, ("Favourite", await shop.AddAsync("Orders", ("Name", "second"), ("Previous", first))));
        await shop.AttachAsync(first, "scan.txt", "hello");
        return shop;
    }
}
