using System.Text.Json;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Mirror;

namespace Vendors.Sdk.Tool;

/// <summary>The export listings as tables of a copy, with the export's columns.</summary>
internal static class MirroredListings
{
    public static MirrorListing From(Vendor vendor, Listing listing, ListingInput input)
    {
        var model = new ModelColumns(listing.Name, listing.Model);
        string name = listing.Name.Replace('-', '_') + (input.Scope is null ? "" : $"_{input.Scope}");

        // ABC's other numbers are not known to be unique, so those rows go by their values.
        string? keyName = vendor != Vendor.Abc ? "id" : listing.Name == "items" ? "item_number" : null;
        Func<object, string>? key = keyName is not null && model.Columns.Find(keyName) is [var id] ? row => $"{model.Read(row, id)}" : null;
        MirrorListing<object> mirrored = key is not null && ChangesOf(vendor, listing.Name, input) is { } changes
            ? MirrorListing.FromChanges(name, changes, key)
            : MirrorListing.FromRows(name, token => listing.Read(input with { Token = token }), key);

        HashSet<string> taken = [.. model.Columns.All.Select(column => column.Name)];
        foreach (TableColumn column in model.Columns.All)
        {
            // A dot would have to be quoted in every query.
            string plain = column.Name.Replace('.', '_');
            mirrored = mirrored.Column(taken.Add(plain) ? plain : column.Name, column.Kind, row => Read(model, row, column));
        }

        return mirrored;
    }

    private static object? Read(ModelColumns model, object row, TableColumn column)
    {
        try
        {
            object? value = model.Read(row, column);
            return value is JsonElement json ? json.GetRawText() : value;
        }
        catch (ToolException error)
        {
            // It fails this listing, and lets the others go on.
            throw new MirrorException(error.InnerException?.Message ?? error.Message, error);
        }
    }

    private static Func<SyncCheckpoint?, CancellationToken, ChangeFeed<object>>? ChangesOf(Vendor vendor, string name, ListingInput input)
    {
        Clients clients = input.Clients;
        return (vendor.Key, name) switch
        {
            ("abc", "items") => Of((since, token) => clients.Abc!.Items.SyncAsync(since, null, null, token)),
            ("brex", "expenses") =>
                Of((since, token) => clients.Brex!.Expenses.SyncAsync(since, BrexListings.ExpensesSince(null), null, token)),
            ("brex", "card-transactions") => Of((since, token) => clients.Brex!.Transactions.SyncCardAsync(since, null, null, token)),
            ("brex", "cash-transactions") => (since, token) => new UntypedFeed<CashTransaction>(async () =>
                clients.Brex!.Transactions.SyncCashAsync(await BrexListings.CashAccountAsync(input), since, null, null, token)),
            ("rillet", "accounts") => Of((since, token) => clients.Rillet!.Accounts.SyncAsync(since, null, null, token)),
            ("rillet", "bills") => Of((since, token) => clients.Rillet!.Bills.SyncAsync(since, null, null, token)),
            ("rillet", "charges") => Of((since, token) => clients.Rillet!.Charges.SyncAsync(since, null, null, token)),
            ("rillet", "customers") => Of((since, token) => clients.Rillet!.Customers.SyncAsync(since, null, null, token)),
            ("rillet", "invoices") => Of((since, token) => clients.Rillet!.Invoices.SyncAsync(since, null, null, token)),
            ("rillet", "invoice-payments") => Of((since, token) => clients.Rillet!.InvoicePayments.SyncAsync(since, null, null, token)),
            ("rillet", "journal-entries") => Of((since, token) => clients.Rillet!.JournalEntries.SyncAsync(since, null, null, token)),
            ("rillet", "vendors") => Of((since, token) => clients.Rillet!.Vendors.SyncAsync(since, null, null, token)),
            _ => null,
        };
    }

    private static Func<SyncCheckpoint?, CancellationToken, ChangeFeed<object>> Of<T>(
        Func<SyncCheckpoint?, CancellationToken, ChangeFeed<T>> sync)
        where T : class => (since, token) => new UntypedFeed<T>(() => Task.FromResult(sync(since, token)));

    private sealed class UntypedFeed<T>(Func<Task<ChangeFeed<T>>> open) : ChangeFeed<object>
        where T : class
    {
        private ChangeFeed<T>? _feed;

        public override SyncCheckpoint Checkpoint => _feed?.Checkpoint ?? throw new InvalidOperationException("It has not been read.");

        public override async IAsyncEnumerator<object> GetAsyncEnumerator(CancellationToken cancellationToken = default)
        {
            _feed = await open();
            await foreach (T row in _feed.WithCancellation(cancellationToken))
            {
                yield return row;
            }
        }
    }
}
