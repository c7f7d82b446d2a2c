using Microsoft.Extensions.Configuration;

namespace Vendors.Sdk;

/// <summary>Fills options from a configuration section, and can tell whether the section has changed since.</summary>
internal sealed class SectionBinding(IConfiguration section)
{
    public IConfiguration Section => section;

    public string Hash() => SharedByCredential.Hash(
        section.AsEnumerable().OrderBy(entry => entry.Key, StringComparer.Ordinal).Select(entry => $"{entry.Key}={entry.Value}"));

    public void Bind(VendorOptions options)
    {
        // Taken first, so that a change made during the binding still counts as one.
        options.SectionHash = Hash();
        options.BindAll(section);
    }
}
