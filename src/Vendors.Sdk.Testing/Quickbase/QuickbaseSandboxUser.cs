namespace Vendors.Sdk.Testing;

/// <summary>A user of a <see cref="QuickbaseSandbox"/>.</summary>
public sealed class QuickbaseSandboxUser
{
    internal QuickbaseSandboxUser(string id, string email, string name, string? password)
    {
        Id = id;
        Email = email;
        Name = name;
        Password = password;
    }

    /// <summary>The id, such as <c>100001.sbx1</c>.</summary>
    public string Id { get; }

    /// <summary>The email address, which is also the name to sign in with.</summary>
    public string Email { get; }

    /// <summary>The full name.</summary>
    public string Name { get; }

    internal string? Password { get; }

    internal bool IsDenied { get; set; }

    /// <summary>The email address.</summary>
    public override string ToString() => Email;

    internal bool Is(string idOrEmail) => Id == idOrEmail || Email.Equals(idOrEmail, StringComparison.OrdinalIgnoreCase);
}
