using Vendors.Sdk.Abc;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Tool;

/// <summary>One harmless read, which gives the reply's models.</summary>
internal sealed record Probe(string Name, Func<Task<object?>> ReadAsync);

/// <summary>The reads that check a vendor. Those that learn who the user is add it to <paramref name="identity"/>.</summary>
internal sealed class Probes(List<string> identity, CancellationToken token)
{
    public CancellationToken Token => token;

    /// <summary>The reads in order, some of which depend on earlier answers; null when the vendor is not configured.</summary>
    public static IEnumerable<Probe>? For(Vendor vendor, Clients clients, List<string> identity, CancellationToken cancellationToken)
    {
        var probes = new Probes(identity, cancellationToken);
        return vendor switch
        {
            TableVendor registered => registered.ProbesOf(clients, probes),
            _ when vendor == Vendor.Abc && clients.Abc is { } abc => probes.Of(abc),
            _ when vendor == Vendor.Brex && clients.Brex is { } brex => probes.Of(brex),
            _ when vendor == Vendor.Rillet && clients.Rillet is { } rillet => probes.Of(rillet),
            _ => null,
        };
    }

    /// <summary>Makes the first of a vendor's reads, and gives who it says the user is.</summary>
    public static async Task<object> IdentifyAsync(Func<Probes, IEnumerable<Probe>> check, CancellationToken cancellationToken)
    {
        List<string> found = [];
        await check(new Probes(found, cancellationToken)).First().ReadAsync();
        return new { Identity = found.FirstOrDefault() };
    }

    /// <summary>The first few of some things, as in <c>apps: A, B, C, ...</c>.</summary>
    public static string Some(string plural, IReadOnlyList<string> names) =>
        names.Count == 0 ? $"no {plural}" : $"{plural}: {string.Join(", ", names.Take(3))}{(names.Count > 3 ? ", ..." : "")}";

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

    public Probe List<T>(string name, Paged<T> listing) => Read(name, () => FirstPageAsync(listing));

    public async Task<IReadOnlyList<T>> FirstPageAsync<T>(Paged<T> listing) =>
        (await listing.AsPages(cancellationToken: token).FirstOrDefaultAsync(token))?.Items ?? [];

    public Probe Read<T>(string name, Func<Task<T>> read, Func<T, string?>? describe = null) => new(name, async () =>
    {
        T reply = await read();
        if (describe?.Invoke(reply) is { } text)
        {
            identity.Add(text);
        }

        return reply;
    });
}
