namespace Vendors.Sdk.Quickbase;

/// <summary>The field types that the two APIs name differently.</summary>
internal static class XmlFieldTypes
{
    public static string ToXml(QuickbaseFieldType type) => type.Value switch
    {
        "numeric" => "float",
        "user" => "userid",
        "multiuser" => "multiuserid",
        "datetime" => "timestamp",

        // In XML these are text fields with other properties.
        "text-multi-line" or "text-multiple-choice" or "rich-text" =>
            throw new ArgumentException(
                $"The XML API has no type '{type}'. Add a text field and set its properties, or use the JSON API.", nameof(type)),
        var same => same,
    };

    public static QuickbaseFieldType FromXml(string? name) => name switch
    {
        "float" => QuickbaseFieldType.Numeric,
        "userid" => QuickbaseFieldType.User,
        "multiuserid" => QuickbaseFieldType.MultiUser,
        _ => new QuickbaseFieldType(name ?? "text"),
    };
}
