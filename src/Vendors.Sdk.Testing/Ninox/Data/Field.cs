using System.Globalization;

namespace Vendors.Sdk.Testing.Ninox;

internal sealed class Field(string name, string type)
{
    public string Id { get; set; } = "";

    public string Name { get; set; } = name;

    public string Type => type;

    public int Slot { get; set; }

    public bool IsUnique { get; init; }

    /// <summary>An option's id is its position, from 1. A cell holds its text.</summary>
    public string[] Options { get; init; } = [];

    public NinoxSandboxTable? Target { get; init; }

    public Func<NinoxSandboxRecord, object?>? Formula { get; init; }

    public int NumberOf(object? option) => Array.IndexOf(Options, option) + 1;

    public string IdOf(object? option) => NumberOf(option).ToString(CultureInfo.InvariantCulture);
}

internal sealed record Row(long Id, object?[] Values, DateTimeOffset Created) : StoredRow(Id, Values, Created)
{
    public long Sequence { get; init; }
}

internal sealed record Change(long Id, string Type, long Sequence, DateTimeOffset At);
