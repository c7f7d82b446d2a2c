using System.Net;

namespace Vendors.Sdk;

/// <summary>A call to a vendor failed. The derived type says how; the message gives the vendor's reason and what to do next.</summary>
public class VendorException(string message, Exception? innerException = null) : Exception(message, innerException)
{
    private Origin _origin;

    /// <summary>The vendor's name, such as the one that starts the client's class name.</summary>
    public string? Vendor { get => _origin.Vendor; init => _origin.Vendor = value; }

    /// <summary>The operation that failed.</summary>
    public string? Operation { get => _origin.Operation; init => _origin.Operation = value; }

    /// <summary>The status of the last reply, or null when none came.</summary>
    public HttpStatusCode? StatusCode { get => _origin.StatusCode; init => _origin.StatusCode = value; }

    /// <summary>The vendor's own code for the error, where it has one.</summary>
    public string? ErrorCode { get => _origin.ErrorCode; init => _origin.ErrorCode = value; }

    /// <summary>The vendor's id for the request, to quote to its support.</summary>
    public string? RequestId { get => _origin.RequestId; init => _origin.RequestId = value; }

    /// <summary>How many attempts were made.</summary>
    public int Attempts { get => _origin.Attempts; init => _origin.Attempts = value; }

    /// <summary>The first 8 KiB of the error reply, or of a write's unreadable reply, with secrets removed.</summary>
    public string? RawBody { get => _origin.RawBody; init => _origin.RawBody = value; }

    /// <summary>Whether the same call is safe to make later and may then succeed.</summary>
    public bool IsTransient { get; init; }

    /// <summary>A sentence fit to show an end user: it holds no ids, addresses or vendor text.</summary>
    public virtual string SafeMessage => "The request could not be completed.";

    /// <summary>Which rows are saved, unknown and unsent, when this stopped a bulk write.</summary>
    public BulkOutcome? Bulk { get => BulkOutcome.Of(this); init => value?.AttachTo(this); }

    /// <inheritdoc/>
    public override string Message => Bulk is { IsComplete: false } bulk ? $"{base.Message} {bulk}" : base.Message;

    /// <summary>Fills in what the thrower did not know.</summary>
    internal VendorException From(in Origin origin)
    {
        _origin.Vendor ??= origin.Vendor;
        _origin.Operation ??= origin.Operation;
        _origin.StatusCode ??= origin.StatusCode;
        _origin.ErrorCode ??= origin.ErrorCode;
        _origin.RequestId ??= origin.RequestId;
        _origin.RawBody ??= origin.RawBody;
        _origin.Attempts = Math.Max(_origin.Attempts, origin.Attempts);
        return this;
    }

    internal record struct Origin(
        string? Vendor, string? Operation, HttpStatusCode? StatusCode, string? RequestId, int Attempts, string? ErrorCode =
            null, string? RawBody = null);
}
