namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>What each operator means for each type of field.</summary>
internal static class Comparisons
{
    private const StringComparison IgnoreCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>A test of a cell against a literal, or null when the literal or the operator means nothing for the field.</summary>
    public static Func<object?, bool>? With(QuickbaseSandboxField field, string comparison, string text, QuickbaseSandboxUser caller) =>
        (field.Kind, comparison) switch
        {
            (_, "EX" or "TV") when text == "" => cell => cell is null or false or FileCell { Versions.IsEmpty: true },
            (FieldKind.MultiText or FieldKind.MultiUser, "HAS") or (FieldKind.MultiUser, "EX" or "TV") => HasAll(text, caller),
            (FieldKind.MultiText or FieldKind.MultiUser, "CT" or "SW") or (_, "HAS") => null,
            (FieldKind.User, "TV") => cell => IsItem(cell, text, caller),
            (FieldKind.User, "EX") => _ => false,
            (_, "CT") => cell => Cells.Display(cell).Contains(text, IgnoreCase),
            (_, "SW") => cell => Cells.Display(cell).StartsWith(text, IgnoreCase),
            (FieldKind.Date or FieldKind.Timestamp, _) => WithDates(field, comparison, text),
            (_, "IR") => null,
            _ => Literal(field, text) is { } literal ? cell => cell is not null && Holds(comparison, Cells.Compare(cell, literal)) : null,
        };

    /// <summary>Compares two cells of one record.</summary>
    public static bool Between(string comparison, object? left, object? right) => comparison switch
    {
        "EX" or "TV" => Cells.Compare(left, right) == 0,
        "CT" or "HAS" => Cells.Display(left).Contains(Cells.Display(right), IgnoreCase),
        "SW" => Cells.Display(left).StartsWith(Cells.Display(right), IgnoreCase),
        _ => left is not null && right is not null && Holds(comparison, Cells.Compare(left, right)),
    };

    private static bool Holds(string comparison, int order) => comparison switch
    {
        "LT" => order < 0,
        "LTE" => order <= 0,
        "GT" => order > 0,
        "GTE" => order >= 0,
        _ => order == 0,
    };

    private static object? Literal(QuickbaseSandboxField field, string text) => field.Kind switch
    {
        FieldKind.Number => field.Type == "percent" ? Invariant.Number(text) / 100 : Cells.Stored(Invariant.Number(text)),
        FieldKind.Duration => Invariant.Duration(text),
        FieldKind.TimeOfDay => Invariant.Time(text),
        FieldKind.Checkbox => text == "1" || text.Equals("true", IgnoreCase),
        _ => text,
    };

    private static Func<object?, bool> HasAll(string text, QuickbaseSandboxUser caller)
    {
        string[] wanted = text.Split(';', StringSplitOptions.TrimEntries);
        return cell => cell is object[] items && wanted.All(want => items.Any(item => IsItem(item, want, caller)));
    }

    private static bool IsItem(object? item, string text, QuickbaseSandboxUser caller) =>
        item is QuickbaseSandboxUser user ? user.Is(text == "_curuser_" ? caller.Id : text) : text.Equals(item as string, IgnoreCase);

    private static Func<object?, bool>? WithDates(QuickbaseSandboxField field, string comparison, string text)
    {
        DateOnly today = DateOnly.FromDateTime(field.Table.Realm.Now.UtcDateTime);
        if ((comparison == "IR" ? DateLiterals.Range(text, today) : DateLiterals.Point(text, today, field.Kind)) is not var (start, end))
        {
            return null;
        }

        return cell =>
        {
            long time = cell switch
            {
                DateOnly date => Invariant.Epoch(date),
                DateTimeOffset instant => instant.ToUnixTimeMilliseconds(),
                _ => 0,
            };
            return cell is not null && Holds(comparison, time < start ? -1 : time >= end ? 1 : 0);
        };
    }
}
