using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Writes a row's cells as a JSON object, and works out whether the row can safely be sent twice.</summary>
internal sealed class RowEncoder(TableInfo table, WriteKind kind, ColumnInfo? merge, IReadOnlyList<ColumnInfo> only)
{
    private readonly HashSet<string> _written = new(StringComparer.OrdinalIgnoreCase);
    private Utf8Buffer _json = null!;
    private bool _hasRowId;
    private bool _hasIdentity;
    private long? _fileBytes;

    public TableInfo Table => table;

    public WriteKind Kind => kind;

    public IReadOnlyList<ColumnInfo> Only => only;

    /// <summary>The column by which a row without a row id finds its record.</summary>
    public ColumnInfo? Identity { get; } = kind == WriteKind.Create ? null : merge ?? table.Key;

    public bool TakesRowId => kind != WriteKind.Create && merge is null;

    public bool FindsByKey => Identity is not null && Identity.Is(table.Key);

    /// <summary>The files of rows that are encoded and not yet sent, by content id.</summary>
    public Dictionary<string, FileUpload> Files { get; } = [];

    public bool IsWanted(ColumnInfo column) => only.Count == 0 || only.Any(column.Is);

    public void BeginRow(Utf8Buffer output)
    {
        (_json, _hasRowId, _hasIdentity, _fileBytes) = (output, false, false, null);
        _written.Clear();
        output.Append((byte)'{');
    }

    public void Write(ColumnInfo column, object? value)
    {
        _json.Append(_written.Count > 0 ? ","u8 : ""u8);
        _json.AppendJsonString(_written.Add(column.Name) ? column.Name : throw new ArgumentException($"It names {column} twice."));
        _json.Append((byte)':');
        if (column.Is(ColumnInfo.RowId))
        {
            WriteRowId(value);
        }
        else if (value is FileUpload file)
        {
            WriteFile(column, file);
        }
        else
        {
            object? written = CellWriter.Write(_json, column, value);
            _hasIdentity |= column.Is(Identity) && written is not null && (written is not string text || !string.IsNullOrWhiteSpace(text));
        }
    }

    public RowTraits EndRow()
    {
        _json.Append((byte)'}');
        if (kind == WriteKind.Update && !_hasRowId && !_hasIdentity)
        {
            throw new ArgumentException(
                $"An update needs {(merge is null ? "a row id, or " : "")}a value for {Identity?.ToString() ?? "the key column"}.");
        }

        // An upsert that finds no record makes one with a new row id and a new autonumber, which a second send would not find either.
        // Each send of a file adds a revision.
        bool findsItsOwn = kind == WriteKind.Update || (_hasIdentity && !_hasRowId && Identity is { IsWritable: true, Type: not null });
        return new RowTraits(IsRepeatable: findsItsOwn && _fileBytes is null, GoesAlone: _fileBytes is not null, HasRowId: _hasRowId);
    }

    private void WriteRowId(object? value)
    {
        if (!TakesRowId)
        {
            throw new ArgumentException(
                merge is null ? "A create takes no row id." : $"It has a row id, but the write merges on {merge}. Use one or the other.");
        }

        _json.AppendInvariant(value is long or int
            ? Urls.CheckRowId(Convert.ToInt64(value, System.Globalization.CultureInfo.InvariantCulture))
            : throw new ArgumentException("A row id is a long. A key goes under the key column's own name."));
        _hasRowId = true;
    }

    private void WriteFile(ColumnInfo column, FileUpload file)
    {
        _fileBytes = (_fileBytes ?? 0) + (file.Content.CanSeek ? file.Content.Length - file.Content.Position : 0);
        if (_fileBytes > MultipartBody.MaxBytes)
        {
            throw MultipartBody.TooLarge();
        }

        string id = column.Type is null || column.IsAttachment
            ? Guid.NewGuid().ToString("N")
            : throw new ArgumentException($"The {column} is a {column.Type?.Value}, and cannot take a file.");
        Files.Add(id, file);
        _json.AppendJsonString($"cid:{id}");
    }
}
