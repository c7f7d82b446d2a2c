using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vendors.Sdk.TeamDesk;

/// <summary>The value of a user column. To write one, the address is enough.</summary>
[JsonConverter(typeof(TeamDeskUserConverter))]
public sealed record TeamDeskUser
{
    /// <summary>The e-mail address.</summary>
    public string? Email { get; init; }

    /// <summary>The name.</summary>
    public string? Name { get; init; }

    /// <summary>Reads <c>Ann Lee &lt;ann@example.com&gt;</c>, a bare address or a bare name.</summary>
    public static TeamDeskUser Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        text = text.Trim();
        int open = text.LastIndexOf('<');
        if (open < 0 || !text.EndsWith('>'))
        {
            return text.Contains('@', StringComparison.Ordinal) ? new() { Email = text } : new() { Name = text };
        }

        string name = text[..open].Trim();
        return new() { Email = text[(open + 1)..^1], Name = name is ['"', .. var quoted, '"'] ? quoted : name.Length > 0 ? name : null };
    }

    /// <summary>The user as TeamDesk shows one.</summary>
    public override string ToString() => Name is null || Email is null ? Email ?? Name ?? "" : $"{Name} <{Email}>";

    internal string CheckedEmail() => string.IsNullOrEmpty(Email) || Email.Any(c => c is '<' or '>' or '"' or ',' || char.IsWhiteSpace(c))
        ? throw new ArgumentException("A user needs one bare e-mail address, such as ann@example.com.")
        : Urls.CheckText(Email);

    internal string ToWire() => string.IsNullOrWhiteSpace(Name) ? CheckedEmail()
        : Name.Any(c => c is '"' or '\\' or '<' or '>' || char.IsControl(c))
            ? throw new ArgumentException(
                "A user's name cannot hold a quote, backslash, angle bracket or line break: TeamDesk has no known escape.")
            : $"\"{Urls.CheckText(Name)}\" <{CheckedEmail()}>";
}

/// <summary>Reads and writes a <see cref="TeamDeskUser"/> as one string. It is public so that your own JSON context can reach it.</summary>
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public sealed class TeamDeskUserConverter : JsonConverter<TeamDeskUser>
{
    /// <inheritdoc/>
    public override TeamDeskUser Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        TeamDeskUser.Parse(reader.GetString()!);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, TeamDeskUser value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}
