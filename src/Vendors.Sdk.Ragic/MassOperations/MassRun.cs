using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ragic;

/// <summary>One run of a mass operation: queues a task for each batch of ids, and waits for it before the next.</summary>
internal sealed class MassRun(
    MassOperationService service, VendorPipeline pipeline, ApiRequest template, string[] ids, RequestOptions? options)
{
    // The ids travel in the URL.
    private const int IdsPerTask = 200;

    private static readonly TimeSpan FirstWait = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(10);

    private readonly List<RagicTask> _finished = [];

    private RagicOptions Settings => (RagicOptions)pipeline.Options;

    public Task<IReadOnlyList<RagicTask>> RunAsync(JsonObject body, CancellationToken cancellationToken)
    {
        var ledger = new BulkLedger(pipeline, template.Operation);
        return ledger.RunAsync<IReadOnlyList<RagicTask>>(SendAllAsync, (_, _) => _finished);

        async Task SendAllAsync()
        {
            foreach (string[] batch in ids.Chunk(IdsPerTask))
            {
                await ledger.SendAsync(batch.Length, () => SendAsync(batch, body, cancellationToken)).ConfigureAwait(false);
            }
        }
    }

    private static string ReadTaskId(ApiReply reply) =>
        JsonElement.Parse(reply.Utf8Body.Span).Member("taskId").Text() ?? throw new JsonException("It names no task.");

    private async Task<IReadOnlyList<RowFailure>> SendAsync(string[] batch, JsonObject body, CancellationToken cancellationToken)
    {
        ApiRequest request = batch.Aggregate(template.Clone(), (built, id) => built.AddQuery("recordId", id));
        request.Body = RequestBody.FromText(body.ToJsonString(), "application/json");
        string taskId = await pipeline.SendAsync(request, ReadTaskId, options, cancellationToken).ConfigureAwait(false);
        RagicTask task;
        try
        {
            task = await WaitAsync(taskId, cancellationToken).ConfigureAwait(false);
        }
        catch (OperationCanceledException error)
        {
            throw new WriteCanceledException(
                $"The wait for Ragic task {taskId} was cancelled. The task itself goes on.", error, cancellationToken);
        }
        catch (VendorException error)
        {
            throw Unknown($"Ragic queued task {taskId}, whose state could then not be read. {error.Message}", error);
        }

        if (!IsIn(task, "COMPLETED"))
        {
            string state = IsIn(task, "FAILED") ? "failed" : $"is still {task.Status} after {Settings.TaskTimeout}";
            throw Unknown($"Ragic task {taskId} {state}, and does not say which of its records it changed. {task.Message}".TrimEnd(), null);
        }

        _finished.Add(task);
        return [];
    }

    private static bool IsIn(RagicTask task, string state) => state.Equals(task.Status, StringComparison.OrdinalIgnoreCase);

    // The names of the states differ between accounts, so an unknown one is waited out.
    private async Task<RagicTask> WaitAsync(string taskId, CancellationToken cancellationToken)
    {
        long began = Settings.TimeProvider.GetTimestamp();
        for (TimeSpan wait = FirstWait; ; wait = wait * 2 < LongestWait ? wait * 2 : LongestWait)
        {
            await Task.Delay(wait, Settings.TimeProvider, cancellationToken).ConfigureAwait(false);
            RagicTask task = await service.GetTaskAsync(taskId, options, cancellationToken).ConfigureAwait(false);
            if (IsIn(task, "COMPLETED") || IsIn(task, "FAILED") || Settings.TimeProvider.GetElapsedTime(began) >= Settings.TaskTimeout)
            {
                return task;
            }
        }
    }

    private OutcomeUnknownException Unknown(string message, Exception? cause) =>
        new(message, cause) { Vendor = RagicProfile.Name, Operation = template.Operation.Name };
}
