namespace Vendors.Sdk.Testing;

/// <summary>Ends a route early, with a whole reply or with a status and message to put in the vendor's error shape.</summary>
internal sealed class SandboxRejection : Exception
{
    public SandboxRejection(int status, string message)
        : base(message)
    {
        Status = status;
    }

    public SandboxRejection(SandboxReply reply)
    {
        Reply = reply;
        Status = reply.Status;
    }

    public int Status { get; }

    public SandboxReply? Reply { get; }

    /// <summary>A 501, for what the vendor may do but the sandbox cannot.</summary>
    public static SandboxRejection NotSimulated(string message) => new(501, $"{message} {StubTable.Advice}");
}
