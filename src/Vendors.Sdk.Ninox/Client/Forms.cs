using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>Multipart bodies that have text beside their file.</summary>
internal static class Forms
{
    /// <summary>The fields that have a value, and then the file as the part <c>file</c>.</summary>
    public static RequestBody With(UploadSource file, params (string Name, string? Value)[] fields)
    {
        RequestBody last = file.AsFormData("file");
        string boundary = last.ContentType[(last.ContentType.IndexOf('=', StringComparison.Ordinal) + 1)..];
        IEnumerable<string> parts = fields
            .Where(field => field.Value is not null)
            .Select(field => $"--{boundary}\r\nContent-Disposition: form-data; name=\"{field.Name}\"\r\n\r\n{field.Value}\r\n");
        return RequestBody.Concat(last.ContentType, RequestBody.FromText(string.Concat(parts), ""), last);
    }
}
