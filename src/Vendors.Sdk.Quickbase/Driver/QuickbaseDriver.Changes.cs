using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

internal sealed partial class QuickbaseDriver
{
    public override async IAsyncEnumerable<ChangeNote> ReadChangesAsync(
        ChangeRead changes, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        RecordChanges? listed = await ListChangesAsync(changes, cancellationToken).ConfigureAwait(false);
        changes.MissedDeletes = listed switch
        {
            null => "only an app's administrator is told which records were deleted.",
            { DeletesTruncated: true } => "Quickbase left some deletions out of its list.",
            _ => null,
        };
        foreach (RecordChange change in listed?.Changes.Where(change => change.Type == RecordChangeType.Delete) ?? [])
        {
            yield return new ChangeNote(change.RecordId, IsDeleted: true);
        }

        if (listed is not null && listed.Changes.All(change => change.Type == RecordChangeType.Delete))
        {
            yield break;
        }

        // One query by the time of the last change brings whole pages, where the listed ids could only be read a hundred at a time.
        await foreach (ChangeNote note in base.ReadChangesAsync(changes, cancellationToken).ConfigureAwait(false))
        {
            yield return note;
        }
    }

    // Null means that this user may not ask.
    private async Task<RecordChanges?> ListChangesAsync(ChangeRead changes, CancellationToken cancellationToken)
    {
        DateTimeOffset after = changes.From > DateTimeOffset.UnixEpoch ? changes.From : DateTimeOffset.UnixEpoch;
        try
        {
            return await client.Changes.ListForSyncAsync(
                changes.Read.Table.Id, after, changes.Run, changes.Read.RequestOptions, cancellationToken)
                .ConfigureAwait(false);
        }
        catch (VendorAuthorizationException)
        {
            return null;
        }
    }
}
