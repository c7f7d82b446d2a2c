using System.Globalization;
using System.Text;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>The statements that set cells of the record in the variable <c>sdkRow</c>.</summary>
internal sealed class Assignments((TableColumnRef Column, object? Value)[] cells)
{
    private readonly (TableColumnRef Column, object? Value)[] _cells = [.. cells ?? throw new ArgumentNullException(nameof(cells))];

    /// <summary>Each statement ends with a semicolon.</summary>
    public string Render(TableDescription table, ScriptContext context)
    {
        var statements = new StringBuilder();
        HashSet<string> assigned = [];
        foreach ((TableColumnRef name, object? value) in _cells)
        {
            TableColumn column = table.Column(name);
            if (column.IsReadOnly || !assigned.Add(column.Id))
            {
                throw new ArgumentException($"The {column} is {(column.IsReadOnly ? "read-only" : "named twice")}.");
            }

            string literal = Holes.From(ToScriptValue(ValueRules.Fit(value, column), column)).Render(context);
            statements.Append(CultureInfo.InvariantCulture, $"sdkRow.({context.NameOf(column)} := {literal}); ");
        }

        return statements.ToString();
    }

    /// <summary>Scripts know an option by its number.</summary>
    public static object OptionNumber(string id) =>
        long.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? number : id;

    private static object? ToScriptValue(object? value, TableColumn column) => value switch
    {
        string text when column.TakesOnlyChoices => OptionNumber(NinoxColumn.Option(column, text).Id),
        object[] items => Array.ConvertAll(items, item => ToScriptValue(item, column)),
        _ => value,
    };
}
