using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Quickbase;

public partial class RelationshipService
{
    /// <summary>Starts a new relationship, in which each record of the child table refers to one of the parent.</summary>
    public virtual QuickbaseRelationshipBuilder Define(string childTable, string parentTable) =>
        new(new RelationshipPlan(Client, childTable, parentTable));
}

/// <summary>A new relationship. Each call returns a new builder.</summary>
public sealed class QuickbaseRelationshipBuilder
{
    private readonly RelationshipPlan _plan;

    internal QuickbaseRelationshipBuilder(RelationshipPlan plan) => _plan = plan;

    /// <summary>Names the reference field that the child gets.</summary>
    public QuickbaseRelationshipBuilder ReferenceLabel(string label) => new(_plan with { Label = label });

    /// <summary>Shows these fields of the parent in the child.</summary>
    public QuickbaseRelationshipBuilder Lookup(params IEnumerable<QuickbaseFieldRef> parentFields) =>
        new(_plan with { Lookups = _plan.Lookups.AddRange(parentFields) });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseRelationshipBuilder Lookup(params QuickbaseFieldRef[] parentFields) => Lookup(parentFields.AsEnumerable());

    /// <summary>Gives the parent a field that counts its children, or those that meet a condition.</summary>
    public QuickbaseRelationshipBuilder Count(string label, QuickbaseFilter? where = null) =>
        new(_plan with { Summaries = _plan.Summaries.Add((label, SummaryFunction.Count, null, where)) });

    /// <summary>Gives the parent a field that sums up one field of its children, or of those that meet a condition.</summary>
    public QuickbaseRelationshipBuilder Summary(
        string label, SummaryFunction function, QuickbaseFieldRef childField, QuickbaseFilter? where = null) =>
        function == SummaryFunction.Count
            ? throw new ArgumentException("A count takes no field. Call Count, or use DistinctCount.", nameof(function))
            : new(_plan with { Summaries = _plan.Summaries.Add((label, function, childField, where)) });

    /// <summary>Sets the call's timeout or headers.</summary>
    public QuickbaseRelationshipBuilder WithOptions(RequestOptions options) => new(_plan with { Options = options });

    /// <summary>Creates the relationship. Doing so twice makes two.</summary>
    public async Task<Relationship> RunAsync(CancellationToken cancellationToken = default)
    {
        (QuickbaseClient client, string child, string parent) = _plan;
        List<SummaryFieldRequest> summaries = [];
        foreach ((string label, SummaryFunction function, QuickbaseFieldRef? field, QuickbaseFilter? where) in _plan.Summaries)
        {
            summaries.Add(new()
            {
                Label = label,
                Function = function,
                FieldId = field is null
                    ? null
                    : await client.ResolveFieldAsync(child, field.Value, cancellationToken).ConfigureAwait(false),
                Where = where is null
                    ? null
                    : await where.RenderAsync(client.Catalog, client.Catalog.Table(child), cancellationToken).ConfigureAwait(false),
            });
        }

        var request = new RelationshipCreateRequest
        {
            ParentTableId = parent,
            ForeignKeyField = _plan.Label is null ? null : new() { Label = _plan.Label },
            LookupFieldIds = _plan.Lookups.IsEmpty
                ? null
                : await client.ResolveFieldsAsync(parent, _plan.Lookups, cancellationToken).ConfigureAwait(false),
            SummaryFields = summaries.Count == 0 ? null : summaries,
        };
        return await client.Relationships.CreateAsync(child, request, _plan.Options, cancellationToken).ConfigureAwait(false);
    }
}

/// <summary>What a relationship builder has been told.</summary>
internal sealed record RelationshipPlan(QuickbaseClient Client, string Child, string Parent)
{
    public RequestOptions? Options { get; init; }

    public string? Label { get; init; }

    public ImmutableList<QuickbaseFieldRef> Lookups { get; init; } = [];

    public ImmutableList<(string Label, SummaryFunction Function, QuickbaseFieldRef? Field, QuickbaseFilter? Where)> Summaries { get; init; } = [];
}
