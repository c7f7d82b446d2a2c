using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

public partial class ButtonService
{
    /// <summary>Lists a sheet's action buttons: those that a mass operation can press, which are all that Ragic lists.</summary>
    /// <remarks><c>GET /{account}/{tab}/{sheetIndex}/metadata/actionButton</c></remarks>
    public virtual Paged<RagicButton> ListAsync(string sheet, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ApiRequest request = Client.Sheet(sheet).Request(ListOperation).AddQuery("category", "massOperation");
        return Paging.Unpaged(Listing.For(Pipeline, request), token => Pipeline.SendAsync(request, ReadButtons, options, token))
            .BoundTo(cancellationToken);
    }

    /// <summary>Presses the button with this id on a record. It may run any script, so it is never sent twice.</summary>
    /// <remarks><c>POST /{account}/{tab}/{sheetIndex}/{recordId}?bId=</c></remarks>
    public virtual Task<RagicActionResult> RunAsync(
        string sheet, RecordId recordId, long buttonId, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ApiRequest request = Client.Sheet(sheet).Request(RunOperation with { Route = RunOperation.Route.Split('?')[0] }, recordId);
        return Pipeline.SendAsync(request.AddQuery("bId", buttonId), RagicActionResult.Read, options, cancellationToken);
    }

    /// <summary>Presses the button with this name on a record, after looking it up among the sheet's buttons.</summary>
    /// <exception cref="ArgumentException">No listed button has this name or id, or several do.</exception>
    public virtual async Task<RagicActionResult> RunAsync(
        string sheet, RecordId recordId, string button, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        Pipeline.EnsureAllowed(RunOperation);
        long id = await FindAsync(sheet, button, options, cancellationToken).ConfigureAwait(false);
        return await RunAsync(sheet, recordId, id, options, cancellationToken).ConfigureAwait(false);
    }

    internal async Task<long> FindAsync(string sheet, string button, RequestOptions? options, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(button);
        var buttons = new NameIndex<RagicButton>("button", $"sheet '{Client.Sheet(sheet)}'");
        await foreach (RagicButton listed in ListAsync(sheet, options, cancellationToken).ConfigureAwait(false))
        {
            buttons.Add(listed, listed.Name, listed.Id);
        }

        return long.Parse(buttons.Get(button).Id, System.Globalization.CultureInfo.InvariantCulture);
    }

    private static IReadOnlyList<RagicButton> ReadButtons(ApiReply reply) =>
        reply.ReadJson(RagicModels.Default.RagicButtonList).ActionButtons is { } buttons
            && buttons.All(button => long.TryParse(button.Id, out _))
            ? buttons
            : throw new JsonException("It is not a list of buttons with their ids.");
}
