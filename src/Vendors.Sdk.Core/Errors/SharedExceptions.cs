using System.Collections;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Authoring;

/// <summary>One exception object can stop several calls, so what belongs to one of them goes on a copy.</summary>
public static class SharedExceptions
{
    /// <summary>A copy that the same handlers catch. It starts with the same <see cref="Exception.Data"/> and bulk outcome.</summary>
    public static Exception Copy(Exception exception)
    {
        ArgumentNullException.ThrowIfNull(exception);
        DictionaryEntry[] data = [.. exception.Data.Cast<DictionaryEntry>()];
        var copy = (Exception)ShallowCopy(exception);
        DataOf(copy) = null;
        foreach (DictionaryEntry entry in data.Where(entry => !copy.Data.Contains(entry.Key)))
        {
            copy.Data[entry.Key] = entry.Value;
        }

        BulkOutcome.Of(exception)?.AttachTo(copy);
        return copy;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
    private static extern object ShallowCopy(object original);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_data")]
    private static extern ref IDictionary? DataOf(Exception exception);
}
