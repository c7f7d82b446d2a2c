using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>A field, with the ids of its options.</summary>
internal sealed record NinoxColumn(string Id, string Name, ColumnKind Kind) : TableColumn(Id, Name, Kind)
{
    public IReadOnlyList<(string Id, string Text)> Options { get; init; } = [];

    /// <summary>Whether another field has its name, by which the scripts of Ninox 3 know both.</summary>
    public bool SharesName { get; init; }

    /// <summary>Whether two stored fields have its name, by which the records of Ninox 3 key both.</summary>
    public bool SharesKey { get; init; }

    /// <summary>Whether records give it as text while a script sees another sort of value, as with an appointment.</summary>
    public bool IsTextOnlyInRecords { get; init; }

    /// <summary>The name that means this field alone.</summary>
    /// <exception cref="ArgumentException">Another field has it too.</exception>
    public static string OwnName(TableColumn column) => column is NinoxColumn { SharesName: true }
        ? throw new ArgumentException($"The {column} has the name of another field, and Ninox tells them apart by name. Rename one.")
        : column.Name;

    public static IReadOnlyList<(string Id, string Text)> OptionsOf(TableColumn column) => (column as NinoxColumn)?.Options ?? [];

    /// <summary>The options that a text names: those with its exact spelling, or else those that differ from it only in case.</summary>
    public static (string Id, string Text)[] Named(TableColumn column, string text)
    {
        (string Id, string Text)[] anyCase =
            [.. OptionsOf(column).Where(option => option.Text.Equals(text, StringComparison.OrdinalIgnoreCase))];
        (string Id, string Text)[] exact = Array.FindAll(anyCase, option => option.Text == text);
        return exact.Length > 0 ? exact : anyCase;
    }

    /// <summary>The one option that a text names.</summary>
    /// <exception cref="ArgumentException">There is none, or there are several.</exception>
    public static (string Id, string Text) Option(TableColumn column, string text) => Named(column, text) is [var only]
        ? only
        : throw RefusedInput.Create($"'{text}' is not exactly one of the options of {column}: {string.Join(", ", column.Choices)}.");

    /// <summary>What to send for an option. Ninox takes its text or its id, so the one sent must not be another option's too.</summary>
    public static string OptionOnWire(TableColumn column, string text)
    {
        (string Id, string Text) chosen = Option(column, text);
        HashSet<string> others =
            [.. OptionsOf(column).Where(other => other != chosen).SelectMany(other => (string[])[other.Id, other.Text])];
        return Array.Find([chosen.Text, chosen.Id], form => !others.Contains(form))
            ?? throw new ArgumentException(
                $"Ninox could take the option '{text}' of {column} for another's id. Rename it, or set it by script.");
    }
}
