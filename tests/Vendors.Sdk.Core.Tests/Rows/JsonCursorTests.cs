using System.Text;
using System.Text.Json;
using CsCheck;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests;

public class JsonCursorTests
{
    private static readonly Gen<string> Space = AnyOf("", "", "", " ", "\r\n\t");

    private static readonly Gen<string> Text = AnyOf("a", "é", "longer than one vector", "\\\"", "\\\\", "\\u0041", "\\n", " ", ",}")
        .Array[0, 3].Select(parts => $"\"{string.Concat(parts)}\"");

    private static readonly Gen<string> Scalar = Gen.OneOf(
        Text, AnyOf("true", "false", "null", "0", "-0", "7", "-120", "0.50", "10.25", "1e5", "-2.5E-3", "123456789012345678901234"));

    private static readonly Gen<string> Damage = AnyOf(
        "", "", "\"", "\\", ",", ":", "{", "}", "[", "]", "0", "1", "-", "+", ".", "e", "t", " ", "\n", "\0", "\u001f", "\f", "/", "NaN");

    [Fact]
    public void ItReadsWhatSystemTextJsonReads() => Gen.Select(Values(3), Gen.Int[0, 3]).Check(
        2000, sample => Assert.Equal(Expected(sample.Item1, sample.Item2) ?? ["valid"], Actual(sample.Item1, sample.Item2)));

    [Fact]
    public void ItRefusesWhatSystemTextJsonRefuses() => Gen.Select(Values(2), Gen.Int[0, 3], Damage, Gen.Int[0, 1]).Check(
        400,
        sample =>
        {
            (string whole, int levels, string inserted, int removed) = sample;
            for (int at = 0; at + removed <= whole.Length; at++)
            {
                string damaged = whole[..at] + inserted + whole[(at + removed)..];
                Assert.Equal(Expected(damaged, levels), Actual(damaged, levels));
                Assert.Equal(Expected(whole[..at], levels), Actual(whole[..at], levels));
            }
        });

    [Theory]
    [InlineData(64, true)]
    [InlineData(65, false)]
    public void LevelsThatWereEnteredCountTowardsTheDepth(int depth, bool isRead)
    {
        string json = new string('[', depth) + new string(']', depth);

        Assert.Equal(isRead, Expected(json, 3) is not null);
        Assert.Equal(Expected(json, 3), Actual(json, 3));
    }

    [Fact]
    public void ItsErrorNeverQuotesTheText()
    {
        JsonException error = Assert.Throws<JsonException>(() => { new JsonCursor("[tru, \"secret\"]"u8).ReadValue(); });

        Assert.DoesNotContain("secret", error.ToString(), StringComparison.Ordinal);
    }

    private static Gen<string> AnyOf(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static Gen<string> Values(int depth)
    {
        Gen<string> bare = Scalar;
        if (depth > 0)
        {
            Gen<string> inner = Values(depth - 1);
            Gen<string> members = Gen.Select(Space, Text, Space, inner, (before, name, after, value) => $"{before}{name}{after}:{value}");
            bare = Gen.OneOf(
                Scalar,
                inner.Array[0, 3].Select(items => $"[{string.Join(',', items)}]"),
                members.Array[0, 3].Select(items => $"{{{string.Join(',', items)}}}"));
        }

        return Gen.Select(Space, bare, Space, (before, value, after) => before + value + after);
    }

    // The names and values met when so many levels are entered, or null if the text is refused.
    private static List<string> Expected(string json, int levels) => Collect(parts => Walk(JsonElement.Parse(json), levels, parts));

    private static List<string> Actual(string json, int levels) => Collect(parts =>
    {
        var cursor = new JsonCursor(Encoding.UTF8.GetBytes(json));
        Walk(ref cursor, levels, parts);
        cursor.End();
    });

    private static List<string> Collect(Action<List<string>> walk)
    {
        List<string> parts = [];
        try
        {
            walk(parts);
            return parts;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static void Walk(JsonElement json, int levels, List<string> parts)
    {
        if (levels > 0 && json.ValueKind == JsonValueKind.Object)
        {
            foreach (JsonProperty member in json.EnumerateObject())
            {
                parts.Add(member.Name);
                Walk(member.Value, levels - 1, parts);
            }

            parts.Add("}");
        }
        else if (levels > 0 && json.ValueKind == JsonValueKind.Array)
        {
            json.EnumerateArray().ToList().ForEach(item => Walk(item, levels - 1, parts));
            parts.Add("]");
        }
        else
        {
            parts.Add(json.GetRawText());
        }
    }

    private static void Walk(ref JsonCursor json, int levels, List<string> parts)
    {
        if (levels > 0 && json.TryEnterObject())
        {
            while (json.NextMember(out ReadOnlySpan<byte> name))
            {
                parts.Add(Encoding.UTF8.GetString(name));
                Walk(ref json, levels - 1, parts);
            }

            parts.Add("}");
        }
        else if (levels > 0 && json.TryEnterArray())
        {
            while (json.NextItem())
            {
                Walk(ref json, levels - 1, parts);
            }

            parts.Add("]");
        }
        else
        {
            parts.Add(Encoding.UTF8.GetString(json.ReadValue()));
        }
    }
}
