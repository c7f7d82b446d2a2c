using System.Text.Json;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>A JSON object that has passed its schema. A member that is absent reads as null.</summary>
internal class Arguments(JsonElement json)
{
    public JsonElement Json => json;

    /// <summary>A required text.</summary>
    public string this[string name] => json.GetProperty(name).GetString()!;

    public bool Has(string name) => Find(name) is not null;

    public JsonElement? Find(string name) =>
        json.TryGetProperty(name, out JsonElement value) && value.ValueKind is not JsonValueKind.Null ? value : null;

    public string? Text(string name) => Find(name)?.GetString();

    public long? Whole(string name) => Find(name)?.GetInt64();

    public bool? Flag(string name) => Find(name)?.GetBoolean();

    public DateOnly? Date(string name) => Text(name) is { } text ? InputValues.Date(text) : null;

    /// <summary>A time. A date alone is the start of that day in UTC.</summary>
    public DateTimeOffset? Instant(string name) => Text(name) is { } text ? InputValues.InstantOrDay(text) : null;

    /// <summary>The end of a period. A date alone includes that whole day.</summary>
    public DateTimeOffset? End(string name) =>
        Text(name) is { } text && InputValues.Day(text) is not null ? Instant(name)!.Value.AddDays(1).AddMilliseconds(-1) : Instant(name);

    public decimal? Number(string name) =>
        Find(name) is { } value ? (decimal)InputValues.Read(value, ValueKind.Number, $"'{name}'")! : null;

    public IReadOnlyList<string>? Texts(string name) => Items(name, item => item.GetString()!);

    public IReadOnlyList<long>? Wholes(string name) => Items(name, item => item.GetInt64());

    public IReadOnlyList<Arguments> Groups(string name) => Items(name, item => new Arguments(item)) ?? [];

    public IReadOnlyList<T>? Items<T>(string name, Func<JsonElement, T> read) => Find(name)?.EnumerateArray().Select(read).ToList();

    /// <summary>The one of these arguments that was given.</summary>
    public string OneOf(params string[] names) =>
        names.Where(Has).ToList() is [var given] ? given : throw new ToolException($"Give exactly one of: {string.Join(", ", names)}.");
}
