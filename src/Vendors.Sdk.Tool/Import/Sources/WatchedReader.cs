namespace Vendors.Sdk.Tool;

/// <summary>Tells how many characters a parser takes, so that it can be stopped in the middle of an endless row.</summary>
internal sealed class WatchedReader(TextReader inner) : TextReader
{
    /// <summary>Called before each read, with the number of characters taken so far.</summary>
    public Action<long>? BeforeRead { get; set; }

    private long Taken { get; set; }

    public override int Read(char[] buffer, int index, int count)
    {
        BeforeRead?.Invoke(Taken);

        // A parser's buffer grows with its longest row, and one read to fill it would pass for such a row again.
        int read = inner.Read(buffer, index, Math.Min(count, 1 << 16));
        Taken += read;
        return read;
    }

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }
}
