using System.ComponentModel;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// One row of an upsert, for generated code to write. Null clears a cell, and a slot that is not to be sent is passed over.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct QuickbaseRowWriter
{
    private readonly RowEncoder _encoder;
    private readonly FieldInfo?[] _sent;

    internal QuickbaseRowWriter(RowEncoder encoder, FieldInfo?[] sent)
    {
        _encoder = encoder;
        _sent = sent;
    }

    /// <summary>Writes text.</summary>
    public void Write(int slot, string? value)
    {
        if (Begin(slot, value is null) is { } field && value is { } given)
        {
            CellWriter.Write(_encoder.Json, field, given);
            _encoder.EndCell(field);
        }
    }

    /// <summary>Writes a whole number.</summary>
    public void Write(int slot, long? value)
    {
        if (Begin(slot, value is null) is { } field && value is { } given)
        {
            CellWriter.Write(_encoder.Json, field, given);
            _encoder.EndCell(field);
        }
    }

    /// <summary>Writes a number.</summary>
    public void Write(int slot, decimal? value)
    {
        if (Begin(slot, value is null) is { } field && value is { } given)
        {
            CellWriter.Write(_encoder.Json, field, given);
            _encoder.EndCell(field);
        }
    }

    /// <summary>Writes a number.</summary>
    public void Write(int slot, double? value)
    {
        if (Begin(slot, value is null) is { } field && value is { } given)
        {
            CellWriter.Write(_encoder.Json, field, given);
            _encoder.EndCell(field);
        }
    }

    /// <summary>Writes a checkbox.</summary>
    public void Write(int slot, bool? value)
    {
        if (Begin(slot, value is null) is { } field && value is { } given)
        {
            CellWriter.Write(_encoder.Json, field, given);
            _encoder.EndCell(field);
        }
    }

    /// <summary>Writes a date.</summary>
    public void Write(int slot, DateOnly? value)
    {
        if (Begin(slot, value is null) is { } field && value is { } given)
        {
            CellWriter.Write(_encoder.Json, field, given);
            _encoder.EndCell(field);
        }
    }

    /// <summary>Writes an instant.</summary>
    public void Write(int slot, DateTimeOffset? value)
    {
        if (Begin(slot, value is null) is { } field && value is { } given)
        {
            CellWriter.Write(_encoder.Json, field, given);
            _encoder.EndCell(field);
        }
    }

    /// <summary>Writes a date or an instant.</summary>
    public void Write(int slot, DateTime? value)
    {
        if (Begin(slot, value is null) is { } field && value is { } given)
        {
            CellWriter.Write(_encoder.Json, field, given);
            _encoder.EndCell(field);
        }
    }

    /// <summary>Writes a time of day.</summary>
    public void Write(int slot, TimeOnly? value)
    {
        if (Begin(slot, value is null) is { } field && value is { } given)
        {
            CellWriter.Write(_encoder.Json, field, given);
            _encoder.EndCell(field);
        }
    }

    /// <summary>Writes a duration.</summary>
    public void Write(int slot, TimeSpan? value)
    {
        if (Begin(slot, value is null) is { } field && value is { } given)
        {
            CellWriter.Write(_encoder.Json, field, given);
            _encoder.EndCell(field);
        }
    }

    /// <summary>Writes a user, a list or raw JSON.</summary>
    public void Write(int slot, object? value)
    {
        if (Begin(slot, value is null) is { } field && value is { } given)
        {
            CellWriter.Write(_encoder.Json, field, given);
            _encoder.EndCell(field);
        }
    }

    // Returns the field when a value is still to be written for it.
    private FieldInfo? Begin(int slot, bool blank)
    {
        if (_sent[slot] is not { } field)
        {
            return null;
        }

        _encoder.BeginCell(field);
        if (!blank)
        {
            return field;
        }

        CellWriter.WriteBlank(_encoder.Json, field);
        _encoder.EndCell(field);
        return null;
    }
}
