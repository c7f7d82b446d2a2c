namespace Vendors.Sdk.Tool;

/// <summary>Standard output, or a file that appears only when it is complete.</summary>
internal sealed class Destination : IDisposable
{
    private readonly string? _path;
    private readonly FileStream? _file;

    private Destination(Stream stream, FileStream? file = null, string? path = null) => (Stream, _file, _path) = (stream, file, path);

    public Stream Stream { get; }

    public static Destination Open(string? path, Terminal terminal)
    {
        if (path is null or "-" or "/dev/stdout")
        {
            return new(terminal.OpenData());
        }

        var target = new FileInfo(path);
        if (Directory.Exists(path) || target.Directory is not { Exists: true })
        {
            throw new ToolException($"Cannot write '{path}': {(Directory.Exists(path) ? "it is a folder" : "its folder does not exist")}.");
        }

        // A device takes the data itself, and must not be replaced.
        if (target.DirectoryName is "/dev" or "/dev/fd")
        {
            var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            return new(device, device);
        }

        string final = (target.LinkTarget is null ? null : target.ResolveLinkTarget(returnFinalTarget: true)?.FullName) ?? target.FullName;
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows() && File.Exists(final))
        {
            options.UnixCreateMode = File.GetUnixFileMode(final);
        }

        var file = new FileStream(Path.Combine(Path.GetDirectoryName(final)!, $".vendors-{Guid.NewGuid():N}.tmp"), options);
        return new(file, file, final);
    }

    public void Complete()
    {
        Stream.Flush();
        if (_file is not null && _path is not null)
        {
            _file.Flush(flushToDisk: true);
            _file.Dispose();
            File.Move(_file.Name, _path, overwrite: true);
        }
    }

    public void Dispose()
    {
        try
        {
            _file?.Dispose();
        }
        finally
        {
            if (_file is not null && _path is not null)
            {
                File.Delete(_file.Name);
            }
        }
    }
}
