using System.Runtime.CompilerServices;

namespace Vendors.Sdk;

/// <summary>A connection on which a close in place of a reply is an error.</summary>
/// <remarks>
/// <see cref="SocketsHttpHandler"/> answers such a close by sending a GET up to three more times, at once and unseen. The server
/// counts each of them and the throttle none. After an error it leaves the retry to us.
/// </remarks>
internal sealed class NoResendStream(Stream inner) : Stream
{
    private volatile bool _awaitsReply;

    public override bool CanRead => true;

    public override bool CanWrite => true;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        Check(await inner.ReadAsync(buffer, cancellationToken).ConfigureAwait(false), buffer.Length);

    public override int Read(byte[] buffer, int offset, int count) => Check(inner.Read(buffer, offset, count), count);

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        _awaitsReply = true;
        return inner.WriteAsync(buffer, cancellationToken);
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        _awaitsReply = true;
        inner.Write(buffer, offset, count);
    }

    public override void Flush() => inner.Flush();

    public override Task FlushAsync(CancellationToken cancellationToken) => inner.FlushAsync(cancellationToken);

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            inner.Dispose();
        }

        base.Dispose(disposing);
    }

    // A read of no bytes only waits for data, so its zero means nothing.
    private int Check(int read, int asked)
    {
        if (read > 0)
        {
            _awaitsReply = false;
        }
        else if (asked > 0 && _awaitsReply)
        {
            throw new HttpIOException(HttpRequestError.ResponseEnded, "The server closed the connection without a reply.");
        }

        return read;
    }
}
