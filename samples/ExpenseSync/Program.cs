// Brex card expenses become Rillet charges and rows of a Quickbase audit table. It runs on the sandboxes, with replies dropped
// on the way, and then again two days later: the second run adds only the one new expense.
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Samples.ExpenseSync;
using Vendors.Sdk.Testing;

var clock = new Calendar();
using var brex = new BrexSandbox(clock);
using var rillet = new RilletSandbox(clock);
using var quickbase = new QuickbaseSandbox(clock);
QuickbaseSandboxTable audit = quickbase.AddTable("Expense audit", "bqw3ryzad");
audit.AddField("Expense", unique: true);
audit.AddField("Charge");
audit.AddField("Merchant");
audit.AddField("Amount", "currency");
audit.AddField("Purchased", "date");
brex.AddExpense("Corner Cafe", 1250);
brex.AddExpense("O'Brien Hardware", 48999);
brex.AddExpense("Corner Cafe", 875);
rillet.Faults.Next(SandboxFault.DroppedReply(), when: request => request.Path == "/charges" && request.Method == HttpMethod.Post);
quickbase.Faults.Next(SandboxFault.DroppedReply(), when: request => request.Path == "/v1/records");

// For real accounts, bind each client to a configuration section and leave out the handlers and the clock.
HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
builder.Services.AddSingleton<TimeProvider>(clock).AddSingleton<ExpenseJob>();
builder.Services.AddBrex(options => (options.Credential, options.ReadOnly) = (BrexCredential.UserToken(brex.UserToken), true))
    .ConfigurePrimaryHttpMessageHandler(() => brex);
builder.Services.AddRillet(options => options.ApiKey = rillet.ApiKey).ConfigurePrimaryHttpMessageHandler(() => rillet);
builder.Services.AddQuickbase(options => (options.Realm, options.Credential) = ("acme", QuickbaseCredential.UserToken(quickbase.UserToken)))
    .ConfigurePrimaryHttpMessageHandler(() => quickbase);
using IHost host = builder.Build();
await host.StartAsync();

bool first = await RunAsync("First run", expected: 3);

// By now Rillet has forgotten the idempotency keys.
clock.Skip(TimeSpan.FromDays(2));
brex.AddExpense("City Taxi", 3075);
bool second = await RunAsync("Two days later", expected: 4);

await host.StopAsync();
return first && second ? 0 : 1;

async Task<bool> RunAsync(string title, int expected)
{
    int created = await host.Services.GetRequiredService<ExpenseJob>().RunAsync(CancellationToken.None);
    Console.WriteLine(
        $"{title}: {created} new. Brex has {brex.Expenses.Count} expenses, Rillet {rillet.Charges.Count} charges, Quickbase {audit.Count} rows.");
    return rillet.Charges.Count == expected && audit.Count == expected && rillet.Vendors.Count == expected - 1;
}

/// <summary>The real clock, with a date that can be moved on.</summary>
internal sealed class Calendar : TimeProvider
{
    private TimeSpan _skipped;

    public void Skip(TimeSpan time) => _skipped += time;

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + _skipped;
}
