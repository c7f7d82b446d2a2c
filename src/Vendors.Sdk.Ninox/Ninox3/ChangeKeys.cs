using System.Globalization;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>Takes the record ids out of a change set. Its values are in stored form, so the records are read afresh.</summary>
internal static class ChangeKeys
{
    public static IEnumerable<ChangeNote> Read(NinoxChangeSet set, ChangeRead changes)
    {
        string tableId = changes.Read.Table.Id;
        long[] updated =
        [
            .. set.Updates.Keys.Select(
                key => IdIn(key, tableId) ?? throw changes.Read.Listing.Broken("a change names no record of the table.")),
        ];
        long?[] removed = [.. KeysIn(set.Removes ?? default).Select(key => IdIn(key, tableId))];
        if (removed.Contains(null))
        {
            changes.MissedDeletes = "Ninox listed its deletions in an unknown form.";
        }

        // One that is in both lists may have been put back, and reading it tells.
        return updated.Order().Select(id => new ChangeNote(id))
            .Concat(removed.OfType<long>().Except(updated).Select(id => new ChangeNote(id, IsDeleted: true)));
    }

    private static IEnumerable<string?> KeysIn(JsonElement removes) => removes.ValueKind switch
    {
        JsonValueKind.Array => removes.Items().Select(key => key.Text()),
        JsonValueKind.Object => removes.EnumerateObject().Select(member => member.Name),
        _ => [null],
    };

    private static long? IdIn(string? key, string tableId)
    {
        ReadOnlySpan<char> digits = key?.StartsWith(tableId, StringComparison.Ordinal) == true ? key.AsSpan(tableId.Length) : key;
        return long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long id) ? id : null;
    }
}
