using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Brex.BuilderInput;

namespace Vendors.Sdk.Brex;

public partial class SpendLimitService
{
    /// <summary>
    /// Starts a new spend limit of <paramref name="amount"/> for each period. It also needs <see cref="SpendLimitBuilder.Policy"/>.
    /// Each setting that Brex requires starts at its strictest: hard, private, no rollover, no increases and no automatic cards.
    /// </summary>
    public virtual SpendLimitBuilder Define(string name, BrexMoney amount, SpendLimitRecurrence recurrence)
    {
        ArgumentNullException.ThrowIfNull(amount);
        var request = new SpendLimitCreateRequest
        {
            Name = Text(name),
            PeriodRecurrenceType = recurrence,
            AuthorizationSettings = new()
            {
                BaseLimit = amount,
                AuthorizationType = LimitEnforcement.Hard,
                RolloverRefreshRate = RolloverRefreshRate.Off,
            },
            ExpenseVisibility = ExpenseVisibility.Private,
            AuthorizationVisibility = AuthorizationVisibility.Private,
            LimitIncreaseSetting = LimitIncreaseSetting.Disabled,
            SpendType = SpendType.BudgetProvisionedCardsOnly,
            AutoTransferCardsSetting = AutoTransferCardsSetting.Disabled,
            AutoCreateLimitCardsSetting = AutoCreateLimitCardsSetting.Disabled,
            ExpensePolicyId = "",
        };
        return new(this, request, null);
    }
}

/// <summary>An immutable description of a spend limit to create.</summary>
public sealed class SpendLimitBuilder
{
    private readonly SpendLimitService _service;
    private readonly SpendLimitCreateRequest _request;
    private readonly RequestOptions? _options;

    internal SpendLimitBuilder(SpendLimitService service, SpendLimitCreateRequest request, RequestOptions? options)
    {
        _service = service;
        _request = request;
        _options = options;
    }

    /// <summary>The expense policy that applies. Required.</summary>
    public SpendLimitBuilder Policy(string expensePolicyId) => With(_request with { ExpensePolicyId = Text(expensePolicyId) });

    /// <summary>The budget that it sits under.</summary>
    public SpendLimitBuilder Under(string parentBudgetId) => With(_request with { ParentBudgetId = Text(parentBudgetId) });

    /// <summary>What it is for.</summary>
    public SpendLimitBuilder Description(string description) => With(_request with { Description = Text(description) });

    /// <summary>Adds owners.</summary>
    public SpendLimitBuilder Owners(params IEnumerable<string> userIds) =>
        With(_request with { OwnerUserIds = [.. _request.OwnerUserIds ?? [], .. userIds] });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public SpendLimitBuilder Owners(params string[] userIds) => Owners(userIds.AsEnumerable());

    /// <summary>Adds people who may spend it.</summary>
    public SpendLimitBuilder Members(params IEnumerable<string> userIds) =>
        With(_request with { MemberUserIds = [.. _request.MemberUserIds ?? [], .. userIds] });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public SpendLimitBuilder Members(params string[] userIds) => Members(userIds.AsEnumerable());

    /// <summary>When it starts and ends. Null leaves an end open.</summary>
    public SpendLimitBuilder Active(DateOnly? start, DateOnly? end = null)
    {
        CheckOrder(start, end);
        return With(_request with { StartDate = start, EndDate = end });
    }

    /// <summary>The most for one purchase.</summary>
    public SpendLimitBuilder PerTransaction(BrexMoney limit) =>
        With(_request with { TransactionLimit = limit ?? throw new ArgumentNullException(nameof(limit)) });

    /// <summary>Lets purchases through after the limit is reached.</summary>
    public SpendLimitBuilder Soft() => With(_request.AuthorizationSettings with { AuthorizationType = LimitEnforcement.Soft });

    /// <summary>Lets spending run over by this percentage of the limit.</summary>
    public SpendLimitBuilder Buffer(int percent) => With(_request.AuthorizationSettings with { LimitBufferPercentage = percent });

    /// <summary>Carries unspent money over, and drops it at this rate.</summary>
    public SpendLimitBuilder RollOver(RolloverRefreshRate refreshRate) =>
        With(_request.AuthorizationSettings with { RolloverRefreshRate = refreshRate });

    /// <summary>Lets members ask for more, under the given policy if any.</summary>
    public SpendLimitBuilder AllowIncreaseRequests(string? policyId = null) =>
        With(_request with { LimitIncreaseSetting = LimitIncreaseSetting.Enabled, LimitIncreaseRequestPolicyId = policyId });

    /// <summary>Shows members the limit's amount.</summary>
    public SpendLimitBuilder ShowAmount() => With(_request with { AuthorizationVisibility = AuthorizationVisibility.Public });

    /// <summary>Shows members each other's expenses.</summary>
    public SpendLimitBuilder ShareExpenses() => With(_request with { ExpenseVisibility = ExpenseVisibility.Shared });

    /// <summary>Issues each member a card for this limit.</summary>
    public SpendLimitBuilder IssueCards() => With(_request with { AutoCreateLimitCardsSetting = AutoCreateLimitCardsSetting.AllMembers });

    /// <summary>Lets members' other cards draw on it too.</summary>
    public SpendLimitBuilder AllowAnyCard() => With(_request with { SpendType = SpendType.NonBudgetProvisionedCardsAllowed });

    /// <summary>Changes any other member, as in <c>r =&gt; r with { DepartmentId = id }</c>.</summary>
    public SpendLimitBuilder Configure(Func<SpendLimitCreateRequest, SpendLimitCreateRequest> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        return With(change(_request));
    }

    /// <summary>Your own key, so that running this again, even from another process, creates nothing more.</summary>
    public SpendLimitBuilder IdempotencyKey(string key) => new(_service, _request, BuilderOptions.WithKey(_options, key));

    /// <summary>Sets the call's timeout or headers.</summary>
    public SpendLimitBuilder WithOptions(RequestOptions options) => new(_service, _request, BuilderOptions.Merge(_options, options));

    /// <summary>The request as it would be sent.</summary>
    public SpendLimitCreateRequest Build() => Needed(_request.ExpensePolicyId is "" ? null : _request, nameof(Policy));

    /// <summary>Creates the spend limit.</summary>
    /// <exception cref="InvalidOperationException">It has no policy.</exception>
    public Task<SpendLimit> RunAsync(CancellationToken cancellationToken = default) =>
        _service.CreateAsync(Build(), _options, cancellationToken);

    private SpendLimitBuilder With(SpendLimitCreateRequest request) => new(_service, request, _options);

    private SpendLimitBuilder With(AuthorizationSettingsCreateRequest settings) => With(_request with { AuthorizationSettings = settings });
}
