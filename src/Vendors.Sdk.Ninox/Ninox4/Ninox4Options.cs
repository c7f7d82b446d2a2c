using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>The settings of a <see cref="Ninox4Client"/>.</summary>
public sealed class Ninox4Options : NinoxCommonOptions
{
    /// <summary>
    /// The workspace that the key belongs to: twelve letters and digits, the second part of its address's path. Required.
    /// </summary>
    public string? WorkspaceId { get; set; }

    /// <inheritdoc/>
    protected override IReadOnlyList<object?> Destination => [WorkspaceId];

    /// <inheritdoc/>
    protected override void Validate(ICollection<string> problems)
    {
        base.Validate(problems);
        if (string.IsNullOrEmpty(WorkspaceId) || !WorkspaceId.All(char.IsAsciiLetterOrDigit))
        {
            problems.Add("WorkspaceId is required, and is letters and digits: the second part of the path in the workspace's address.");
        }
    }

    /// <inheritdoc/>
    protected override void Bind(SettingsReader settings)
    {
        base.Bind(settings);
        WorkspaceId = settings.GetString(nameof(WorkspaceId)) ?? WorkspaceId;
    }
}
