using System.Text;
using System.Text.Json;

namespace Vendors.Sdk.Authoring;

/// <summary>The wire names of a generated model's members, which its code refers to by position.</summary>
public sealed class JsonShape(string model, params string[] members)
{
    private readonly byte[][] _utf8 = Array.ConvertAll(members, Encoding.UTF8.GetBytes);

    internal string Model => model;

    internal string this[int index] => members[index];

    /// <summary>
    /// Finds a union's discriminator wherever it stands in the object; null if it is absent. The reader is a copy, so
    /// the caller's does not move.
    /// </summary>
    public static string? Peek(Utf8JsonReader reader, string member)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            bool found = reader.ValueTextEquals(member);
            reader.Read();
            if (found)
            {
                return reader.TokenType == JsonTokenType.Null ? null : TextConverter.ReadText(ref reader);
            }

            // A converter is handed the whole value, but Skip refuses any reader that is not on its stream's last block.
            reader.TrySkip();
        }

        return null;
    }

    internal string Describe(int index) => $"{model}.{members[index]}";

    /// <summary>Objects of one kind tend to keep their order, so the search begins where the last one ended.</summary>
    internal int IndexOf(ref Utf8JsonReader reader, int start)
    {
        for (int step = 0; step < _utf8.Length; step++)
        {
            int index = (start + step) % _utf8.Length;
            if (reader.ValueTextEquals(_utf8[index]))
            {
                return index;
            }
        }

        return -1;
    }
}
