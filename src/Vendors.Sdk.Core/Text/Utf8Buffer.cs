using System.Buffers;

namespace Vendors.Sdk.Authoring;

/// <summary>A growing byte buffer on pooled arrays. What it hands out is valid until it next grows or is disposed.</summary>
public sealed class Utf8Buffer(int capacity = 4096) : IBufferWriter<byte>, IDisposable
{
    // The pool keeps an array of each size for each thread, so a few huge replies would hold many times their size for a minute.
    private const int LargestPooled = 8 * 1024 * 1024;

    private byte[] _bytes = Rent(capacity);

    /// <summary>How many bytes are written.</summary>
    public int Length { get; private set; }

    /// <summary>The bytes written.</summary>
    public Memory<byte> Written => _bytes.AsMemory(0, Length);

    /// <summary>Appends one byte.</summary>
    public void Append(byte value)
    {
        Reserve(1);
        _bytes[Length++] = value;
    }

    /// <summary>Appends bytes as they are.</summary>
    public void Append(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(GetSpan(bytes.Length));
        Length += bytes.Length;
    }

    /// <summary>Keeps only the first bytes.</summary>
    public void Truncate(int length) => Length = Math.Clamp(length, 0, Length);

    /// <inheritdoc/>
    public void Advance(int count) => Length += count;

    /// <inheritdoc/>
    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        Reserve(Math.Max(sizeHint, 1));
        return _bytes.AsMemory(Length);
    }

    /// <inheritdoc/>
    public Span<byte> GetSpan(int sizeHint = 0)
    {
        Reserve(Math.Max(sizeHint, 1));
        return _bytes.AsSpan(Length);
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        Replace([]);
        Length = 0;
    }

    private static byte[] Rent(int length) =>
        length <= LargestPooled ? ArrayPool<byte>.Shared.Rent(length) : GC.AllocateUninitializedArray<byte>(length);

    private void Reserve(int count)
    {
        if (_bytes.Length - Length < count)
        {
            Grow(count);
        }
    }

    private void Grow(int count)
    {
        byte[] larger = Rent(Math.Max(checked(Length + count), (int)Math.Min(2L * _bytes.Length, Array.MaxLength)));
        Written.CopyTo(larger);
        Replace(larger);
    }

    private void Replace(byte[] bytes)
    {
        byte[] old = _bytes;
        _bytes = bytes;
        if (old.Length <= LargestPooled)
        {
            ArrayPool<byte>.Shared.Return(old);
        }
    }
}
