using System.Net;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Http;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Vendors.Sdk.Authoring;

/// <summary>Registers one client. <see cref="ClientRegistrar{TClient, TOptions}"/> offers every form of it.</summary>
public static class ClientRegistration
{
    /// <summary>The name of a factory's options, which are not yet those of a whole client.</summary>
    internal const string FactoryName = "Vendors.Sdk.Factory";

    /// <summary>The action that fills options from a configuration section. A client registered with it follows the section.</summary>
    public static Action<VendorOptions> Binding(IConfiguration configuration)
    {
        ArgumentNullException.ThrowIfNull(configuration);
        return new SectionBinding(configuration).Bind;
    }

    /// <summary>
    /// Registers a singleton client, keyed when <paramref name="key"/> is given, with options of that name that are validated
    /// at start. The container's logger factory, clock and throttle provider serve where the options name none.
    /// </summary>
    public static IHttpClientBuilder Add<TClient, TOptions>(
        IServiceCollection services, string? key, Action<TOptions> configure, Func<TOptions, HttpClient, TClient> create)
        where TClient : VendorClient
        where TOptions : VendorOptions, new()
    {
        string name = key ?? Options.DefaultName;
        string httpName = key is null ? typeof(TClient).Name : $"{typeof(TClient).Name}:{key}";
        IHttpClientBuilder http = AddSettings(services, name, httpName, configure);
        services.TryAddKeyedSingleton(key, (provider, _) =>
        {
            var live = provider.GetRequiredKeyedService<LiveOptions<TOptions>>(name);
            return create(live.Following(), live.Http);
        });
        return http;
    }

    /// <summary>Registers named options, what keeps them current, and the <see cref="HttpClient"/> that goes with them.</summary>
    internal static IHttpClientBuilder AddSettings<TOptions>(
        IServiceCollection services, string name, string httpName, Action<TOptions> configure)
        where TOptions : VendorOptions, new()
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(configure);
        services.AddOptions<TOptions>(name).Configure(configure).PostConfigure<IServiceProvider>(UseHostServices).ValidateOnStart();
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IValidateOptions<TOptions>, Validator<TOptions>>());

        // A client may be registered twice, from a section and then from code. The one with the section must win.
        var binding = configure.Target as SectionBinding;
        var live = ServiceDescriptor.KeyedSingleton(name, (provider, _) => new LiveOptions<TOptions>(provider, name, httpName, binding));
        if (binding is null)
        {
            services.TryAdd(live);
        }
        else
        {
            services.Add(live);
        }

        // Last, so that it also sees what ConfigureHttpClientDefaults and the returned builder add.
        services.PostConfigure<HttpClientFactoryOptions>(httpName, factory =>
        {
            factory.HttpClientActions.Add(client => client.Timeout = Timeout.InfiniteTimeSpan);
            factory.HttpMessageHandlerBuilderActions.Add(builder =>
                MakeSafe(builder, builder.Services.GetRequiredService<IOptionsMonitor<TOptions>>().Get(name).Proxy));
        });

        // The factory's loggers print URLs, which can be presigned. The pipeline does the logging.
        return services.AddHttpClient(httpName).RemoveAllLoggers().SetHandlerLifetime(Timeout.InfiniteTimeSpan);
    }

    private static void UseHostServices(VendorOptions options, IServiceProvider provider)
    {
        options.LoggerFactory ??= provider.GetService<ILoggerFactory>();
        options.Throttles ??= provider.GetService<ThrottleProvider>();
        if (options.TimeProvider == TimeProvider.System)
        {
            options.TimeProvider = provider.GetService<TimeProvider>() ?? TimeProvider.System;
        }
    }

    // A general retry handler knows neither an operation's effect nor the throttle. It is matched by name, so that Core need not
    // depend on its package. One that goes unrecognised is stopped by the guard.
    private static void MakeSafe(HttpMessageHandlerBuilder builder, IWebProxy? proxy)
    {
        for (int i = builder.AdditionalHandlers.Count - 1; i >= 0; i--)
        {
            if (builder.AdditionalHandlers[i].GetType().FullName is
                "Microsoft.Extensions.Http.Resilience.ResilienceHandler" or "Microsoft.Extensions.Http.PolicyHttpMessageHandler")
            {
                builder.AdditionalHandlers.RemoveAt(i);
            }
        }

        builder.AdditionalHandlers.Add(new VendorGuardHandler());
        if (proxy is not null)
        {
            Transport.UseProxy(builder.PrimaryHandler, proxy);
        }

        Transport.Configure(builder.PrimaryHandler);
    }

    private sealed class Validator<TOptions> : IValidateOptions<TOptions>
        where TOptions : VendorOptions
    {
        public ValidateOptionsResult Validate(string? name, TOptions options)
        {
            string subject = string.IsNullOrEmpty(name) ? typeof(TOptions).Name : $"{typeof(TOptions).Name} '{name}'";
            List<string> problems = name == FactoryName ? options.FindCommonProblems() : options.FindProblems();
            return problems.Count == 0
                ? ValidateOptionsResult.Success
                : ValidateOptionsResult.Fail(problems.Select(p => $"{subject}: {p}"));
        }
    }
}
