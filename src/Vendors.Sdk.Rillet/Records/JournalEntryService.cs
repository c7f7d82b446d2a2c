using System.Text.Json.Nodes;

namespace Vendors.Sdk.Rillet;

public partial class JournalEntryService
{
    private const string ForeignAmount = "original_transaction_amount";

    /// <summary>Reads a journal entry, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>
    /// A reply does not show a line's VAT code, so set that again where there was one.
    /// Rillet has no version check: a change that someone makes between the read and the write is overwritten.
    /// </remarks>
    /// <param name="id">Its id.</param>
    /// <param name="change">Such as <c>current => current with { Name = "Accrual" }</c>.</param>
    /// <param name="options">Settings for both calls.</param>
    /// <param name="cancellationToken">Cancels the calls.</param>
    /// <exception cref="ArgumentException">A line holds what an update cannot repeat, and the change did not say what to do.</exception>
    public virtual async Task<JournalEntry> ModifyAsync(
        string id,
        Func<JournalEntryUpdateRequest, JournalEntryUpdateRequest> change,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(change);
        Pipeline.EnsureAllowed(UpdateOperation);
        JournalEntryUpdateRequest current = await Modification
            .ReadAsync(Pipeline, new(GetOperation, id), UpdateBody, Trim, options, cancellationToken).ConfigureAwait(false);
        JournalEntryUpdateRequest changed = Modification.Apply(change, current);
        if (changed.Items?.Any(line => line.AdditionalProperties.ContainsKey(ForeignAmount)) == true)
        {
            throw new ArgumentException(
                $"A line was booked in another currency, and an update cannot repeat its '{ForeignAmount}'. Nothing was written. "
                    + "To give that up, replace the line with a new one.",
                nameof(change));
        }

        return await UpdateAsync(id, changed, options, cancellationToken).ConfigureAwait(false);
    }

    private static void Trim(JsonObject entry)
    {
        entry.Drop("subsidiary_id", "related_entity", "book_id");
        foreach (JsonObject line in entry.TrimLines("items", "account_id"))
        {
            if (line[ForeignAmount] is null || JsonNode.DeepEquals(line[ForeignAmount], line["amount"]))
            {
                line.Remove(ForeignAmount);
            }
        }
    }
}
