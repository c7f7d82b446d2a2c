using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>What is known of one table: the user's aliases, and perhaps Quickbase's own list of its fields. It never changes.</summary>
internal sealed class TableInfo
{
    private static readonly FieldInfo[] BuiltIn =
    [
        new(1, null, QuickbaseFieldType.Timestamp), new(2, null, QuickbaseFieldType.Timestamp), new(3, null, QuickbaseFieldType.RecordId),
        new(4, null, QuickbaseFieldType.User), new(5, null, QuickbaseFieldType.User),
    ];

    private readonly QuickbaseTableSchema? _schema;
    private readonly Dictionary<int, FieldInfo> _byId = BuiltIn.ToDictionary(field => field.Id);
    private readonly NameIndex<FieldInfo> _byName;

    public TableInfo(QuickbaseTableSchema schema)
        : this(schema.Id, schema, null)
    {
    }

    public TableInfo(string id)
        : this(id, null, null)
    {
    }

    private TableInfo(string id, QuickbaseTableSchema? schema, IReadOnlyList<FieldInfo>? live)
    {
        Id = id;
        _schema = schema;
        Live = live;
        CustomKey = live?.FirstOrDefault(field => field.IsCustomKey);
        foreach (FieldInfo field in live ?? [])
        {
            _byId[field.Id] = field;
        }

        QuickbaseFieldSchema[] aliased = [.. schema?.Fields.Values ?? []];
        foreach (QuickbaseFieldSchema field in aliased)
        {
            _byId[(int)field.Id] = Merge(field);
        }

        Named = HasAliases ? [.. aliased.Select(field => _byId[(int)field.Id])] : live ?? [];
        _byName = new NameIndex<FieldInfo>("field", ToString());
        foreach ((long fieldId, string? name) in Names())
        {
            _byName.Add(_byId[(int)fieldId], name, QuickbaseDriver.IdOf(fieldId));
        }
    }

    public string Id { get; }

    /// <summary>Quickbase's list of the fields, once it has been read.</summary>
    public IReadOnlyList<FieldInfo>? Live { get; }

    /// <summary>The field that is the key in place of the record id, once the list has been read.</summary>
    public FieldInfo? CustomKey { get; }

    public bool HasAliases => _schema is { Fields.Count: > 0 };

    /// <summary>The fields that have aliases; in a table without any, all that Quickbase listed.</summary>
    public IReadOnlyList<FieldInfo> Named { get; }

    public TableInfo With(IReadOnlyList<FieldInfo> live) => new(Id, _schema, live);

    /// <summary>Every alias and label, with its field's id.</summary>
    public IEnumerable<(long Id, string? Name)> Names() =>
        [.. (_schema?.Fields.Values ?? []).Select(field => (field.Id, field.Alias)), .. (Live ?? [])
            .Select(field => ((long)field.Id, field.Name))];

    /// <summary>Whether a name's field is certain. Until the labels are read, only an id and an alias spelt exactly are.</summary>
    public bool IsSureOf(QuickbaseFieldRef field) => field.Text is not { } text
        || (Live is null ? _schema?.Fields.GetValueOrDefault(text)?.Alias == text : field.Alias is null || Find(field) is not null);

    /// <exception cref="ArgumentException">The name could mean several fields.</exception>
    public FieldInfo? Find(QuickbaseFieldRef field) =>
        (field.Text is { } text ? _byName.Find(text) : null) ?? _byId.GetValueOrDefault(field.Id);

    /// <summary>The field; an id that is not known passes, with no type.</summary>
    public FieldInfo Resolve(QuickbaseFieldRef field) => Find(field) ?? field switch
    {
        { Alias: { } name } => throw Spelling.Unknown("field", name, ToString(), Names().Select(known => known.Name).OfType<string>()),
        { Id: > 0 } => new FieldInfo(field.Id, null, null),
        _ => throw new ArgumentException("A field needs an alias or an id."),
    };

    public override string ToString() => $"table '{_schema?.Alias ?? Id}'";

    private FieldInfo Merge(QuickbaseFieldSchema field)
    {
        FieldInfo? known = _byId.GetValueOrDefault((int)field.Id);
        return new FieldInfo((int)field.Id, field.Alias, field.Type ?? known?.Type) { Description = known?.Description ?? default };
    }
}
