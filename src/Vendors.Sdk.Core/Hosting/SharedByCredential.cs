using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk;

/// <summary>
/// What clients with one credential have in common, such as table descriptions. Only the most recently used are kept, so memory does
/// not grow with the number of tenants. A client holds on to its own for as long as it lives.
/// </summary>
internal sealed class SharedByCredential
{
    public const int Capacity = 1000;

    // Another HttpClient may lead to another server under the same address, as a sandbox does.
    private static readonly ConditionalWeakTable<HttpClient, SharedByCredential> ByConnection = [];

    private readonly Dictionary<Key, LinkedListNode<(Key Key, object Value)>> _entries = [];
    private readonly LinkedList<(Key Key, object Value)> _byUse = [];

    public static SharedByCredential For(HttpClient http) => ByConnection.GetValue(http, static _ => new());

    /// <summary>Stands for the texts without revealing them.</summary>
    public static string Hash(IEnumerable<string> texts) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(texts.Select(text => $"{text.Length}:{text}")))));

    public object GetOrAdd(IEnumerable<object?> identity, Func<object> create)
    {
        var key = new Key([.. identity.Select(part => part is string text ? Hash([text]) : part)]);
        lock (_entries)
        {
            if (_entries.TryGetValue(key, out var entry))
            {
                _byUse.Remove(entry);
            }
            else
            {
                entry = new((key, create()));
                _entries[key] = entry;
            }

            _byUse.AddFirst(entry);
            if (_entries.Count > Capacity)
            {
                _entries.Remove(_byUse.Last!.Value.Key);
                _byUse.RemoveLast();
            }

            return entry.Value.Value;
        }
    }

    private readonly record struct Key(object?[] Parts)
    {
        public bool Equals(Key other) => Parts.SequenceEqual(other.Parts);

        public override int GetHashCode() => Parts.Aggregate(0, HashCode.Combine);
    }
}
