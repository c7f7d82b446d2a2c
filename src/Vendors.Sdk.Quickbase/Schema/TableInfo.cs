using System.Globalization;
using System.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>What is known of one field.</summary>
internal sealed class FieldInfo(int id, string? name, QuickbaseFieldType? type)
{
    public const int RecordId = 3;

    public int Id => id;

    /// <summary>Its alias, or else its label.</summary>
    public string? Name => name;

    public QuickbaseFieldType? Type => type;

    public FieldKind Kind { get; } = type?.Kind ?? FieldKind.Other;

    /// <summary>Whether Quickbase computes it. Known only from a read of the table's fields.</summary>
    public bool IsDerived { get; init; }

    /// <summary>Whether each write adds to its log. Known only from a read of the table's fields.</summary>
    public bool IsAppendOnly { get; init; }

    /// <summary>Whether it is the table's key in place of the record id. Set only in <see cref="TableInfo.Live"/>.</summary>
    public bool IsCustomKey { get; init; }

    /// <summary>What comes before its value in an upsert: <c>"6":{"value":</c>.</summary>
    public byte[] CellStart => field ??= Encoding.UTF8.GetBytes(string.Create(CultureInfo.InvariantCulture, $"\"{id}\":{{\"value\":"));

    public override string ToString() => name is null ? $"field {id}" : $"field '{name}' ({id})";
}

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
    private readonly Dictionary<string, FieldInfo> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<FieldInfo> _named = [];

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
        (Id, _schema, Live) = (id, schema, live);
        foreach (FieldInfo field in live ?? [])
        {
            _byId[field.Id] = field;
        }

        foreach (FieldInfo field in HasAliases ? schema!.Fields.Values.Select(Merge) : live ?? [])
        {
            _byId[field.Id] = field;
            _named.Add(field);
            _byName.TryAdd(field.Name ?? "", field);
        }
    }

    public string Id { get; }

    /// <summary>Quickbase's list of the fields, once it has been read.</summary>
    public IReadOnlyList<FieldInfo>? Live { get; }

    public bool HasAliases => _schema is { Fields.Count: > 0 };

    /// <summary>The fields that have aliases; in a table without any, all that Quickbase listed.</summary>
    public IReadOnlyList<FieldInfo> Named => _named;

    public TableInfo With(IReadOnlyList<FieldInfo> live) => new(Id, _schema, live);

    public FieldInfo? Find(QuickbaseFieldRef field) => field.Alias is { } alias ? _byName.GetValueOrDefault(alias) : _byId.GetValueOrDefault(field.Id);

    /// <summary>The field; an id that is not known passes, with no type.</summary>
    public FieldInfo Resolve(QuickbaseFieldRef field) => Find(field)
        ?? (field.Alias is { } alias ? throw Spelling.Unknown("field", alias, ToString(), _byName.Keys)
            : field.Id > 0 ? new FieldInfo(field.Id, null, null)
            : throw new ArgumentException("A field needs an alias or an id."));

    public override string ToString() => $"table '{_schema?.Alias ?? Id}'";

    private FieldInfo Merge(QuickbaseFieldSchema field)
    {
        FieldInfo? known = _byId.GetValueOrDefault((int)field.Id);
        return new FieldInfo((int)field.Id, field.Alias, field.Type ?? known?.Type)
        {
            IsDerived = known?.IsDerived ?? false,
            IsAppendOnly = known?.IsAppendOnly ?? false,
        };
    }
}
