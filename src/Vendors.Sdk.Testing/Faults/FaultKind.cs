namespace Vendors.Sdk.Testing;

internal enum FaultKind
{
    TooManyRequests,
    ServerError,
    ServerErrorAfterApplying,
    HtmlErrorPage,
    ConnectionRefused,
    ConnectionReset,
    DroppedReply,
    CutBody,
    StalledBody,
    Delay,
}
