using System.IO.Compression;
using System.Text;
using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Core.Tests.Script;

namespace Vendors.Sdk.Core.Tests;

public class FileTests
{
    private static readonly byte[] Bytes = [.. Enumerable.Range(0, 100_001).Select(i => (byte)(i * 7))];

    private static GZipStream Unseekable()
    {
        var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            zip.Write(Bytes);
        }

        return new GZipStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
    }

    [Fact]
    public async Task AnUploadThatCannotSeekIsSentWholeOnARetry()
    {
        var script = new Script(Reply(429), Reply(200));
        var request = new ApiRequest(new Operation("Upload", HttpMethod.Post, "/files", OperationEffect.Write));
        await script.Client().Wire.UploadAsync(request, "file", new FileUpload(Unseekable(), "a\"b.pdf"), _ => 0, null, Ct);

        Assert.Equal(script.Seen[0].Body, script.Seen[1].Body);
        Assert.Equal(script.Seen[1].Body.Length, script.Seen[1].Message.Content.Headers.ContentLength);
        Assert.True(script.Seen[1].Body.AsSpan().IndexOf(Bytes) > 0);
        Assert.Contains("filename=\"a%22b.pdf\"", Encoding.Latin1.GetString(script.Seen[1].Body));
    }

    [Fact]
    public async Task Base64IsWrittenInChunksThatJoinUp()
    {
        using UploadSource source = await UploadSource.OpenAsync(new FileUpload(new MemoryStream(Bytes), "a"), Bytes.Length, Ct);
        using var written = new MemoryStream();
        await source.AsBase64().WriteToAsync(written, Ct);

        Assert.Equal(Convert.ToBase64String(Bytes), Encoding.ASCII.GetString(written.ToArray()));
        Assert.Equal(written.Length, source.AsBase64().Length);
    }

    [Fact]
    public async Task AnOversizedOrAlreadyReadFileIsRefused()
    {
        await Assert.ThrowsAsync<ArgumentException>(async () => await UploadSource.OpenAsync(new FileUpload(Unseekable(), "a"), 100_000, Ct));
        var read = new MemoryStream(Bytes) { Position = Bytes.Length };
        Assert.Contains("Rewind", (await Assert.ThrowsAsync<ArgumentException>(async () => await UploadSource.OpenAsync(new FileUpload(read, "a"), 1 << 20, Ct))).Message);
    }

    [Fact]
    public async Task ADownloadThatBreaksOffThrowsOurOwnException()
    {
        var script = new Script(Reply(503), () => new HttpResponseMessage { Content = new StreamContent(new Breaks()) });
        var request = new ApiRequest(new Operation("Download", HttpMethod.Get, "/files/1", OperationEffect.Read));
        await using FileDownload file = await script.Client().Wire.DownloadAsync(request, null, Ct);

        await Assert.ThrowsAsync<VendorConnectionException>(() => file.CopyToAsync(Stream.Null, Ct));
    }

    private sealed class Breaks : ReadOnlyStream
    {
        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) => throw new IOException("reset");
    }
}
