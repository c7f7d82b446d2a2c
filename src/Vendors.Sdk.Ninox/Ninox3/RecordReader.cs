using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>The requests of one read of a Ninox 3 table.</summary>
internal sealed class RecordReader(NinoxDriver driver, TableRead read)
{
    public const int MaxPageSize = 1000;

    // A 404 with this reason says nothing about the record.
    private const string UnknownRoute = "End-point not found";

    private static readonly ScriptContext Script = ScriptContext.Ninox3;

    // Records are keyed by field name, and columns are bound by id. These are the names as last seen.
    private Dictionary<string, string> _namesById = read.Table.Columns.DistinctBy(column => column.Id)
        .ToDictionary(column => column.Id, column => column.Name);

    private readonly HashSet<string> _knownKeys = [.. read.Table.Columns.Select(column => column.Name)];
    private readonly WireReader _wire = new(read.Layout, "fields") { OtherKeys = read.Layout.Columns.Count > 0 ? [] : null };
    private string _tableName = read.Table.Name;
    private bool _hasNewNames;

    private string TableInScript => _tableName == read.Table.Name ? Script.NameOf(read.Table) : Literals.Name(_tableName, Dialect.Ninox3);

    public static bool CanScript(TableDescription table)
    {
        try
        {
            return Script.NameOf(table).Length > 0;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    public Task<WireRecord[]> ReadPageAsync(long afterId, int size, string? filters, CancellationToken cancellationToken)
    {
        var request = new ApiRequest(NinoxRecordService.ListOperation, driver.TeamId, driver.DatabaseId, read.Table.Id);
        request.AddQuery("sinceId", afterId).AddQuery("perPage", size).AddQuery("filters", filters).AddQuery("choiceStyle", "names");
        return driver.Pipeline.SendAsync(request, Decode, read.RequestOptions, cancellationToken);

        WireRecord[] Decode(ApiReply reply)
        {
            var json = new JsonCursor(reply.Utf8Body.Span);
            WireRecord[] records = _wire.ReadList(ref json);
            json.End();
            return records;
        }
    }

    /// <summary>The ids that meet a condition, ascending. One script sees one state of the data.</summary>
    public Task<long[]> ReadIdsAsync(string? condition, CancellationToken cancellationToken) => RunAsync(
        Selection.IdsOf($"(select {TableInScript}{(condition is null ? "" : $" where {condition}")})"),
        ids => ids.Select(Replies.IdOf).Distinct().Order().ToArray(),
        cancellationToken);

    /// <summary>Reads records by ascending ids, leaving out those that are gone. Ids that lie close together share a request.</summary>
    public async Task<List<WireRecord>> ReadByIdsAsync(long[] ids, CancellationToken cancellationToken)
    {
        List<WireRecord> found = [];
        int next = 0;
        while (next < ids.Length)
        {
            long first = ids[next];
            long last = ids.Skip(next).TakeWhile(id => id - first < MaxPageSize).Last();
            WireRecord[] page = await ReadPageAsync(Math.Max(0, first - 1), (int)(last - first + 1), null, cancellationToken)
                .ConfigureAwait(false);
            ILookup<long, WireRecord> byId = page.ToLookup(record => record.Id);

            // A page that was cut short has nothing to say about the ids beyond it.
            long reach = page.Length == 0 ? last : Math.Clamp(page.Max(record => record.Id), first, last);
            for (; next < ids.Length && ids[next] <= reach; next++)
            {
                // Only an empty page, or the record's own 404, proves that it is gone: the order of a page is not promised.
                bool isSettled = page.Length == 0 || byId.Contains(ids[next]);
                found.AddRange(
                    isSettled ? byId[ids[next]].Take(1) : await ReadOneAsync(ids[next], cancellationToken).ConfigureAwait(false));
            }
        }

        return found;
    }

    /// <summary>Lays records out as the read asks, with the values of its formulas.</summary>
    public async Task<IReadOnlyList<TableRecord>> BindAsync(IReadOnlyList<WireRecord> records, CancellationToken cancellationToken)
    {
        IReadOnlyList<TableColumn> columns = read.Layout.Columns;
        if (columns.FirstOrDefault(column => column is NinoxColumn { SharesKey: true }) is { } twin)
        {
            throw new ArgumentException($"The {twin} has the name of another field, and records are keyed by name. Select the others.");
        }

        if (records.Count > 0 && NoteNewKeys())
        {
            await RebindAsync(cancellationToken).ConfigureAwait(false);
        }

        if (!_hasNewNames && !columns.Any(column => column.IsReadOnRequest))
        {
            return [.. records.Select(record => record.Record)];
        }

        Dictionary<long, JsonElement> formulas = await ReadFormulasAsync(records, cancellationToken).ConfigureAwait(false);
        string[] keys = [.. columns.Select((column, slot) => column.IsReadOnRequest ? FormulaKey(slot) : _namesById[column.Id])];
        return WireRecord.LayOut(
            read.Layout,
            records,
            (id, record, slot) => (columns[slot].IsReadOnRequest ? formulas[id] : record.Member("fields")).Member(keys[slot]));
    }

    private static string FormulaKey(int slot) => $"f{NinoxPaging.Position(slot)}";

    private bool NoteNewKeys()
    {
        int known = _knownKeys.Count;
        _knownKeys.UnionWith(_wire.OtherKeys ?? []);
        return _knownKeys.Count > known;
    }

    // A key that the description lacks may be a field's new name. Its cells would otherwise read as blank.
    private async Task RebindAsync(CancellationToken cancellationToken)
    {
        NinoxTable table = await driver.Client.Tables
            .GetAsync(driver.TeamId, driver.DatabaseId, read.Table.Id, read.RequestOptions, cancellationToken).ConfigureAwait(false);
        Dictionary<string, string> names = new(_namesById);
        foreach (NinoxField field in table.Fields)
        {
            names[field.Id] = field.Name ?? field.Id;
        }

        if (names.Except(_namesById).Any())
        {
            _hasNewNames = true;
            driver.Catalog.Clear();
        }

        _namesById = names;
        _tableName = table.Name ?? _tableName;
    }

    private async Task<Dictionary<long, JsonElement>> ReadFormulasAsync(
        IReadOnlyList<WireRecord> records, CancellationToken cancellationToken)
    {
        string[] members =
        [
            .. read.Layout.Columns.Index().Where(entry => entry.Item.IsReadOnRequest)
                .Select(entry => $"{FormulaKey(entry.Index)}: record({TableInScript}, sdkId).{Script.NameOf(entry.Item)}"),
        ];
        if (members.Length == 0 || records.Count == 0)
        {
            return [];
        }

        string ids = string.Join(", ", records.Select(record => NinoxPaging.Position(record.Id)));
        string script = $"for sdkId in [{ids}] do {{sdkId: sdkId, {string.Join(", ", members)}}} end";
        return await RunAsync(script, Decode, cancellationToken).ConfigureAwait(false);

        Dictionary<long, JsonElement> Decode(JsonElement[] rows)
        {
            Dictionary<long, JsonElement> byId = rows.ToDictionary(row => Replies.IdOf(row.Member("sdkId")));
            return records.All(record => byId.ContainsKey(record.Id))
                ? byId
                : throw new JsonException("It lacks the formulas of a record.");
        }
    }

    private async Task<WireRecord[]> ReadOneAsync(long id, CancellationToken cancellationToken)
    {
        var request =
            new ApiRequest(NinoxRecordService.GetOperation, driver.TeamId, driver.DatabaseId, read.Table.Id, NinoxPaging.Position(id));
        request.AddQuery("choiceStyle", "names");
        try
        {
            return [await driver.Pipeline.SendAsync(request, Decode, read.RequestOptions, cancellationToken).ConfigureAwait(false)];
        }
        catch (VendorNotFoundException refusal) when (!refusal.Message.Contains(UnknownRoute, StringComparison.OrdinalIgnoreCase))
        {
            return [];
        }

        WireRecord Decode(ApiReply reply) => _wire.ReadOne(reply.Utf8Body.Span, id);
    }

    private Task<T> RunAsync<T>(string script, Func<JsonElement[], T> decode, CancellationToken cancellationToken) =>
        driver.Pipeline.SendAsync(
            driver.ScriptRequest(NinoxDriver.ReadScript, ScriptReplies.Mark(script)),
            reply => decode(ScriptReplies.Items(ScriptReplies.Marked(reply, Dialect.Ninox3))),
            read.RequestOptions,
            cancellationToken);
}
