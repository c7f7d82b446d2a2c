using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// The keys of the rows that a listing has given. Ids that lie close together, as record ids do, cost about four bits each.
/// </summary>
public sealed class SeenKeys
{
    private readonly Dictionary<long, ulong> _words = [];

    /// <summary>How many keys it holds.</summary>
    public long Count { get; private set; }

    /// <summary>A key for an id that is text. It is the same in every process and release.</summary>
    public static long Hash(string id)
    {
        Span<byte> hash = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(Encoding.UTF8.GetBytes(id), hash);
        return BinaryPrimitives.ReadInt64LittleEndian(hash);
    }

    /// <summary>Adds a key. False means that it was there already.</summary>
    public bool Add(long key)
    {
        ref ulong word = ref CollectionsMarshal.GetValueRefOrAddDefault(_words, key >> 6, out _);
        if ((word & Bit(key)) != 0)
        {
            return false;
        }

        word |= Bit(key);
        Count++;
        return true;
    }

    /// <summary>Whether it holds a key.</summary>
    public bool Contains(long key) => (_words.GetValueOrDefault(key >> 6) & Bit(key)) != 0;

    private static ulong Bit(long key) => 1UL << (int)(key & 63);
}
