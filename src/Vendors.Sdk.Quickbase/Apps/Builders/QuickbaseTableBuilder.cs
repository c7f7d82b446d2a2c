namespace Vendors.Sdk.Quickbase;

public partial class TableService
{
    /// <summary>Starts a new table in an app.</summary>
    public virtual QuickbaseTableBuilder Define(string appId, string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return new(this, appId, new() { Name = name }, null);
    }
}

/// <summary>A new table. Each call returns a new builder.</summary>
public sealed class QuickbaseTableBuilder
{
    private readonly TableService _service;
    private readonly string _appId;
    private readonly TableCreateRequest _request;
    private readonly RequestOptions? _options;

    internal QuickbaseTableBuilder(TableService service, string appId, TableCreateRequest request, RequestOptions? options) =>
        (_service, _appId, _request, _options) = (service, appId, request, options);

    /// <summary>Says what the table holds.</summary>
    public QuickbaseTableBuilder Description(string description) => With(_request with { Description = description });

    /// <summary>Sets the words for one record and for several.</summary>
    public QuickbaseTableBuilder RecordNames(string one, string several) =>
        With(_request with { SingleRecordName = one, PluralRecordName = several });

    /// <summary>Sets the call's timeout or headers.</summary>
    public QuickbaseTableBuilder WithOptions(RequestOptions options) => new(_service, _appId, _request, options);

    /// <summary>Creates the table, with the five built-in fields.</summary>
    public Task<Table> RunAsync(CancellationToken cancellationToken = default) =>
        _service.CreateAsync(_appId, _request, _options, cancellationToken);

    private QuickbaseTableBuilder With(TableCreateRequest request) => new(_service, _appId, request, _options);
}
