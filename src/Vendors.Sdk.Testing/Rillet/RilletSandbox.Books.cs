using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.JsonRecords;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// Monthly periods, closing them, and the checklist for doing so.
public sealed partial class RilletSandbox
{
    private readonly RilletTable _books = new("Books.List");
    private readonly RilletTable _closeTasks = new("CloseTasks.List") { IsSeedable = true };
    private readonly SortedDictionary<DateOnly, DateOnly> _closings = [];

    /// <summary>The last day of the last closed month, if any is closed.</summary>
    private DateOnly? ClosedThrough => _closings.Count == 0 ? null : _closings.Keys.Last();

    /// <summary>
    /// Closes the month of <paramref name="month"/> and all before it, as an accountant does in Rillet's dashboard.
    /// A posting dated in them can then be neither added, changed nor deleted.
    /// </summary>
    public void ClosePeriod(DateOnly month)
    {
        lock (Gate)
        {
            _closings.TryAdd(FirstOf(month).AddMonths(1).AddDays(-1), Today);
        }
    }

    /// <summary>Opens the month of <paramref name="month"/> again, and all after it.</summary>
    public void ReopenPeriod(DateOnly month)
    {
        lock (Gate)
        {
            foreach ((DateOnly through, DateOnly closedOn) in _closings.Where(closing => closing.Key >= month).ToArray())
            {
                _closings.Remove(through);
                _closings.TryAdd(FirstOf(month).AddDays(-1), closedOn);
            }
        }
    }

    private static DateOnly FirstOf(DateOnly day) => new(day.Year, day.Month, 1);

    // Rillet's name for this refusal is not known; its form is that of the other business rules.
    private void CheckOpen(DateOnly date) =>
        Rule(!(date <= ClosedThrough), "period_closed", $"{Day(date)} is in a closed period.");

    /// <summary>Keeps a table's records out of closed periods. A record posts on the first of the dates that it has.</summary>
    private void PostsOn(RilletTable table, params string[] dates)
    {
        void CheckRecord(JsonObject? item)
        {
            if (item is not null)
            {
                CheckOpen(Date(item, Array.Find(dates, name => item[name] is not null) ?? dates[^1]));
            }
        }

        Func<JsonObject, JsonObject?, JsonObject> build = table.Build;
        table.Build = (body, old) =>
        {
            CheckRecord(old);
            CheckRecord(body);
            return build(body, old);
        };
        table.BeforeDelete = CheckRecord + table.BeforeDelete;
    }

    private JsonObject PeriodOf(DateOnly day)
    {
        DateOnly start = FirstOf(day);
        DateOnly[] closedOn = [.. _closings.Where(closing => closing.Key >= start).Select(closing => closing.Value)];
        return new()
        {
            ["id"] = $"00000000-0000-4000-8000-000000{start.Year:D4}{start.Month:D2}",
            ["start"] = Day(start),
            ["end"] = Day(new DateOnly(day.Year, day.Month, DateTime.DaysInMonth(day.Year, day.Month))),
            ["status"] = closedOn.Length > 0 ? "CLOSED" : "OPEN",
            ["closed_on"] = closedOn.Length > 0 ? Day(closedOn[0]) : null,
        };
    }

    private void MapBooks()
    {
        AddBuiltIn(_books, new() { ["id"] = _bookId, ["name"] = "Primary", ["kind"] = "PRIMARY", ["mode"] = "STANDALONE" });
        _store.Serve("Books", _books);
        _store.Answer("Books.GetPeriod", request => PeriodOf(Date(request.RouteValues["date"], "date")));
        _store.Answer("Books.GetLastClosedPeriod", _ => PeriodOf(ClosedThrough ?? throw new SandboxRejection(404, "No period is closed.")));
        _store.Answer("Books.ListPeriods", _ =>
        {
            DateOnly[] days = [Today, .. _closings.Keys, .. Postings().Select(posting => posting.Date)];
            DateOnly first = FirstOf(days.Min());
            int months = ((days.Max().Year - first.Year) * 12) + days.Max().Month - first.Month + 1;
            return new JsonObject { ["periods"] = ListOf(Enumerable.Range(0, months).Select(month => PeriodOf(first.AddMonths(month)))) };
        });

        _closeTasks.Show = task => Keep(Copy(task), new() { ["status"] = "NOT_STARTED" }, "status");
        _closeTasks.Filters["preparer_ids"] = ListFilter.Equal("preparer_id");
        _closeTasks.Filters["reviewer_ids"] = (task, id) => Each(task["reviewers"]).Any(reviewer => Optional(reviewer, "user_id") == id);
        _closeTasks.Build = (task, _) =>
        {
            if (task["reviewer_ids"] is { } ids)
            {
                task["reviewers"] = ListOf(Texts(ids).Select((id, index) => new JsonObject { ["user_id"] = id, ["order"] = index + 1 }));
            }

            return task;
        };
        _store.Serve("CloseTasks", _closeTasks);
        _store.Answer("CloseTasks.Complete", request =>
        {
            JsonObject task = TaskIn(request, "NOT_STARTED");
            task["completed_by"] = _userId;
            task["completed_at"] = Instant(Now).TrimEnd('Z');
            task["status"] = Each(task["reviewers"]).Length > 0 ? "IN_REVIEW" : "COMPLETE";
            return task;
        });
        _store.Answer("CloseTasks.SignOff", SignOff);
    }

    // The sandbox has one signed-in user, who stands in for each reviewer in turn.
    private JsonObject SignOff(SandboxRequest request)
    {
        JsonObject task = TaskIn(request, "IN_REVIEW");
        JsonObject[] waiting = Array.FindAll(Each(task["reviewers"]), reviewer => reviewer["signed_off_at"] is null);
        Check(waiting.Length > 0, "reviewers", "has nobody left to sign off");
        waiting[0]["signed_off_at"] = Instant(Now).TrimEnd('Z');
        if (waiting.Length == 1)
        {
            task["status"] = "COMPLETE";
            task["reviewed_by"] = Optional(waiting[0], "user_id");
            task["reviewed_at"] = Optional(waiting[0], "signed_off_at");
        }

        return task;
    }

    private JsonObject TaskIn(SandboxRequest request, string status)
    {
        if (request.Header("Authorization") == $"Bearer {ApiKey}")
        {
            throw new SandboxRejection(403, "This needs a user's OAuth token, not an API key.");
        }

        JsonObject task = _closeTasks.Locate(request);
        Check(Text(_closeTasks.Show(task), "status") == status, "status", $"must be {status}");
        return task;
    }
}
