namespace Vendors.Sdk.Tool;

/// <summary>A failure whose message is all that the user needs.</summary>
internal sealed class ToolException(string message, Exception? innerException = null) : Exception(message, innerException);

/// <summary>What the process exits with.</summary>
internal static class ExitCode
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int Usage = 2;
    public const int RowsRejected = 3;
    public const int Differs = 4;
    public const int Interrupted = 130;
    public const int OutputClosed = 141;
}
