namespace Vendors.Sdk.Quickbase;

/// <summary>A new table. Each call returns a new builder.</summary>
public sealed class QuickbaseTableBuilder
{
    private readonly QuickbaseClient _client;
    private readonly string _appId;
    private readonly TableCreateRequest _request;

    internal QuickbaseTableBuilder(QuickbaseClient client, string appId, TableCreateRequest request) => (_client, _appId, _request) = (client, appId, request);

    /// <summary>Says what the table holds.</summary>
    public QuickbaseTableBuilder Description(string description) => new(_client, _appId, _request with { Description = description });

    /// <summary>Sets the words for one record and for several.</summary>
    public QuickbaseTableBuilder RecordNames(string one, string several) =>
        new(_client, _appId, _request with { SingleRecordName = one, PluralRecordName = several });

    /// <summary>Creates the table, with the five built-in fields.</summary>
    public Task<Table> RunAsync(CancellationToken cancellationToken = default) => _client.Tables.CreateAsync(_appId, _request, null, cancellationToken);
}
