namespace Vendors.Sdk.TeamDesk;

/// <summary>The table has no such view. It has a type of its own so that it need not be mistaken for a missing record.</summary>
public class TeamDeskViewNotFoundException(string message, Exception? innerException = null)
    : VendorNotFoundException(message, innerException);
