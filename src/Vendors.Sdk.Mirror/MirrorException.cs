namespace Vendors.Sdk.Mirror;

/// <summary>The copy cannot be used as asked: another run has it, it is a copy of something else, or a later release wrote it.</summary>
public class MirrorException(string message, Exception? innerException = null) : VendorException(message, innerException);
