namespace Vendors.Sdk.Testing;

/// <summary>One way for a request to go wrong. Schedule it with <see cref="VendorSandbox.Faults"/>.</summary>
public sealed record SandboxFault
{
    private SandboxFault(FaultKind kind, int status = 0, TimeSpan? time = null)
    {
        Kind = kind;
        Status = status;
        Time = time;
    }

    internal FaultKind Kind { get; }

    internal int Status { get; }

    internal TimeSpan? Time { get; }

    /// <summary>The vendor's rate-limit refusal, with <c>Retry-After</c> if a wait is given. Nothing is applied.</summary>
    public static SandboxFault TooManyRequests(TimeSpan? retryAfter = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(retryAfter ?? default, TimeSpan.Zero, nameof(retryAfter));
        return new(FaultKind.TooManyRequests, time: retryAfter);
    }

    /// <summary>A 5xx in the vendor's error shape. Nothing is applied.</summary>
    public static SandboxFault ServerError(int statusCode = 503) => new(FaultKind.ServerError, Checked(statusCode, 500));

    /// <summary>The request is applied, and then answered with a 5xx.</summary>
    public static SandboxFault ServerErrorAfterApplying(int statusCode = 500) =>
        new(FaultKind.ServerErrorAfterApplying, Checked(statusCode, 500));

    /// <summary>A gateway's HTML page in place of the vendor's reply. Nothing is applied.</summary>
    public static SandboxFault HtmlErrorPage(int statusCode = 502) => new(FaultKind.HtmlErrorPage, Checked(statusCode, 200));

    /// <summary>
    /// The connection is refused, so the client can know that nothing was sent. A <see cref="LoopbackServer"/> has by then
    /// accepted the connection, and resets it; <see cref="LoopbackServer.RefuseConnections"/> gives a true refusal there.
    /// </summary>
    public static SandboxFault ConnectionRefused() => new(FaultKind.ConnectionRefused);

    /// <summary>The connection is reset once the request is sent. Nothing is applied, but the client cannot know that.</summary>
    public static SandboxFault ConnectionReset() => new(FaultKind.ConnectionReset);

    /// <summary>The request is applied, and the connection closes with no reply.</summary>
    public static SandboxFault DroppedReply() => new(FaultKind.DroppedReply);

    /// <summary>The request is applied, and the connection closes halfway through the reply's body.</summary>
    public static SandboxFault CutBody() => new(FaultKind.CutBody);

    /// <summary>The request is applied, and the reply's body stops halfway until the client gives up.</summary>
    public static SandboxFault StalledBody() => new(FaultKind.StalledBody);

    /// <summary>The request is applied, and its reply is held back for this long on the sandbox's clock.</summary>
    public static SandboxFault Delay(TimeSpan time)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero);
        return new(FaultKind.Delay, time: time);
    }

    /// <summary>The fault's name, with its status or time.</summary>
    public override string ToString() => Status != 0 ? $"{Kind}({Status})" : Time is { } time ? $"{Kind}({time})" : Kind.ToString();

    private static int Checked(int statusCode, int lowest)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(statusCode, lowest);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(statusCode, 599);
        return statusCode;
    }
}
