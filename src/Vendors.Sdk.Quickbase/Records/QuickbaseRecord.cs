using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Quickbase;

/// <summary>One record of a reply. Each cell is converted when it is read, so one that cannot be fails alone.</summary>
public sealed class QuickbaseRecord
{
    private readonly RecordStore _store;
    private readonly int _first;
    private readonly int _count;

    internal QuickbaseRecord(RecordStore store, int first, int count) => (_store, _first, _count) = (store, first, count);

    /// <summary>The record id, field 3. Queries always select it; a report may leave it out.</summary>
    /// <exception cref="CellConversionException">The reply lacks it.</exception>
    public long RecordId => _store.IsByPosition
        ? throw new CellConversionException(
            "A row of a summary or a chart is no record, and has no record id.")
        { Vendor = JsonApiProfile.Name }
        : Get<long>(FieldInfo.RecordId);

    /// <summary>The record's version, for <see cref="XmlWriteOptions.UpdateId"/>. Only the XML API's queries give one.</summary>
    public long? UpdateId => _store.UpdateIds?.GetValueOrDefault(_first);

    /// <summary>The fields that the reply has for its records, in its order.</summary>
    public IReadOnlyList<QuickbaseColumn> Columns => _store.Columns;

    /// <summary>A cell as the type that suits its field. A blank one is null, except that text is empty and a list has no items.</summary>
    public object? this[QuickbaseFieldRef field] => Get<object?>(field);

    /// <summary>Builds a record for your own tests. The names given here are its aliases.</summary>
    public static QuickbaseRecord Create(long recordId, params ReadOnlySpan<(QuickbaseFieldRef Field, object? Value)> cells) =>
        RecordFactory.Create(recordId, cells);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static QuickbaseRecord Create(long recordId, params (QuickbaseFieldRef Field, object? Value)[] cells) =>
        Create(recordId, cells.AsSpan());

    /// <summary>Whether the reply has this cell. A field that the role may not see is left out without an error.</summary>
    public bool Has(QuickbaseFieldRef field) => !Cell(IdOf(field)).IsEmpty;

    /// <summary>A cell as <typeparamref name="T"/>. Use a nullable type where it can be blank.</summary>
    /// <exception cref="CellConversionException">The cell is missing, or does not fit the type exactly.</exception>
    /// <exception cref="ArgumentException">The alias is unknown.</exception>
    public T Get<T>(QuickbaseFieldRef field)
    {
        int id = IdOf(field);
        ReadOnlySpan<byte> json = Cell(id);
        return TryRead(json, id, out T value) ? value : throw CellReader.Failure<T>(json, FindRecordId(), _store.Describe(id));
    }

    /// <summary>Reads a cell, or returns false where <see cref="Get"/> would throw for it.</summary>
    public bool TryGet<T>(QuickbaseFieldRef field, [MaybeNullWhen(false)] out T value)
    {
        int id = IdOf(field);
        return TryRead(Cell(id), id, out value);
    }

    /// <inheritdoc/>
    public override string ToString() => FindRecordId() is { } id ? $"Record {id}" : "Record";

    internal void KeepUpdateId(long? updateId) => (_store.UpdateIds ??= [])[_first] = updateId;

    private long? FindRecordId() => !_store.IsByPosition && TryGet(FieldInfo.RecordId, out long id) ? id : null;

    private int IdOf(QuickbaseFieldRef field) => _store.IdOf(field);

    private ReadOnlySpan<byte> Cell(int id) => _store.Cell(_first, _count, id);

    private bool TryRead<T>(ReadOnlySpan<byte> json, int id, out T value)
    {
        if (json.IsEmpty)
        {
            value = default!;
            return false;
        }

        if (typeof(T) == typeof(object))
        {
            value = (T)CellReader.ReadNatural(json, _store.Describe(id).Kind)!;
            return true;
        }

        value = default!;
        return CellReader.Suits<T>(_store, id) && CellReader.TryRead(json, out value);
    }
}

/// <summary>One field of a reply.</summary>
/// <param name="Id">The field id. In a summary or chart report it is a position instead.</param>
/// <param name="Label">Its label in Quickbase.</param>
/// <param name="Type">Its type.</param>
public sealed record QuickbaseColumn(long Id, string? Label, QuickbaseFieldType? Type)
{
    /// <summary>The heading that a report gives it in place of its label.</summary>
    public string? LabelOverride { get; init; }
}
