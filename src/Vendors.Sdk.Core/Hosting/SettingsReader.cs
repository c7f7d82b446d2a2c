using System.Globalization;
using System.Net;
using Microsoft.Extensions.Configuration;

namespace Vendors.Sdk.Authoring;

/// <summary>Reads settings from configuration without reflection, naming the key of a value that it cannot read.</summary>
public sealed class SettingsReader
{
    private readonly IConfiguration _configuration;

    internal SettingsReader(IConfiguration configuration) => _configuration = configuration;

    /// <summary>The text under a key, or null when it is absent or empty.</summary>
    public string? GetString(string key) => _configuration[key] is { Length: > 0 } text ? text : null;

    /// <summary>A list, written as an array or as words in one value.</summary>
    public IReadOnlyList<string> GetList(string key) => GetString(key) is { } words
        ? words.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries)
        : [.. _configuration.GetSection(key).GetChildren().Select(child => child.Value).OfType<string>()];

    /// <summary>A number, a Boolean or the like, in the invariant culture.</summary>
    public T? GetValue<T>(string key)
        where T : struct, IParsable<T> => GetString(key) is not { } text ? null
        : T.TryParse(text, CultureInfo.InvariantCulture, out T value) ? value
        : throw Invalid(key, $"a {typeof(T).Name}");

    /// <summary>A member of an enum, by name.</summary>
    public T? GetEnum<T>(string key)
        where T : struct, Enum => GetString(key) is not { } text ? null
        : Enum.TryParse(text, ignoreCase: true, out T value) && Enum.IsDefined(value) ? value
        : throw Invalid(key, $"one of {string.Join(", ", Enum.GetNames<T>())}");

    /// <summary>A duration such as <c>00:00:30</c>. A bare number is refused, since .NET would read it as days.</summary>
    public TimeSpan? GetDuration(string key) => GetString(key) is not { } text ? null
        : text.Contains(':', StringComparison.Ordinal) && TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out TimeSpan value) ? value
        : throw Invalid(key, "a duration such as 00:00:30");

    /// <summary>An absolute URL.</summary>
    public Uri? GetUri(string key) => GetString(key) is not { } text ? null
        : Uri.TryCreate(text, UriKind.Absolute, out Uri? value) ? value
        : throw Invalid(key, "an absolute URL");

    /// <summary>A section with <c>Permits</c> and <c>Window</c>.</summary>
    public RateLimit? GetRateLimit(string key) => (GetValue<int>($"{key}:Permits"), GetDuration($"{key}:Window")) switch
    {
        (null, null) when GetString(key) is null => null,
        ( > 0 and var permits, { } window) when window > TimeSpan.Zero && Durations.IsWait(window) => new RateLimit(permits, window),
        _ => throw Invalid(key, "a section with Permits above zero and a Window of up to one day"),
    };

    /// <summary>A proxy's URL, or a section with <c>Address</c>, <c>UserName</c> and <c>Password</c>.</summary>
    internal WebProxy? GetProxy(string key)
    {
        if ((GetUri(key) ?? GetUri($"{key}:Address")) is not { } address)
        {
            return null;
        }

        // A password in the URL would show in the runtime's errors.
        if (address.Scheme is not ("http" or "https" or "socks4" or "socks4a" or "socks5") || address.UserInfo.Length > 0)
        {
            throw Invalid(key, "a URL such as http://proxy:3128, or a section with Address, UserName and Password");
        }

        string? user = GetString($"{key}:UserName");
        return new WebProxy(address) { Credentials = user is null ? null : new NetworkCredential(user, GetString($"{key}:Password")) };
    }

    // The value is left out: it may be a secret under the wrong key.
    private InvalidOperationException Invalid(string key, string expected) =>
        new($"The setting '{_configuration.GetSection(key).Path}' must be {expected}.");
}
