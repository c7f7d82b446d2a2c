using System.Collections;
using System.Collections.ObjectModel;
using System.Data;
using System.Data.Common;
using System.Diagnostics.CodeAnalysis;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>A query's records as an ADO.NET reader. It holds one page at a time.</summary>
internal sealed class TableDataReader : DbDataReader, IDbColumnSchemaGenerator
{
    private const DynamicallyAccessedMemberTypes FieldTypeMembers =
        DynamicallyAccessedMemberTypes.PublicFields | DynamicallyAccessedMemberTypes.PublicProperties;

    private readonly IReadOnlyList<TableColumn> _columns;
    private readonly string[] _names;
    private readonly NameIndex<TableColumn> _byName = new("column", "the reader");
    private readonly CancellationTokenSource _stop;
    private readonly IAsyncEnumerator<TableRecord> _records;
    private TableRecord? _current;
    private bool _hasRows;
    private bool _hasStarted;
    private bool _isClosed;

    private TableDataReader(IReadOnlyList<TableColumn> columns, Paged<TableRecord> records, CancellationToken cancellationToken)
    {
        _columns = columns;
        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        _records = records.GetAsyncEnumerator(_stop.Token);

        // A database needs distinct names, so namesakes carry their ids.
        ILookup<string, TableColumn> namesakes = columns.ToLookup(column => column.Name, StringComparer.OrdinalIgnoreCase);
        _names = [.. columns.Select(column => namesakes[column.Name].Skip(1).Any() ? $"{column.Name} [{column.Id}]" : column.Name)];
        foreach ((TableColumn column, string name) in columns.Zip(_names))
        {
            _byName.Add(column, [name, .. column.Aliases]);
        }
    }

    public override int Depth => 0;

    public override int FieldCount => _columns.Count;

    public override bool HasRows => _hasRows;

    public override bool IsClosed => _isClosed;

    public override int RecordsAffected => -1;

    private TableRecord Current => _current ?? throw new InvalidOperationException("The reader is on no row. Call Read first.");

    public override object this[int ordinal] => GetValue(ordinal);

    public override object this[string name] => GetValue(GetOrdinal(name));

    /// <summary>Reads the first page, so that a refusal comes now and <see cref="HasRows"/> is known.</summary>
    public static async Task<DbDataReader> OpenAsync(
        IReadOnlyList<TableColumn> columns, Paged<TableRecord> records, CancellationToken cancellationToken)
    {
        var reader = new TableDataReader(columns, records, cancellationToken);
        try
        {
            reader._hasRows = await reader._records.MoveNextAsync().ConfigureAwait(false);
            return reader;
        }
        catch
        {
            await reader.CloseAsync().ConfigureAwait(false);
            throw;
        }
    }

    public override async Task<bool> ReadAsync(CancellationToken cancellationToken)
    {
        ObjectDisposedException.ThrowIf(_isClosed, this);
        cancellationToken.ThrowIfCancellationRequested();
        using CancellationTokenRegistration link = cancellationToken.Register(_stop.Cancel);
        _current = null;
        bool hasRow = _hasStarted ? _hasRows && await _records.MoveNextAsync().ConfigureAwait(false) : _hasRows;
        _hasStarted = true;
        _current = hasRow ? _records.Current : null;
        return hasRow;
    }

    // DataTable and Dapper read synchronously. A page is fetched on no synchronization context, so the wait cannot deadlock.
    public override bool Read() => ReadAsync(CancellationToken.None).GetAwaiter().GetResult();

    public override bool NextResult() => false;

    public override async Task CloseAsync()
    {
        if (_isClosed)
        {
            return;
        }

        _isClosed = true;
        _current = null;
        await _records.DisposeAsync().ConfigureAwait(false);
        _stop.Dispose();
    }

    public override void Close() => CloseAsync().GetAwaiter().GetResult();

    public override async ValueTask DisposeAsync()
    {
        await CloseAsync().ConfigureAwait(false);
        await base.DisposeAsync().ConfigureAwait(false);
    }

    public override string GetName(int ordinal) => _names[ordinal];

    public override int GetOrdinal(string name)
    {
        TableColumn column = _byName.Get(name);
        return _columns.Index().First(known => ReferenceEquals(known.Item, column)).Index;
    }

    public override string GetDataTypeName(int ordinal) => _columns[ordinal].VendorType ?? _columns[ordinal].Kind.ToString();

    [return: DynamicallyAccessedMembers(FieldTypeMembers)]
    public override Type GetFieldType(int ordinal) => DbValues.TypeOf(_columns[ordinal]);

    public override object GetValue(int ordinal) => DbValues.ToDatabase(Current, _columns[ordinal]);

    public override int GetValues(object[] values)
    {
        int count = Math.Min(values.Length, FieldCount);
        for (int ordinal = 0; ordinal < count; ordinal++)
        {
            values[ordinal] = GetValue(ordinal);
        }

        return count;
    }

    public override bool IsDBNull(int ordinal) => Current[_columns[ordinal]] is null or Array { Length: 0 };

    public override T GetFieldValue<T>(int ordinal) => typeof(T) == typeof(object) || typeof(T) == typeof(string)
        ? (T)(typeof(T) == typeof(string) ? GetString(ordinal) : GetValue(ordinal))
        : Current.Get<T>(_columns[ordinal]);

    public override string GetString(int ordinal) => GetFieldType(ordinal) == typeof(string) || IsDBNull(ordinal)
        ? (string)GetValue(ordinal)
        : Current.Get<string>(_columns[ordinal]);

    public override bool GetBoolean(int ordinal) => GetFieldValue<bool>(ordinal);

    public override byte GetByte(int ordinal) => checked((byte)GetInt32(ordinal));

    public override short GetInt16(int ordinal) => checked((short)GetInt32(ordinal));

    public override int GetInt32(int ordinal) => GetFieldValue<int>(ordinal);

    public override long GetInt64(int ordinal) => GetFieldValue<long>(ordinal);

    public override decimal GetDecimal(int ordinal) => GetFieldValue<decimal>(ordinal);

    public override double GetDouble(int ordinal) => GetFieldValue<double>(ordinal);

    public override float GetFloat(int ordinal) => (float)GetDouble(ordinal);

    public override DateTime GetDateTime(int ordinal) => GetFieldValue<DateTime>(ordinal);

    public override Guid GetGuid(int ordinal) => GetFieldValue<Guid>(ordinal);

    public override char GetChar(int ordinal) =>
        GetString(ordinal) is [var only] ? only : throw new InvalidCastException($"The {_columns[ordinal]} does not hold one character.");

    public override long GetChars(int ordinal, long dataOffset, char[]? buffer, int bufferOffset, int length)
    {
        string text = GetString(ordinal);
        if (buffer is null)
        {
            return text.Length;
        }

        int start = (int)Math.Min(dataOffset, text.Length);
        int count = Math.Min(length, text.Length - start);
        text.CopyTo(start, buffer, bufferOffset, count);
        return count;
    }

    public override long GetBytes(int ordinal, long dataOffset, byte[]? buffer, int bufferOffset, int length) =>
        throw new InvalidCastException($"The {_columns[ordinal]} holds no bytes. Download a file with TableSet.DownloadAsync.");

    public override IEnumerator GetEnumerator() => new DbEnumerator(this);

    public ReadOnlyCollection<DbColumn> GetColumnSchema() =>
        new([.. Enumerable.Range(0, FieldCount).Select(ordinal => new Described(this, ordinal))]);

    [UnconditionalSuppressMessage(
        "Trimming", "IL2111", Justification = "The column only stores Type objects; none of their members is reflected on.")]
    public override DataTable GetSchemaTable()
    {
        var schema = new DataTable("SchemaTable");
        schema.Columns.Add(SchemaTableColumn.ColumnName, typeof(string));
        schema.Columns.Add(SchemaTableColumn.ColumnOrdinal, typeof(int));
        schema.Columns.Add(SchemaTableColumn.ColumnSize, typeof(int));
        schema.Columns.Add(SchemaTableColumn.DataType, typeof(Type));
        schema.Columns.Add(SchemaTableColumn.AllowDBNull, typeof(bool));
        foreach (DbColumn column in GetColumnSchema())
        {
            schema.Rows.Add(column.ColumnName, column.ColumnOrdinal, -1, column.DataType, column.AllowDBNull);
        }

        return schema;
    }

    private sealed class Described : DbColumn
    {
        public Described(TableDataReader reader, int ordinal)
        {
            ColumnName = reader.GetName(ordinal);
            ColumnOrdinal = ordinal;
            DataType = reader.GetFieldType(ordinal);
            DataTypeName = reader.GetDataTypeName(ordinal);
            AllowDBNull = reader._columns[ordinal].Kind != ColumnKind.Checkbox;
            IsReadOnly = reader._columns[ordinal].IsReadOnly;
        }
    }
}
