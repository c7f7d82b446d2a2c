using Vendors.Sdk.Abc;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Rillet;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Tool;

/// <summary>One harmless read, which gives the reply's models.</summary>
internal sealed record Probe(string Name, Func<Task<object?>> ReadAsync);

/// <summary>The reads that check a vendor. Those that learn who the user is add it to <paramref name="identity"/>.</summary>
internal sealed class Probes(List<string> identity, CancellationToken token)
{
    /// <summary>The reads in order, some of which depend on earlier answers; null when the vendor is not configured.</summary>
    public static IEnumerable<Probe>? For(Vendor vendor, Clients clients, List<string> identity, CancellationToken cancellationToken)
    {
        var probes = new Probes(identity, cancellationToken);
        return vendor == Vendor.Abc && clients.Abc is { } abc ? probes.Of(abc)
            : vendor == Vendor.Brex && clients.Brex is { } brex ? probes.Of(brex)
            : vendor == Vendor.Quickbase && clients.Quickbase is { } quickbase ? probes.Of(quickbase, clients.QuickbaseOptions!.Realm)
            : vendor == Vendor.Rillet && clients.Rillet is { } rillet ? probes.Of(rillet)
            : vendor == Vendor.TeamDesk && clients.TeamDesk is { } teamDesk ? probes.Of(teamDesk)
            : null;
    }

    private IEnumerable<Probe> Of(AbcClient abc) =>
    [
        Read(
            "accounts",
            () => FirstPageAsync(abc.Accounts.Search().OfType(Abc.AccountType.SoldTo).StreamAsync(token)),
            accounts => accounts is [var first, ..] ? $"{first.Name} (Sold-To {first.Number})" : null),
        List("branches", abc.Branches.ListAsync(new() { State = "IL" }, cancellationToken: token)),
        List("items", abc.Items.Search().DescriptionContains("ridge vent").StreamAsync(token)),
        List("orders", abc.Orders.ListAsync(cancellationToken: token)),
    ];

    private IEnumerable<Probe> Of(BrexClient brex) =>
    [
        Read(
            "user", () => brex.Users.GetCurrentAsync(cancellationToken: token), user => $"{user.FirstName} {user.LastName} <{user.Email}>"),
        Read("company", () => brex.Company.GetAsync(cancellationToken: token), company => company.LegalName),
        List("expenses", brex.Expenses.ListAsync(cancellationToken: token)),
        List("card transactions", brex.Transactions.ListCardAsync(cancellationToken: token)),
        List("cash accounts", brex.Accounts.ListCashAsync(cancellationToken: token)),
        List("budgets", brex.Budgets.ListAsync(cancellationToken: token)),
        List("vendors", brex.Vendors.ListAsync(cancellationToken: token)),
    ];

    private IEnumerable<Probe> Of(RilletClient rillet) =>
    [
        Read("organization", () => rillet.Organization.GetAsync(cancellationToken: token), own => own.TradeName ?? own.Id),
        List("accounts", rillet.Accounts.ListAsync(cancellationToken: token)),
        List("customers", rillet.Customers.ListAsync(cancellationToken: token)),
        List("invoices", rillet.Invoices.ListAsync(cancellationToken: token)),
        List("bills", rillet.Bills.ListAsync(cancellationToken: token)),
        List("journal entries", rillet.JournalEntries.ListAsync(cancellationToken: token)),
    ];

    private IEnumerable<Probe> Of(QuickbaseClient quickbase, string? realm)
    {
        IReadOnlyList<XmlDatabase> apps = [];
        IReadOnlyList<Table> tables = [];
        yield return Read("user", () => quickbase.Xml.GetUserInfoAsync(cancellationToken: token), user => $"{user.Email} in realm {realm}");
        yield return Read(
            "apps",
            async () =>
                apps = await quickbase.Xml.GrantedDBsAsync(new() { IncludeTables = false, RealmAppsOnly = true }, cancellationToken: token),
            all => all.Count == 0 ? "no apps"
                : $"apps: {string.Join(", ", all.Take(3).Select(app => $"{app.Name} ({app.Id})"))}{(all.Count > 3 ? ", ..." : "")}");
        if (apps is [var first, ..])
        {
            yield return Read("app", () => quickbase.Apps.GetAsync(first.Id, cancellationToken: token));
            yield return Read(
                "tables", async () => tables = await FirstPageAsync(quickbase.Tables.ListAsync(first.Id, cancellationToken: token)));
        }

        if (tables is [var table, ..])
        {
            yield return List("fields", quickbase.Fields.ListAsync(table.Id, cancellationToken: token));
        }
    }

    private IEnumerable<Probe> Of(TeamDeskClient teamDesk)
    {
        TeamDeskDatabase? database = null;
        yield return Read("user", () => teamDesk.Users.GetCurrentAsync(cancellationToken: token), user => $"{user.Email} as {user.Role}");
        yield return Read(
            "database", async () => database = await teamDesk.Database.DescribeAsync(cancellationToken: token), own =>
                $"{own.Name} ({own.Id})");
        if (database?.Tables is [var table, ..])
        {
            yield return Read("table", () => teamDesk.Tables.DescribeAsync(table.Alias ?? table.RecordName, cancellationToken: token));
        }
    }

    private Probe List<T>(string name, Paged<T> listing) => Read(name, () => FirstPageAsync(listing));

    private async Task<IReadOnlyList<T>> FirstPageAsync<T>(Paged<T> listing) =>
        (await listing.AsPages(cancellationToken: token).FirstOrDefaultAsync(token))?.Items ?? [];

    private Probe Read<T>(string name, Func<Task<T>> read, Func<T, string?>? describe = null) => new(name, async () =>
    {
        T reply = await read();
        if (describe?.Invoke(reply) is { } text)
        {
            identity.Add(text);
        }

        return reply;
    });
}
