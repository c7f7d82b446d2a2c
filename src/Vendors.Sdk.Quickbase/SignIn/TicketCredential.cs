using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>A ticket that was given, or one fetched with a password: once, or again whenever it ends.</summary>
internal sealed class TicketCredential : QuickbaseCredential
{
    private const string WrongPassword = "20";
    private const string UnknownUser = "21";
    private const string WasRefused = "Quickbase refused the user name or password";

    // Apart from the credential, so that its copies with an app token share it.
    private readonly Session _session;

    public TicketCredential(SecretSource ticket)
    {
        _session = new Session { Given = ticket };
        Identity = ticket.Identity;
        SharingIdentity = ticket.Identity;
    }

    private TicketCredential(string userName, SecretSource password, int hours, bool lasts, SecretSource? ticket)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(userName);
        ArgumentOutOfRangeException.ThrowIfLessThan(hours, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(hours, 4380);
        Identity = TicketCalls.CheckText(userName, nameof(userName));
        SharingIdentity = Guid.NewGuid().ToString();
        _session = new Session { UserName = userName, Password = password, Hours = hours, Lasts = lasts, Given = ticket };
    }

    internal override string Identity { get; }

    internal override string SharingIdentity { get; }

    /// <summary>Signs in once, and then drops the password.</summary>
    public static TicketCredential Once(string userName, SecretSource password, int hours) =>
        new(userName, password, hours, lasts: false, ticket: null);

    /// <summary>Signs in whenever it has no ticket that works, starting from the given one if there is any.</summary>
    public static TicketCredential Lasting(string userName, SecretSource password, int hours, string? ticket) =>
        new(userName, password, hours, lasts: true, ticket is null ? null : CheckTicket(ticket));

    public static SecretSource Check(string password)
    {
        ArgumentException.ThrowIfNullOrEmpty(password);
        return SecretSource.Fixed(TicketCalls.CheckText(password, nameof(password)));
    }

    public static SecretSource CheckTicket(string ticket) => SecretSource.Fixed(HeaderRules.CheckToken(ticket, "ticket", nameof(ticket)));

    public override string ToString() => "Quickbase ticket";

    internal override bool Renew(Attempt refused)
    {
        if (!_session.Lasts || _session.Password is null)
        {
            return false;
        }

        _session.Given = null;
        _session.Slot.Drop(refused.Credential);
        return true;
    }

    internal override async Task SignOutAsync(VendorPipeline pipeline, CancellationToken cancellationToken)
    {
        SecretSource? given = Interlocked.Exchange(ref _session.Given, null);
        _session.End("this credential has signed out");
        string? ticket = (await _session.Slot.TakeAsync().WaitAsync(cancellationToken).ConfigureAwait(false))?.Secret;
        if (ticket is null && given is not null)
        {
            ticket = await given.GetNewestAsync(pipeline, cancellationToken).ConfigureAwait(false);
        }

        if (ticket is not null)
        {
            await TicketCalls.SignOutAsync(pipeline, ticket, cancellationToken).ConfigureAwait(false);
        }
    }

    private protected override async ValueTask<CachedCredential> GetCachedAsync(
        CredentialRequest request, CancellationToken cancellationToken) =>
        _session.Given is { } given
            ? _session.GivenTicket.For(await given.GetAsync(request.Attempt, cancellationToken).ConfigureAwait(false))
            : await _session.Slot.GetAsync(request, () => SignInAsync(request), cancellationToken).ConfigureAwait(false);

    private async Task<CachedCredential> SignInAsync(CredentialRequest request)
    {
        SecretSource source = _session.Password
            ?? throw request.Refusal($"{_session.Ending}, and no password is kept. Make a new credential to sign in again.");
        string password = await source.GetNewestAsync(request.Pipeline, CancellationToken.None).ConfigureAwait(false);
        if (password == _session.RefusedPassword)
        {
            throw request.Refusal($"{WasRefused}. It is not tried again, which could lock the account, until the password changes.");
        }

        try
        {
            DateTimeOffset expires = request.Options.TimeProvider.GetUtcNow().AddHours(_session.Hours);
            string ticket =
                await TicketCalls.AuthenticateAsync(request.Pipeline, _session.UserName, password, _session.Hours).ConfigureAwait(false);
            if (!_session.Lasts)
            {
                _session.End("the ticket has expired", unlessEnded: true);
            }

            return new CachedCredential(CachedCredential.Ticket, ticket, expires);
        }
        catch (VendorAuthenticationException error) when (error.ErrorCode is WrongPassword or UnknownUser)
        {
            // Trying it again at every call would get the account locked. Other refusals say nothing against the password.
            if (_session.Lasts)
            {
                _session.RefusedPassword = password;
            }
            else
            {
                _session.End(WasRefused);
            }

            throw;
        }
    }

    private sealed class Session
    {
        public SecretSource? Given;

        public PerSecret<CachedCredential> GivenTicket { get; } = new(
            static ticket => new CachedCredential(CachedCredential.Ticket, ticket!));

        public CredentialCache Slot { get; } = new();

        public string UserName { get; init; } = "";

        public int Hours { get; init; }

        /// <summary>Whether the password is kept, to sign in again.</summary>
        public bool Lasts { get; init; }

        public SecretSource? Password { get; set; }

        public string? RefusedPassword { get; set; }

        /// <summary>What to say when a ticket is wanted and there is no password left.</summary>
        public string? Ending { get; private set; }

        public void End(string why, bool unlessEnded = false)
        {
            Ending = unlessEnded ? Ending ?? why : why;
            Password = null;
        }
    }
}
