using System.Text;

namespace Vendors.Sdk.Mirror.Tests;

/// <summary>
/// One vendor's sandbox with two empty tables. A customer has a Name and a Favourite order. An order has a Name, an Amount, a Due date,
/// a Customer, a Previous order and, where the vendor has files, a Scan.
/// </summary>
internal abstract class Shop
{
    public static readonly string[] TableNames = ["Customers", "Orders"];

    public static readonly (string Table, string Column, string Parent)[] Links =
        [("Customers", "Favourite", "Orders"), ("Orders", "Customer", "Customers"), ("Orders", "Previous", "Orders")];

    private int _names;

    public SkippingClock Clock { get; } = new();

    public abstract VendorSandbox Sandbox { get; }

    public TableSet Tables => field ??= Connect();

    /// <summary>The column whose value a link holds; null where it holds the record's id.</summary>
    public virtual string Key => null;

    public RestoreOptions RestoreOptions => new()
    {
        Links = Key is null ? [] : [.. Links.Select(link => new RestoreLink(link.Table, link.Column, link.Parent) { LinkedColumn = Key })],
    };

    public static Shop Of(string vendor) => vendor switch
    {
        "Airtable" => new AirtableShop(),
        "Ninox" => new NinoxShop(isNinox4: false),
        "Ninox 4" => new NinoxShop(isNinox4: true),
        "Quickbase" => new QuickbaseShop(),
        "Ragic" => new RagicShop(),
        _ => new TeamDeskShop(),
    };

    public abstract TableSet Connect();

    /// <summary>Adds a text field to the orders.</summary>
    public abstract void AddField(string name);

    public string NextName() => $"n{++_names}";

    public async Task<RecordId> AddAsync(string table, params (TableColumnRef, object)[] cells) =>
        (await Tables.Create(table).Row(cells).RunAsync(Ct)).CreatedIds.Single();

    public Task SetAsync(string table, RecordId id, params (TableColumnRef, object)[] cells) => Tables.Update(table).Row(id, cells).RunAsync(Ct);

    public Task AttachAsync(RecordId order, string name, string text) =>
        Tables.UploadAsync("Orders", order, "Scan", new FileUpload(new MemoryStream(Encoding.UTF8.GetBytes(text)), name), null, Ct);

    public ValueTask<List<TableRecord>> ReadAsync(string table) => Tables.Query(table).StreamAsync(Ct).ToListAsync(Ct);

    public string KeyOf(TableRecord record) => Key is null ? record.Id.ToString() : TestCopy.Show(record[Key]);

    public static string LinkIn(TableRecord record, string column) =>
        record[column] is RecordId[] ids ? string.Join(',', ids) : TestCopy.Show(record[column]);

    /// <summary>The names and contents of an order's files.</summary>
    public async Task<string> FilesOfAsync(TableRecord order)
    {
        List<string> files = [];
        object cell = Tables.Capabilities.HasFiles ? order["Scan"] : null;
        foreach (TableFile file in cell as TableFile[] ?? (cell is TableFile one ? [one] : []))
        {
            using FileDownload download = await Tables.DownloadAsync("Orders", order.Id, "Scan", file, null, Ct);
            files.Add($"{file.FileName}={await new StreamReader(download.Content).ReadToEndAsync(Ct)}");
        }

        return string.Join(',', files);
    }

    /// <summary>Every record without its id: its values, its files, and the names of the records that it links to.</summary>
    public async Task<string[]> DescribeAsync()
    {
        Dictionary<string, List<TableRecord>> all = new() { ["Customers"] = await ReadAsync("Customers"), ["Orders"] = await ReadAsync("Orders") };
        List<string> lines = [];
        foreach (string table in TableNames)
        {
            foreach (TableRecord record in all[table])
            {
                IEnumerable<object> links = Links.Where(link => link.Table == table)
                    .Select(link => all[link.Parent].Find(parent => KeyOf(parent) == LinkIn(record, link.Column))?["Name"]);
                object[] values = table == "Orders" ? [record["Amount"], record["Due"], await FilesOfAsync(record)] : [];
                lines.Add(string.Join('|', links.Prepend(record["Name"]).Prepend(table).Concat(values).Select(TestCopy.Show)));
            }
        }

        return [.. lines.Order(StringComparer.Ordinal)];
    }

    /// <summary>Makes one change of any sort, some minutes after the last or at once.</summary>
    public async Task ChangeAsync(Random random)
    {
        Clock.Advance(TimeSpan.FromMinutes(random.Next(3) * 2));
        (string table, string column, string parentTable) = Links[random.Next(Links.Length)];
        List<TableRecord> records = await ReadAsync(table);
        List<TableRecord> parents = await ReadAsync(parentTable);
        int kind = records.Count < 3 || parents.Count == 0 ? 0 : random.Next(10);
        TableRecord record = kind == 0 ? null : records[random.Next(records.Count)];
        switch (kind)
        {
            case <= 2:
                await AddAsync(table, ("Name", $"{NextName()} \"ü'; --"));
                break;
            case 3:
                await Tables.Delete(table).Ids(record.Id).RunAsync(Ct);
                break;
            case 4 or 5 when table == "Orders":
                decimal? amount = random.Next(4) == 0 ? null : random.Next(-99_999, 99_999) / 100m;
                await SetAsync(table, record.Id, ("Amount", amount), ("Due", new DateOnly(2026, 1, 1).AddDays(random.Next(400))));
                break;
            case 6 when table == "Orders" && Tables.Capabilities.HasFiles:
                await AttachAsync(record.Id, $"scan{random.Next(2)}.txt", NextName());
                break;
            default:
                await SetAsync(table, record.Id, (column, KeyOf(parents[random.Next(parents.Count)])));
                break;
        }
    }
}
