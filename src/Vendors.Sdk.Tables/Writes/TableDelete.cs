using System.Collections.Immutable;

namespace Vendors.Sdk.Tables;

/// <summary>A delete from one table: by a filter, by ids, by both, or of everything. Each call returns a new builder.</summary>
public class TableDelete
{
    private readonly DeleteSpec? _spec;

    internal TableDelete(DeleteSpec spec) => _spec = spec;

    /// <summary>Creates a delete for mocking: its building methods return itself, and you override <see cref="RunAsync"/>.</summary>
    protected TableDelete()
    {
    }

    private DeleteSpec Spec => _spec ?? throw new InvalidOperationException("This delete was created for mocking; override RunAsync.");

    /// <summary>Deletes exactly the records that a query with this condition, and any given earlier, would give.</summary>
    public TableDelete Where(TableFilter filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return Change(spec => spec with { Filter = spec.Filter is null ? filter : spec.Filter & filter });
    }

    /// <summary>Deletes the records with these ids. An empty list deletes nothing.</summary>
    public TableDelete Ids(params RecordId[] ids) => Ids(ids.AsEnumerable());

    /// <inheritdoc cref="Ids(RecordId[])"/>
    public TableDelete Ids(IEnumerable<RecordId> ids)
    {
        RecordId[] given = RecordIdList.Checked(ids);
        return Change(spec => spec with { Ids = (spec.Ids ?? []).AddRange(given) });
    }

    /// <summary>Deletes every record of the table.</summary>
    public TableDelete All() => Change(spec => spec with { IsAll = true });

    /// <summary>Keeps the table's workflows from running, where the vendor can.</summary>
    public TableDelete WithoutWorkflow() => With(TableOption.WithoutWorkflow.Name);

    /// <summary>Sets one of the vendor's <see cref="TableCapabilities.Options"/> by name.</summary>
    /// <exception cref="ArgumentException">The vendor has no such option for a delete.</exception>
    public TableDelete With(string option, string? value = null) =>
        Change(spec => spec with { Target = spec.Target.With(TableOptionTargets.Delete, option, value) });

    /// <summary>Reports after each batch.</summary>
    public TableDelete WithProgress(IProgress<BulkProgress> progress) => Change(spec => spec with { Progress = progress });

    /// <summary>Sets the options of each request.</summary>
    public TableDelete WithOptions(RequestOptions options) => Change(spec => spec with { Target = spec.Target.With(options) });

    /// <summary>Ends the builder with a run that returns its failures, instead of throwing <see cref="PartialFailureException"/>.</summary>
    public virtual PartialTableDelete AllowPartial() => new(Spec);

    /// <summary>Deletes, and returns how many records went. An exception that stops it midway has a <see cref="BulkOutcome"/>.</summary>
    /// <exception cref="ArgumentException">No filter, ids or <see cref="All"/> were given.</exception>
    /// <exception cref="PartialFailureException">Some records were not deleted. The others are.</exception>
    /// <exception cref="OutcomeUnknownException">A reply was lost, so its records may or may not be deleted.</exception>
    public virtual async Task<long> RunAsync(CancellationToken cancellationToken = default) =>
        (await DeleteRun.RunAsync(Spec, allowPartial: false, cancellationToken).ConfigureAwait(false)).DeletedCount;

    private TableDelete Change(Func<DeleteSpec, DeleteSpec> change) => _spec is null ? this : new(change(_spec));
}

/// <summary>A delete that returns the records it could not delete beside its count.</summary>
public class PartialTableDelete
{
    private readonly DeleteSpec? _spec;

    internal PartialTableDelete(DeleteSpec spec) => _spec = spec;

    /// <summary>Creates a delete for mocking: override <see cref="RunAsync"/>.</summary>
    protected PartialTableDelete()
    {
    }

    /// <summary>Deletes, and returns how many records went and which did not.</summary>
    public virtual Task<TableDeleteResult> RunAsync(CancellationToken cancellationToken = default) => DeleteRun.RunAsync(
        _spec ?? throw new InvalidOperationException(
            "This delete was created for mocking; override RunAsync."), allowPartial: true, cancellationToken);
}

/// <summary>What a delete builder has been told.</summary>
internal sealed record DeleteSpec(TableTarget Target)
{
    public TableFilter? Filter { get; init; }

    public ImmutableList<RecordId>? Ids { get; init; }

    public bool IsAll { get; init; }

    public IProgress<BulkProgress>? Progress { get; init; }
}
