using System.Globalization;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

// Each is aimed by ids alone. With no target Ragic presumably takes every record, and its own filters can widen in silence.
public partial class MassOperationService
{
    /// <summary>Locks records, and waits until that is done.</summary>
    /// <returns>The finished tasks, one for each batch of ids.</returns>
    /// <exception cref="ArgumentException">There are no ids.</exception>
    /// <exception cref="OutcomeUnknownException">A task failed or did not end in time, so some of its records may be changed.</exception>
    public virtual Task<IReadOnlyList<RagicTask>> LockAsync(
        string sheet, IEnumerable<RecordId> recordIds, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Begin(LockOperation, sheet, recordIds, options).RunAsync(new() { ["action"] = "lock" }, cancellationToken);

    /// <summary>Unlocks records, and waits until that is done.</summary>
    /// <inheritdoc cref="LockAsync"/>
    public virtual Task<IReadOnlyList<RagicTask>> UnlockAsync(
        string sheet, IEnumerable<RecordId> recordIds, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Begin(LockOperation, sheet, recordIds, options).RunAsync(new() { ["action"] = "unlock" }, cancellationToken);

    /// <summary>Approves records, and waits until that is done.</summary>
    /// <inheritdoc cref="LockAsync"/>
    public virtual Task<IReadOnlyList<RagicTask>> ApproveAsync(
        string sheet, IEnumerable<RecordId> recordIds, string? comment = null, RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Begin(SignOperation, sheet, recordIds, options).RunAsync(Decision("approve", comment), cancellationToken);

    /// <summary>Rejects records, and waits until that is done.</summary>
    /// <inheritdoc cref="LockAsync"/>
    public virtual Task<IReadOnlyList<RagicTask>> RejectAsync(
        string sheet, IEnumerable<RecordId> recordIds, string? comment = null, RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Begin(SignOperation, sheet, recordIds, options).RunAsync(Decision("reject", comment), cancellationToken);

    /// <summary>Presses the button with this name or id on each record, and waits until that is done.</summary>
    /// <inheritdoc cref="LockAsync"/>
    public virtual async Task<IReadOnlyList<RagicTask>> RunButtonAsync(
        string sheet,
        IEnumerable<RecordId> recordIds,
        string button,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        MassRun run = Begin(RunButtonOperation, sheet, recordIds, options);
        long id = await Client.Buttons.FindAsync(sheet, button, options, cancellationToken).ConfigureAwait(false);
        return await run.RunAsync(new() { ["buttonId"] = id }, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Sets the same cells in each record, and waits until that is done. Ragic does not say whether it dropped a value.</summary>
    /// <inheritdoc cref="LockAsync"/>
    public virtual async Task<IReadOnlyList<RagicTask>> UpdateAsync(
        string sheet,
        IEnumerable<RecordId> recordIds,
        TableRow cells,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        MassRun run = Begin(UpdateOperation, sheet, recordIds, options);
        if (cells is not { Id.IsEmpty: true } || !cells.Any())
        {
            throw new ArgumentException("Give a row with at least one cell, and with no id of its own.", nameof(cells));
        }

        TableDescription table = await Client.AsTables().DescribeAsync(sheet, cancellationToken).ConfigureAwait(false);
        JsonNode[] changes = [.. cells.Select(cell => Change(WritableColumn(table, cell.Column), cell.Value))];
        return await run.RunAsync(new() { ["action"] = new JsonArray(changes) }, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Replaces a piece of text in one field of each record, and waits until that is done.</summary>
    /// <inheritdoc cref="LockAsync"/>
    public virtual async Task<IReadOnlyList<RagicTask>> ReplaceAsync(
        string sheet, IEnumerable<RecordId> recordIds, TableColumnRef column, string oldText, string newText, RequestOptions? options =
            null,
        CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(oldText);
        ArgumentNullException.ThrowIfNull(newText);
        MassRun run = Begin(ReplaceOperation, sheet, recordIds, options);
        TableDescription table = await Client.AsTables().DescribeAsync(sheet, cancellationToken).ConfigureAwait(false);
        var change =
            new JsonObject { ["field"] = IdOf(WritableColumn(table, column)), ["valueReplaced"] = oldText, ["valueNew"] = newText };
        return await run.RunAsync(new() { ["action"] = new JsonArray(change) }, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Reads the state of a task, such as one that a mass operation stopped waiting for.</summary>
    /// <remarks><c>GET /{account}?taskId=</c></remarks>
    public virtual Task<RagicTask> GetTaskAsync(
        string taskId, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(taskId);
        ApiRequest request = new ApiRequest(GetTaskOperation, Client.Settings.Account!).AddQuery("api", "").AddQuery("taskId", taskId);
        return Pipeline.SendAsync(request, ReadTask, options, cancellationToken);
    }

    private static RagicTask ReadTask(ApiReply reply) => reply.ReadJson(RagicModels.Default.RagicTask) is { Status: not null } task
        ? task
        : throw new System.Text.Json.JsonException("It has no status.");

    private static JsonObject Decision(string action, string? comment) =>
        comment is null ? new() { ["action"] = action } : new() { ["action"] = action, ["comment"] = comment };

    private static long IdOf(TableColumn column) => long.Parse(column.Id, CultureInfo.InvariantCulture);

    private static TableColumn WritableColumn(TableDescription table, TableColumnRef name) => table.Column(name) switch
    {
        { IsReadOnly: false, Kind: not (ColumnKind.SubTable or ColumnKind.FileList) } column => column,
        var column => throw new ArgumentException($"A mass operation cannot set {column}."),
    };

    // A list goes as a JSON array inside a string.
    private JsonObject Change(TableColumn column, object? value)
    {
        object? fitted = ValueRules.Fit(value, column);
        string text = fitted is object[] items ? PlainJson.Format(items) : Client.Driver.Cells.ToText(fitted, column);
        return new() { ["field"] = IdOf(column), ["value"] = text };
    }

    private MassRun Begin(Operation operation, string sheet, IEnumerable<RecordId> recordIds, RequestOptions? options)
    {
        Pipeline.EnsureAllowed(operation);
        ArgumentNullException.ThrowIfNull(recordIds);
        string[] ids = [.. recordIds.Distinct().Select(SheetAddress.NumberOf)];
        return ids.Length > 0
            ? new MassRun(this, Pipeline, Client.Sheet(sheet).Request(operation), ids, options)
            : throw new ArgumentException("There are no record ids. Ragic would take that to mean every record.", nameof(recordIds));
    }
}
