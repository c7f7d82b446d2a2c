namespace Vendors.Sdk;

/// <summary>One cell of a record is missing, or cannot be read as the type asked for. The record's other cells are unharmed.</summary>
public class CellConversionException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <summary>The record's id, where the reply has it.</summary>
    public long? RecordId { get; init; }

    /// <summary>The field or column.</summary>
    public string? Field { get; init; }

    /// <inheritdoc/>
    public override string SafeMessage => "A value could not be read.";
}
