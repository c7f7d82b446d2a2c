namespace Vendors.Sdk.Quickbase;

/// <summary>A new app. Each call returns a new builder.</summary>
public sealed class QuickbaseAppBuilder
{
    private readonly QuickbaseClient _client;
    private readonly AppCreateRequest _request;

    internal QuickbaseAppBuilder(QuickbaseClient client, AppCreateRequest request) => (_client, _request) = (client, request);

    /// <summary>Says what the app is for.</summary>
    public QuickbaseAppBuilder Description(string description) => new(_client, _request with { Description = description });

    /// <summary>Adds a variable. Quickbase takes ten in one call.</summary>
    public QuickbaseAppBuilder Variable(string name, string value) =>
        new(_client, _request with { Variables = [.. _request.Variables ?? [], new() { Name = name, Value = value }] });

    /// <summary>Sets the app's security switches.</summary>
    public QuickbaseAppBuilder Security(AppSecurity security) => new(_client, _request with { SecurityProperties = security });

    /// <summary>Lets the calling user token use the new app, as it must to add tables to it.</summary>
    public QuickbaseAppBuilder AssignToken() => new(_client, _request with { AssignToken = true });

    /// <summary>Creates the app.</summary>
    public Task<App> RunAsync(CancellationToken cancellationToken = default) => _client.Apps.CreateAsync(_request, null, cancellationToken);
}
