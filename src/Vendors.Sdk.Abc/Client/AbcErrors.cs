using System.Text.Json;
using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Abc;

/// <summary>Reads ABC's errors, which have no documented shape. Its 401 means a dead token, or an account or branch out of reach.</summary>
internal static partial class AbcErrors
{
    private static readonly Operation[] NeedUserAtAggregator =
    [
        ItemService.DownloadImageOperation, ItemService.ListRecentsOperation, ItemService.ListFrequentsOperation,
        ItemService.ListFavoritesOperation, ItemService.AddFavoriteOperation,
    ];

    public static ErrorReport? Read(ApiReply reply, AbcCredential credential)
    {
        JsonElement body = ErrorBody.Parse(reply);
        Operation operation = reply.Request.Operation;
        int status = (int)reply.StatusCode;

        // This says what became of each order, and some may have been placed.
        if (status == 400 && operation == OrderService.PlaceOperation && body.Member("orders").Items().Any())
        {
            return null;
        }

        if (status == 403 && body.ValueKind == JsonValueKind.Undefined && FirewallPage().IsMatch(reply.ReadText()))
        {
            return Firewall(reply.ReadText());
        }

        ErrorReport report = status switch
        {
            401 or 403 when MissingScope(reply) is { } scope => new(ErrorKind.Authorization)
            {
                Advice = $"The token lacks the {scope} scope. These grants can carry it: {AbcScopes.GrantsFor(scope)}.",
            },
            401 or 403 when credential.IsAggregator && NeedUserAtAggregator.Contains(operation) => new(ErrorKind.Authorization)
            {
                RenewCredential = status == 401,
                Advice = "An aggregator needs a customer's token for this. Use AbcCredential.AuthorizationCode.",
            },
            401 => new(ErrorKind.Authentication)
            {
                RenewCredential = true,
                Advice = "ABC also answers 401 for an account that the token cannot reach, an account of the wrong type, or a branch "
                    + "that is not one of the Ship-To's. Take the numbers from Accounts.Search, and check Environment.",
            },
            502 when operation == OrderService.ListOperation => new(ErrorKind.Server)
            {
                Advice = "On order history, a lasting 502 can mean that the token has no access to the account.",
            },
            404 when operation == OrderService.GetByConfirmationNumberOperation => new(ErrorKind.NotFound)
            {
                Advice = "The branch may still be reviewing the order. Do not place it again: use WaitForOrderNumberAsync.",
            },
            _ => ErrorReport.ForStatus(reply.StatusCode),
        };
        return report with
        {
            Reason = body.Member("errorMessage").Text() ?? body.Member("error").Member("errorMessage").Text()
                ?? body.Member("message").Text()
                ?? body.Member("title").Text() ?? body.Member("error_description").Text() ?? body.Member("error").Text(),
            Violations = [.. Violations(body.Member("errors"))],
        };
    }

    // A token that names no scopes, as an imported one may, is given the benefit of the doubt.
    private static string? MissingScope(ApiReply reply) =>
        reply.Request.Operation.Scope is { } scope && reply.Attempt.Credential is OAuthToken { Scopes: { Count: > 0 } held }
        && !held.Contains(scope) && !(scope == AbcScopes.OrderRead && held.Contains(AbcScopes.AllOrderRead))
            ? scope
            : null;

    private static ErrorReport Firewall(string page)
    {
        string? incident = Incident().Match(page) is { Success: true } match ? match.Groups[1].Value : null;
        return new(ErrorKind.Authorization)
        {
            Reason = $"ABC's firewall (Imperva) blocked the request{(incident is null ? "" : $", as incident {incident}")}",
            Advice = "The credential is not the cause. Call from an address in the US, or ask ABC's API support to allow-list yours.",
            CreateException = message => new AbcFirewallException(message) { IncidentId = incident },
        };
    }

    private static IEnumerable<FieldViolation> Violations(JsonElement errors) => errors.ValueKind == JsonValueKind.Object
        ? errors.EnumerateObject().SelectMany(field => Messages(field.Value).Select(message => new FieldViolation(field.Name, message)))
        : Messages(errors).Select(message => new FieldViolation(null, message));

    private static IEnumerable<string> Messages(JsonElement value) =>
        value.Items().Prepend(value).Select(item => item.Text() ?? item.Member("message").Text()).OfType<string>();

    [GeneratedRegex(@"<html|<!DOCTYPE html|_Incapsula_Resource|incident_id|Request unsuccessful", RegexOptions.IgnoreCase)]
    private static partial Regex FirewallPage();

    [GeneratedRegex(@"incident[_ ]id[=: ]+([0-9-]{1,64})", RegexOptions.IgnoreCase)]
    private static partial Regex Incident();
}
