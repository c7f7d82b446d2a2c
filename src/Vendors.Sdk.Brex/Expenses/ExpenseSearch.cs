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

    /// <summary>Only those charged to these budgets or spend limits.</summary>
    public ExpenseSearch InBudgets(params IEnumerable<string> budgetIds) => With(_query with { BudgetIds = Widen(_query.BudgetIds, budgetIds) });

    /// <summary>Only those of these legal entities.</summary>
    public ExpenseSearch ForEntities(params IEnumerable<string> entityIds) =>
        With(_query with { SpendingEntityIds = Widen(_query.SpendingEntityIds, entityIds) });

    /// <summary>Only the parts of these itemized expenses.</summary>
    public ExpenseSearch PartsOf(params IEnumerable<string> expenseIds) =>
        With(_query with { ParentExpenseIds = Widen(_query.ParentExpenseIds, expenseIds) });

    /// <summary>Only these types.</summary>
    public ExpenseSearch OfType(params IEnumerable<ExpenseType> types) => With(_query with { ExpenseTypes = Widen(_query.ExpenseTypes, types) });

    /// <summary>Only those in these states of approval.</summary>
    public ExpenseSearch WithStatus(params IEnumerable<ExpenseStatus> statuses) =>
        With(_query with { Statuses = Widen(_query.Statuses, statuses) });

    /// <summary>Only those in these states of payment.</summary>
    public ExpenseSearch WithPaymentStatus(params IEnumerable<ExpensePaymentStatus> statuses) =>
        With(_query with { PaymentStatuses = Widen(_query.PaymentStatuses, statuses) });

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

    /// <summary>Includes custom fields.</summary>
    public ExpenseSearch WithCustomFields() => With(_query with { LoadCustomFields = true });

    /// <summary>Sets the options of each request.</summary>
    public ExpenseSearch WithOptions(RequestOptions options) => new(_service, _query, options);

    /// <summary>Lists the matching expenses.</summary>
    public Paged<Expense> StreamAsync(CancellationToken cancellationToken = default) => _service.ListAsync(_query, _options, cancellationToken);

    private ExpenseSearch With(ExpenseListOptions query) => new(_service, query, _options);
}
