using System.Globalization;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>A query with its names resolved, which can ask for any of its pages.</summary>
internal sealed class PreparedQuery<TRow>
{
    public const string NoIds = "a record came without its id. The role must be able to see field 3.";

    private static readonly Operation RunQuery = RecordService.QueryOperation;

    private readonly QueryPlan _plan;
    private readonly QueryShape<TRow> _shape;
    private readonly TableInfo _table;
    private readonly string? _where;
    private readonly FieldInfo[] _selected;
    private readonly (int Id, bool Descending)[] _sort;
    private readonly int[] _group;

    private PreparedQuery(QueryPlan plan, QueryShape<TRow> shape, TableInfo table, string? where)
    {
        (_plan, _shape, _table, _where) = (plan, shape, table, where);
        _selected = plan.Select.IsEmpty ? [.. table.Named] : [.. plan.Select.Select(table.Resolve)];
        _group = [.. plan.Group.Select(field => table.Resolve(field).Id)];

        // The record id comes last, so that ties fall the same way on every page.
        _sort = [.. plan.Sort
            .Select(key => (Id: table.Resolve(key.Field).Id, key.Descending))
            .Append((Id: FieldInfo.RecordId, Descending: false))
            .DistinctBy(key => key.Id)];
        Listing = new Listing(
            JsonApiProfile.Name,
            RunQuery.Name,
            table.Id,
            where,
            string.Join(',', _sort.Select(key => key.Descending ? $"{key.Id}d" : $"{key.Id}a")),
            string.Join(',', _group));
    }

    public Listing Listing { get; }

    /// <summary>Whether the order is by record id, and the filter leaves room for this many criteria on it.</summary>
    public bool CanPageById(int criteria) =>
        _sort[0] == (FieldInfo.RecordId, false) && _group.Length == 0 && (_plan.Filter?.Count ?? 0)
            + criteria <= QuickbaseFilter.MaxCriteria;

    public static async ValueTask<PreparedQuery<TRow>> CreateAsync(
        QueryPlan plan, QueryShape<TRow> shape, CancellationToken cancellationToken)
    {
        QuickbaseFieldRef[] named = [.. plan.Select, .. plan.Sort.Select(key => key.Field), .. plan.Group];
        TableInfo table = await plan.Catalog.ResolveAsync(plan.Table, named, [], cancellationToken).ConfigureAwait(false);
        string? where = plan.Filter is null
            ? null
            : await plan.Filter.RenderAsync(plan.Catalog, plan.Table, cancellationToken).ConfigureAwait(false);
        if (plan.Select.IsEmpty && !table.HasAliases)
        {
            table = await plan.Catalog.WithLiveFieldsAsync(plan.Table, cancellationToken).ConfigureAwait(false);
        }

        return new PreparedQuery<TRow>(plan, shape, table, where);
    }

    public Task<RecordReply<TRow>> ReadAtAsync(long skip, CancellationToken cancellationToken) =>
        SendAsync(Body(_where, _selected, _sort, skip, _plan.PageSize), () => _shape.CreateCollector(_table, _selected), cancellationToken);

    /// <summary>The first page of the records whose ids are above one bound and at most another.</summary>
    public async Task<RecordReply<TRow>> ReadRangeAsync(long after, long? upTo, CancellationToken cancellationToken)
    {
        string?[] parts =
        [
            _plan.Filter?.Count > 1 && (after > 0 || upTo is not null) ? $"({_where})" : _where,
            after > 0 ? string.Create(CultureInfo.InvariantCulture, $"{{3.GT.'{after}'}}") : null,
            upTo is null ? null : string.Create(CultureInfo.InvariantCulture, $"{{3.LTE.'{upTo}'}}"),
        ];
        RequestBody body = Body(string.Join("AND", parts.OfType<string>()), _selected, _sort, 0, _plan.PageSize);
        RecordReply<TRow> reply = await SendAsync(body, () => _shape.CreateCollector(_table, _selected), cancellationToken)
            .ConfigureAwait(false);
        foreach (long id in reply.Ids)
        {
            after = id > after && !(id > upTo)
                ? id
                : throw Listing.Broken(id == 0 ? NoIds : "a page is not in the order of its record ids.");
        }

        return reply.Rows.Count > 0 || reply.Total == 0 ? reply : throw Listing.Broken("a page is empty although records remain.");
    }

    public async Task<long> FindLastIdAsync(CancellationToken cancellationToken)
    {
        RequestBody body = Body(_where, [], [(FieldInfo.RecordId, true)], 0, 1);
        return (await SendAsync(body, () => new RecordCollector(_table), cancellationToken).ConfigureAwait(false)).Ids.FirstOrDefault();
    }

    private Task<RecordReply<T>> SendAsync<T>(RequestBody body, Func<RowCollector<T>> collector, CancellationToken cancellationToken) =>
        _plan.Catalog.Pipeline.SendAsync(
            new ApiRequest(RunQuery) { Body = body, Context = _table.Id },
            reply =>
            {
                _plan.Sync?.Observe(reply);
                RecordReply<T> page = RecordReply.Read(reply, collector);
                return page.Total >= 0 ? page : throw new JsonException("Its total is negative.");
            },
            _plan.Options,
            cancellationToken);

    private RequestBody Body(string? where, FieldInfo[] select, (int Id, bool Descending)[] sort, long skip, int? top)
    {
        using var buffer = new Utf8Buffer(1024);
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteString("from", _table.Id);
            json.WriteStartArray("select");
            foreach (int id in select.Select(field => field.Id).Append(FieldInfo.RecordId).Distinct())
            {
                json.WriteNumberValue(id);
            }

            json.WriteEndArray();
            if (!string.IsNullOrEmpty(where))
            {
                json.WriteString("where", where);
            }

            WriteKeys(json, "sortBy", "order", [.. sort.Select(key => (key.Id, key.Descending ? "DESC" : "ASC"))]);
            WriteKeys(json, "groupBy", "grouping", [.. _group.Select(id => (id, "equal-values"))]);
            json.WriteStartObject("options");
            json.WriteNumber("skip", skip);
            if (top is not null)
            {
                json.WriteNumber("top", top.Value);
            }

            if (_plan.InAppTimeZone)
            {
                json.WriteBoolean("compareWithAppLocalTime", true);
            }

            json.WriteEndObject();
            json.WriteEndObject();
        }

        return RequestBody.FromBytes(buffer.Written.ToArray());
    }

    private static void WriteKeys(Utf8JsonWriter json, string name, string member, (int Id, string How)[] keys)
    {
        if (keys.Length == 0)
        {
            return;
        }

        json.WriteStartArray(name);
        foreach ((int id, string how) in keys)
        {
            json.WriteStartObject();
            json.WriteNumber("fieldId", id);
            json.WriteString(member, how);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
