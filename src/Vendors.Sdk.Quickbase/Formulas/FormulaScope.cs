namespace Vendors.Sdk.Quickbase;

/// <summary>Where a formula's names are looked up: in its own table, or in the one that a query function reads.</summary>
internal sealed record FormulaScope(QuickbaseClient Client, string OwnTable, CancellationToken CancellationToken)
{
    private readonly Dictionary<string, string> _aliases = [];

    /// <summary>The declarations that must come before the formula, by name, each after those that it uses.</summary>
    public OrderedDictionary<string, string> Variables { get; } = new(StringComparer.OrdinalIgnoreCase);

    public FormulaScope Home => In(null);

    public TableInfo Known => Client.Catalog.Table(QueriedTable ?? OwnTable);

    private string? QueriedTable { get; init; }

    public FormulaScope In(string? table) => this with { QueriedTable = table };

    public ValueTask<string> RenderAsync(QuickbaseFilter filter) => filter.RenderAsync(Client.Catalog, Known, CancellationToken);

    public ValueTask<long> ResolveAsync(QuickbaseFieldRef field) =>
        Client.ResolveFieldAsync(QueriedTable ?? OwnTable, field, CancellationToken);

    public async ValueTask<FieldInfo> ResolveTypedAsync(QuickbaseFieldRef field) =>
        (await Client.Catalog.ResolveAsync(Known, [], [field], CancellationToken).ConfigureAwait(false)).Resolve(field);

    /// <summary>A field as a formula names it: by its label, in brackets.</summary>
    public async Task<string> ReferenceAsync<T>(QuickbaseFieldRef field)
    {
        TableInfo table = await Client.Catalog.ResolveLiveAsync(Known, [field], CancellationToken).ConfigureAwait(false);
        FieldInfo named = table.Resolve(field);
        FieldInfo live = table.Live!.FirstOrDefault(each => each.Id == named.Id)
            ?? throw new ArgumentException($"There is no {named} in {table}, or it is hidden from this credential.");
        FormulaTypes.Check<T>(live);
        return live.Name is { } label && !label.AsSpan().ContainsAny('[', ']')
            && table.Live!.Count(each => AppSpec.IsSame(each.Name, label)) == 1
            ? $"[{label}]"
            : throw new ArgumentException($"A formula cannot name the {live}: its label has a bracket, or is also another field's.");
    }

    /// <summary>The table's alias in brackets. Only its app lists that, and only the XML API says which app it is in.</summary>
    public async Task<string> AliasAsync()
    {
        string tableId = Known.Id;
        if (!_aliases.TryGetValue(tableId, out string? alias))
        {
            XmlDatabaseSchema schema = await Client.Xml.GetSchemaAsync(tableId, null, CancellationToken).ConfigureAwait(false);
            string appId = schema.AppId ?? throw new VendorProtocolException($"Quickbase did not say which app {Known} is in.");
            Table table = await Client.Tables.GetAsync(appId, tableId, null, CancellationToken).ConfigureAwait(false);
            alias = _aliases[tableId] = table.Alias ?? throw new VendorProtocolException($"Quickbase gave no alias for {Known}.");
        }

        return $"[{alias.ToUpperInvariant()}]";
    }

    /// <summary>Declares a variable once, however often it is used.</summary>
    public string Declare(string type, string name, string value)
    {
        string declaration = $"var {type} {name} = {value};";
        return Variables.TryAdd(name, declaration) || Variables[name] == declaration
            ? $"${name}"
            : throw new ArgumentException($"The formula has two different variables called '{name}'.");
    }
}

/// <summary>The C# types that stand for the types of the formula language.</summary>
internal static class FormulaTypes
{
    private static readonly (Type Type, string Name, FieldKind[] Kinds)[] All =
    [
        (typeof(decimal), "Number", [FieldKind.Number, FieldKind.Percent, FieldKind.RecordId]),
        (typeof(string), "Text", [FieldKind.Text]),
        (typeof(bool), "Bool", [FieldKind.Checkbox]),
        (typeof(DateOnly), "Date", [FieldKind.Date]),
        (typeof(DateTimeOffset), "DateTime", [FieldKind.Timestamp]),
        (typeof(TimeOnly), "TimeOfDay", [FieldKind.TimeOfDay]),
        (typeof(TimeSpan), "Duration", [FieldKind.Duration]),
        (typeof(QuickbaseUser), "User", [FieldKind.User]),
        (typeof(IReadOnlyList<string>), "TextList", [FieldKind.MultiText]),
        (typeof(IReadOnlyList<QuickbaseUser>), "UserList", [FieldKind.MultiUser]),
    ];

    public static string NameOf<T>() => Array.Find(All, each => each.Type == typeof(T)).Name ?? throw new ArgumentException(
        $"A formula has no type for {typeof(T).Name}. Use decimal, string, bool, DateOnly, DateTimeOffset, TimeOnly, TimeSpan, "
        + "QuickbaseUser, or an IReadOnlyList of strings or users.");

    public static bool Fits<T>(FieldKind kind) => Array.Exists(All, each => each.Type == typeof(T) && each.Kinds.Contains(kind));

    public static void Check<T>(FieldInfo field)
    {
        if (!Fits<T>(field.Kind))
        {
            throw new ArgumentException($"The {field} is of type {field.Type}, and the formula takes it for a {NameOf<T>()}.");
        }
    }
}
