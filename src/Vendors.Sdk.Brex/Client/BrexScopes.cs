namespace Vendors.Sdk.Brex;

/// <summary>The OAuth scopes of Brex. Managing webhooks needs none, but each event needs the scope of its API.</summary>
public static class BrexScopes
{
    /// <summary>Identifies the user who signs in.</summary>
    public const string OpenId = "openid";

    /// <summary>Grants a refresh token. Without it, access ends after an hour.</summary>
    public const string OfflineAccess = "offline_access";

    /// <summary>Makes and follows referrals, with client credentials. It is a name, not an address.</summary>
    public const string Referrals = "https://onboarding.brexapis.com/referrals";

    /// <summary>Reads and changes users.</summary>
    public const string Users = "users";

    /// <summary>Reads users.</summary>
    public const string UsersReadOnly = "users.readonly";

    /// <summary>Reads and changes cards.</summary>
    public const string Cards = "cards";

    /// <summary>Reads cards.</summary>
    public const string CardsReadOnly = "cards.readonly";

    /// <summary>Reads and changes departments.</summary>
    public const string Departments = "departments";

    /// <summary>Reads departments.</summary>
    public const string DepartmentsReadOnly = "departments.readonly";

    /// <summary>Reads and changes locations.</summary>
    public const string Locations = "locations";

    /// <summary>Reads locations.</summary>
    public const string LocationsReadOnly = "locations.readonly";

    /// <summary>Reads and changes job titles.</summary>
    public const string Titles = "titles";

    /// <summary>Reads job titles.</summary>
    public const string TitlesReadOnly = "titles.readonly";

    /// <summary>Reads and changes legal entities.</summary>
    public const string LegalEntities = "legal_entities";

    /// <summary>Reads legal entities.</summary>
    public const string LegalEntitiesReadOnly = "legal_entities.readonly";

    /// <summary>Reads and changes vendors.</summary>
    public const string Vendors = "vendors";

    /// <summary>Reads vendors.</summary>
    public const string VendorsReadOnly = "vendors.readonly";

    /// <summary>Reads and changes transfers.</summary>
    public const string Transfers = "transfers";

    /// <summary>Reads transfers.</summary>
    public const string TransfersReadOnly = "transfers.readonly";

    /// <summary>Reads and changes budgets and spend limits.</summary>
    public const string Budgets = "budgets";

    /// <summary>Reads budgets and spend limits.</summary>
    public const string BudgetsReadOnly = "budgets.readonly";

    /// <summary>Reads and changes expenses.</summary>
    public const string ExpensesCard = "expenses.card";

    /// <summary>Reads expenses.</summary>
    public const string ExpensesCardReadOnly = "expenses.card.readonly";

    /// <summary>Reads and changes trips.</summary>
    public const string TravelTrips = "travel.trips";

    /// <summary>Reads trips.</summary>
    public const string TravelTripsReadOnly = "travel.trips.readonly";

    /// <summary>Reads and emails full card numbers.</summary>
    public const string CardsPan = "cards.pan";

    /// <summary>Reads the company.</summary>
    public const string CompaniesReadOnly = "companies.readonly";

    /// <summary>Pulls money from linked accounts.</summary>
    public const string IncomingTransfers = "incoming_transfers";

    /// <summary>Reads linked bank accounts.</summary>
    public const string LinkedAccountsReadOnly = "linked_accounts.readonly";

    /// <summary>Reads card accounts.</summary>
    public const string AccountsCardReadOnly = "accounts.card.readonly";

    /// <summary>Reads cash accounts.</summary>
    public const string AccountsCashReadOnly = "accounts.cash.readonly";

    /// <summary>Reads card transactions.</summary>
    public const string TransactionsCardReadOnly = "transactions.card.readonly";

    /// <summary>Reads cash transactions.</summary>
    public const string TransactionsCashReadOnly = "transactions.cash.readonly";

    /// <summary>Reads card statements.</summary>
    public const string StatementsCardReadOnly = "statements.card.readonly";

    /// <summary>Reads cash statements.</summary>
    public const string StatementsCashReadOnly = "statements.cash.readonly";

    /// <summary>Reads accounting integrations.</summary>
    public const string AccountingIntegrationRead = "accounting.integration.read";

    /// <summary>Changes accounting integrations.</summary>
    public const string AccountingIntegrationWrite = "accounting.integration.write";

    /// <summary>Reads accounting records.</summary>
    public const string AccountingRecordRead = "accounting.record.read";

    /// <summary>Changes accounting records.</summary>
    public const string AccountingRecordWrite = "accounting.record.write";

    /// <summary>Reads custom fields.</summary>
    public const string FieldsRead = "fields.read";

    /// <summary>Changes custom fields.</summary>
    public const string FieldsWrite = "fields.write";

    /// <summary>Reads the values of custom fields.</summary>
    public const string FieldValuesRead = "field_values.read";

    /// <summary>Changes the values of custom fields.</summary>
    public const string FieldValuesWrite = "field_values.write";
}
