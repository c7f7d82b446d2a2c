using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Airtable;

/// <summary>Reads the records of an array that the cursor has entered, each of which must have an id.</summary>
internal delegate IReadOnlyList<T> RecordsReader<T>(ref JsonCursor json);

/// <summary>The requests of one listing of records: by GET, or by POST where the URL would be too long.</summary>
internal sealed class RecordRequests
{
    // Airtable's limit is 16,000, and the origin and the offset need room.
    private const int MaxPathLength = 15_000;

    private readonly ApiRequest _get;
    private readonly JsonObject _body = [];
    private readonly ApiRequest _post;
    private readonly int? _pageSize;
    private readonly long? _maxRecords;

    public RecordRequests(string baseId, string table, RecordListOptions query)
    {
        if (query.PageSize is < 1 or > 100 || query.MaxRecords < 1)
        {
            throw new ArgumentException("PageSize must be from 1 to 100, and MaxRecords at least 1.", nameof(query));
        }

        if (query.FilterByFormula is { } formula && string.IsNullOrWhiteSpace(formula))
        {
            throw new ArgumentException("The formula is blank, and would match every record. For that, leave it null.", nameof(query));
        }

        _get = new ApiRequest(RecordService.ListOperation, baseId, table);
        _post = new ApiRequest(RecordService.ListByPostOperation, baseId, table);
        _pageSize = query.PageSize;
        _maxRecords = query.MaxRecords;
        AddList("fields", query.Fields);
        Add("filterByFormula", query.FilterByFormula);
        Add("view", query.View);
        Add("maxRecords", query.MaxRecords);
        Add("returnFieldsByFieldId", query.ReturnFieldsByFieldId ? true : null);
        Add("includeDateDependencyMetadata", query.IncludeDateDependencyMetadata ? true : null);
        AddList("recordMetadata", query.IncludeCommentCount ? ["commentCount"] : null);
        AddSort(query.Sort ?? []);
        if (query.DisplayText is { } display)
        {
            // These two stay in the query even by POST.
            Add("cellFormat", "string");
            _get.AddQuery("timeZone", display.TimeZone).AddQuery("userLocale", display.Locale);
            _post.AddQuery("timeZone", display.TimeZone).AddQuery("userLocale", display.Locale);
        }

        Listing = new Listing(AirtableProfile.Name, RecordService.ListOperation.Name, _get.PathAndQuery);
    }

    public Listing Listing { get; init; }

    /// <summary>The records, each once. Airtable's offset names an iterator on its server, which dies when idle or at a restart.</summary>
    public Paged<T> Walk<T>(
        VendorPipeline pipeline, RecordsReader<T> read, Func<T, string> idOf, RequestOptions? options, SyncRun? sync)
    {
        return Paging.ByExpiringCursor(
            Listing,
            (offset, token) => pipeline.SendAsync(ForPage(offset), ReadPage, options, token),
            idOf,
            AirtableErrors.IsLostPosition,
            _maxRecords);

        Slice<T> ReadPage(ApiReply reply)
        {
            sync?.Observe(reply);
            return ReadSlice(reply.Utf8Body.Span, read);
        }
    }

    private static Slice<T> ReadSlice<T>(ReadOnlySpan<byte> body, RecordsReader<T> read)
    {
        var json = new JsonCursor(body);
        IReadOnlyList<T>? records = null;
        JsonElement offset = default;
        bool isObject = json.TryEnterObject();
        while (isObject && json.NextMember(out ReadOnlySpan<byte> name))
        {
            if (name.SequenceEqual("records"u8) && json.TryEnterArray())
            {
                records = read(ref json);
                continue;
            }

            ReadOnlySpan<byte> value = json.ReadValue();
            offset = name.SequenceEqual("offset"u8) ? JsonElement.Parse(value) : offset;
        }

        if (records is null || offset.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null or JsonValueKind.String))
        {
            throw new JsonException("It has no list of records with ids, or an offset that is not text.");
        }

        json.End();
        return new Slice<T>(records, offset.Text());
    }

    private ApiRequest ForPage(string? offset)
    {
        if (_get.PathAndQuery.Length <= MaxPathLength)
        {
            return _get.Clone().AddQuery("pageSize", _pageSize).AddQuery("offset", offset);
        }

        // In the query of a POST the offset is ignored, and the first page comes for ever.
        JsonNode body = _body.DeepClone();
        body["pageSize"] = _pageSize ?? 100;
        if (offset is not null)
        {
            body["offset"] = offset;
        }

        ApiRequest request = _post.Clone();
        request.Body = RequestBody.FromText(body.ToJsonString(), "application/json");
        return request;
    }

    private void Add(string name, JsonNode? value)
    {
        if (value is not null)
        {
            _get.AddQuery(name, value.ToString());
            _body[name] = value;
        }
    }

    private void AddList(string name, IReadOnlyList<string>? values)
    {
        if (values is { Count: > 0 })
        {
            _body[name] = new JsonArray([.. values.Select(value => (JsonNode)value)]);
            values.ToList().ForEach(value => _get.AddQuery($"{name}[]", value));
        }
    }

    private void AddSort(IReadOnlyList<RecordSort> keys)
    {
        foreach ((int index, RecordSort key) in keys.Index())
        {
            string direction = key.Descending ? "desc" : "asc";
            _get.AddQuery($"sort[{index}][field]", key.Field).AddQuery($"sort[{index}][direction]", direction);
            _body["sort"] ??= new JsonArray();
            _body["sort"]!.AsArray().Add((JsonNode)new JsonObject { ["field"] = key.Field, ["direction"] = direction });
        }
    }
}
