using System.Globalization;
using System.Text;
using System.Text.Json;
using CsCheck;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests;

public class CellTests
{
    [Fact]
    public void AnyDecimalIsWrittenAndReadBackExactly() => Gen.Select(Gen.Long, Gen.Byte[0, 28], Gen.Int[0, 62]).Check(
        2000,
        sample =>
        {
            (long units, byte scale, int shift) = sample;
            long size = Math.Abs(units >> (shift + 1));
            var number = new decimal((int)size, (int)(size >> 32), 0, units < 0, scale);
            using var json = new Utf8Buffer();
            json.AppendInvariant(number);
            Assert.Equal(number.ToString(CultureInfo.InvariantCulture), Encoding.UTF8.GetString(json.Written.Span));
            Assert.True(JsonCell.TryGetDecimal(json.Written.Span, out decimal read));
            Assert.Equal((number, number.Scale), (read, read.Scale));
        });

    [Fact]
    public void AModelsInstantInUtcReadsAsSystemTextJsonReadsIt() =>
        Gen.Select(Gen.Long[0, DateTime.MaxValue.Ticks], Gen.Int[0, 9]).Check(
            2000,
            sample =>
            {
                (long ticks, int places) = sample;
                string full = new DateTime(ticks).ToString("yyyy-MM-dd'T'HH:mm:ss.fffffff'99'", CultureInfo.InvariantCulture);
                string json = $"\"{full[..(20 + places)].TrimEnd('.')}Z\"";
                DateTimeOffset read = JsonSerializer.Deserialize(json, WireJson.TypeInfo(WireJson.Instant()));
                Assert.Equal((JsonElement.Parse(json).GetDateTimeOffset(), TimeSpan.Zero), (read, read.Offset));
            });

    [Fact]
    public void AnyTextIsWrittenAsJsonOrRefused() => Gen.String[Gen.OneOf(Gen.Char, Gen.Char['\0', '~']), 0, 12].Check(
        2000,
        text =>
        {
            using var buffer = new Utf8Buffer(1);
            if (Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) != text)
            {
                Assert.Throws<ArgumentException>(() => buffer.AppendJsonString(text));
                return;
            }

            buffer.AppendJsonString(text);
            Assert.Equal(text, JsonElement.Parse(buffer.Written.Span).GetString());
        });

    [Theory]
    [InlineData("\"2026-03-04T05:06:07Z\"", "2026-03-04T05:06:07.0000000+00:00")]
    [InlineData("\"2026-03-04T05:06:07.79+02:00\"", "2026-03-04T05:06:07.7900000+02:00")]
    [InlineData("\"2026-03-04T05:06:07.123456789Z\"", "2026-03-04T05:06:07.1234567+00:00")]
    [InlineData("\"2026-03-04T05:06:07.123\"", null)]
    [InlineData("\"2026-02-30T05:06:07Z\"", null)]
    [InlineData("\"12026-03-04T05:06:07Z\"", null)]
    public void ATimestampNeedsItsOffset(string json, string? expected) =>
        Assert.Equal(expected, JsonCell.TryGetTimestamp(Encoding.UTF8.GetBytes(json), out DateTimeOffset value) ? value.ToString("O") : null);

    [Fact]
    public void StrayWindows1252BytesReadAsTheirCharacters() =>
        Assert.Equal("it’s é and é", Encoding.UTF8.GetString(LegacyText.ToUtf8((byte[])[.. "it"u8, 0x92, .. "s "u8, 0xE9, .. " and é"u8]).Span));

    [Fact]
    public void AnIdListGivesBackWhatWasAdded()
    {
        long[] ids = [5, 6, 7, 3, 4, 9, 9];
        var list = new IdList();
        Array.ForEach(ids, list.Add);
        Assert.Equal(ids, list);
    }

    [Theory]
    [InlineData("stauts", "status")]
    [InlineData("STATU", "status")]
    [InlineData("nmae", "name")]
    [InlineData("colour", null)]
    public void ATypoFindsItsName(string typed, string? meant) => Assert.Equal(meant, Spelling.Suggest(typed, ["name", "status", "budget"]));
}
