using Microsoft.Extensions.Configuration;
using Vendors.Sdk.Abc;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Rillet;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Tool;

/// <summary>
/// Each vendor's client, made on first use. One is null when its vendor is not configured, and throws
/// <see cref="ToolException"/> when it is configured wrongly.
/// </summary>
internal sealed class Clients : IDisposable
{
    private readonly IReadOnlyDictionary<string, string> _variables;
    private readonly bool _readOnly;
    private readonly Lazy<(AbcClient Client, AbcOptions Options)?> _abc;
    private readonly Lazy<(BrexClient Client, BrexOptions Options)?> _brex;
    private readonly Lazy<(QuickbaseClient Client, QuickbaseOptions Options)?> _quickbase;
    private readonly Lazy<(RilletClient Client, RilletOptions Options)?> _rillet;
    private readonly Lazy<(TeamDeskClient Client, TeamDeskOptions Options)?> _teamDesk;

    private Clients(IReadOnlyDictionary<string, string> variables, SampleSandboxes? sandboxes, bool readOnly)
    {
        (_variables, Sandboxes, _readOnly) = (variables, sandboxes, readOnly);
        _abc = new(() => Create(Vendor.Abc, (AbcOptions options, HttpClient? http) => new AbcClient(options, http)));
        _brex = new(() => Create(Vendor.Brex, (BrexOptions options, HttpClient? http) => new BrexClient(options, http)));
        _quickbase =
            new(() => Create(Vendor.Quickbase, (QuickbaseOptions options, HttpClient? http) => new QuickbaseClient(options, http)));
        _rillet = new(() => Create(Vendor.Rillet, (RilletOptions options, HttpClient? http) => new RilletClient(options, http)));
        _teamDesk = new(() => Create(Vendor.TeamDesk, (TeamDeskOptions options, HttpClient? http) => new TeamDeskClient(options, http)));
    }

    public AbcClient? Abc => _abc.Value?.Client;

    public BrexClient? Brex => _brex.Value?.Client;

    public QuickbaseClient? Quickbase => _quickbase.Value?.Client;

    public RilletClient? Rillet => _rillet.Value?.Client;

    public TeamDeskClient? TeamDesk => _teamDesk.Value?.Client;

    /// <summary>The realm and the aliases that <see cref="Quickbase"/> uses.</summary>
    public QuickbaseOptions? QuickbaseOptions => _quickbase.Value?.Options;

    /// <summary>The database and the aliases that <see cref="TeamDesk"/> uses.</summary>
    public TeamDeskOptions? TeamDeskOptions => _teamDesk.Value?.Options;

    /// <summary>The sandboxes behind the clients, under <c>--sandbox</c>.</summary>
    public SampleSandboxes? Sandboxes { get; }

    public static Clients FromEnvironment(IReadOnlyDictionary<string, string> variables, bool readOnly) => new(variables, null, readOnly);

    /// <summary>Clients of in-process sandboxes. Of the environment they take only the schema files.</summary>
    public static Clients ForSandboxes(IReadOnlyDictionary<string, string> variables, bool readOnly) => new(variables, new(), readOnly);

    public void Dispose() => Sandboxes?.Dispose();

    private (TClient, TOptions)? Create<TClient, TOptions>(Vendor vendor, Func<TOptions, HttpClient?, TClient> create)
        where TOptions : VendorOptions, new()
    {
        if (vendor.ReadSettings(Sandboxes?.SettingsOf(vendor) ?? _variables) is not { } settings)
        {
            return null;
        }

        try
        {
            ApplyDefaults(vendor, settings);
            var options = new TOptions();
            ClientRegistration.Binding(settings)(options);
            options.ReadOnly |= _readOnly;
            return (create(options, Sandboxes?.Of(vendor).CreateHttpClient()), options);
        }
        catch (Exception error) when (error is InvalidOperationException || Cli.IsExpected(error))
        {
            throw new ToolException(
                $"Check the {vendor.Prefix}* variables; {vendor.Name} needs {vendor.Required}. {Cli.Describe(error)}", error);
        }
    }

    private void ApplyDefaults(Vendor vendor, IConfiguration settings)
    {
        settings["SchemaFile"] ??= _variables.GetValueOrDefault($"{vendor.Prefix}SCHEMA_FILE");
        if (vendor == Vendor.Abc && !string.Equals(settings["Aggregator"], "true", StringComparison.OrdinalIgnoreCase))
        {
            settings["Scopes"] ??= string.Join(' ', AbcScopes.ForBusiness);
        }
    }
}
