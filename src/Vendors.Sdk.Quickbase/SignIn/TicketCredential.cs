using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>A ticket, either given or fetched once with a password.</summary>
internal sealed class TicketCredential : QuickbaseCredential
{
    private const string WrongPassword = "20";
    private const string UnknownUser = "21";

    // Apart from the credential, so that its copies with an app token share it.
    private readonly Session _session;

    public TicketCredential(string ticket) => (_session, Identity) = (new Session { Given = new Pass(Pass.Ticket, ticket) }, ticket);

    public TicketCredential(string userName, string password, int hours) =>
        (_session, Identity) = (new Session { UserName = userName, Password = password, Hours = hours }, userName);

    internal override string Identity { get; }

    public override string ToString() => "Quickbase ticket";

    internal override async Task SignOutAsync(VendorPipeline pipeline, CancellationToken cancellationToken)
    {
        Pass? given = Interlocked.Exchange(ref _session.Given, null);
        _session.End("this credential has signed out");
        if ((await _session.Slot.TakeAsync().WaitAsync(cancellationToken).ConfigureAwait(false) ?? given) is { } pass)
        {
            await TicketCalls.SignOutAsync(pipeline, pass.Secret, cancellationToken).ConfigureAwait(false);
        }
    }

    private protected override ValueTask<Pass> GetPassAsync(PassRequest request, CancellationToken cancellationToken) =>
        _session.Given is { } given ? new(given) : new(_session.Slot.GetAsync(request, () => SignInAsync(request), cancellationToken));

    private async Task<Pass> SignInAsync(PassRequest request)
    {
        string password = _session.Password
            ?? throw request.Refusal($"{_session.Ending}, and no password is kept. Make a new credential to sign in again.");
        try
        {
            DateTimeOffset expires = request.Options.TimeProvider.GetUtcNow().AddHours(_session.Hours);
            string ticket = await TicketCalls.AuthenticateAsync(request.Pipeline, _session.UserName, password, _session.Hours).ConfigureAwait(false);
            _session.End("the ticket has expired", unlessEnded: true);
            return new Pass(Pass.Ticket, ticket, expires);
        }
        catch (VendorAuthenticationException error) when (error.ErrorCode is WrongPassword or UnknownUser)
        {
            // Trying it again at every call would get the account locked. Other refusals say nothing against the password.
            _session.End("Quickbase refused the user name or password");
            throw;
        }
    }

    private sealed class Session
    {
        public Pass? Given;

        public PassSlot Slot { get; } = new();

        public string UserName { get; init; } = "";

        public int Hours { get; init; }

        public string? Password { get; set; }

        /// <summary>What to say when a ticket is wanted and there is no password left.</summary>
        public string? Ending { get; private set; }

        public void End(string why, bool unlessEnded = false)
        {
            Ending = unlessEnded ? Ending ?? why : why;
            Password = null;
        }
    }
}
