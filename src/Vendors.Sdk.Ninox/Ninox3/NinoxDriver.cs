using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>One Ninox 3 database, on the table model.</summary>
internal sealed class NinoxDriver(NinoxClient client, string teamId, string databaseId)
    : TableDriver(client.ServicePipeline, client.Catalog, $"{teamId}/{databaseId}")
{
    /// <summary>The query route for a script that we made. With anyone else's text, it may write.</summary>
    public static readonly Operation ReadScript = NinoxScriptService.QueryOperation with { Effect = OperationEffect.Read };

    private static readonly TableCapabilities Abilities = new()
    {
        MaxRowsPerWrite = NinoxWriter.MaxRows,
        MaxIdsPerRead = RecordReader.MaxPageSize,
        ReportsChanges = true,
        ReportsDeletes = true,
        HasFiles = true,
    };

    public NinoxClient Client => client;

    public string TeamId => teamId;

    public string DatabaseId => databaseId;

    public override TableCatalog Catalog => client.Catalog;

    public override TableCapabilities Capabilities => Abilities;

    public override CellDecoder Decoder => NinoxDecoder.Instance;

    public override bool ListsColumns => true;

    /// <summary>A script that fails midway may have saved some of its changes.</summary>
    public ApiRequest ScriptRequest(Operation operation, string text) => new(operation, teamId, databaseId)
    {
        Body = RequestBody.FromJson(text, NinoxScriptService.QueryBody),
        Context = CommonProfile.NotAtomic,
    };

    public override async Task<IReadOnlyList<TableSummary>> ListTablesAsync(CancellationToken cancellationToken)
    {
        List<NinoxTable> tables = await client.Tables.ListAsync(teamId, databaseId, cancellationToken: cancellationToken)
            .ToListAsync(cancellationToken).ConfigureAwait(false);
        NinoxSchema? schema = await TryReadSchemaAsync(cancellationToken).ConfigureAwait(false);
        ILookup<string?, NinoxTable> byName = tables.ToLookup(table => table.Name);
        return [.. tables.Select(Describe)];

        TableDescription Describe(NinoxTable table) =>
            NinoxDescriptions.Describe(table, schema?.Types?.GetValueOrDefault(table.Id), sharesName: byName[table.Name].Count() > 1);
    }

    public override async Task<TableDescription> DescribeAsync(TableSummary table, CancellationToken cancellationToken)
    {
        NinoxTable found = await client.Tables.GetAsync(teamId, databaseId, table.Id, null, cancellationToken).ConfigureAwait(false);
        return NinoxDescriptions.Describe(found, schema: null, sharesName: false);
    }

    public override string KeyOf(TableColumn column) => column.Name;

    // Never exact: a list route may misread its filter, and a script may be refused.
    public override FilterSupport SupportFor(ColumnCondition condition) =>
        Conditions.CanWiden(condition) ? FilterSupport.Wider : FilterSupport.None;

    public override FilterNode? Loosen(TableDescription table, FilterNode filter) =>
        RecordReader.CanScript(table) ? filter : Equalities.PartOf(filter);

    public override string Render(TableDescription table, FilterNode filter) =>
        Equalities.PartOf(filter) == filter ? $"{{\"fields\":{Equalities.Render(filter)}}}" : Conditions.Wider(filter);

    // Any order but by id would need page numbers, under which rows slip.
    public override bool CanSort(TableDescription table, IReadOnlyList<ColumnOrder> keys) => false;

    public override Paged<TableRecord> Read(TableRead read) =>
        Paging.Create(read.Listing, (position, token) => new IdWalk(new RecordReader(this, read), read).RunAsync(position, token));

    public override async Task<IReadOnlyList<TableRecord>> ReadByIdsAsync(
        TableRead read, IReadOnlyList<RecordId> ids, CancellationToken cancellationToken)
    {
        var reader = new RecordReader(this, read);
        List<WireRecord> found = await reader.ReadByIdsAsync([.. ids.Select(CellWriter.NumberOf).Order()], cancellationToken)
            .ConfigureAwait(false);
        return await reader.BindAsync(found, cancellationToken).ConfigureAwait(false);
    }

    public override BatchWriter CreateWriter(TableWriteContext context) => new NinoxWriter(this, context);

    // Any record's change number is a safe start, and the newest is the cheapest to go on from.
    public override async Task BeginSyncAsync(ChangeRead changes, CancellationToken cancellationToken)
    {
        var request = new ApiRequest(NinoxRecordService.ListOperation, teamId, databaseId, changes.Read.Table.Id);
        request.AddQuery("updated", true).AddQuery("perPage", 1);
        IReadOnlyList<NinoxRecord> newest = await Pipeline
            .SendAsync(request, NinoxRecordService.ListReply, changes.Read.RequestOptions, cancellationToken).ConfigureAwait(false);
        changes.Run.Position = NinoxPaging.Position(newest.Max(record => record.Sequence) ?? 0);
    }

    public override async IAsyncEnumerable<ChangeNote> ReadChangesAsync(
        ChangeRead changes, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        string tableId = changes.Read.Table.Id;
        long since = NinoxPaging.ParsePosition(changes.Run.Position);
        NinoxChangeSet set = await client.Changes
            .GetForTableAsync(teamId, databaseId, tableId, since, changes.Read.RequestOptions, cancellationToken).ConfigureAwait(false);
        if (set.Sequence < since)
        {
            throw changes.Read.Listing.Broken("the database is older than the checkpoint, as after a restore. Sync again from the start.");
        }

        foreach (ChangeNote note in ChangeKeys.Read(set, changes))
        {
            yield return note;
        }

        changes.Run.Position = NinoxPaging.Position(set.Sequence);
    }

    // A cell has only the name, which stays when the file is replaced.
    public override async Task<TableFile> DescribeFileAsync(FileCell cell, TableFile file, CancellationToken cancellationToken)
    {
        NinoxFile found = await client.Files.GetAsync(
            teamId, databaseId, cell.Table.Id, CellWriter.NumberOf(cell.RecordId), file.FileName!, cell.RequestOptions, cancellationToken)
            .ConfigureAwait(false);
        string id = FormattableString.Invariant($"{file.FileName}/{found.Size}/{found.ModifiedDate}/{found.Sequence}");
        bool tellsVersion = found.ModifiedDate is not null || found.Sequence is not null;
        return file with { Id = tellsVersion ? id : null, Length = found.Size };
    }

    public override Task<FileDownload> DownloadAsync(FileCell cell, TableFile file, CancellationToken cancellationToken) =>
        client.Files.DownloadAsync(
            teamId, databaseId, cell.Table.Id, CellWriter.NumberOf(cell.RecordId), file.FileName!, cell.RequestOptions, cancellationToken);

    public override Task UploadAsync(FileCell cell, FileUpload file, CancellationToken cancellationToken) => client.Files.UploadAsync(
        teamId,
        databaseId,
        cell.Table.Id,
        CellWriter.NumberOf(cell.RecordId),
        file,
        cell.Column.Id,
        cell.RequestOptions,
        cancellationToken);

    // The whole schema needs a role or a password that records do not. Without it only the formulas are missing.
    private async Task<NinoxSchema?> TryReadSchemaAsync(CancellationToken cancellationToken)
    {
        try
        {
            return (await client.Databases.GetAsync(teamId, databaseId, cancellationToken: cancellationToken).ConfigureAwait(false)).Schema;
        }
        catch (VendorException refusal)
            when (refusal is VendorAuthorizationException or VendorAuthenticationException or VendorValidationException)
        {
            return null;
        }
    }
}
