using System.Globalization;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// Cursors and filters.
public sealed partial class RilletSandbox
{
    private int _cursorEpoch;

    /// <summary>How long a cursor lasts. After that it silently gives page 1. The default is two hours.</summary>
    public TimeSpan CursorLifetime { get; set; } = TimeSpan.FromHours(2);

    /// <summary>The most items in a page, whatever the request's limit. Lower it to page through little data.</summary>
    public int MaxPageSize { get; set; } = 100;

    /// <summary>Makes every cursor given so far lead back to page 1.</summary>
    public void ExpireCursors()
    {
        lock (Gate)
        {
            _cursorEpoch++;
        }
    }

    private static DateTimeOffset Time(string text)
    {
        bool parsed = DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, out DateTimeOffset time);
        Check(parsed && text.EndsWith('Z'), "updated.gt", "must be a time that ends in Z");
        return time;
    }

    private Func<RilletRow, bool> Filter(SandboxRequest request, string name, string value)
    {
        DateTimeOffset after = name == "updated.gt" ? Time(value) : default;
        return row => name switch
        {
            "updated.gt" => row.Updated > after,
            "overdue" => Aged(row.Item)[name]?.ToString() == value,
            "search" => Text(row.Item, "name").Contains(value, StringComparison.OrdinalIgnoreCase),
            "date.gte" => Date(row.Item, "date") >= Date(value, name),
            "date.lte" => Date(row.Item, "date") <= Date(value, name),
            "account_ids" => Objects(row.Item, "items").Any(line => value.Split(',').Contains(Text(line, "account_id"))),
            "external_reference_id" or "external_reference_type" => Objects(row.Item, "external_references").Any(reference =>
                Optional(reference, "id") == request.Query("external_reference_id")
                && Optional(reference, "type") == request.Query("external_reference_type")),
            "currency" => Optional(row.Item["price"]?["amount"], "currency") == value,
            _ => value.Split(',').Contains(row.Item[name]?.ToString()),
        };
    }

    private SandboxReply Page(SandboxRequest request, RilletTable table)
    {
        var filters = new List<Func<RilletRow, bool>>();
        foreach (var parameter in request.QueryValues.Where(parameter => parameter.Key is not ("limit" or "cursor")))
        {
            // A misspelt filter would otherwise pass a test by returning everything.
            Check(table.Filters.Contains(parameter.Key), parameter.Key, "is not a filter of this listing in the sandbox");
            if (parameter.Key != "sort_by")
            {
                filters.Add(Filter(request, parameter.Key, parameter.First()));
            }
        }

        bool isNumber = int.TryParse(request.Query("limit") ?? "25", CultureInfo.InvariantCulture, out int limit);
        Check(isNumber && limit is >= 1 and <= 100, "limit", "must be from 1 to 100");
        Check(request.Query("sort_by") is null or "created" or "updated", "sort_by", "must be created or updated");
        Func<RilletRow, long> place = request.Query("sort_by") == "updated" ? row => row.Updated.UtcTicks : row => row.Created.UtcTicks;

        // The cursor holds characters that a careless client fails to escape.
        string seal = $"{table.ItemsKey}{_cursorEpoch}=";
        long before = request.Query("cursor")?.Split('+') is [var at, var issued, var given] && given == seal
            && long.TryParse(issued, out long ticks) && Now.UtcTicks - ticks < CursorLifetime.Ticks && long.TryParse(at, out long key)
            ? key
            : long.MaxValue;
        int size = Math.Clamp(MaxPageSize, 1, limit);
        RilletRow[] rows =
            [.. table.Rows.Values.Where(row => place(row) < before && filters.All(fits => fits(row))).OrderByDescending(place).Take(size + 1)];
        var body = new JsonObject
        {
            [table.ItemsKey] = new JsonArray([.. rows.Take(size).Select(row => Aged(row.Item).DeepClone())]),
            ["pagination"] = rows.Length > size ? new JsonObject { ["next_cursor"] = $"{place(rows[size - 1])}+{Now.UtcTicks}+{seal}" } : [],
        };
        return SandboxReply.Json(body);
    }
}
