using System.Text.Json;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Tool;

/// <summary>One <c>--where</c>, such as <c>Budget>=100</c>. A null value stands for blank.</summary>
internal sealed partial record Condition(TableColumn Column, string Sign, object? Value)
{
    private static readonly ValueRules Rules = new()
    {
        Decimal = ["point"],
        DateOrder = ["ymd"],
        Percent = ["fraction"],
        TimeZone = TimeZoneInfo.Utc,
    };

    public static Condition Parse(string text, ColumnSet columns)
    {
        // A label can hold a sign too, so each is tried in turn.
        MatchCollection signs = Signs().Matches(text);
        Match sign = signs.FirstOrDefault(match => columns.Find(text[..match.Index]).Count > 0) ?? signs.FirstOrDefault()
            ?? throw new ToolException($"--where '{text}' needs a column, one of = != < <= > >= ~, and a value, as in 'Status=Open'.");
        TableColumn column = columns.Get(text[..sign.Index].Trim());
        string value = text[(sign.Index + sign.Length)..].Trim();
        if (value.Length == 0)
        {
            return sign.Value is "=" or "!=" ? new(column, sign.Value, null) : throw new ToolException($"--where '{text}' needs a value.");
        }

        bool isText = sign.Value == "~" || column.IsList()
            || column.Kind is ColumnKind.Text or ColumnKind.Other or ColumnKind.File or ColumnKind.FileList;
        return new(column, sign.Value, isText ? value : ReadValue(column, value, text));
    }

    /// <summary>Applies it here, for a listing that the vendor cannot filter. Text ignores case.</summary>
    public bool IsMetBy(object? cell)
    {
        string text = CellText.Of(cell, Column.Kind);
        if (Value is null || text.Length == 0)
        {
            return Sign == "!=" ? (Value is null) != (text.Length == 0) : Value is null && text.Length == 0;
        }

        int order = Value is string or JsonElement || cell!.GetType() != Value.GetType()
            ? string.Compare(text, CellText.Of(Value, Column.Kind), StringComparison.OrdinalIgnoreCase)
            : ((IComparable)cell).CompareTo(Value);
        return Sign switch
        {
            "~" => text.Contains((string)Value, StringComparison.OrdinalIgnoreCase),
            "=" => order == 0,
            "!=" => order != 0,
            "<" => order < 0,
            "<=" => order <= 0,
            ">" => order > 0,
            _ => order >= 0,
        };
    }

    private static object ReadValue(TableColumn column, string value, string text)
    {
        ValueReader reader = ValueReader.For(column, Rules);
        var cell = new Cell(value);
        try
        {
            reader.Survey(cell, 1);
            reader.Decide(_ => false, _ => { });
            return reader.Read(cell) is var read and not Unreadable ? read : throw new ToolException("It cannot be read.");
        }
        catch (ToolException error)
        {
            throw new ToolException(
                $"In --where '{text}', write the value as an export does, such as {CellText.Example(column.Kind)}.", error);
        }
    }

    [GeneratedRegex("!=|<=|>=|[=<>~]")]
    private static partial Regex Signs();
}
