namespace Vendors.Sdk.Tool;

/// <summary>The flags that settle what a column leaves open. Each holds <c>CHOICE</c> for the file, or <c>COLUMN=CHOICE</c>.</summary>
internal sealed record ValueRules
{
    public string[] DateOrder { get; init; } = [];

    public string[] Decimal { get; init; } = [];

    public string[] Percent { get; init; } = [];

    public string[] DurationUnit { get; init; } = [];

    /// <summary>The zone of a timestamp that names none.</summary>
    public TimeZoneInfo? TimeZone { get; init; }
}

/// <summary>Something that files do in several ways, and the flag that says which.</summary>
internal sealed record Question(string Flag, string Subject, params string[] Choices)
{
    public static readonly Question DateOrder = new("--date-order", "orders of day, month and year", "dmy", "mdy", "ymd");
    public static readonly Question Decimal = new("--decimal", "decimal marks", "point", "comma");
    public static readonly Question Percent = new("--percent", "scales", "fraction", "points");
    public static readonly Question DurationUnit = new("--duration-unit", "units", "hours", "minutes", "seconds", "milliseconds", "days");

    /// <summary>Splits a flag's value into its column, if it has one, and the index of its choice.</summary>
    public (string? Column, int Choice) Parse(string answer)
    {
        int sign = answer.LastIndexOf('=');
        string word = answer[(sign + 1)..].Trim().ToLowerInvariant();
        int choice = Array.IndexOf(Choices, word switch { "." or "dot" => "point", "," => "comma", _ => word });
        return choice >= 0 ? (sign < 0 ? null : answer[..sign], choice)
            : throw new ToolException($"{Flag} takes {string.Join(" or ", Choices)}, not '{word}'.");
    }
}
