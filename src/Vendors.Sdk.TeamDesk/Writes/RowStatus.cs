using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>What TeamDesk says of one row of a write or a delete.</summary>
internal sealed record RowStatus(int Status, long? Id, string? Key, IReadOnlyList<string> Errors)
{
    public bool Failed => Status >= 400;

    /// <summary>Reads one status for each row sent. Anything else leaves the rows' fate unknown.</summary>
    public static RowStatus[] ReadAll(ApiReply reply, int sent)
    {
        RowStatus[] rows = [.. JsonElement.Parse(reply.Utf8Body.Span).EnumerateArray().Select(Read)];
        return rows.Length == sent ? rows : throw new JsonException($"It accounts for {rows.Length} rows, and {sent} were sent.");
    }

    /// <summary>A write has an array of errors, and a delete a single one.</summary>
    public static IEnumerable<string> Messages(JsonElement row) =>
        from error in row.Member("errors").Items().Append(row.Member("error"))
        let message = error.Member("message").Text()
        where message is not null
        select (error.Member("source").Text() is { } source ? $"{source}: {message}" : message)
            + (error.Member("code").Text() is { } code ? $" (code {code})" : "");

    private static RowStatus Read(JsonElement row)
    {
        int status = row.GetProperty("status").GetInt32();
        return new RowStatus(
            status is (>= 200 and < 300) or 304 or >= 400 ? status : throw new JsonException($"A row has the unknown status {status}."),
            long.TryParse(row.Member("id").Text(), System.Globalization.CultureInfo.InvariantCulture, out long id) ? id : null,
            row.Member("key").Text(),
            status < 400 ? [] : [.. Messages(row).DefaultIfEmpty($"Status {status}.")]);
    }
}
