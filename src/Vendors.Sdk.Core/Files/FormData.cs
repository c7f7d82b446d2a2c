namespace Vendors.Sdk.Authoring;

/// <summary>A <c>multipart/form-data</c> body of texts and files, in flat memory. Keep it until its call has ended.</summary>
public sealed class FormData : IDisposable
{
    private readonly string _boundary = Guid.NewGuid().ToString("N");
    private readonly List<RequestBody> _parts = [];
    private readonly List<UploadSource> _opened = [];

    /// <summary>Adds text. A name may repeat.</summary>
    public void Add(string name, string text) => _parts.Add(Text($"{Head(name)}\r\n\r\n{text}\r\n"));

    /// <summary>Adds a file, which is measured now and read when the body is sent.</summary>
    public async Task AddAsync(string name, FileUpload file, CancellationToken cancellationToken)
    {
        UploadSource source = await UploadSource.OpenAsync(file, long.MaxValue, cancellationToken).ConfigureAwait(false);
        _opened.Add(source);
        Add(name, source);
    }

    /// <summary>Adds a file that stays the caller's to dispose.</summary>
    public void Add(string name, UploadSource source)
    {
        ArgumentNullException.ThrowIfNull(source);
        _parts.Add(Text($"{Head(name)}; filename=\"{Escape(source.File.FileName)}\"\r\nContent-Type: {source.File.ContentType}\r\n\r\n"));
        _parts.Add(source.AsBytes());
        _parts.Add(Text("\r\n"));
    }

    /// <summary>The body, with the parts added so far.</summary>
    public RequestBody ToBody() =>
        RequestBody.Concat($"multipart/form-data; boundary={_boundary}", [.. _parts, Text($"--{_boundary}--\r\n")]);

    /// <inheritdoc/>
    public void Dispose() => _opened.ForEach(source => source.Dispose());

    // As browsers do it; RFC 7578 rules out filename*.
    private static string Escape(string name) =>
        name.Replace("\"", "%22", StringComparison.Ordinal).Replace("\\", "%5C", StringComparison.Ordinal);

    private static RequestBody Text(string text) => RequestBody.FromText(text, "");

    private string Head(string name) => $"--{_boundary}\r\nContent-Disposition: form-data; name=\"{Escape(name)}\"";
}
