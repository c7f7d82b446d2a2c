using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>Where a sheet is in its account.</summary>
/// <param name="Account">The account.</param>
/// <param name="Tabs">The levels of its tab.</param>
/// <param name="Index">Its number within the tab.</param>
internal sealed record SheetAddress(string Account, string[] Tabs, string Index)
{
    /// <summary>The tab as Ragic's own parameters have it: <c>/sales</c>.</summary>
    public string TabPath => $"/{string.Join('/', Tabs)}";

    /// <summary>Reads <c>sales/1</c> or a browser address; null if the text is neither.</summary>
    /// <exception cref="ArgumentException">It is the address of another account, or could leave this one.</exception>
    public static SheetAddress? Parse(string text, RagicOptions options)
    {
        text = text.Trim();
        bool isAddress = text.StartsWith("https://", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("http://", StringComparison.OrdinalIgnoreCase);
        string[] parts = isAddress
            ? PartsOfAddress(text, options)
            : text.Split('?', '#')[0].Split('/', StringSplitOptions.RemoveEmptyEntries);
        if (parts is not [_, .., var index] || !IsNumber(index))
        {
            return isAddress ? throw new ArgumentException("The address is not a sheet's, which ends in its tab and number.") : null;
        }

        return parts.Any(part => part is "." or ".." || string.IsNullOrWhiteSpace(part) || part.AsSpan().ContainsAny("/\\?#"))
            ? throw new ArgumentException("A level of a sheet's tab cannot be blank, '.' or '..', or hold a slash, '?' or '#'.")
            : new SheetAddress(options.Account!, parts[..^1], index);
    }

    public static string NumberOf(RecordId id) => id.TryGetNumber(out _)
        ? id.ToString()
        : throw new ArgumentException($"'{id}' is no Ragic record id, which is a number from 0.");

    /// <summary>A data call on the sheet, or on one of its records.</summary>
    public ApiRequest Request(Operation operation, RecordId? recordId = null) =>
        Page(operation, recordId).AddQuery("api", "").AddQuery("v", 3);

    /// <summary>The same address without the flag that makes it a data call, as the exports take it.</summary>
    public ApiRequest Page(Operation operation, RecordId? recordId = null)
    {
        string route = operation.Route.Replace("{tab}", string.Join('/', Tabs.Select(_ => "{tab}")), StringComparison.Ordinal);
        string[] record = recordId is { } id ? [NumberOf(id)] : [];
        return new ApiRequest(operation with { Route = route }, [Account, .. Tabs, Index, .. record]);
    }

    public override string ToString() => $"{string.Join('/', Tabs)}/{Index}";

    private static bool IsNumber(string part) => part.All(char.IsAsciiDigit);

    // The address is never quoted in an error, since a pasted one can hold a key.
    private static string[] PartsOfAddress(string text, RagicOptions options)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out Uri? address))
        {
            throw new ArgumentException("The sheet's address cannot be read.");
        }

        string[] parts = [.. address.AbsolutePath.Split('/', StringSplitOptions.RemoveEmptyEntries).Select(Uri.UnescapeDataString)];
        bool isOwnServer = address.Host.Equals(options.Host ?? options.BaseAddress!.Host, StringComparison.OrdinalIgnoreCase);
        if (!isOwnServer || !options.Account!.Equals(parts.FirstOrDefault(), StringComparison.OrdinalIgnoreCase))
        {
            throw new ArgumentException($"The sheet's address is not in this client's account, '{options.Account}', on its server.");
        }

        // The address of an open record ends in that record's id.
        bool endsInRecord = parts is [_, _, .., var index, var record] && IsNumber(index) && IsNumber(record);
        return endsInRecord ? parts[1..^1] : parts[1..];
    }
}
