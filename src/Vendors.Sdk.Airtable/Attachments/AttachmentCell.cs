using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Airtable;

/// <summary>One cell of an attachment field.</summary>
/// <param name="BaseId">The base.</param>
/// <param name="Table">The table's id or name.</param>
/// <param name="RecordId">The record.</param>
/// <param name="Field">The field's id or name.</param>
public sealed record AttachmentCell(string BaseId, string Table, string RecordId, string Field);

/// <summary>
/// A file that Airtable is to fetch, which it does later and without reporting a failure. It can be a cell's value in a row.
/// </summary>
/// <param name="Url">A public address.</param>
/// <param name="FileName">The name to store; by default Airtable takes it from the address.</param>
public sealed record AttachmentUrl(Uri Url, string? FileName = null) : IVendorValue
{
    string IVendorValue.Vendor => AirtableProfile.Name;

    /// <summary>The file's name, without the address, which may be signed.</summary>
    public override string ToString() => FileName ?? "A file by its address";
}
