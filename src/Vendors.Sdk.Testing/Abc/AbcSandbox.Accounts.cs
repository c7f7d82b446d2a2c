using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.AbcInput;

namespace Vendors.Sdk.Testing;

// Accounts and branches.
public sealed partial class AbcSandbox
{
    private const string SoldTo = "soldTo";
    private const string BillTo = "billTo";
    private const string ShipTo = "shipTo";

    private readonly List<AccountRow> _accounts = [];
    private readonly OrderedDictionary<string, (string City, string State)> _branches = [];

    /// <summary>The company's account.</summary>
    public string SoldToNumber { get; } = "7001000";

    /// <summary>The payer of every Ship-To.</summary>
    public string BillToNumber { get; } = "7001000-1";

    /// <summary>The first job account.</summary>
    public string ShipToNumber { get; } = "7001000-2";

    /// <summary>That account's home branch.</summary>
    public string BranchNumber { get; } = "030";

    /// <summary>Adds a branch, or replaces the one of that number.</summary>
    public void AddBranch(string number, string city, string state)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(number);
        lock (Gate)
        {
            _branches[number] = (city, state);
        }
    }

    /// <summary>Adds a Ship-To, or replaces the one of that number. Its first branch is home; with none, it is a retired record.</summary>
    /// <exception cref="ArgumentException">A branch has not been added.</exception>
    public void AddShipTo(string number, string name, params IEnumerable<string> branchNumbers)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(number);
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        string[] branches = [.. branchNumbers];
        lock (Gate)
        {
            if (branches.FirstOrDefault(branch => !_branches.ContainsKey(branch)) is { } unknown)
            {
                throw new ArgumentException($"There is no branch {unknown}. Call AddBranch first.", nameof(branchNumbers));
            }

            _accounts.RemoveAll(account => account.Kind == ShipTo && account.Number == number);
            _accounts.Add(new(ShipTo, number, name, branches));
        }
    }

    private void MapAccounts()
    {
        Route("POST /api/account/v1/search/accounts", "account.read", SearchAccounts);
        foreach (string kind in (string[])[SoldTo, BillTo, ShipTo])
        {
            Route($"GET /api/account/v1/{kind.ToLowerInvariant()}s/{{number}}", "account.read", request =>
                SandboxReply.Json(new JsonObject { [kind] = Show(Account(kind, request.RouteValues["number"])) }));
        }

        Route("GET /api/account/v1/shiptos/{number}/contacts", "account.read", request =>
            Account(ShipTo, request.RouteValues["number"]).Branches.Length == 0
                ? throw new SandboxRejection(403, "The Ship-To is not sellable.")
                : SandboxReply.Json(new JsonArray(Contact(1, "IC", "phone"), Contact(2, "SR", "phones"))));
        Route("GET /api/location/v1/branches/{number}", "location.read", request =>
            SandboxReply.Json(_branches.ContainsKey(request.RouteValues["number"]) ? ShowBranch(
                request.RouteValues["number"]) : throw Missing("The branch")));
        Route("GET /api/location/v1/branches", "location.read", FindBranches);
    }

    private static JsonObject Contact(int id, string function, string phoneKey) => new()
    {
        ["id"] = id,
        ["firstName"] = "Sandbox",
        ["lastName"] = $"Contact {id}",
        ["functionCode"] = function,
        [phoneKey] = new JsonObject { ["number"] = $"+1555555010{id}", ["type"] = "WORK", ["ext"] = "" },
        ["emails"] = new JsonObject { ["email"] = $"contact{id}@example.com", ["type"] = "PRIMARY" },
    };

    // An account that is out of reach, or of another type, is a 401 and not a 404.
    private AccountRow Account(string kind, string number) => _accounts.Find(account => account.Kind == kind && account.Number == number)
        ?? throw new SandboxRejection(401, $"The user has no access to {kind} account {number}.");

    private void CheckBranchOf(string shipTo, string branch)
    {
        if (!Account(ShipTo, shipTo).Branches.Contains(branch))
        {
            throw new SandboxRejection(401, $"Branch {branch} does not serve Ship-To {shipTo}.");
        }
    }

    private string StateOf(AccountRow account) => _branches[account.Branches.FirstOrDefault() ?? BranchNumber].State;

    private SandboxReply SearchAccounts(SandboxRequest request)
    {
        const string Both = "equals contains";
        JsonObject body = request.JsonBody();
        Func<AccountRow, bool> matches = Filters<AccountRow>(body, narrow: true, new()
        {
            ["accountType"] = (Both, account => [account.Kind.Replace("To", "-To", StringComparison.Ordinal)]),
            ["branches.number"] = (Both, account => account.Branches),
            ["name"] = (Both, account => [account.Name]),
            ["address.state"] = (Both, account => [StateOf(account)]),
            ["storefront"] = (Both, _ => ["abc"]),
        });
        (AccountRow[] rows, JsonObject reply) = Page(request, body, _accounts.Where(matches));
        foreach (var kind in rows.GroupBy(account => account.Kind))
        {
            reply[kind.Key + "s"] = ArrayOf(kind.Select(Show));
        }

        return SandboxReply.Json(reply);
    }

    private JsonObject Reference(string kind, string number) => new() { ["number"] = number, ["name"] = Account(kind, number).Name };

    private JsonObject Show(AccountRow account) => new()
    {
        ["number"] = account.Number,
        ["name"] = account.Name,
        ["status"] = account.Kind == ShipTo ? "Active" : "active",
        ["address"] = new JsonObject { ["line1"] = "1 Sandbox Road", ["line2"] = "", ["state"] = StateOf(account), ["country"] = "USA" },
        ["soldTo"] = account.Kind == SoldTo ? null : Reference(SoldTo, SoldToNumber),
        ["billTo"] = account.Kind == ShipTo ? Reference(BillTo, BillToNumber) : null,
        ["branches"] = ArrayOf(account.Branches.Select((number, index) =>
        {
            JsonObject branch = BranchSummary(number);
            branch["homeBranch"] = index == 0;
            return branch;
        })),
    };

    private JsonObject BranchSummary(string number) => new()
    {
        ["number"] = number,
        ["name"] = $"ABC Supply - {_branches[number].City}, {_branches[number].State}",
        ["storefront"] = "abc",
    };

    private JsonObject ShowBranch(string number) => new()
    {
        ["branch"] = BranchSummary(number),
        ["locale"] = Locale(number),
        ["address"] =
            new JsonObject { ["addressLine1"] = "2 Depot Street", ["city"] = _branches[number].City, ["state"] = _branches[number].State },
    };

    private sealed record AccountRow(string Kind, string Number, string Name, string[] Branches);
}
