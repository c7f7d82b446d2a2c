using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk.Tool;

/// <summary>
/// Finds the rows whose merge key an earlier row has, since each would overwrite that one. Keys are hashed into scratch files and
/// compared one file at a time, so that memory holds a small part of them.
/// </summary>
internal sealed class RepeatedKeys : IDisposable
{
    private readonly BinaryWriter?[] _parts = new BinaryWriter?[32];

    public void Add(string key, long line)
    {
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(key.ToUpperInvariant()));
        BinaryWriter part = _parts[hash[^1] % _parts.Length] ??= new BinaryWriter(InputFile.CreateScratch());
        part.Write(hash, 0, 2 * sizeof(long));
        part.Write(line);
    }

    /// <summary>For each line that repeats a key, the first line that has it.</summary>
    public Dictionary<long, long> Find()
    {
        Dictionary<long, long> repeats = [];
        Dictionary<(long, long), long> firstLines = [];
        foreach (Stream part in _parts.OfType<BinaryWriter>().Select(writer => writer.BaseStream))
        {
            using var reader = new BinaryReader(part, Encoding.UTF8, leaveOpen: true);
            long length = part.Position;
            firstLines.Clear();
            for (part.Position = 0; part.Position < length;)
            {
                (long, long) hash = (reader.ReadInt64(), reader.ReadInt64());
                long line = reader.ReadInt64();
                if (!firstLines.TryAdd(hash, line))
                {
                    repeats[line] = firstLines[hash];
                }
            }
        }

        return repeats;
    }

    public void Dispose() => Array.ForEach(_parts, part => part?.Dispose());
}
