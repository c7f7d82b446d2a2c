using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>
/// The settings of a <see cref="TeamDeskClient"/>. TeamDesk states no quota; the default is 100 requests in 10 seconds for each credential.
/// </summary>
public sealed partial class TeamDeskOptions : VendorOptions
{
    /// <summary>The database: what follows <c>/secure/db/</c> in its address, such as <c>21995</c>.</summary>
    public string? DatabaseId { get; set; }

    /// <summary>The host, such as <c>acme.dbflex.net</c> or your own domain. The default is <c>www.teamdesk.net</c>.</summary>
    public string Host { get; set; } = "www.teamdesk.net";

    /// <summary>An API token. It is short for <see cref="Credential"/>; set one of the two.</summary>
    public string? Token { get; set; }

    /// <summary>How to sign in. In configuration, set <c>Token</c>, or <c>Email</c> and <c>Password</c>.</summary>
    public TeamDeskCredential? Credential { get; set; }

    /// <summary>Your names for tables and columns. In configuration, set <c>SchemaFile</c> to a path.</summary>
    public TeamDeskSchema? Schema { get; set; }

    /// <summary>How long a table's columns are trusted before asking whether they changed. The default is 10 minutes.</summary>
    public TimeSpan MetadataLifetime { get; set; } = TimeSpan.FromMinutes(10);

    /// <summary>How far a sync reaches back before its checkpoint, for writes that commit late. The default is 5 minutes.</summary>
    public TimeSpan SyncOverlap { get; set; } = TimeSpan.FromMinutes(5);

    /// <inheritdoc/>
    protected override IReadOnlyList<object?> Destination => [Host, DatabaseId];

    /// <inheritdoc/>
    protected override void ClearCredentials()
    {
        Credential = null;
        Token = null;
    }

    /// <inheritdoc/>
    protected override void Validate(ICollection<string> problems)
    {
        ArgumentNullException.ThrowIfNull(problems);

        // No value is quoted: a pasted API address can hold a token.
        if (DatabaseId is null || !DatabaseIdForm().IsMatch(DatabaseId))
        {
            problems.Add("DatabaseId must be just the number that follows /secure/db/ in the database's address, such as 21995.");
        }

        if (Uri.CheckHostName(Host) != UriHostNameType.Dns)
        {
            problems.Add("Host must be just a host name, such as acme.dbflex.net. For a port, set BaseAddress.");
        }

        if ((Token is null) == (Credential is null))
        {
            problems.Add(Token is null ? "Token is missing. Set it, or set Credential." : "Set Token or Credential, not both.");
        }
        else if (Token is not null && HeaderRules.FindTokenProblem(Token) is { } problem)
        {
            problems.Add($"Token {problem}");
        }

        if (MetadataLifetime < TimeSpan.Zero && MetadataLifetime != System.Threading.Timeout.InfiniteTimeSpan)
        {
            problems.Add("MetadataLifetime cannot be negative.");
        }

        if (SyncOverlap < TimeSpan.FromSeconds(1))
        {
            problems.Add("SyncOverlap must be at least a second.");
        }
    }

    /// <inheritdoc/>
    protected override void Bind(SettingsReader settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        DatabaseId = settings.GetString(nameof(DatabaseId)) ?? DatabaseId;
        Host = settings.GetString(nameof(Host)) ?? Host;
        Token = settings.GetString(nameof(Token)) ?? Token;
        Credential = (settings.GetString("Email"), settings.GetString("Password")) switch
        {
            (null, null) => Credential,
            ({ } email, { } password) => TeamDeskCredential.Password(email, password),
            _ => throw new InvalidOperationException("TeamDesk's settings must hold both Email and Password, or neither."),
        };
        Schema = settings.GetString("SchemaFile") is { } path ? TeamDeskSchema.Load(path) : Schema;
        MetadataLifetime = settings.GetDuration(nameof(MetadataLifetime)) ?? MetadataLifetime;
        SyncOverlap = settings.GetDuration(nameof(SyncOverlap)) ?? SyncOverlap;
    }

    [GeneratedRegex(@"\A[0-9]{1,19}(-[0-9]{1,19})?\z")]
    private static partial Regex DatabaseIdForm();
}
