using System.Runtime.CompilerServices;
using static Vendors.Sdk.Brex.BuilderInput;

namespace Vendors.Sdk.Brex;

public partial class ExpenseService
{
    /// <summary>Starts a search of all expenses.</summary>
    public virtual ExpenseSearch Search() => new(this, new(), null);
}

/// <summary>An immutable expense search. An expense must pass every filter, and may match any of one filter's values.</summary>
public sealed class ExpenseSearch
{
    private readonly ExpenseService _service;
    private readonly ExpenseListOptions _query;
    private readonly RequestOptions? _options;

    internal ExpenseSearch(ExpenseService service, ExpenseListOptions query, RequestOptions? options)
    {
        _service = service;
        _query = query;
        _options = options;
    }

    /// <summary>Only these users' expenses.</summary>
    public ExpenseSearch ForUsers(params IEnumerable<string> userIds) => With(_query with { UserIds = Widen(_query.UserIds, userIds) });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public ExpenseSearch ForUsers(params string[] userIds) => ForUsers(userIds.AsEnumerable());

    /// <summary>Only those charged to these budgets or spend limits.</summary>
    public ExpenseSearch InBudgets(params IEnumerable<string> budgetIds) =>
        With(_query with { BudgetIds = Widen(_query.BudgetIds, budgetIds) });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public ExpenseSearch InBudgets(params string[] budgetIds) => InBudgets(budgetIds.AsEnumerable());

    /// <summary>Only those of these legal entities.</summary>
    public ExpenseSearch ForEntities(params IEnumerable<string> entityIds) =>
        With(_query with { SpendingEntityIds = Widen(_query.SpendingEntityIds, entityIds) });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public ExpenseSearch ForEntities(params string[] entityIds) => ForEntities(entityIds.AsEnumerable());

    /// <summary>Only the parts of these itemized expenses.</summary>
    public ExpenseSearch PartsOf(params IEnumerable<string> expenseIds) =>
        With(_query with { ParentExpenseIds = Widen(_query.ParentExpenseIds, expenseIds) });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public ExpenseSearch PartsOf(params string[] expenseIds) => PartsOf(expenseIds.AsEnumerable());

    /// <summary>Only these types.</summary>
    public ExpenseSearch OfType(params IEnumerable<ExpenseType> types) =>
        With(_query with { ExpenseTypes = Widen(_query.ExpenseTypes, types) });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public ExpenseSearch OfType(params ExpenseType[] types) => OfType(types.AsEnumerable());

    /// <summary>Only those in these states of approval.</summary>
    public ExpenseSearch WithStatus(params IEnumerable<ExpenseStatus> statuses) =>
        With(_query with { Statuses = Widen(_query.Statuses, statuses) });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public ExpenseSearch WithStatus(params ExpenseStatus[] statuses) => WithStatus(statuses.AsEnumerable());

    /// <summary>Only those in these states of payment.</summary>
    public ExpenseSearch WithPaymentStatus(params IEnumerable<ExpensePaymentStatus> statuses) =>
        With(_query with { PaymentStatuses = Widen(_query.PaymentStatuses, statuses) });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public ExpenseSearch WithPaymentStatus(params ExpensePaymentStatus[] statuses) => WithPaymentStatus(statuses.AsEnumerable());

    /// <summary>Only those bought in this span. Null leaves an end open.</summary>
    public ExpenseSearch Purchased(DateTimeOffset? start, DateTimeOffset? end = null)
    {
        CheckOrder(start, end);
        return With(_query with { PurchasedAtStart = start, PurchasedAtEnd = end });
    }

    /// <summary>Only those last changed in this span. Null leaves an end open.</summary>
    public ExpenseSearch Updated(DateTimeOffset? start, DateTimeOffset? end = null)
    {
        CheckOrder(start, end);
        return With(_query with { UpdatedAtStart = start, UpdatedAtEnd = end });
    }

    /// <summary>Only those whose payment posted in this span. Null leaves an end open.</summary>
    public ExpenseSearch Posted(DateTimeOffset? start, DateTimeOffset? end = null)
    {
        CheckOrder(start, end);
        return With(_query with { PaymentPostedAtStart = start, PaymentPostedAtEnd = end });
    }

    /// <summary>Includes these related objects, which are otherwise null.</summary>
    public ExpenseSearch Expand(params IEnumerable<ExpenseExpansion> expansions) =>
        With(_query with { Expand = [.. (_query.Expand ?? []).Union(expansions)] });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public ExpenseSearch Expand(params ExpenseExpansion[] expansions) => Expand(expansions.AsEnumerable());

    /// <summary>Includes custom fields.</summary>
    public ExpenseSearch WithCustomFields() => With(_query with { LoadCustomFields = true });

    /// <summary>Sets the options of each request.</summary>
    public ExpenseSearch WithOptions(RequestOptions options) => new(_service, _query, options);

    /// <summary>Lists the matching expenses.</summary>
    public Paged<Expense> StreamAsync(CancellationToken cancellationToken = default) =>
        _service.ListAsync(_query, _options, cancellationToken);

    private ExpenseSearch With(ExpenseListOptions query) => new(_service, query, _options);
}
