using System.Text;
using CsCheck;
using RichardSzalay.MockHttp;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase.Tests;

public sealed class FileTests : IDisposable
{
    private readonly QuickbaseSandbox _sandbox = Wire.Sandbox();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(1_000_001)]
    public async Task AFileComesBackAsItWent(int length)
    {
        byte[] bytes = new byte[length];
        new Random(length).NextBytes(bytes);
        QuickbaseClient qb = _sandbox.Connect();
        _sandbox.Faults.Next(SandboxFault.TooManyRequests());

        QuickbaseFile stored = await qb.Files.UploadAsync("projects", 1, "brief", new(new Trickle(bytes, 70_000), "Plan \"é\".pdf"), cancellationToken: Ct);
        await using FileDownload file = await qb.Files.DownloadAsync("projects", 1, "brief", cancellationToken: Ct);

        Assert.Equal((2, "Plan \"é\".pdf", "Plan \"é\".pdf"), (stored.Latest.VersionNumber, stored.Latest.FileName, file.FileName));
        Assert.Equal(bytes, await ReadAsync(file.Content));
        Assert.Equal("brief.txt", (await qb.Files.DeleteAsync("projects", 1, "brief", 1, cancellationToken: Ct)).FileName);
    }

    [Fact]
    public async Task AnUploadIsNeverRepeatedAndNeverFailsQuietly()
    {
        QuickbaseClient qb = _sandbox.Connect();
        Task Upload(long record, string field, int length = 3) =>
            qb.Files.UploadAsync("projects", record, field, new(new MemoryStream(new byte[length]), "a.bin"), cancellationToken: Ct);

        await Assert.ThrowsAsync<ArgumentException>(() => Upload(1, "name"));
        await Assert.ThrowsAsync<ArgumentException>(() => Upload(1, "brief", 31_500_000));
        Assert.Empty(_sandbox.Requests);
        await Assert.ThrowsAsync<VendorValidationException>(() => Upload(999, "brief"));
        _sandbox.Faults.Next(SandboxFault.DroppedReply());
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => Upload(1, "brief"));
        Assert.Equal(2, _sandbox.RequestCount);
    }

    [Fact]
    public Task Base64DecodesHoweverItIsCutUp() => Gen.Select(Gen.Byte.Array[0, 300], Gen.Int[1, 90]).SampleAsync(
        async (bytes, step) =>
        {
            byte[] text = Encoding.ASCII.GetBytes(Convert.ToBase64String(bytes, Base64FormattingOptions.InsertLineBreaks) + "\n");
            using var server = new MockHttpMessageHandler();
            server.When("*").Respond(_ => new StreamContent(new Trickle(text, step)));
            await using FileDownload file = await Wire.Client(server.ToHttpClient()).Files.DownloadAsync("projects", 1, "brief");
            Assert.Equal(bytes, await ReadAsync(file.Content));
        },
        seed: "0N0XIzNsQ0O2");

    [Theory]
    [InlineData("QUJDRA")]
    [InlineData("QQ==QUJD")]
    [InlineData("<html></html>   ")]
    public async Task ADamagedDownloadThrows(string body)
    {
        await using FileDownload file = await Wire.Client(Wire.Scripted([], body)).Files.DownloadAsync("projects", 1, "brief", cancellationToken: Ct);

        await Assert.ThrowsAsync<VendorProtocolException>(() => ReadAsync(file.Content));
    }

    private static async Task<byte[]> ReadAsync(Stream stream)
    {
        using var copy = new MemoryStream();
        await stream.CopyToAsync(copy);
        return copy.ToArray();
    }

    /// <summary>Gives a few bytes at a time, and cannot seek.</summary>
    private sealed class Trickle(ReadOnlyMemory<byte> bytes, int step) : ReadOnlyStream
    {
        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            int count = Math.Min(step, Math.Min(buffer.Length, bytes.Length));
            bytes[..count].CopyTo(buffer);
            bytes = bytes[count..];
            return new(count);
        }
    }
}
