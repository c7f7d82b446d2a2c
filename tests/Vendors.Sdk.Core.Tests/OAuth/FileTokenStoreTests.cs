using System.Diagnostics;
using System.Text;
using Microsoft.Extensions.Time.Testing;

namespace Vendors.Sdk.Core.Tests.OAuth;

public sealed class FileTokenStoreTests : IDisposable
{
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory();
    private readonly FakeTimeProvider _clock = new();

    private string Folder => Path.Combine(_root.FullName, "tokens");

    private FileTokenStore Store => new(Folder, _clock);

    public void Dispose() => _root.Delete(recursive: true);

    [Fact]
    public async Task FormatOneOpensWholeAndIsWhatIsWritten()
    {
        const string Saved = """
            {"version":1,"access_token":"a","refresh_token":"r","id_token":"i","issued_at":"2026-01-01T00:00:00+00:00","expires_at":"2026-01-01T01:00:00+00:00","scopes":["x","y"]}
            """;
        var issued = new DateTimeOffset(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);
        var token = new OAuthToken
        {
            AccessToken = "a",
            RefreshToken = "r",
            IdToken = "i",
            IssuedAt = issued,
            ExpiresAt = issued.AddHours(1),
            Scopes = ["x", "y"],
        };
        Assert.Equal(token, OAuthToken.Deserialize(Encoding.UTF8.GetBytes(Saved)));
        await SaveAsync("abc", token);
        string file = Path.Combine(Folder, "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad.json");
        Assert.Equal(Saved, await File.ReadAllTextAsync(file, Ct));
    }

    [Theory]
    [InlineData("""{"version":2,"access_token":"planted"}""", "Upgrade")]
    [InlineData("""{"version":1,"access_token":"planted""", "damaged")]
    [InlineData("", "damaged")]
    public async Task AFileThatCannotBeReadIsAnErrorAndNotAMissingToken(string content, string expected)
    {
        await SaveAsync("k", new() { AccessToken = "a" });
        await File.WriteAllTextAsync(Directory.GetFiles(Folder, "*.json").Single(), content, Ct);
        var error = await Assert.ThrowsAsync<InvalidDataException>(() => Store.GetAsync("k", Ct).AsTask());
        Assert.Contains(expected, error.Message);
        Assert.DoesNotContain("planted", error.ToString());
    }

    [Fact]
    public async Task AnyKeyStaysInTheFolderWhichOnlyItsOwnerCanRead()
    {
        Assert.Null(await Store.GetAsync("../k", Ct));
        await SaveAsync("../k", new() { AccessToken = "a" });
        Assert.Equal([Folder], Directory.GetFileSystemEntries(_root.FullName));
        if (!OperatingSystem.IsWindows())
        {
            foreach (string path in Directory.GetFiles(Folder).Append(Folder))
            {
                Assert.Equal(0, (int)File.GetUnixFileMode(path) & 0b111_111);
            }
        }

        await SaveAsync("../k", null);
        Assert.Null(await Store.GetAsync("../k", Ct));
    }

    [Fact]
    public async Task AReaderNeverSeesHalfAToken()
    {
        await SaveAsync("k", new() { AccessToken = new string('a', 50_000) });
        Task writer = Task.Run(
            async () =>
            {
                for (int i = 0; i < 30; i++)
                {
                    await SaveAsync("k", new() { AccessToken = new string('b', 50_000) });
                }
            },
            Ct);
        while (!writer.IsCompleted)
        {
            Assert.Equal(50_000, (await Store.GetAsync("k", Ct)).AccessToken.Length);
        }

        await writer;
    }

    [Fact]
    public async Task TheLockWaitsForAnotherProcessAndEndsWithIt()
    {
        Assert.SkipUnless(File.Exists("/usr/bin/flock"), "The other process is util-linux's flock.");
        await SaveAsync("k", null);
        var start = new ProcessStartInfo("/usr/bin/flock", ["--no-fork", Directory.GetFiles(Folder, "*.lock").Single(), "cat"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process other = Process.Start(start);
        await other.StandardInput.WriteLineAsync("held");
        Assert.Equal("held", await other.StandardOutput.ReadLineAsync(Ct));

        Task<TokenLock> waiting = Store.LockAsync("k", Ct).AsTask();
        Assert.False(waiting.IsCompleted);
        other.Kill();
        await other.WaitForExitAsync(Ct);
        _clock.Advance(TimeSpan.FromSeconds(1));
        await (await waiting).DisposeAsync();
    }

    private async Task SaveAsync(string key, OAuthToken token)
    {
        await using TokenLock held = await new FileTokenStore(Folder).LockAsync(key, Ct);
        Assert.True(await held.TrySaveAsync(token, Ct));
    }
}
