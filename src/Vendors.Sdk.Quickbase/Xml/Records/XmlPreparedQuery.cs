namespace Vendors.Sdk.Quickbase;

/// <summary>An <see cref="XmlQuery"/> with its names resolved and its filter written out.</summary>
internal sealed record XmlPreparedQuery(
    TableInfo Table, XmlSelection? Selection, string? Where, int[] Columns, (int Id, bool Descending)[] Sort)
{
    public bool IsReport => Selection is { IsReport: true };

    public static async ValueTask<XmlPreparedQuery> CreateAsync(
        Catalog catalog, TableInfo table, XmlQuery query, CancellationToken cancellationToken)
    {
        QuickbaseFieldRef[] named = [.. query.Select, .. query.SortBy.Select(key => key.Field)];
        TableInfo known = await catalog.ResolveAsync(table, named, [], cancellationToken).ConfigureAwait(false);
        string? where =
            query.Where?.Filter is { } filter ? await filter.RenderAsync(catalog, table, cancellationToken).ConfigureAwait(false) : null;
        IEnumerable<FieldInfo> columns = query.Select.Count == 0 && known.HasAliases && query.Where is not { IsReport: true }
            ? known.Named
            : query.Select.Select(known.Resolve);
        return new XmlPreparedQuery(
            known, query.Where, where, [.. columns.Select(field => field.Id)],
                [.. query.SortBy.Select(key => (known.Resolve(key.Field).Id, key.Descending))]);
    }

    /// <summary>Says which records.</summary>
    public XmlRequest Select(XmlRequest request) =>
        request.AddNotBlank("query", Where).Add("qid", Selection?.ReportId).Add("qname", Selection?.ReportName);

    /// <summary>Says which records, which fields and what order.</summary>
    public XmlRequest Describe(XmlRequest request, int[] columns, (int Id, bool Descending)[] sort, params string?[] options)
    {
        string? order = sort.Length == 0 ? null : "sortorder-" + string.Concat(sort.Select(key => key.Descending ? 'D' : 'A'));
        string joined = string.Join('.', options.Append(order).OfType<string>());
        return Select(request)
            .Add("clist", XmlRequest.Join('.', columns.Distinct()) ?? (IsReport ? null : "a"))
            .Add("slist", XmlRequest.Join('.', sort.Select(key => key.Id)))
            .Add("options", joined.Length > 0 ? joined : null);
    }

    public Task<long> CountAsync(XmlChannel channel, RequestOptions? options, CancellationToken cancellationToken) =>
        Select(channel.Start(XmlActions.DoQueryCount, Table.Id))
            .SendAsync(xml => xml.RequiredLong("numMatches"), options, cancellationToken);
}
