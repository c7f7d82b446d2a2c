using System.Collections.Concurrent;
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
    private readonly ConcurrentDictionary<Vendor, Lazy<object?>> _made = [];

    private Clients(IReadOnlyDictionary<string, string> variables, SampleSandboxes? sandboxes, bool readOnly)
    {
        _variables = variables;
        _readOnly = readOnly;
        Sandboxes = sandboxes;
    }

    public AbcClient? Abc => Connect(Vendor.Abc, (AbcOptions options, HttpClient? http) => new AbcClient(options, http))?.Client;

    public BrexClient? Brex => Connect(Vendor.Brex, (BrexOptions options, HttpClient? http) => new BrexClient(options, http))?.Client;

    public QuickbaseClient? Quickbase => Vendor.Quickbase.ClientOf(this);

    public RilletClient? Rillet =>
        Connect(Vendor.Rillet, (RilletOptions options, HttpClient? http) => new RilletClient(options, http))?.Client;

    public TeamDeskClient? TeamDesk => Vendor.TeamDesk.ClientOf(this);

    /// <summary>The sandboxes behind the clients, under <c>--sandbox</c>.</summary>
    public SampleSandboxes? Sandboxes { get; }

    public static Clients FromEnvironment(IReadOnlyDictionary<string, string> variables, bool readOnly) => new(variables, null, readOnly);

    /// <summary>Clients of in-process sandboxes. Of the environment they take only the schema files.</summary>
    public static Clients ForSandboxes(IReadOnlyDictionary<string, string> variables, bool readOnly) => new(variables, new(), readOnly);

    public bool IsConfigured(Vendor vendor) => vendor.ReadSettings(VariablesOf(vendor)) is not null;

    /// <summary>The user's default for one part of a scope; null if there is none.</summary>
    public string? SettingOf(Vendor vendor, ScopePart part) =>
        VariablesOf(vendor).GetValueOrDefault(vendor.Prefix + part.Variable)?.Trim() is { Length: > 0 } value ? value : null;

    /// <summary>A vendor's one client, with its options.</summary>
    public (TClient Client, TOptions Options)? Connect<TClient, TOptions>(Vendor vendor, Func<TOptions, HttpClient?, TClient> create)
        where TOptions : VendorOptions, new() =>
        ((TClient, TOptions)?)_made.GetOrAdd(vendor, _ => new(() => Create(vendor, create))).Value;

    public void Dispose() => Sandboxes?.Dispose();

    private IReadOnlyDictionary<string, string> VariablesOf(Vendor vendor) => Sandboxes?.SettingsOf(vendor) ?? _variables;

    private (TClient, TOptions)? Create<TClient, TOptions>(Vendor vendor, Func<TOptions, HttpClient?, TClient> create)
        where TOptions : VendorOptions, new()
    {
        if (vendor.ReadSettings(VariablesOf(vendor)) is not { } settings)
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
