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
    private const string Scalars = "string, decimal, double, long, int, bool, DateOnly, TimeOnly, DateTimeOffset, DateTime, TimeSpan, JsonElement";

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
    };

    public static readonly Vendor[] All = [Quickbase, TeamDesk];

    /// <summary>The slot name that <see cref="RowIdAttribute"/> stands for, where the row id is not a field like any other.</summary>
    public string? RowIdName { get; private init; }

    public string RowIdAttribute => $"Vendors.Sdk.{Name}.{Name}RowIdAttribute";

    public string TableAttribute => $"Vendors.Sdk.{Name}.{Name}TableAttribute";

    public string FieldAttribute => $"Vendors.Sdk.{Name}.{Name}{FieldWord}Attribute";

    /// <summary>One of the vendor's public types, from the rest of its name.</summary>
    public string Type(string rest) => $"global::Vendors.Sdk.{Name}.{Name}{rest}";

    private static Dictionary<string, string> CommonHandles(string plainHandle, (string Type, string Handle)[] own)
    {
        (string Type, string Handle)[] all =
        [
            ("string", "TextHandle"),
            ("bool", "CheckboxHandle"),
            ("System.Text.Json.JsonElement", plainHandle),
            .. ((string[])["decimal", "double", "long", "int"]).Select(type => (type, $"ValueHandle<{type}>")),
            .. ((string[])["System.TimeSpan", "System.TimeOnly"]).Select(type => (type, $"ValueHandle<global::{type}>")),
            .. ((string[])["System.DateOnly", "System.DateTimeOffset", "System.DateTime"]).Select(type => (type, $"DateHandle<global::{type}>")),
            .. own,
        ];
        return all.ToDictionary(entry => entry.Type, entry => entry.Handle);
    }

    private static (string, string)[] Lists(string item, string handle) =>
        [($"{item}[]", handle), ($"System.Collections.Generic.List<{item}>", handle), ($"System.Collections.Generic.IReadOnlyList<{item}>", handle)];
}
