namespace Vendors.Sdk.Generators;

/// <summary>
/// What differs between the vendors that have typed records. Their run-time halves have the same shape, under names that start with
/// <see cref="Name"/>: the table attribute, <c>I{Name}Mapped</c>, the row reader and writer, and the handles.
/// </summary>
/// <param name="Name">The vendor.</param>
/// <param name="FieldWord">What it calls a field, as in its attribute and its reference type.</param>
/// <param name="Handles">The handle for each supported member type, by the type's name without its nullable mark.</param>
/// <param name="Supported">Those types in words, for an error.</param>
internal sealed record Vendor(string Name, string FieldWord, IReadOnlyDictionary<string, string> Handles, string Supported)
{
    private const string TablesNamespace = "Vendors.Sdk.Tables";
    private const string Scalars =
        "string, decimal, double, long, int, bool, DateOnly, TimeOnly, DateTimeOffset, DateTime, TimeSpan, JsonElement";

    public static readonly Vendor Quickbase = new(
        "Quickbase",
        "Field",
        CommonHandles("FieldHandle",
        [
            ("Vendors.Sdk.Quickbase.QuickbaseUser", "UserHandle"),
            ("Vendors.Sdk.Quickbase.QuickbaseFile", "FieldHandle"),
            .. Lists("string", "ListHandle"),
            .. Lists("Vendors.Sdk.Quickbase.QuickbaseUser", "ListHandle"),
            .. Lists("long", "FieldHandle"),
        ]),
        $"{Scalars}, QuickbaseUser, QuickbaseFile, or an array, List or IReadOnlyList of string, long or QuickbaseUser");

    public static readonly Vendor TeamDesk = new(
        "TeamDesk",
        "Column",
        CommonHandles(
            "ColumnHandle",
            [("Vendors.Sdk.TeamDesk.TeamDeskUser", "UserHandle"), ("Vendors.Sdk.TeamDesk.TeamDeskFile", "ColumnHandle")]),
        $"{Scalars}, TeamDeskUser or TeamDeskFile")
    {
        RowIdName = "@row.id",
        RowIdField = "\"@row.id\"",
    };

    /// <summary>The shared model, whose types serve every vendor.</summary>
    public static readonly Vendor Tables = new(
        "Table",
        "Column",
        TableHandles(),
        $"{Scalars}, an enum, RecordId, TableUser, TableFile, or an array, List or IReadOnlyList of string, RecordId, TableUser, TableFile "
        + "or another mapped type")
    {
        Namespace = TablesNamespace,
        AttributePrefix = "Mapped",
        RowIdName = "@id",
        RowIdWord = "Id",
        RowIdField = $"global::{TablesNamespace}.TableColumnRef.RecordId",
        RowIdType = $"{TablesNamespace}.RecordId",
    };

    public static readonly Vendor[] All = [Quickbase, TeamDesk, Tables];

    public string Namespace { get; private init; } = $"Vendors.Sdk.{Name}";

    /// <summary>How its attributes' names start.</summary>
    public string AttributePrefix { get; private init; } = Name;

    /// <summary>The row id's slot as C#.</summary>
    public string? RowIdField { get; private init; }

    /// <summary>The type that a member for the row id must have.</summary>
    public string RowIdType { get; private init; } = "long";

    /// <summary>The slot name that <see cref="RowIdAttribute"/> stands for, where the row id is not a field like any other.</summary>
    public string? RowIdName { get; private init; }

    public string RowIdAttribute => $"{Namespace}.{AttributePrefix}{RowIdWord}Attribute";

    public string TableAttribute => $"{Namespace}.{AttributePrefix}TableAttribute";

    public string FieldAttribute => $"{Namespace}.{AttributePrefix}{FieldWord}Attribute";

    private string RowIdWord { get; init; } = "RowId";

    /// <summary>One of the vendor's public types, from the rest of its name.</summary>
    public string Type(string rest) => $"global::{Namespace}.{Name}{rest}";

    private static Dictionary<string, string> CommonHandles(string plainHandle, (string Type, string Handle)[] own)
    {
        (string Type, string Handle)[] all =
        [
            ("string", "TextHandle"),
            ("bool", "CheckboxHandle"),
            ("System.Text.Json.JsonElement", plainHandle),
            .. ((string[])["decimal", "double", "long", "int"]).Select(type => (type, $"ValueHandle<{type}>")),
            .. ((string[])["System.TimeSpan", "System.TimeOnly"]).Select(type => (type, $"ValueHandle<global::{type}>")),
            .. ((string[])["System.DateOnly", "System.DateTimeOffset", "System.DateTime"])
            .Select(type => (type, $"DateHandle<global::{type}>")),
            .. own,
        ];
        return all.ToDictionary(entry => entry.Type, entry => entry.Handle);
    }

    private static Dictionary<string, string> TableHandles()
    {
        const string Id = $"{TablesNamespace}.RecordId";
        const string User = $"{TablesNamespace}.TableUser";
        const string File = $"{TablesNamespace}.TableFile";
        string[] times = ["System.TimeSpan", "System.TimeOnly", "System.DateOnly", "System.DateTimeOffset", "System.DateTime"];
        (string Type, string Handle)[] all =
        [
            ("string", "TextHandle"),
            ("bool", "EqualityHandle<bool>"),
            ("System.Text.Json.JsonElement", "ColumnHandle"),
            (Id, $"EqualityHandle<global::{Id}>"),
            (User, $"EqualityHandle<global::{User}>"),
            (File, "ColumnHandle"),
            .. ((string[])["decimal", "double", "long", "int"]).Select(type => (type, $"ValueHandle<{type}>")),
            .. times.Select(type => (type, $"ValueHandle<global::{type}>")),
            .. Lists("string", "ListHandle<string>"),
            .. Lists(Id, $"ListHandle<global::{Id}>"),
            .. Lists(User, $"ListHandle<global::{User}>"),
            .. Lists(File, "ColumnHandle"),
        ];
        return all.ToDictionary(entry => entry.Type, entry => entry.Handle);
    }

    private static (string, string)[] Lists(string item, string handle) =>
        [($"{item}[]", handle), ($"System.Collections.Generic.List<{item}>", handle), ($"System.Collections.Generic.IReadOnlyList<{item}>", handle)];
}
