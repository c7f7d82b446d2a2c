using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Frames the cells of one upsert row after another, and works out what each row asks of its batch.</summary>
internal sealed class RowEncoder(FieldInfo? mergeField)
{
    private int _cells;
    private int _cellStart;
    private int _valueStart;
    private bool _lastIsBlank;
    private bool _hasKey;
    private bool _hasRecordId;
    private bool _accumulates;

    public Utf8Buffer Json { get; private set; } = null!;

    public void BeginRow(Utf8Buffer json)
    {
        (Json, _cells, _hasKey, _hasRecordId, _accumulates) = (json, 0, false, false, false);
        json.Append((byte)'{');
    }

    public void BeginCell(FieldInfo field)
    {
        _cellStart = Json.Length;
        if (_cells > 0)
        {
            Json.Append((byte)',');
        }

        Json.Append(field.CellStart);
        _valueStart = Json.Length;
    }

    public void EndCell(FieldInfo field)
    {
        ReadOnlySpan<byte> value = Json.Written.Span[_valueStart..];
        bool blank = value is [(byte)'"' or (byte)'[', _];

        // A blank or zero record id is a record that does not exist yet.
        if (field.Id == FieldInfo.RecordId && (blank || value is [(byte)'0']))
        {
            Json.Truncate(_cellStart);
            return;
        }

        _hasRecordId |= field.Id == FieldInfo.RecordId;
        _hasKey |= field.Id == mergeField?.Id && !blank;
        _accumulates |= value[0] == '{' && (field.Kind == FieldKind.File || value.StartsWith("{\"fileName\""u8));
        _accumulates |= field.IsAppendOnly && !blank;
        _lastIsBlank = blank;
        _cells++;
        Json.Append((byte)'}');
    }

    public RowTraits EndRow()
    {
        if (_cells == 0)
        {
            throw new ArgumentException("It has no cells.");
        }

        if (mergeField is not null && !_hasKey)
        {
            throw new ArgumentException($"It has no value for {mergeField}, on which the rows merge.");
        }

        Json.Append((byte)'}');

        // Each send adds a version to a file, or an entry to an append-only field, so such a row is not repeatable. And among rows
        // that all set one field, Quickbase skips the empty ones without an error, so an empty one goes alone.
        return new RowTraits(
            IsRepeatable: (_hasKey || _hasRecordId) && !_accumulates, GoesAlone: _cells == 1 && _lastIsBlank, HasRowId: _hasRecordId);
    }
}
