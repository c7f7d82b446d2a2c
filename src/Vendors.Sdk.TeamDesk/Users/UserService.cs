using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

public partial class UserService
{
    /// <summary>Reads the user as whom the credential acts. An unchanged one costs a 304.</summary>
    /// <remarks><c>GET user.json</c></remarks>
    public virtual Task<TeamDeskCurrentUser> GetCurrentAsync(
        RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Client.Catalog.Metadata.ReadAsync(
            Client.Catalog.Request(GetCurrentOperation), TeamDeskModels.Default.TeamDeskCurrentUser, options, cancellationToken);

    /// <summary>Adds a user to the database, or changes one. It needs the ManageUsers right, and is never sent twice.</summary>
    /// <remarks><c>GET setup/user.json</c></remarks>
    public virtual Task<TeamDeskUserSetupResult> SetupAsync(
        TeamDeskUserSetup request, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        return request.Role is not null && string.IsNullOrWhiteSpace(request.Role)
            ? throw new ArgumentException("An empty role would disable the user. Leave it null, or call DisableAsync.", nameof(request))
            : SendAsync(request, options, cancellationToken);
    }

    /// <summary>Takes away a user's role, and with it their access. It needs the ManageUsers right.</summary>
    /// <remarks><c>GET setup/user.json?role=</c></remarks>
    public virtual Task<TeamDeskUserSetupResult> DisableAsync(
        string email, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        SendAsync(new() { Email = email, Role = "" }, options, cancellationToken);

    private static string? Bit(bool? flag) => flag is null ? null : flag.Value ? "1" : "0";

    private static TeamDeskUserSetupResult Decode(ApiReply reply) => reply.ReadJson(TeamDeskModels.Default.TeamDeskUserSetupResult) switch
    {
        { Status: (>= 200 and < 300) or 304 } result => result,
        { Status: >= 400 } result => throw new VendorValidationException(
            $"TeamDesk did not set up the user (status {result.Status}). {string.Join("; ", RowStatus.Messages(ErrorBody.Parse(reply)))}"),
        _ => throw new JsonException("It has no status."),
    };

    private Task<TeamDeskUserSetupResult> SendAsync(TeamDeskUserSetup setup, RequestOptions? options, CancellationToken cancellationToken)
    {
        ApiRequest request = Client.Catalog.Request(SetupOperation)
            .AddQuery("email", new TeamDeskUser { Email = setup.Email, Name = setup.Name }.ToWire())
            .AddQuery("role", setup.Role)
            .AddQuery("defaultSet", Bit(setup.DefaultSet))
            .AddQuery("external", Bit(setup.External))
            .AddQuery("invite", Bit(setup.Invite));
        return Pipeline.SendAsync(request, Decode, options, cancellationToken);
    }
}

/// <summary>A user to add or change. What is null is not sent.</summary>
public sealed record TeamDeskUserSetup
{
    /// <summary>The e-mail address, which identifies the user.</summary>
    public required string Email { get; init; }

    /// <summary>The user's name.</summary>
    public string? Name { get; init; }

    /// <summary>The name of the role to give.</summary>
    public string? Role { get; init; }

    /// <summary>Whether the user is in the database's default set of users.</summary>
    public bool? DefaultSet { get; init; }

    /// <summary>Whether the user is an external one.</summary>
    public bool? External { get; init; }

    /// <summary>Whether TeamDesk sends an invitation. By default it does not.</summary>
    public bool? Invite { get; init; }
}

public sealed partial record TeamDeskCurrentUser
{
    /// <summary>Whether the user may change the database's design.</summary>
    public bool CanCustomizeApplication => Flags.Has(Admin, "CustomizeApplication");

    /// <summary>Whether the user may set up other users.</summary>
    public bool CanManageUsers => Flags.Has(Admin, "ManageUsers");

    /// <summary>Whether the user may skip workflow rules, and sees everyone's deletions.</summary>
    public bool CanManageData => Flags.Has(Admin, "ManageData");
}
