using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>
/// The listings that a model has not finished. Each keeps the rest of the vendor's page in memory: fetching that page again and
/// skipping into it would lose or repeat rows whenever the data had changed meanwhile.
/// </summary>
internal sealed class Cursors
{
    public const int MostOpen = 32;

    public const int MostRows = 200;

    private const int DefaultRows = 25;

    // The most recently used comes last.
    private readonly List<OpenListing> _open = [];

    public static Param Cursor { get; } = Param.Text("cursor", "The last next_cursor.");

    public static Param[] Parameters { get; } = [Param.Whole("limit", $"Default: {DefaultRows}.", max: MostRows), Cursor];

    public async Task<Reply> ReadAsync(ToolCall call, Func<Task<Rows>> start)
    {
        (OpenListing listing, int step) = call.Text("cursor") is { } cursor
            ? Find(cursor, call)
            : (new OpenListing("c" + RandomNumberGenerator.GetHexString(10, lowercase: true), call, await start()), 0);
        JsonObject result = await listing.ReadAsync(step, (int)(call.Whole("limit") ?? DefaultRows), call.Token);
        if (result["next_cursor"] is not null)
        {
            Keep(listing);
        }

        return result;
    }

    private (OpenListing Listing, int Step) Find(string cursor, ToolCall call)
    {
        lock (_open)
        {
            if (cursor.Split('-') is not [var id, var number] || !int.TryParse(number, NumberStyles.None, null, out int step) || step == 0
                || _open.Find(open => open.Id == id) is not { } listing)
            {
                throw new ToolException(
                    "This cursor is unknown or has lapsed. Start the listing again without one, and drop the rows you have.");
            }

            return listing.IsContinuedBy(call)
                ? (listing, step)
                : throw new ToolException(
                    "This cursor belongs to another listing. Use the tool and arguments that gave it, or leave it out.");
        }
    }

    private void Keep(OpenListing listing)
    {
        lock (_open)
        {
            _open.Remove(listing);
            _open.Add(listing);
            if (_open.Count > MostOpen)
            {
                _open.RemoveAt(0);
            }
        }
    }
}
