using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.BrexInput;

namespace Vendors.Sdk.Testing;

// Users and their limits, departments, locations and titles.
public sealed partial class BrexSandbox
{
    private readonly BrexTable _users = new("cuuser") { IsSeedable = true };
    private readonly BrexTable _departments = new("cudmnt");
    private readonly BrexTable _locations = new("culoc");
    private readonly BrexTable _titles = new("cutitle");
    private readonly Dictionary<string, JsonNode?> _monthlyLimits = [];

    /// <summary>Plays an invited user who signs up, and returns the webhook that says so.</summary>
    public SandboxWebhook AcceptInvitation(string userId)
    {
        lock (Gate)
        {
            if (_users.Find(userId) is not { } user || Text(user, "status") != "INVITED")
            {
                throw new ArgumentException("There is no such invited user.", nameof(userId));
            }

            user["status"] = "ACTIVE";
            return SignWebhook(new JsonObject
            {
                ["event_type"] = "USER_UPDATED",
                ["user_id"] = userId,
                ["company_id"] = CompanyId,
                ["updated_attributes"] = JsonRecords.ListOf(["STATUS"]),
            }.ToJsonString());
        }
    }

    // The company starts with one user, who owns every token.
    private void MapUsers()
    {
        string owner = _users.Add(
            new() { ["first_name"] = "Sandbox", ["last_name"] = "Owner", ["email"] = "owner@example.com", ["status"] = "ACTIVE" });
        _users.Build = BuildUser;
        _store.Answer("Users.GetCurrent", _ => _users.Get(owner));
        _store.ServeCreate("Users.Invite", _users);
        _store.Serve("Users", _users);
        _store.Answer("Users.GetLimit", request => UserLimit(_users.IdOf(_users.Get(request))));
        _store.Answer("Users.SetLimit", request =>
        {
            string id = _users.IdOf(_users.Get(request));
            JsonObject body = Body(request);
            Check(body["monthly_limit"] is null || MinorUnits(body, "monthly_limit") >= 0, "monthly_limit is invalid");
            _monthlyLimits[id] = body["monthly_limit"];
            return UserLimit(id);
        });
        _store.Serve("Departments", _departments);
        _store.Serve("Locations", _locations);
        _store.Serve("Titles", _titles);
    }

    private JsonObject BuildUser(JsonObject user, JsonObject? old)
    {
        CheckReference(user, "manager_id", _users);
        CheckReference(user, "department_id", _departments);
        CheckReference(user, "location_id", _locations);
        CheckReference(user, "title_id", _titles);
        Check(Text(user, "manager_id") != _users.IdOf(user), "manager_id is invalid");
        if (old is not null)
        {
            user["status"] ??= Text(old, "status");
            return user;
        }

        string email = Text(user, "email")!;
        Check(email.Contains('@', StringComparison.Ordinal), "email is invalid");
        Check(
            !_users.Items.Any(other => email.Equals(Text(other, "email"), StringComparison.OrdinalIgnoreCase)), "email is already in use");
        user["status"] = "INVITED";
        return user;
    }

    private JsonObject UserLimit(string userId)
    {
        if (_monthlyLimits.GetValueOrDefault(userId) is not { } limit)
        {
            return new() { ["monthly_limit"] = null, ["monthly_available"] = null };
        }

        return new() { ["monthly_limit"] = limit.DeepClone(), ["monthly_available"] = Available(limit, "user_id", userId, "MONTHLY") };
    }
}
