using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>One Ninox 4 module, on the table model.</summary>
internal sealed class Ninox4Driver(Ninox4Client client, string moduleName)
    : TableDriver(client.ServicePipeline, client.Catalog, $"{client.WorkspaceId}/{moduleName}")
{
    private const string CellsMember = "values";

    private static readonly TableCapabilities Abilities = new()
    {
        MaxRowsPerWrite = Ninox4Writer.MaxRows,
        MaxIdsPerRead = Ninox4Paging.MaxPageSize,
        MaxMergeColumns = 1,
        ReportsChanges = true,
        ReportsDeletes = true,
        CreatesTables = true,
    };

    public Ninox4Client Client => client;

    public string ModuleName => moduleName;

    public override TableCatalog Catalog => client.Catalog;

    public override TableCapabilities Capabilities => Abilities;

    public override CellDecoder Decoder => Ninox4Decoder.Instance;

    public override bool ListsColumns => true;

    public ApiRequest Request(Operation operation, TableDescription table) => new(operation, client.WorkspaceId, moduleName, table.Id);

    /// <summary>Throws if the table is gone. A missing record and a missing table both answer 404.</summary>
    public Task EnsureExistsAsync(TableDescription table, RequestOptions? options, CancellationToken cancellationToken) =>
        Pipeline.SendAsync(
            Request(Ninox4RecordService.ListOperation, table).AddQuery("limit", 1),
            reply => Replies.ListOf(ErrorBody.Parse(reply).Member("data")),
            options,
            cancellationToken);

    public override async Task<IReadOnlyList<TableSummary>> ListTablesAsync(CancellationToken cancellationToken) =>
        await client.Tables.ListAsync(moduleName, cancellationToken: cancellationToken).Select(Ninox4Descriptions.Describe)
            .ToListAsync(cancellationToken).ConfigureAwait(false);

    public override async Task<TableDescription> DescribeAsync(TableSummary table, CancellationToken cancellationToken) =>
        Ninox4Descriptions.Describe(await client.Tables.GetAsync(moduleName, table.Id, null, cancellationToken).ConfigureAwait(false));

    // A script would need the right to write, so the rest is tested on arrival.
    public override FilterSupport SupportFor(ColumnCondition condition) =>
        Equalities.CanSay(condition) ? FilterSupport.Wider : FilterSupport.None;

    public override FilterNode? Loosen(TableDescription table, FilterNode filter) => Equalities.PartOf(filter);

    public override string Render(TableDescription table, FilterNode filter) => Equalities.Render(filter);

    // Nothing is known to break ties, and an offset into an unstable order loses rows.
    public override bool CanSort(TableDescription table, IReadOnlyList<ColumnOrder> keys) => false;

    public override Paged<TableRecord> Read(TableRead read)
    {
        var absentFields = new AbsentFields(this, read);
        return Paging.ByOffset<TableRecord>(read.Listing, async (offset, token) =>
        {
            ApiRequest request = Request(Ninox4RecordService.ListOperation, read.Table)
                .AddQuery("limit", read.PageSizeUpTo(Ninox4Paging.MaxPageSize))
                .AddQuery("offset", offset)
                .AddQuery("fields", FieldsOf(read))
                .AddQuery("filter", read.FilterText);
            var wire = new WireReader(read.Layout, CellsMember);
            (WireRecord[] records, bool hasMore) = await Pipeline
                .SendAsync(request, reply => ReadPage(reply, wire, read.Listing), read.RequestOptions, token).ConfigureAwait(false);
            await absentFields.CheckAsync(wire, records.Length, token).ConfigureAwait(false);
            return new(Array.ConvertAll(records, each => each.Record), Array.ConvertAll(records, each => each.Id), IsLast: !hasMore);
        });
    }

    // The list route cannot filter on ids, so each is a request.
    public override async Task<IReadOnlyList<TableRecord>> ReadByIdsAsync(
        TableRead read, IReadOnlyList<RecordId> ids, CancellationToken cancellationToken)
    {
        var wire = new WireReader(read.Layout, CellsMember);
        List<TableRecord> found = [];
        foreach (long id in ids.Select(CellWriter.NumberOf))
        {
            var request =
                new ApiRequest(Ninox4RecordService.GetOperation, client.WorkspaceId, moduleName, read.Table.Id, NinoxPaging.Position(id));
            try
            {
                found.Add(await Pipeline.SendAsync(request, reply => ReadOne(reply, id), read.RequestOptions, cancellationToken)
                    .ConfigureAwait(false));
            }
            catch (VendorNotFoundException)
            {
                // Whether it is the record that is gone is settled below.
            }
        }

        if (found.Count < ids.Count)
        {
            await EnsureExistsAsync(read.Table, read.RequestOptions, cancellationToken).ConfigureAwait(false);
        }

        await new AbsentFields(this, read).CheckAsync(wire, found.Count, cancellationToken).ConfigureAwait(false);
        return found;

        TableRecord ReadOne(ApiReply reply, long id) => ErrorBody.Parse(reply).Member("data") is { ValueKind: JsonValueKind.Object } record
            ? wire.ReadOne(JsonMarshal.GetRawUtf8Value(record), id).Record
            : throw new JsonException("It has no record under 'data'.");
    }

    public override bool CanMerge(TableDescription table, IReadOnlyList<TableColumn> columns) =>
        columns is [{ IsUnique: true, IsReadOnly: false }];

    public override BatchWriter CreateWriter(TableWriteContext context) => new Ninox4Writer(this, context);

    // This notes Ninox's own clock, and has a table that keeps no history fail before it is loaded.
    public override async Task BeginSyncAsync(ChangeRead changes, CancellationToken cancellationToken) =>
        await ListChanges(changes, Pipeline.Options.TimeProvider.GetUtcNow()).AsPages(null, cancellationToken)
            .FirstAsync(cancellationToken).ConfigureAwait(false);

    // How a deletion is spelt is not known. Each record is read, and one that is not there is deleted.
    public override async IAsyncEnumerable<ChangeNote> ReadChangesAsync(
        ChangeRead changes, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        var given = new SeenKeys();
        DateTimeOffset since = Ninox4Paging.ParseTime(changes.Run.Position) ?? changes.From;
        await foreach (Ninox4Change change in ListChanges(changes, since).WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            if (!long.TryParse(change.Id, NumberStyles.None, CultureInfo.InvariantCulture, out long id))
            {
                throw changes.Read.Listing.Broken("a change names no record.");
            }

            if (given.Add(id))
            {
                yield return new ChangeNote(id);
            }
        }
    }

    public override async Task<string> CreateTableAsync(
        string name, IReadOnlyList<TableColumn> columns, RequestOptions? options, CancellationToken cancellationToken)
    {
        Ninox4FieldCreateRequest[] fields = [.. columns.Select(Ninox4Descriptions.ToField)];
        if (fields.CountBy(field => field.Name).FirstOrDefault(entry => entry.Value > 1).Key is { } twice)
        {
            throw new ArgumentException($"Two of the columns would be named '{twice}'.", nameof(columns));
        }

        var table = new Ninox4TableCreateRequest
        {
            Name = Ninox4Descriptions.NameFor(name),
            Labels = Ninox4Descriptions.LabelsFor(name),
            HasHistory = true,
        };
        await client.Tables.CreateAsync(moduleName, table, options, cancellationToken).ConfigureAwait(false);
        if (fields.Length > 0)
        {
            await client.Fields.CreateManyAsync(moduleName, table.Name, fields, options, cancellationToken).ConfigureAwait(false);
        }

        return table.Name;
    }

    public override Task AddColumnAsync(
        TableDescription table, TableColumn column, RequestOptions? options, CancellationToken cancellationToken) =>
        client.Fields.CreateAsync(moduleName, table.Id, Ninox4Descriptions.ToField(column), options, cancellationToken);

    // With a list of fields, a reference has come back empty although it was set. A long list would not fit in the address.
    private static string? FieldsOf(TableRead read)
    {
        IReadOnlyList<TableColumn> columns = read.Layout.Columns.Count > 0 ? read.Layout.Columns : [.. read.Table.Columns.Take(1)];
        string names = string.Join(',', columns.Select(column => column.Id));
        bool hasLinks = columns.Any(column => column.Kind is ColumnKind.Link or ColumnKind.LinkList);
        return hasLinks || columns.Count == read.Table.Columns.Count || names.Length > 2000 ? null : names;
    }

    private static (WireRecord[] Records, bool HasMore) ReadPage(ApiReply reply, WireReader wire, Listing listing)
    {
        var json = new JsonCursor(reply.Utf8Body.Span);
        WireRecord[]? records = null;
        JsonElement pageInfo = default;
        bool isObject = json.TryEnterObject();
        while (isObject && json.NextMember(out ReadOnlySpan<byte> name))
        {
            if (name.SequenceEqual("data"u8))
            {
                records = wire.ReadList(ref json);
                continue;
            }

            ReadOnlySpan<byte> value = json.ReadValue();
            pageInfo = name.SequenceEqual("page_info"u8) ? JsonElement.Parse(value) : pageInfo;
        }

        if (records is null)
        {
            throw new JsonException("It has no list under 'data'.");
        }

        json.End();
        return (records, Ninox4Paging.SaysMore(pageInfo, listing, byDefault: null));
    }

    private Paged<Ninox4Change> ListChanges(ChangeRead changes, DateTimeOffset since)
    {
        ApiRequest request = Request(Ninox4RecordService.ListChangesOperation, changes.Read.Table)
            .AddQuery("since", since.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture));
        var call = new PagedCall<Ninox4Change>(
            Pipeline, request, "data", Ninox4RecordService.ListChangesReply, changes.Read.RequestOptions, default);
        return Ninox4Paging.Changes(call, asOf => changes.Run.Position = asOf);
    }
}
