using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk.Authoring;

/// <summary>Says which listing this is, so that a resume token or checkpoint of another is refused.</summary>
public sealed class Listing
{
    /// <summary>Names a listing. Stored tokens depend on these values, so keep them the same from release to release.</summary>
    /// <param name="vendor">The vendor's name.</param>
    /// <param name="operation">The operation's name.</param>
    /// <param name="identity">What decides its rows and their order: path, filters, sort. Not the page size.</param>
    public Listing(string vendor, string operation, params ReadOnlySpan<string?> identity)
    {
        Vendor = vendor;
        Operation = operation;
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{vendor}\0{operation}\0{string.Join('\0', identity)}"));
        Fingerprint = Convert.ToHexStringLower(hash, 0, 6);
    }

    /// <summary>The vendor's name.</summary>
    public string Vendor { get; }

    /// <summary>The operation's name.</summary>
    public string Operation { get; }

    internal string Fingerprint { get; }

    /// <summary>Names the listing of a request that has its filters, and no paging values yet.</summary>
    public static Listing For(VendorPipeline pipeline, ApiRequest request, string? body = null)
    {
        ArgumentNullException.ThrowIfNull(pipeline);
        ArgumentNullException.ThrowIfNull(request);
        return new Listing(pipeline.Profile.Vendor, request.Operation.Name, request.PathAndQuery, body);
    }

    /// <summary>The exception for a listing that cannot go on without losing or repeating rows.</summary>
    public VendorProtocolException Broken(string reason) =>
        new($"{Vendor} {Operation} stopped rather than lose or repeat rows: {reason}") { Vendor = Vendor, Operation = Operation };
}
