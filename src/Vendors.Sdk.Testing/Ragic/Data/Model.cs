using System.Collections.Immutable;

namespace Vendors.Sdk.Testing.Ragic;

internal sealed record User(string Email, string Name, bool IsAdministrator, bool CanWrite);

internal sealed record Upload(string Name, string ContentType, byte[] Content);

internal sealed record Comment(long Id, DateTimeOffset At, string Author, string Text, string File);

/// <summary>A field, or a sub-table with its own.</summary>
internal sealed record Field(string Id, string Name, string Type, int Slot)
{
    public const string SubTable = "subtable";

    public bool IsRequired { get; init; }

    public string[] Choices { get; init; } = [];

    public string? Default { get; init; }

    public Func<RagicSandboxRecord, object?>? Formula { get; init; }

    public Field[] Columns { get; init; } = [];

    public bool IsSubTable => Type == SubTable;
}

/// <summary>A record or a sub-table's row. A cell is text, an array of texts, or for a sub-table a list of rows.</summary>
internal sealed record Entry(long Id, object?[] Values, DateTimeOffset Created) : StoredRow(Id, Values, Created)
{
    public string Creator { get; init; } = "";

    public bool IsLocked { get; init; }

    public string? Approval { get; init; }

    public ImmutableList<Comment> Comments { get; init; } = [];

    public string[] Texts(Field field) => this[field.Slot] is string text ? [text] : this[field.Slot] as string[] ?? [];

    public ImmutableList<Entry> Rows(Field table) => this[table.Slot] as ImmutableList<Entry> ?? [];
}

/// <summary>What one write asks for, by field id. A value is a text or an <see cref="Upload"/>.</summary>
internal sealed class Change
{
    public Dictionary<string, List<object>> Cells { get; } = [];

    /// <summary>By a sub-table's key and then a row's id, which is negative for a new row.</summary>
    public Dictionary<string, SortedDictionary<long, Change>> Rows { get; } = [];

    public HashSet<(string Key, long Id)> Removed { get; } = [];

    public void Add(string field, object value) => (Cells[field] = Cells.GetValueOrDefault(field) ?? []).Add(value);

    public Change Row(string key, long id)
    {
        Rows.TryAdd(key, []);
        Rows[key].TryAdd(id, new Change());
        return Rows[key][id];
    }
}
