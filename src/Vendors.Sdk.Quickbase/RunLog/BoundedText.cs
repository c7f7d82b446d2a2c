using System.Globalization;
using System.Text;

namespace Vendors.Sdk.Quickbase;

/// <summary>Text that keeps its start and its end once it outgrows a limit, and says how much is missing between them.</summary>
internal sealed class BoundedText(int limit)
{
    private readonly StringBuilder _head = new();
    private readonly StringBuilder _tail = new();
    private readonly int _half = limit / 2;
    private long _length;

    public static string Of(string text, int limit)
    {
        var bounded = new BoundedText(limit);
        bounded.Append(text);
        return bounded.ToString();
    }

    public void Append(ReadOnlySpan<char> text)
    {
        _length += text.Length;
        int room = Math.Min(text.Length, _half - _head.Length);
        _head.Append(text[..room]);
        _tail.Append(text[Math.Max(room, text.Length - _half)..]);

        // Trimmed only when it has doubled, so that a line costs the same however many came before it.
        if (_tail.Length > 2 * _half)
        {
            _tail.Remove(0, _tail.Length - _half);
        }
    }

    public override string ToString()
    {
        int kept = Math.Min(_tail.Length, _half);
        long missing = _length - _head.Length - kept;
        string gap = missing > 0 ? string.Create(CultureInfo.InvariantCulture, $"\n[{missing} characters left out]\n") : "";

        // A cut can halve a surrogate pair, which the upsert would refuse.
        return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes($"{_head}{gap}{_tail.ToString(_tail.Length - kept, kept)}"));
    }
}
