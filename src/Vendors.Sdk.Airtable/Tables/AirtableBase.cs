using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Airtable;

/// <summary>The tables of one base. Cells are read and written by field id, so a rename between two calls breaks nothing.</summary>
public class AirtableBase : TableSet
{
    /// <summary>Creates a base for mocking, which can send nothing.</summary>
    protected AirtableBase()
    {
    }

    internal AirtableBase(AirtableClient client, string baseId, DisplayText? display)
        : base(new AirtableDriver(client, baseId, display))
    {
    }

    /// <summary>The base's id.</summary>
    public virtual string Id => Own.BaseId;

    private AirtableDriver Own => (AirtableDriver)Driver;

    /// <summary>
    /// The same tables with every column as the text that Airtable displays, whose form can change. They cannot be written, and a filter
    /// that is not raw is tested against that text on arrival.
    /// </summary>
    /// <param name="timeZone">An IANA name, such as <c>Europe/Paris</c>.</param>
    /// <param name="locale">A locale, such as <c>en-gb</c>.</param>
    public virtual TableSet AsDisplayText(string timeZone, string locale)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(timeZone);
        ArgumentException.ThrowIfNullOrWhiteSpace(locale);
        return new AirtableBase(Own.Client, Id, new DisplayText(timeZone, locale));
    }

    /// <summary>Adds a file from a public address to a cell, and keeps its others. See <see cref="AttachmentService.AddAsync"/>.</summary>
    public virtual async Task AddFileAsync(
        string table,
        RecordId recordId,
        TableColumnRef column,
        AttachmentUrl file,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Own.Pipeline.EnsureAllowed(RecordService.UpdateOperation);
        TableDescription described = await DescribeAsync(table, cancellationToken).ConfigureAwait(false);
        var cell = new AttachmentCell(Id, described.Id, recordId.ToString(), described.Column(column).Id);
        await Own.Client.Attachments.AddAsync(cell, file, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>
    /// Reads what a webhook has gathered since a checkpoint, oldest first. Reading also gives the webhook seven more days.
    /// </summary>
    /// <param name="webhookId">A webhook of this base.</param>
    /// <param name="checkpoint">Where the last read of this webhook ended; null for its beginning.</param>
    /// <param name="options">
    /// With <see cref="RequestOptions.AllowPartial"/>, a gap is a change of kind <c>Lost</c>, not an exception.
    /// </param>
    /// <param name="cancellationToken">Stops the read.</param>
    /// <exception cref="WebhookChangesLostException">Changes have aged out, or the webhook has expired or failed.</exception>
    public virtual ChangeFeed<WebhookChange> ReadWebhookChangesAsync(
        string webhookId, SyncCheckpoint? checkpoint, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(webhookId);
        var listing = new Listing(AirtableProfile.Name, "Webhooks.ReadChanges", Id, webhookId);

        // The iterator joins this token with the one that the feed is enumerated with.
        return SyncRun.Create(listing, checkpoint, TimeSpan.Zero, Own.Pipeline.Options.TimeProvider, (run, _) =>
            new WebhookFeed(Own.Client, this, webhookId, options).ReadAsync(run, cancellationToken));
    }
}

/// <summary>Airtable's own settings for the shared builders.</summary>
public static class AirtableTableExtensions
{
    /// <summary>Lets Airtable convert text as best it can. It then creates the choices and linked records that it does not find.</summary>
    public static TableWrite<TRow> Typecast<TRow>(this TableWrite<TRow> write) =>
        (write ?? throw new ArgumentNullException(nameof(write))).With(AirtableDriver.Typecast.Name);
}
