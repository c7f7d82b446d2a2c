using System.Globalization;
using Vendors.Sdk.Testing.Airtable;

namespace Vendors.Sdk.Testing;

/// <summary>A record as it was when it was read from an <see cref="AirtableSandboxTable"/>.</summary>
public sealed class AirtableSandboxRecord
{
    private readonly AirtableSandboxTable _table;
    private readonly Row _row;

    internal AirtableSandboxRecord(AirtableSandboxTable table, Row row)
    {
        _table = table;
        _row = row;
    }

    /// <summary>Its id.</summary>
    public string Id => _row.Key;

    /// <summary>
    /// A cell, by its field's name or id: a string, decimal, bool, DateOnly, DateTimeOffset or TimeSpan, or an array of strings or of
    /// <see cref="AirtableSandboxFile"/>. A user is their address, a link is ids, and a barcode is its text. A blank is null, except that a
    /// checkbox is false.
    /// </summary>
    public object? this[string field] => _table.Sandbox.Locked(() => (_table.Field(field).Read(_row), _table.Field(field).Type) switch
    {
        (null, "checkbox") => false,
        (double seconds, "duration") => TimeSpan.FromTicks((long)Math.Round(seconds * TimeSpan.TicksPerSecond)),
        (double number, _) when Math.Abs(number) < 1e28 =>
            decimal.Parse(Cells.Text(number), NumberStyles.Float, CultureInfo.InvariantCulture),
        (User user, _) => user.Email,
        (User[] users, _) => users.Select(user => user.Email).ToArray(),
        (Barcode barcode, _) => barcode.Text,
        (Array items, _) => items.Clone(),
        var (value, _) => value,
    });

    /// <summary>A cell, cast to the type that the indexer gives for it.</summary>
    public T? Get<T>(string field) => this[field] is { } value ? (T)value : default;
}

/// <summary>A file in an attachment field. One that was given by URL is not fetched, and has no bytes.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Content">Its bytes.</param>
/// <param name="ContentType">Its media type.</param>
public sealed record AirtableSandboxFile(string Name, ReadOnlyMemory<byte> Content, string ContentType = "application/octet-stream")
{
    /// <summary>Its id, once it is stored.</summary>
    public string Id { get; internal init; } = "";
}
