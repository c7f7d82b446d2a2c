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

    private static bool NameContains(JsonObject item, string text) => Text(item, "name").Contains(text, StringComparison.OrdinalIgnoreCase);

    private static Func<ResourceRow, bool> Filter(SandboxRequest request, ApiOperation operation, RilletTable table)
    {
        const string Id = "external_reference_id";
        const string Type = "external_reference_type";
        foreach (var parameter in request.QueryValues)
        {
            // A misspelt filter would otherwise pass a test by returning everything.
            bool isKnown = parameter.Key is "limit" or "cursor" || operation.Query.ContainsKey(parameter.Key);
            Check(isKnown, parameter.Key, "is not a filter of this listing in the sandbox");
        }

        long after = request.Query("updated.gt") is { } time ? Time(time).UtcTicks : long.MinValue;
        bool byReference = (request.Query(Id) ?? request.Query(Type)) is not null;
        bool HasReference(JsonObject item) => Objects(item, "external_references")
            .Any(reference => Optional(reference, "id") == request.Query(Id) && Optional(reference, "type") == request.Query(Type));
        Func<JsonObject, bool> rest = ListFilter.For(request, operation, table, "limit", "cursor", "sort_by", "updated.gt", Id, Type);
        return row => row.Updated > after && (!byReference || HasReference(row.Item)) && rest(row.Item);
    }

    private SandboxReply Page(SandboxRequest request, ApiOperation operation, RilletTable table, IEnumerable<ResourceRow> all)
    {
        all = all.Where(Filter(request, operation, table));
        if (!operation.Query.ContainsKey("cursor"))
        {
            return SandboxReply.Json(new JsonObject { [operation.ItemsKey] = JsonRecords.ListOf(all.Select(row => table.Show(row.Item))) });
        }

        bool isNumber = int.TryParse(request.Query("limit") ?? "25", CultureInfo.InvariantCulture, out int limit);
        Check(isNumber && limit is >= 1 and <= 100, "limit", "must be from 1 to 100");
        Func<ResourceRow, long> place = request.Query("sort_by") == "updated" ? row => row.Updated : row => row.Created;

        // The cursor holds characters that a careless client fails to escape.
        string seal = $"{operation.ItemsKey}{_cursorEpoch}=";
        long before = request.Query("cursor")?.Split('+') is [var at, var issued, var given] && given == seal
            && long.TryParse(issued, out long ticks) && Now.UtcTicks - ticks < CursorLifetime.Ticks && long.TryParse(at, out long key)
            ? key
            : long.MaxValue;
        int size = Math.Clamp(MaxPageSize, 1, limit);
        ResourceRow[] rows = [.. all.Where(row => place(row) < before).OrderByDescending(place).Take(size + 1)];
        var body = new JsonObject
        {
            [operation.ItemsKey] = JsonRecords.ListOf(rows.Take(size).Select(row => table.Show(row.Item))),
            ["pagination"] = rows.Length > size
                ? new JsonObject { ["next_cursor"] = $"{place(rows[size - 1])}+{Now.UtcTicks}+{seal}" }
                : [],
        };
        return SandboxReply.Json(body);
    }
}
