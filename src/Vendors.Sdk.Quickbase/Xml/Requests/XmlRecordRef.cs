using System.Globalization;

namespace Vendors.Sdk.Quickbase;

/// <summary>Names a record by its id, to which a number converts, or by the value of its table's key field.</summary>
public readonly record struct XmlRecordRef
{
    /// <summary>Names a record by its id.</summary>
    public XmlRecordRef(long recordId)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(recordId);
        RecordId = recordId;
    }

    internal long RecordId { get; }

    internal string? KeyValue { get; private init; }

    /// <summary>Names a record by its id.</summary>
    public static implicit operator XmlRecordRef(long recordId) => new(recordId);

    /// <summary>Names a record by the value of its table's key field.</summary>
    public static XmlRecordRef Key(string value)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(value);
        return new XmlRecordRef { KeyValue = value };
    }

    /// <summary>The key or the id.</summary>
    public override string ToString() => KeyValue ?? RecordId.ToString(CultureInfo.InvariantCulture);
}
