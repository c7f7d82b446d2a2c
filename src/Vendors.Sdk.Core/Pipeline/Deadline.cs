namespace Vendors.Sdk;

/// <summary>A token that fires on the caller's cancellation or after a time on the client's clock, and tells which.</summary>
internal sealed class Deadline : CancellationTokenSource
{
    private readonly CancellationTokenRegistration _link;
    private readonly CancellationToken _caller;

    public Deadline(TimeSpan timeout, TimeProvider clock, CancellationToken cancellationToken)
        : base(timeout, clock)
    {
        _link = cancellationToken.UnsafeRegister(static deadline => ((Deadline)deadline!).Cancel(), this);
        _caller = cancellationToken;
    }

    public bool Expired => IsCancellationRequested && !_caller.IsCancellationRequested;

    protected override void Dispose(bool disposing)
    {
        _link.Dispose();
        base.Dispose(disposing);
    }
}
