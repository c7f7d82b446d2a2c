using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;
using static Vendors.Sdk.Airtable.WebhookChangeKind;

namespace Vendors.Sdk.Airtable;

/// <summary>One read of a webhook's payloads. A checkpoint's position is the number of the next payload.</summary>
internal sealed class WebhookFeed(AirtableClient client, AirtableBase home, string webhookId, RequestOptions? options)
{
    // A webhook lives for seven days after a read. The rest allows for clocks that differ.
    private static readonly TimeSpan SurelyAlive = TimeSpan.FromDays(6);

    private Dictionary<string, TableDescription>? _tables;
    private bool _isSchemaFresh;

    public async IAsyncEnumerable<WebhookChange> ReadAsync(SyncRun run, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        long cursor = run.Position is null ? 1 : long.Parse(run.Position, CultureInfo.InvariantCulture);
        DateTimeOffset? notBefore = run.Position is null ? run.From : null;
        bool mayHaveMore = true;
        while (mayHaveMore)
        {
            WebhookPayloadPage page = await client.Webhooks
                .GetPayloadsAsync(home.Id, webhookId, new() { Cursor = cursor }, options, cancellationToken).ConfigureAwait(false);
            if (page is not { Payloads: { } payloads, Cursor: { } next } || next - payloads.Count < cursor)
            {
                throw Broken("the page has no payloads, or its cursor goes back.");
            }

            // Another layout would read as no changes, and the checkpoint would move past them.
            if (payloads.Any(payload => payload.PayloadFormat is not (null or "v0") || HasNull(payload)))
            {
                throw Broken("a payload is in a layout that this release does not know. Read it with Webhooks.GetPayloadsAsync.");
            }

            if (next - payloads.Count > cursor)
            {
                yield return Gap($"has lost {next - payloads.Count - cursor} payloads, since Airtable keeps them for seven days", null);
            }

            foreach (WebhookPayload payload in payloads.Where(payload => payload.Error == true || !(payload.Timestamp < notBefore)))
            {
                await DescribeTablesAsync(payload, cancellationToken).ConfigureAwait(false);
                foreach (WebhookChange change in ChangesIn(payload))
                {
                    yield return change with { Payload = payload };
                }
            }

            cursor = next;
            mayHaveMore = payloads.Count > 0 && page.MightHaveMore != false;
        }

        await EnsureAliveAsync(run, cancellationToken).ConfigureAwait(false);
        run.Position = cursor.ToString(CultureInfo.InvariantCulture);
    }

    private static VendorProtocolException Broken(string problem) =>
        new Listing(AirtableProfile.Name, "Webhooks.ReadChanges").Broken(problem);

    private static bool HasNull(WebhookPayload payload) =>
        payload.CreatedTablesById.Values.Any(table => table is null || table.RecordsById.Values.Contains(null))
        || payload.ChangedTablesById.Values.Any(table => table is null
            || table.CreatedRecordsById.Values.Contains(null) || table.ChangedRecordsById.Values.Contains(null)
            || table.ChangedViewsById.Values.Any(view =>
                view is null || view.CreatedRecordsById.Values.Contains(null) || view.ChangedRecordsById.Values.Contains(null)));

    private static IEnumerable<WebhookChange> About(WebhookChangeKind kind, string tableId, IEnumerable<string> fieldIds) =>
        fieldIds.Select(id => new WebhookChange { Kind = kind, TableId = tableId, FieldId = id });

    private static IEnumerable<string> FieldsWithCells(ChangedTable table)
    {
        IEnumerable<ChangedRecords> views = table.ChangedViewsById.Values;
        var created = table.CreatedRecordsById.Values.Concat(views.SelectMany(view => view.CreatedRecordsById.Values));
        var changed = table.ChangedRecordsById.Values.Concat(views.SelectMany(view => view.ChangedRecordsById.Values));
        return created.SelectMany(record => record.CellValuesByFieldId.Keys)
            .Concat(changed.SelectMany(record => record.Current?.CellValuesByFieldId.Keys ?? []));
    }

    // An expired webhook can still be read, and looks like one on a quiet base.
    private async Task EnsureAliveAsync(SyncRun run, CancellationToken cancellationToken)
    {
        if (run.Position is not null && client.ServicePipeline.Options.TimeProvider.GetUtcNow() - run.From < SurelyAlive)
        {
            return;
        }

        Webhook? webhook = await client.Webhooks.ListAsync(home.Id, options, cancellationToken)
            .FirstOrDefaultAsync(each => each.Id == webhookId, cancellationToken).ConfigureAwait(false);
        if (webhook is null or { IsHookEnabled: false })
        {
            throw Ended("has expired or was disabled", null);
        }
    }

    private WebhookChange Gap(string problem, string? code) => options is { AllowPartial: true }
        ? new WebhookChange { Kind = Lost }
        : throw Loss($"{problem}. Read the tables again, and go on with AllowPartial.", code, hasEnded: false);

    private WebhookChangesLostException Ended(string problem, string? code) =>
        Loss($"{problem}, and gathers no more changes. Create another, then read the tables again.", code, hasEnded: true);

    private WebhookChangesLostException Loss(string problem, string? code, bool hasEnded) => new($"The webhook {webhookId} {problem}")
    {
        Vendor = AirtableProfile.Name,
        Operation = "Webhooks.ReadChanges",
        ErrorCode = code,
        HasEnded = hasEnded,
    };

    private IEnumerable<WebhookChange> ChangesIn(WebhookPayload payload)
    {
        List<WebhookChange> changes = [];
        foreach ((string id, CreatedTable table) in payload.CreatedTablesById)
        {
            changes.Add(new() { Kind = TableCreated, TableId = id });
            changes.AddRange(About(FieldCreated, id, table.FieldsById.Keys));
            changes.AddRange(RecordsIn(id, table.RecordsById, [], []));
        }

        foreach ((string id, ChangedTable table) in payload.ChangedTablesById)
        {
            changes.AddRange(table.ChangedMetadata is null ? [] : [new() { Kind = TableChanged, TableId = id }]);
            changes.AddRange(About(FieldCreated, id, table.CreatedFieldsById.Keys));
            changes.AddRange(About(FieldChanged, id, table.ChangedFieldsById.Keys));
            changes.AddRange(RecordsIn(id, table.CreatedRecordsById, table.ChangedRecordsById, table.DestroyedRecordIds));
            changes.AddRange(table.ChangedViewsById.Values.SelectMany(
                view => RecordsIn(id, view.CreatedRecordsById, view.ChangedRecordsById, view.DestroyedRecordIds)));
            changes.AddRange(About(FieldDeleted, id, table.DestroyedFieldIds));
        }

        changes.AddRange(payload.DestroyedTableIds.Select(id => new WebhookChange { Kind = TableDeleted, TableId = id }));
        foreach (WebhookChange change in changes)
        {
            yield return change;
        }

        if (payload.Error == true)
        {
            yield return payload.Code is "INVALID_FILTERS" or "INVALID_HOOK"
                ? throw Ended($"has failed ({payload.Code}), as when what it watches is deleted", payload.Code)
                : Gap($"could not record a change ({payload.Code})", payload.Code);
        }
    }

    private IEnumerable<WebhookChange> RecordsIn(
        string tableId,
        IEnumerable<KeyValuePair<string, CreatedRecord>> created,
        IEnumerable<KeyValuePair<string, ChangedRecord>> changed,
        IEnumerable<string> deleted)
    {
        WebhookChange Change(WebhookChangeKind kind, string id) => new() { Kind = kind, TableId = tableId, RecordId = id };
        foreach ((string id, CreatedRecord record) in created)
        {
            yield return Change(RecordCreated, id) with { Current = ToRecord(tableId, id, record.CellValuesByFieldId) };
        }

        foreach ((string id, ChangedRecord record) in changed)
        {
            var cells = new[] { record.Current, record.Unchanged }.OfType<RecordState>().SelectMany(state => state.CellValuesByFieldId);
            yield return Change(RecordChanged, id) with
            {
                Current = ToRecord(tableId, id, cells),
                Previous = record.Previous is { } previous ? ToRecord(tableId, id, previous.CellValuesByFieldId) : null,
            };
        }

        foreach (string id in deleted)
        {
            yield return Change(RecordDeleted, id);
        }
    }

    private TableRecord ToRecord(string tableId, string id, IEnumerable<KeyValuePair<string, JsonElement>> cells)
    {
        // A field or table that has been deleted since is known by its id alone.
        TableDescription table = _tables!.GetValueOrDefault(tableId) ?? new UndescribedTable(tableId);
        TableColumn[] columns = [.. cells.Select(cell => table.Columns.FirstOrDefault(column => column.Id == cell.Key)
            ?? new TableColumn(cell.Key, cell.Key, ColumnKind.Other))];
        TableColumn[] unknown = [.. columns.Except(table.Columns)];
        table = unknown.Length == 0 || table is UndescribedTable
            ? table
            : new TableDescription(table.Id, table.Name, [.. table.Columns, .. unknown]);
        var record = new AirtableRecord { Id = id, Fields = cells.DistinctBy(cell => cell.Key).ToDictionary() };
        byte[] json = JsonSerializer.SerializeToUtf8Bytes(record, AirtableModels.Default.AirtableRecord);
        return AirtableDecoder.ReadRecord(new RecordLayout(table, columns, AirtableDecoder.Instance), json);
    }

    private async Task DescribeTablesAsync(WebhookPayload payload, CancellationToken cancellationToken)
    {
        bool changesSchema = payload.CreatedTablesById.Count > 0
            || payload.ChangedTablesById.Values.Any(table => table.CreatedFieldsById.Count + table.ChangedFieldsById.Count > 0);
        if (_tables is null && !changesSchema)
        {
            await ReadTablesAsync(cancellationToken).ConfigureAwait(false);
        }

        // A webhook on records alone does not announce a new field. A field may also be gone, so one more look is enough.
        if (changesSchema || (!_isSchemaFresh && HasUnknownField(payload)))
        {
            home.ClearMetadataCache();
            _isSchemaFresh = true;
            await ReadTablesAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    private bool HasUnknownField(WebhookPayload payload) => _tables!.Count > 0 && payload.ChangedTablesById.Any(changed =>
        FieldsWithCells(changed.Value).Any(id => _tables.GetValueOrDefault(changed.Key)?.Columns.Any(column => column.Id == id) != true));

    private async Task ReadTablesAsync(CancellationToken cancellationToken)
    {
        _tables = [];
        try
        {
            foreach (TableSummary table in await home.ListTablesAsync(cancellationToken).ConfigureAwait(false))
            {
                _tables[table.Id] = await home.DescribeAsync(table.Id, cancellationToken).ConfigureAwait(false);
            }
        }
        catch (VendorAuthorizationException)
        {
            // Reading payloads needs no right to the schema. The cells then go by field id.
        }
    }
}
