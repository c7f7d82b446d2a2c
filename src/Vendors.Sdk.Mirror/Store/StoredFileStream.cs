namespace Vendors.Sdk.Mirror;

/// <summary>A file in the copy, read a part at a time. It can seek, so that an upload that was turned away can be sent again.</summary>
internal sealed class StoredFileStream(Database database, long file, long length) : Stream
{
    private byte[] _bytes = [];
    private int _part = -1;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => length;

    public override long Position { get; set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (Position >= length)
        {
            return 0;
        }

        int part = (int)(Position / FileStore.PartSize);
        if (part != _part)
        {
            _bytes = database.Run(sql => FileStore.ReadPart(sql, file, part));
            _part = part;
        }

        int start = (int)(Position % FileStore.PartSize);
        int given = Math.Min(count, _bytes.Length - start);
        _bytes.AsSpan(start, given).CopyTo(buffer.AsSpan(offset));
        Position += given;
        return given;
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        Position = offset + origin switch
        {
            SeekOrigin.Begin => 0,
            SeekOrigin.Current => Position,
            _ => length,
        };
        return Position;
    }

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
