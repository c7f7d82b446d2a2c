namespace Vendors.Sdk.Tool;

/// <summary>Opens the input so that it can be read more than once.</summary>
internal static class InputFile
{
    public static async Task<Stream> OpenAsync(string path, Terminal terminal, CancellationToken cancellationToken)
    {
        Stream file = path == "-" ? await SpoolAsync(terminal.Input, cancellationToken) : await OpenFileAsync(path, cancellationToken);
        return new CancellableStream(file, cancellationToken);
    }

    /// <summary>A file that only this user can read, and that goes when it is closed.</summary>
    public static FileStream CreateScratch() =>
        new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 14, FileOptions.DeleteOnClose);

    private static async Task<Stream> OpenFileAsync(string path, CancellationToken cancellationToken)
    {
        if (!File.Exists(path))
        {
            throw new ToolException($"There is no file '{path}'.");
        }

        // Excel keeps an open file locked against readers that do not share. Opening a named pipe waits for its writer.
        FileStream Open() => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16);
        FileStream file = await Task.Run(Open, cancellationToken).WaitAsync(cancellationToken);
        if (file.CanSeek)
        {
            return file;
        }

        await using (file)
        {
            return await SpoolAsync(file, cancellationToken);
        }
    }

    private static async Task<Stream> SpoolAsync(Stream input, CancellationToken cancellationToken)
    {
        FileStream copy = CreateScratch();
        try
        {
            // A read of the console ignores its token.
            await input.CopyToAsync(copy, cancellationToken).WaitAsync(cancellationToken);
            copy.Position = 0;
            return copy;
        }
        catch
        {
            await copy.DisposeAsync();
            throw;
        }
    }
}
