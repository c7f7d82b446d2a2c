using System.Buffers;
using System.Buffers.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>
/// Decodes base64 as it arrives. The framework's <c>FromBase64Transform</c> drops a cut-off last block without a word, which
/// would turn a damaged download into a shorter file.
/// </summary>
internal sealed class Base64DecodingStream(Stream source) : ReadOnlyStream
{
    private readonly byte[] _buffer = new byte[32 * 1024];
    private readonly byte[] _carried = new byte[3];
    private int _carriedCount;
    private ReadOnlyMemory<byte> _ready;
    private bool _padded;

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        while (_ready.IsEmpty && !buffer.IsEmpty)
        {
            _carried.AsSpan(0, _carriedCount).CopyTo(_buffer);
            int read = await source.ReadAsync(_buffer.AsMemory(_carriedCount), cancellationToken).ConfigureAwait(false);
            if (read == 0)
            {
                return _carriedCount == 0 ? 0 : throw Damaged();
            }

            Decode(_carriedCount + read);
        }

        int count = Math.Min(buffer.Length, _ready.Length);
        _ready[..count].CopyTo(buffer);
        _ready = _ready[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            source.Dispose();
        }

        base.Dispose(disposing);
    }

    private static VendorProtocolException Damaged() =>
        new("Quickbase sent a file that is not whole base64. Discard what was read and download it again.")
        {
            Vendor = "Quickbase",
            Operation = FileService.DownloadOperation.Name,
        };

    private void Decode(int length)
    {
        Span<byte> text = WithoutWhiteSpace(_buffer.AsSpan(0, length));
        if (_padded && !text.IsEmpty)
        {
            throw Damaged();
        }

        _carriedCount = text.Length % 4;
        text[^_carriedCount..].CopyTo(_carried);
        text = text[..^_carriedCount];
        _padded |= text.EndsWith((byte)'=');
        _ready = Base64.DecodeFromUtf8InPlace(text, out int written) == OperationStatus.Done
            ? _buffer.AsMemory(0, written)
            : throw Damaged();
    }

    private static Span<byte> WithoutWhiteSpace(Span<byte> text)
    {
        int kept = text.IndexOfAny(" \t\r\n"u8);
        if (kept < 0)
        {
            return text;
        }

        foreach (byte next in text[kept..])
        {
            if (!" \t\r\n"u8.Contains(next))
            {
                text[kept++] = next;
            }
        }

        return text[..kept];
    }
}
