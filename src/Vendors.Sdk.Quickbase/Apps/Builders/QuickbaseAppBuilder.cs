namespace Vendors.Sdk.Quickbase;

public partial class AppService
{
    /// <summary>Starts a new app.</summary>
    public virtual QuickbaseAppBuilder Define(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return new(this, new() { Name = name }, null);
    }
}

/// <summary>A new app. Each call returns a new builder.</summary>
public sealed class QuickbaseAppBuilder
{
    private readonly AppService _service;
    private readonly AppCreateRequest _request;
    private readonly RequestOptions? _options;

    internal QuickbaseAppBuilder(AppService service, AppCreateRequest request, RequestOptions? options) =>
        (_service, _request, _options) = (service, request, options);

    /// <summary>Says what the app is for.</summary>
    public QuickbaseAppBuilder Description(string description) => With(_request with { Description = description });

    /// <summary>Adds a variable. Quickbase takes ten in one call.</summary>
    public QuickbaseAppBuilder Variable(string name, string value) =>
        With(_request with { Variables = [.. _request.Variables ?? [], new() { Name = name, Value = value }] });

    /// <summary>Sets the app's security switches.</summary>
    public QuickbaseAppBuilder Security(AppSecurity security) => With(_request with { SecurityProperties = security });

    /// <summary>Lets the calling user token use the new app, as it must to add tables to it.</summary>
    public QuickbaseAppBuilder AssignToken() => With(_request with { AssignToken = true });

    /// <summary>Sets the call's timeout or headers.</summary>
    public QuickbaseAppBuilder WithOptions(RequestOptions options) => new(_service, _request, options);

    /// <summary>Creates the app.</summary>
    public Task<App> RunAsync(CancellationToken cancellationToken = default) => _service.CreateAsync(_request, _options, cancellationToken);

    private QuickbaseAppBuilder With(AppCreateRequest request) => new(_service, request, _options);
}
