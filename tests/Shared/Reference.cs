namespace Vendors.Sdk.TestSupport;

/// <summary>The vendors' published bodies, which are theirs and so stay outside the repository.</summary>
internal static class Reference
{
    /// <summary>A path under <c>{vendor}/published</c>. Skips the test when the folder is not named.</summary>
    public static string Published(string vendor, params string[] path)
    {
        string root = Environment.GetEnvironmentVariable("VENDORS_SDK_REFERENCE");
        Assert.SkipWhen(string.IsNullOrEmpty(root), "Set VENDORS_SDK_REFERENCE to the folder that holds <vendor>/published to decode the vendors' own examples.");
        string vendors = Directory.Exists(Path.Combine(root, "vendors")) ? Path.Combine(root, "vendors") : root;
        return Path.Combine([vendors, vendor, "published", .. path]);
    }

    /// <summary>A path in this repository.</summary>
    public static string Repository(params string[] path)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Vendors.Sdk.sln")))
        {
            folder = folder.Parent;
        }

        return Path.Combine([folder.FullName, .. path]);
    }
}
