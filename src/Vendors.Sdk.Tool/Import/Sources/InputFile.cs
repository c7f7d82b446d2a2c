namespace Vendors.Sdk.Tool;

/// <summary>Opens the input so that it can be read more than once.</summary>
internal static class InputFile
{
    public static async Task<Stream> OpenAsync(string path, Terminal terminal, CancellationToken cancellationToken)
    {
        if (path == "-")
        {
            return await SpoolAsync(terminal.Input, cancellationToken);
        }

        // Excel keeps an open file locked against readers that do not share.
        FileStream file = File.Exists(path)
            ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16)
            : throw new ToolException($"There is no file '{path}'.");
        if (file.CanSeek)
        {
            return file;
        }

        await using (file)
        {
            return await SpoolAsync(file, cancellationToken);
        }
    }

    /// <summary>A file that only this user can read, and that goes when it is closed.</summary>
    public static FileStream CreateScratch() =>
        new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 14, FileOptions.DeleteOnClose);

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
