using System.Reflection;
using System.Text.Json;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Tool;

/// <summary>
/// Lays a model out as columns, such as <c>merchant.country</c>. They come from its type, so every export has the same ones.
/// </summary>
internal sealed class ModelColumns
{
    private static readonly JsonSerializerOptions Json = new() { Encoder = JsonLinesWriter.Options.Encoder };

    private readonly OrderedDictionary<string, (TableColumn Column, Func<object, object?> Read)> _members = [];

    public ModelColumns(string listing, Type model)
    {
        AddMembers(model, "", row => row, []);

        // What the model lacks inside a list is already in that list's JSON.
        Add("additional_properties", ColumnKind.Text, row => ToJson(UnknownMembers.In(row)
            .Where(member => !member.Path.Contains("[]", StringComparison.Ordinal))
            .DistinctBy(member => member.Path).ToDictionary(member => member.Path, member => member.Value)));
        Columns = new ColumnSet(listing, _members.Values.Select(member => member.Column));
    }

    public ColumnSet Columns { get; }

    public object? Read(object row, TableColumn column) => _members[column.Id].Read(row);

    /// <summary>The values that an open enum names, as static properties; none for any other type.</summary>
    public static string[] ChoicesOf(Type type) =>
    [
        .. type.GetProperties(BindingFlags.Public | BindingFlags.Static)
            .Where(property => type.IsValueType && property.PropertyType == type)
            .Select(property => $"{property.GetValue(null)}"),
    ];

    private static object? ToJson(object? value) => value is null ? null : JsonSerializer.SerializeToElement(value, Json) switch
    {
        { ValueKind: JsonValueKind.Array } list when list.GetArrayLength() == 0 => null,
        { ValueKind: JsonValueKind.Object } map when map.GetPropertyCount() == 0 => null,
        { ValueKind: JsonValueKind.String } text => text.GetString(),
        var json => json,
    };

    private static decimal MajorUnits(BrexMoney money)
    {
        try
        {
            return money.ToDecimal();
        }
        catch (InvalidOperationException error)
        {
            throw new ToolException($"{error.Message} Leave that column out with --select.", error);
        }
    }

    private void Add(string name, ColumnKind kind, Func<object, object?> read, string[]? choices = null) =>
        _members[name] = (new TableColumn(name, name, kind) { Choices = choices ?? [] }, read);

    private void AddMembers(Type model, string prefix, Func<object, object?> owner, Type[] ancestors)
    {
        foreach (PropertyInfo property in UnknownMembers.DeclaredBy(model).Where(property => property.GetMethod!.IsPublic))
        {
            Type type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
            AddMember(type, prefix + UnknownMembers.NameOf(property), row =>
                owner(row) is { } parent ? property.GetValue(parent) : null, [.. ancestors, model]);
        }
    }

    private void AddMember(Type type, string name, Func<object, object?> read, Type[] ancestors)
    {
        if (type == typeof(BrexMoney) || type == typeof(RilletMoney))
        {
            Add($"{name}.amount", ColumnKind.Number, row =>
                read(row) is BrexMoney brex ? MajorUnits(brex) : (read(row) as RilletMoney)?.Amount);
            Add($"{name}.currency", ColumnKind.Text, row =>
                read(row) is BrexMoney brex ? brex.Currency : (read(row) as RilletMoney)?.Currency);
        }
        else if (type.IsSubclassOf(typeof(VendorModel)) && !type.IsAbstract && !ancestors.Contains(type))
        {
            AddMembers(type, $"{name}.", read, ancestors);
        }
        else if (type == typeof(decimal) || type == typeof(long) || type == typeof(int) || type == typeof(double))
        {
            Add(name, ColumnKind.Number, row => read(row) is { } number ? Convert.ToDecimal(number, null) : null);
        }
        else if (type == typeof(string) || type == typeof(bool) || type == typeof(DateOnly) || type == typeof(DateTimeOffset))
        {
            ColumnKind kind = type == typeof(string) ? ColumnKind.Text
                : type == typeof(bool) ? ColumnKind.Checkbox
                : type == typeof(DateOnly) ? ColumnKind.Date
                : ColumnKind.Timestamp;
            Add(name, kind, read);
        }
        else if (type == typeof(IReadOnlyList<string>))
        {
            Add(name, ColumnKind.TextList, read);
        }
        else
        {
            Add(name, ColumnKind.Text, row => ToJson(read(row)), ChoicesOf(type));
        }
    }
}
