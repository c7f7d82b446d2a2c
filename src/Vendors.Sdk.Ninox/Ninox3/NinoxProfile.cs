using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

internal sealed class NinoxProfile(NinoxOptions options) : CommonProfile(Name, "https://api.ninox.com", options)
{
    public const string Name = "Ninox";

    private readonly SecretSource? _password = options.DatabasePassword is { } given ? SecretSource.Fixed(given) : options.FetchedPassword;

    public override IReadOnlyList<object?> SharingKey => [.. base.SharingKey, _password?.Identity];

    /// <summary>Whether an array of records is saved as a whole is not known.</summary>
    public static object? ContextFor(int recordCount) => recordCount > 1 ? NotAtomic : null;

    public override VendorProfile Reload(VendorOptions options, HttpClient? httpClient) => new NinoxProfile((NinoxOptions)options);

    public override async ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        if (_password is not null && attempt.Request.Operation.Name is "Databases.Get" or "Databases.UpdateSchema")
        {
            attempt.SetSecretHeader("nx-password", await _password.GetAsync(attempt, cancellationToken).ConfigureAwait(false));
        }

        await base.PrepareAsync(attempt, cancellationToken).ConfigureAwait(false);
    }

    public override ErrorReport? ReadError(ApiReply reply) => reply.IsSuccess ? null : ReadRefusal(reply, status => status switch
    {
        401 => "Check the key, and that BaseAddress names the cloud that issued it. A Ninox 4 key needs Ninox4Client.",
        403 => "A private cloud's key needs the admin role for anything but records. A protected database needs DatabasePassword.",
        500 when reply.Request.Operation.Name is "Records.Save" or "Records.Update" =>
            "Ninox also answers 500 to a field that is unknown, read-only or a formula.",
        _ => null,
    });

    // A reply that names fewer records than were sent does not show that all were saved.
    public override bool ConfirmsWrite(ApiReply reply) => RunsScript(reply)
        ? ScriptReplies.IsMarked(ErrorBody.Parse(reply))
        : reply.Request.Operation.Name is not ("Records.Save" or "Records.Update") && base.ConfirmsWrite(reply);
}
