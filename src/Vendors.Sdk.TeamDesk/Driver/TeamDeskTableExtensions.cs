using Vendors.Sdk.Tables;

namespace Vendors.Sdk.TeamDesk;

/// <summary>TeamDesk's own options, on the builders that <see cref="TeamDeskClient.AsTables"/> gives.</summary>
public static class TeamDeskTableExtensions
{
    /// <summary>Bypasses the recycle bin. A purged record cannot be restored, and no sync is told of it.</summary>
    public static TableDelete Purge(this TableDelete delete)
    {
        ArgumentNullException.ThrowIfNull(delete);
        return delete.With(TeamDeskDriver.Purge.Name);
    }
}
