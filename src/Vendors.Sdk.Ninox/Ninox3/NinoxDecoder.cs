using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>Reads the cells of Ninox 3.</summary>
internal sealed partial class NinoxDecoder() : CellDecoder(NinoxProfile.Name)
{
    public static NinoxDecoder Instance { get; } = new();

    public override bool AbsentIsBlank => true;

    public override bool TryReadDuration(ReadOnlySpan<byte> json, TableColumn column, out TimeSpan value)
    {
        value = default;
        if (!JsonCell.TryGetText(json, out string? text) || Interval().Match(text) is not { Success: true } match)
        {
            return false;
        }

        decimal seconds = (Part("hours") * 3600) + (Part("minutes") * 60) + Part("seconds");
        value = new TimeSpan((long)(seconds * TimeSpan.TicksPerSecond) * (text[0] == '-' ? -1 : 1));
        return true;

        decimal Part(string name) => decimal.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture);
    }

    public override TableFile? ReadFile(JsonElement json, TableColumn column) =>
        (json.Text() ?? json.Member("name").Text()) is { } name ? new TableFile { FileName = name, RawJson = json } : null;

    // The hours run past 24, and there is no day part.
    [GeneratedRegex(@"^-?(?<hours>[0-9]{1,8}):(?<minutes>[0-5][0-9]):(?<seconds>[0-5][0-9](\.[0-9]{1,7})?)\z")]
    private static partial Regex Interval();
}
