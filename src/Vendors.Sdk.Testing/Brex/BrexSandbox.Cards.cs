using System.Globalization;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.BrexInput;

namespace Vendors.Sdk.Testing;

// Cards. Brex does not say how it refuses a change of state, so those refusals are plain 400s.
public sealed partial class BrexSandbox
{
    private const int MaxPhysicalCards = 10;

    private readonly BrexTable _cards = new("ncard");
    private readonly Queue<DateTimeOffset> _cardTimes = new();
    private readonly List<(string CardId, string Recipient)> _cardEmails = [];

    /// <summary>The most new cards in 24 hours, after which another gets 429. The default is Brex's, 5,000.</summary>
    public int DailyCardLimit { get; set; } = 5000;

    /// <summary>The addresses to which a card's number was emailed, oldest first.</summary>
    public IReadOnlyList<string> RecipientsOfCard(string cardId)
    {
        lock (Gate)
        {
            return [.. _cardEmails.Where(email => email.CardId == cardId).Select(email => email.Recipient)];
        }
    }

    private static JsonObject CompanyAddress() => new()
    {
        ["line1"] = "1 Sandbox Street",
        ["city"] = "San Francisco",
        ["state"] = "CA",
        ["country"] = "US",
        ["postal_code"] = "94105",
    };

    private static void CheckNotTerminated(JsonObject card) => Check(Text(card, "status") != "TERMINATED", "The card is terminated");

    private static JsonObject ChangeCard(JsonObject card, JsonObject old)
    {
        CheckNotTerminated(old);
        Check(Text(old, "limit_type") == "CARD", "Only a card whose limit_type is CARD can be updated");
        card["spend_controls"] = Merge(Without(old["spend_controls"]!.AsObject(), []), card["spend_controls"] as JsonObject);
        Check(MinorUnits(card, "spend_controls.spend_limit") >= 0, "spend_limit is invalid");
        return card;
    }

    private void MapCards()
    {
        _cards.Build = (card, old) => old is null ? IssueCard(card) : ChangeCard(card, old);
        _cards.Show = ShowCard;
        _cards.Filters["user_id"] = (card, id) => Text(card, "owner.user_id") == id;
        _store.Serve("Cards", _cards);
        MapCardStatus("Cards.Lock", "LOCKED", "ACTIVE", "SHIPPED");
        MapCardStatus("Cards.Unlock", "ACTIVE", "LOCKED");
        MapCardStatus("Cards.Terminate", "TERMINATED", "ACTIVE", "SHIPPED", "LOCKED");
        _store.Answer("Cards.GetNumber", request =>
        {
            JsonObject card = _cards.Get(request);
            CheckNotTerminated(card);
            JsonObject holder = _users.Get(Text(card, "owner.user_id")!);
            return Merge(JsonRecords.Pick(card, "id", "expiration_date"), new()
            {
                // No issuer's numbers start with zeros.
                ["number"] = $"000000000000{card["last_four"]}",
                ["cvv"] = Text(card, "last_four")![1..],
                ["holder_name"] = $"{holder["first_name"]} {holder["last_name"]}",
            });
        });
        _store.Do("Cards.EmailNumber", request =>
        {
            JsonObject card = _cards.Get(request);
            CheckNotTerminated(card);
            string recipient = Text(Body(request), "recipient_email")!;
            Check(recipient.Contains('@', StringComparison.Ordinal), "recipient_email is invalid");
            _cardEmails.Add((_cards.IdOf(card), recipient));
        });
    }

    private void MapCardStatus(string operationId, string status, params string[] allowedFrom) => _store.Answer(operationId, request =>
    {
        JsonObject card = _cards.Get(request);
        if (!request.Body.IsEmpty)
        {
            Body(request);
        }

        string current = Text(ShowCard(card), "status")!;
        Check(allowedFrom.Contains(current), $"The card is {current}");
        card["status"] = status;
        if (status == "ACTIVE" && IsPastLockDate(card))
        {
            // Otherwise the date would lock it again at once.
            card["spend_controls"]!.AsObject().Remove("lock_after_date");
        }

        return ShowCard(card);
    });

    private JsonObject IssueCard(JsonObject card)
    {
        CheckReference(card["owner"], "user_id", _users);
        bool isPhysical = Text(card, "card_type") == "PHYSICAL";
        if (isPhysical)
        {
            CheckPhysicalCard(card);
        }

        if (Text(card, "limit_type") == "CARD")
        {
            Require(card, "spend_controls");
            Check(MinorUnits(card, "spend_controls.spend_limit") >= 0, "spend_limit is invalid");
            JsonObject controls = CheckParent(card["spend_controls"]!.AsObject());
            card["spend_controls"] = Without(controls, ["parent_budget_id", "policy_id"]);
        }
        else
        {
            Check(card["spend_controls"] is null, "spend_controls is only for a card whose limit_type is CARD");
        }

        CountTowardDailyLimit(_cardTimes, DailyCardLimit, "cards");
        card["status"] = isPhysical ? "SHIPPED" : "ACTIVE";
        card["last_four"] = ((1001 + _cards.Rows.Count) % 10_000).ToString("D4", CultureInfo.InvariantCulture);
        card["billing_address"] = CompanyAddress();
        card["expiration_date"] = new JsonObject { ["month"] = Now.Month, ["year"] = Now.Year + 4 };
        card["has_been_transferred"] = false;
        return card;
    }

    private void CheckPhysicalCard(JsonObject card)
    {
        Require(card, "mailing_address.line1");
        int longest = Math.Max(Text(card, "mailing_address.line1")!.Length, Text(card, "mailing_address.line2")?.Length ?? 0);
        Check(longest < 60, "mailing_address is invalid");
        int held = _cards.Items.Count(other => Text(other, "card_type") == "PHYSICAL" && Text(other, "status") != "TERMINATED"
            && Text(other, "owner.user_id") == Text(card, "owner.user_id"));
        Check(held < MaxPhysicalCards, $"A user can have at most {MaxPhysicalCards} active physical cards");
    }

    private bool IsPastLockDate(JsonObject card) => TimeOf(card, "spend_controls.lock_after_date") <= Now.AddDays(-1);

    private JsonObject ShowCard(JsonObject stored)
    {
        JsonObject card = Without(stored, []);
        if (card["spend_controls"] is JsonObject controls)
        {
            controls["spend_available"] = Available(
                controls["spend_limit"]!, "card_id", _cards.IdOf(card), Text(controls, "spend_duration"));
        }

        if (Text(card, "status") != "TERMINATED" && IsPastLockDate(card))
        {
            card["status"] = "LOCKED";
        }

        return card;
    }

    /// <summary>A limit, less this period's card transactions that name the card or user.</summary>
    private JsonObject Available(JsonNode limit, string member, string id, string? duration)
    {
        var year = new DateTimeOffset(Now.Year, 1, 1, 0, 0, 0, TimeSpan.Zero);
        DateTimeOffset start = duration switch
        {
            "MONTHLY" => year.AddMonths(Now.Month - 1),
            "QUARTERLY" => year.AddMonths((Now.Month - 1) / 3 * 3),
            "YEARLY" => year,
            _ => DateTimeOffset.MinValue,
        };
        long spent = _cardTransactions.Items.Where(item => Text(item, member) == id && TimeOf(item, "posted_at") >= start)
            .Sum(item => MinorUnits(item, "amount"));
        return Money((long)limit["amount"]! - spent, Text(limit, "currency") ?? "USD");
    }
}
