using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>Multipart bodies that have text beside their file.</summary>
internal static class Forms
{
    /// <summary>The fields that have a value, and then the file as the part <c>file</c>.</summary>
    public static RequestBody With(UploadSource file, params (string Name, string? Value)[] fields)
    {
        using var form = new FormData();
        foreach ((string name, string? value) in fields)
        {
            if (value is not null)
            {
                form.Add(name, value);
            }
        }

        form.Add("file", file);
        return form.ToBody();
    }
}
