using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool;

/// <summary>The sandboxes with sample data, each made on first use.</summary>
internal sealed class SampleSandboxes : IDisposable
{
    private readonly Dictionary<Vendor, VendorSandbox> _made = [];

    public VendorSandbox Of(Vendor vendor)
    {
        lock (_made)
        {
            return _made.TryGetValue(vendor, out VendorSandbox? sandbox) ? sandbox : _made[vendor] = Create(vendor);
        }
    }

    /// <summary>The variables that sign in to a sandbox: in process, or served at <paramref name="address"/>.</summary>
    public Dictionary<string, string> SettingsOf(Vendor vendor, Uri? address = null)
    {
        VendorSandbox sandbox = Of(vendor);
        Dictionary<string, string> settings = sandbox switch
        {
            AbcSandbox abc => new() { ["CLIENT_ID"] = abc.OAuth.ClientId, ["CLIENT_SECRET"] = abc.OAuth.ClientSecret },
            BrexSandbox brex => new() { ["USER_TOKEN"] = brex.UserToken },
            RilletSandbox rillet => new() { ["API_KEY"] = rillet.ApiKey },
            _ => ((TableVendor)vendor).SettingsOf(sandbox),
        };
        if (address is not null)
        {
            settings["BASE_ADDRESS"] = address.GetLeftPart(UriPartial.Authority);
            if (sandbox is AbcSandbox abc)
            {
                settings["AUTHORITY"] = new Uri(address, abc.AuthorityPath).AbsoluteUri;
            }
        }

        return settings.ToDictionary(setting => vendor.Prefix + setting.Key, setting => setting.Value);
    }

    public void Dispose()
    {
        foreach (VendorSandbox sandbox in _made.Values)
        {
            sandbox.Dispose();
        }
    }

    private static VendorSandbox Create(Vendor vendor) => vendor switch
    {
        TableVendor registered => registered.CreateSampleSandbox(),
        _ when vendor == Vendor.Abc => new AbcSandbox().AddSampleData(),
        _ when vendor == Vendor.Brex => new BrexSandbox().AddSampleData(),
        _ => new RilletSandbox().AddSampleData(),
    };
}
