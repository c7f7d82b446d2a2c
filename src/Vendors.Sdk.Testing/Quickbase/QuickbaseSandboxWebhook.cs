namespace Vendors.Sdk.Testing;

/// <summary>A webhook that was set up on a table. The sandbox keeps it, and never calls its address.</summary>
/// <param name="Id">Its action id, which the call that creates it does not return.</param>
/// <param name="Label">Its name.</param>
/// <param name="Url">Where it would post.</param>
/// <param name="When">Its triggers: any of <c>a</c> for added, <c>d</c> for deleted and <c>m</c> for modified.</param>
public sealed record QuickbaseSandboxWebhook(long Id, string Label, Uri Url, string When)
{
    /// <summary>The filter that a record must meet, in Quickbase's query language, or null.</summary>
    public string? Query { get; init; }

    /// <summary>Whether it is switched on.</summary>
    public bool IsActive { get; init; } = true;

    internal QuickbaseSandboxUser? Owner { get; init; }

    internal int[] FieldIds { get; init; } = [];

    /// <summary>The label alone, since an address may hold a secret.</summary>
    public override string ToString() => Label;
}
