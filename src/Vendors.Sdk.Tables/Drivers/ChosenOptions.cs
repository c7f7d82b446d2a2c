using System.Collections.Immutable;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>The <see cref="TableOption"/>s that a builder was given.</summary>
public sealed class ChosenOptions
{
    private readonly ImmutableSortedDictionary<string, (TableOption Option, string? Value)> _chosen;

    private ChosenOptions(ImmutableSortedDictionary<string, (TableOption, string?)> chosen) => _chosen = chosen;

    /// <summary>No options.</summary>
    public static ChosenOptions None { get; } =
        new(ImmutableSortedDictionary.Create<string, (TableOption, string?)>(StringComparer.Ordinal));

    /// <summary>The options that decide which records a query gives, as text; empty if there are none.</summary>
    internal string Selection =>
        string.Join(
            '\0', _chosen.Values.Where(chosen => chosen.Option.SelectsRecords).Select(chosen => $"{chosen.Option.Name}={chosen.Value}"));

    /// <summary>Whether an option was given.</summary>
    public bool Has(TableOption option) => _chosen.ContainsKey((option ?? throw new ArgumentNullException(nameof(option))).Name);

    /// <summary>An option's text; null if it was not given.</summary>
    public string? ValueOf(TableOption option) => Has(option) ? _chosen[option.Name].Value : null;

    internal ChosenOptions With(TableDriver driver, TableOptionTargets target, string name, string? value)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        TableOption[] offered = [.. driver.Capabilities.Options.Where(option => option.Targets.HasFlag(target))];
        TableOption chosen = Array.Find(offered, option => option.Name == name)
            ?? throw Spelling.Unknown(
                "option", name, $"a {target.ToString().ToLowerInvariant()} on {driver.Pipeline.Profile.Vendor}", offered.Select(
                    option => option.Name));
        if (chosen.TakesValue ? string.IsNullOrEmpty(value) : value is not null)
        {
            throw new ArgumentException(
                $"The option '{name}' {(chosen.TakesValue ? "needs a value" : "is a switch, and takes no value")}.", nameof(value));
        }

        return new ChosenOptions(_chosen.SetItem(name, (chosen, value)));
    }
}
