using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;

namespace Vendors.Sdk;

/// <summary>
/// One registration's options, kept up with its configuration section. <see cref="IOptionsMonitor{T}"/> will not do: on a bad value it
/// throws in the thread that reloads, and forgets the good one.
/// </summary>
internal sealed class LiveOptions<TOptions> : IDisposable
    where TOptions : VendorOptions, new()
{
    private readonly Lock _gate = new();
    private readonly ReloadedOptions _reloads = new();
    private readonly IOptionsFactory<TOptions> _factory;
    private readonly string _name;
    private readonly string _subject;
    private readonly TOptions _first;
    private readonly ILogger _logger;
    private readonly IDisposable? _subscription;
    private string? _seenHash;

    public LiveOptions(IServiceProvider provider, string name, string subject, SectionBinding? binding)
    {
        _name = name;
        _subject = subject;
        _factory = provider.GetRequiredService<IOptionsFactory<TOptions>>();
        _first = (TOptions)provider.GetRequiredService<IOptionsMonitor<TOptions>>().Get(name).Copy();
        _logger = _first.LoggerFactory?.CreateLogger("Vendors.Sdk.Configuration") ?? NullLogger.Instance;
        _seenHash = _first.SectionHash;
        Http = provider.GetRequiredService<IHttpClientFactory>().CreateClient(subject);
        Adopt(_first);
        if (binding is not null)
        {
            _subscription = ChangeToken.OnChange(binding.Section.GetReloadToken, Reload, binding);

            // The first options were made at start, which may be long ago.
            Reload(binding);
        }
    }

    public HttpClient Http { get; }

    public TOptions Current => (TOptions?)_reloads.Newest ?? _first;

    /// <summary>Options for a client that is to follow every reload.</summary>
    public TOptions Following()
    {
        var options = (TOptions)Current.Copy();
        options.Reloads = _reloads;
        return options;
    }

    public void Dispose() => _subscription?.Dispose();

    // The handler was built with the first proxy, and keeps it.
    private void Adopt(TOptions options)
    {
        options.Proxy = _first.Proxy;
        options.Routed = (Http, _first.Proxy);
    }

    private void Reload(SectionBinding binding)
    {
        lock (_gate)
        {
            try
            {
                // Any change to any file fires the token. Binding again for nothing would cost a password its session.
                string hash = binding.Hash();
                if (hash != _seenHash)
                {
                    _seenHash = hash;
                    Apply((TOptions)_factory.Create(_name).Copy());
                }
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                Log.ReloadRefused(_logger, _subject, error.Message);
            }
        }
    }

    private void Apply(TOptions next)
    {
        // A listing under way must not change accounts midway, and another account's secret must not reach this one's host.
        bool hasMoved = !next.FullDestination.SequenceEqual(_first.FullDestination)
            || (next.Proxy as WebProxy)?.Address != (_first.Proxy as WebProxy)?.Address;
        string? problem = hasMoved ? "They name another address, account or proxy, which takes a restart." : next.ReloadProblem;
        if (problem is not null)
        {
            Log.ReloadRefused(_logger, _subject, problem);
            return;
        }

        Adopt(next);
        next.Reloads = _reloads;
        _reloads.Newest = next;
        Log.Reloaded(_logger, _subject);
    }
}
