using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk;

/// <summary>
/// Keeps each token in a file that only its owner can read (on Windows, files take the folder's permissions). A file is
/// replaced atomically, and the lock is the operating system's, so it ends with a process that dies. Use a local disk.
/// </summary>
public sealed class FileTokenStore : TokenStore
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(25);

    private readonly string _folder;
    private readonly TimeProvider _time;

    /// <summary>Creates a store in a folder, which is made when first needed.</summary>
    public FileTokenStore(string directory, TimeProvider? timeProvider = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(directory);
        _folder = Path.GetFullPath(directory);
        _time = timeProvider ?? TimeProvider.System;
    }

    internal override object Identity => string.Intern(_folder);

    /// <inheritdoc />
    public override async ValueTask<OAuthToken?> GetAsync(string key, CancellationToken cancellationToken = default)
    {
        string path = PathOf(key) + ".json";
        try
        {
            // Sharing deletion lets a writer on Windows replace the file while it is being read.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
            byte[] bytes = new byte[file.Length];
            await file.ReadExactlyAsync(bytes, cancellationToken).ConfigureAwait(false);
            return OAuthToken.Deserialize(bytes);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"{path}: {error.Message}");
        }
    }

    /// <inheritdoc />
    public override async ValueTask<TokenLock> LockAsync(string key, CancellationToken cancellationToken = default)
    {
        string path = PathOf(key);
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(_folder);
        }
        else
        {
            Directory.CreateDirectory(_folder, OwnerOnly | UnixFileMode.UserExecute);
        }

        while (true)
        {
            try
            {
                // The lock file is never deleted: two processes could then each lock a different file of that name.
                return new Held(path, OpenExclusively(path + ".lock", FileMode.OpenOrCreate));
            }
            catch (IOException error) when (IsHeldElsewhere(error))
            {
                await Task.Delay(PollInterval, _time, cancellationToken).ConfigureAwait(false);
            }
        }
    }

    // A sharing violation on Windows; EWOULDBLOCK on Linux, and on macOS and the BSDs.
    private static bool IsHeldElsewhere(IOException error) => error.HResult is unchecked((int)0x80070020) or 11 or 35;

    private static FileStream OpenExclusively(string path, FileMode mode)
    {
        var options = new FileStreamOptions { Mode = mode, Access = FileAccess.Write, Share = FileShare.None };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = OwnerOnly;
        }

        return new FileStream(path, options);
    }

    // Hashed, so that any key is a safe file name and keys that differ only in case stay apart.
    private string PathOf(string key)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        return Path.Combine(_folder, Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key))));
    }

    private sealed class Held(string path, FileStream lockFile) : TokenLock
    {
        public override async ValueTask<bool> TrySaveAsync(OAuthToken? token, CancellationToken cancellationToken = default)
        {
            ObjectDisposedException.ThrowIf(!lockFile.CanWrite, this);
            File.Delete(path + ".tmp");
            if (token is null)
            {
                File.Delete(path + ".json");
                return true;
            }

            using (FileStream draft = OpenExclusively(path + ".tmp", FileMode.CreateNew))
            {
                await draft.WriteAsync(token.Serialize(), cancellationToken).ConfigureAwait(false);
                draft.Flush(flushToDisk: true);
            }

            File.Move(path + ".tmp", path + ".json", overwrite: true);
            return true;
        }

        protected override ValueTask ReleaseAsync() => lockFile.DisposeAsync();
    }
}
