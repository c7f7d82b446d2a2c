using System.Text.Json.Nodes;
using Vendors.Sdk.TeamDesk;
using static Vendors.Sdk.Tool.Mcp.ModelTools;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>TeamDesk's tools: its tables, views, changes and revisions, beside the shared record tools.</summary>
internal sealed class TeamDeskTools(TeamDeskClient teamDesk, TeamDeskOptions options, RecordTools records)
{
    private const int MostRevisions = 100;

    private static readonly Param Table = RecordTools.Table;

    public IEnumerable<ToolSpec> All()
    {
        return
        [
            Connection("teamdesk", async call => new { options.DatabaseId, User = await teamDesk.Users.GetCurrentAsync(null, call.Token) }),
            List<TeamDeskTableSummary>(
                "teamdesk_list_tables",
                "Lists the tables of the user's TeamDesk database. Use it first, to find the name that the other tools need.",
                [],
                async call => (await teamDesk.Database.DescribeAsync(null, call.Token)).Tables,
                "record_name records_name"),
            .. records.All(),
            List<TeamDeskViewDescription>(
                "teamdesk_list_views",
                "Lists a table's saved views with their columns. Use it when the user names a view or report.",
                [Table],
                async call => (await teamDesk.Tables.DescribeAsync(await NameAsync(call), cancellationToken: call.Token)).Views,
                "name type columns"),
            records.Listing(
                "run_view",
                "Reads a saved view with its own filter, columns and order. Use it to see what the user sees in TeamDesk.",
                [Param.Text("view", "Its name, from teamdesk_list_views.").Required, RecordTools.Fields],
                RunView),
            List(
                "teamdesk_list_changes",
                "Lists the records added, updated or deleted since a time, newest first. Use it for 'what changed', then get the records. "
                + "Without the ManageData right it shows only this user's deletions.",
                [Table, Param.Instant("from", "The start of the period.").Required, Param.Instant("to", "Its end. Default: now.")],
                ListChangesAsync),
            List(
                "teamdesk_list_file_versions",
                $"Lists the last {MostRevisions} revisions of a record's attachment. "
                + "Use it for a file's size and author, or an older version.",
                [Table, .. records.Identity, RecordTools.FileField],
                ListVersionsAsync),
        ];
    }

    private static JsonObject Show(TeamDeskRecord record)
    {
        // A view that groups records has no row ids.
        JsonObject row = record.TryGet(TeamDeskVendor.RowId, out long id) ? new() { [RecordTable.IdName] = id } : [];
        foreach (string name in record.Columns.Select(column => column.Name))
        {
            if (!name.StartsWith("@row.", StringComparison.Ordinal) && record.TryGet(name, out object? value))
            {
                // A file's id can open it without a credential.
                row[name == RecordTable.IdName ? $"{name} (field)" : name] =
                    ModelJson.Value(value is TeamDeskFile file ? new { file.FileName, Version = file.Revision } : value);
            }
        }

        return row;
    }

    // The client takes only the singular name, where a model may give the plural.
    private async Task<string> NameAsync(ToolCall call) => (await records.OpenAsync(call)).Table.Description.Name;

    private Rows RunView(ToolCall call, RecordTable table)
    {
        IReadOnlyList<string>? names = table.Chosen(call)?.Select(table.NameOf).ToList();
        return Rows.Of(teamDesk.Query(table.Table.Description.Name).View(call["view"]).StreamAsync(),
            record => RecordTable.Keep(Show(record), names));
    }

    private async Task<IEnumerable<Change>> ListChangesAsync(ToolCall call)
    {
        string table = await NameAsync(call);
        var span = new TeamDeskChangeListOptions { From = call.Instant("from"), To = call.End("to") };
        IReadOnlyList<TeamDeskUpdatedRow> updated = await teamDesk.Changes.ListUpdatedAsync(table, span).ToListAsync(call.Token);
        IReadOnlyList<TeamDeskDeletedRow> deleted = await teamDesk.Changes.ListDeletedAsync(table, span).ToListAsync(call.Token);
        return updated
            .Select(row => new Change(row.RowId, row.Created >= span.From ? "added" : "updated", row.Modified ?? row.Created, null))
            .Concat(deleted.Select(row => new Change(row.RowId, "deleted", row.Deleted, row.DeletedBy)))
            .OrderByDescending(change => change.At);
    }

    private async Task<IEnumerable<FileVersion>> ListVersionsAsync(ToolCall call)
    {
        RecordTable table = await records.OpenAsync(call);
        TableColumn field = table.FileOf(call);
        RecordId id = RecordTools.IdOf(await records.ByIdsAsync(call, table, skipsMissing: false));
        TeamDeskRowRef row = TeamDeskRowRef.Id(long.Parse(id.ToString(), System.Globalization.CultureInfo.InvariantCulture));
        return (await teamDesk.Files.ListAsync(table.Table.Description.Name, field.Name, row, MostRevisions).ToListAsync(call.Token))
            .Select(file => new FileVersion(file.Revision, file.FileName, file.ContentType, file.Length, file.Author, file.Created));
    }

    private sealed record Change(long RecordId, string Kind, DateTimeOffset? At, TeamDeskUser? DeletedBy);

    private sealed record FileVersion(
        long Version, string? FileName, string? ContentType, long? Bytes, TeamDeskUser? Author, DateTimeOffset? Created);
}
