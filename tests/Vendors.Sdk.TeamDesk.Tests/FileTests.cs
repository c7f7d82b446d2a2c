using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.TeamDesk.Tests;

public class FileTests : Desk
{
    private static async Task<byte[]> BytesAsync(Task<FileDownload> download)
    {
        await using FileDownload file = await download;
        using var copy = new MemoryStream();
        await file.CopyToAsync(copy, Ct);
        return copy.ToArray();
    }

    [Fact]
    public async Task AnUploadHasTheVendorsExactForm()
    {
        await Td.Files.UploadAsync("Invoice", "Scan", TeamDeskRowRef.Key("50"), new FileUpload(
            new MemoryStream("hi"u8.ToArray()), "é 1.txt", "text/plain"), null, Ct);

        Assert.Equal(
            "multipart/related;boundary=X\n--X\r\nContent-Type: application/json;charset=UTF-8\r\n\r\n[{\"Id\":\"50\",\"Scan\":\"cid:X\"}]\r\n"
            + "--X\r\nContent-Type: text/plain\r\nContent-ID: X\r\nContent-Disposition: attachment;filename*=UTF-8''%C3%A9%201.txt\r\n\r\nhi\r\n--X--\r\n",
            Regex.Replace($"{Last.Header("Content-Type")}\n{Last.BodyText}", "[0-9a-f]{32}", "X"));
    }

    [Fact]
    public async Task FilesMakeTheRoundTripOverASocket()
    {
        await using LoopbackServer server = LoopbackServer.Start(Sandbox);
        var td = new TeamDeskClient(new() { DatabaseId = "21995", Token = Sandbox.Token, BaseAddress = server.BaseAddress });
        byte[] bytes = [.. Enumerable.Range(0, 300_000).Select(i => (byte)(i * 7))];
        using var packed = new MemoryStream();
        await using (var zip = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            await zip.WriteAsync(bytes, Ct);
        }

        await using var unseekable = new GZipStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
        TeamDeskWriteResult created = await td.Create("Invoice").Row(("Client", "before"))
            .Row(("Scan", new FileUpload(unseekable, "a;ü.bin"))).Row(("Client", "after")).RunAsync(Ct);
        var row = TeamDeskRowRef.Id(created.CreatedRowIds[1]);
        Sandbox.Faults.Next(SandboxFault.TooManyRequests(), when: IsPost);
        await Td.Files.UploadAsync("Invoice", "Scan", row, new FileUpload(new MemoryStream([1, 2]), "b.png", "image/png"), null, Ct);

        List<TeamDeskFileRevision> revisions = await td.Files.ListAsync("Invoice", "Scan", row, 5, null, Ct).ToListAsync(Ct);
        Assert.Equal(
            [("b.png", "owner@example.com"), ("a;ü.bin", "owner@example.com")], revisions.Select(each => (each.FileName, each.Author.Email)));
        Assert.Equal([1, 2], await BytesAsync(td.Files.DownloadAsync("Invoice", "Scan", row, null, null, Ct)));
        Assert.Equal(bytes, await BytesAsync(td.Files.DownloadByIdAsync("Invoice", "Scan", revisions[1].FileId, null, Ct)));
        TeamDeskFileInfo info = await td.Files.GetInfoAsync("Invoice", "Scan", row, 1, null, Ct);
        Assert.Equal(("a;ü.bin", 300_000, 1, "Sandbox Owner"), (info.FileName, info.Length, info.Revision, info.Author.Name));
        Assert.Equal(2, (await td.Delete("Invoice").Ids(1, 2).RunAsync(Ct)).DeletedCount);
    }

    [Fact]
    public async Task AFileOverTheLimitIsRefusedUnsent()
    {
        var file = new FileUpload(new MemoryStream(new byte[20_000_000]), "big");
        await Assert.ThrowsAsync<ArgumentException>(() => Td.Files.UploadAsync("Invoice", "Scan", TeamDeskRowRef.Id(1), file, null, Ct));
        Assert.DoesNotContain(Sandbox.Requests, IsPost);
    }
}
