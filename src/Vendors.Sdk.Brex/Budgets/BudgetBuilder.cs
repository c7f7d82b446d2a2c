using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Brex.BuilderInput;

namespace Vendors.Sdk.Brex;

public partial class BudgetService
{
    /// <summary>
    /// Starts a new budget of <paramref name="amount"/> for each period. It also needs <see cref="BudgetBuilder.Under"/>.
    /// </summary>
    public virtual BudgetBuilder Define(string name, BrexMoney amount, BudgetRecurrence recurrence)
    {
        ArgumentNullException.ThrowIfNull(amount);
        return new(
            this,
            new() { Name = Text(name), Description = name, ParentBudgetId = "", Amount = amount, PeriodRecurrenceType = recurrence },
            null);
    }
}

/// <summary>An immutable description of a budget to create.</summary>
public sealed class BudgetBuilder
{
    private readonly BudgetService _service;
    private readonly BudgetCreateRequest _request;
    private readonly RequestOptions? _options;

    internal BudgetBuilder(BudgetService service, BudgetCreateRequest request, RequestOptions? options)
    {
        _service = service;
        _request = request;
        _options = options;
    }

    /// <summary>The budget that this one sits under. Required.</summary>
    public BudgetBuilder Under(string parentBudgetId) => With(_request with { ParentBudgetId = Text(parentBudgetId) });

    /// <summary>What it is for. Brex requires this, so the default is the name.</summary>
    public BudgetBuilder Description(string description) => With(_request with { Description = Text(description) });

    /// <summary>Adds owners.</summary>
    public BudgetBuilder Owners(params IEnumerable<string> userIds) =>
        With(_request with { OwnerUserIds = [.. _request.OwnerUserIds ?? [], .. userIds] });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public BudgetBuilder Owners(params string[] userIds) => Owners(userIds.AsEnumerable());

    /// <summary>When it starts and ends. Null leaves an end open.</summary>
    public BudgetBuilder Active(DateOnly? start, DateOnly? end = null)
    {
        CheckOrder(start, end);
        return With(_request with { StartDate = start, EndDate = end });
    }

    /// <summary>Your own key, so that running this again, even from another process, creates nothing more.</summary>
    public BudgetBuilder IdempotencyKey(string key) => new(_service, _request, BuilderOptions.WithKey(_options, key));

    /// <summary>Sets the call's timeout or headers.</summary>
    public BudgetBuilder WithOptions(RequestOptions options) => new(_service, _request, BuilderOptions.Merge(_options, options));

    /// <summary>The request as it would be sent.</summary>
    public BudgetCreateRequest Build() => Needed(_request.ParentBudgetId is "" ? null : _request, nameof(Under));

    /// <summary>Creates the budget.</summary>
    /// <exception cref="InvalidOperationException">It has no parent.</exception>
    public Task<Budget> RunAsync(CancellationToken cancellationToken = default) =>
        _service.CreateAsync(Build(), _options, cancellationToken);

    private BudgetBuilder With(BudgetCreateRequest request) => new(_service, request, _options);
}
