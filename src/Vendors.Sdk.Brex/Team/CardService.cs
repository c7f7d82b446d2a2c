namespace Vendors.Sdk.Brex;

public partial class CardService
{
    private const int LongestMetadataKey = 40;

    // OpenAPI 3.0 cannot limit a map's keys, so the spec has only the other limits.
    private static void CheckKeys(IReadOnlyDictionary<string, string>? metadata)
    {
        if (metadata?.Keys.FirstOrDefault(key => key.EnumerateRunes().Count() > LongestMetadataKey) is { } tooLong)
        {
            throw new ArgumentException(
                $"The metadata key '{tooLong}' is longer than the {LongestMetadataKey} characters that Brex takes. Nothing was sent.");
        }
    }
}
