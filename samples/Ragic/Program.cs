// A tour of the Ragic client. It writes and locks records, so it runs on the sandbox only.
using Vendors.Sdk;
using Vendors.Sdk.Ragic;
using Vendors.Sdk.Tables;
using Vendors.Sdk.Testing;

using RagicSandbox sandbox = new RagicSandbox().AddSampleData();
using HttpClient http = sandbox.CreateHttpClient();
var ragic = new RagicClient(new RagicOptions { Host = sandbox.Host, Account = sandbox.Account, ApiKey = sandbox.ApiKey }, http);
TableSet sheets = ragic.AsTables();

// Ragic has no "not equal", and would cut this name at its comma.
TableFilter open = TableFilter.Column("Client").Eq("Smith, Jones + 100% Co") & TableFilter.Column("Status").NotEq("Shipped");
TableQuery<TableRecord> query = sheets.Query("sales/1").Where(open);
Console.WriteLine($"{await query.CountAsync()} found. {await query.ExplainAsync()}");

TableColumn lines = (await sheets.DescribeAsync("sales/1")).Columns.Single(column => column.Kind == ColumnKind.SubTable);
TableRow[] items = [new(("Item", "Bolt"), ("Quantity", 10)), new(("Item", "Nut"), ("Quantity", 12))];

// Ragic says SUCCESS to the second row, and drops its owner.
TableWriteResult written = await sheets.Create("sales/1")
    .Row(("Number", "B-1"), ("Total", 22m), (lines, items))
    .Row(("Number", "B-2"), ("Owner", "nobody@example.com"))
    .WithFormulas().AllowPartial().RunAsync();
Console.WriteLine($"Records {string.Join(" and ", written.Ids)} exist. {string.Join(' ', written.Failures)}");

await ragic.Buttons.RunAsync("sales/1", written.Ids[0], "Ship");
await ragic.MassOperations.LockAsync("sales/1", written.Ids);

TableRecord order = await sheets.Query("sales/1").Ids(written.Ids[0]).StreamAsync().SingleAsync();
IEnumerable<string> names = order.Get<TableRecord[]>(lines).Select(row => row.Get<string>("Item"));
Console.WriteLine($"{order["Number"]} is {order["Status"]}, with tax of {order["Tax"]} on {string.Join(" and ", names)}.");
Console.WriteLine($"{sandbox.RequestCount} requests, of which {sandbox.RateLimitedCount} were refused for their rate.");
