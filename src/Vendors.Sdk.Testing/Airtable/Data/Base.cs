namespace Vendors.Sdk.Testing.Airtable;

internal sealed record User(string Id, string Email, string Name);

internal sealed record Barcode(string Text, string? Type);

internal sealed record View(string Id, string Name, string? Formula, AirtableSandboxField[] Sort);

/// <summary>What a token may do. Null means everything.</summary>
internal sealed record Access(string[]? Scopes, string[]? BaseIds, bool IsOAuth)
{
    public bool Has(string? scope) => scope is null || Scopes?.Contains(scope) != false;

    public bool Opens(string baseId) => BaseIds?.Contains(baseId) != false;
}

internal sealed class Base(AirtableSandbox sandbox, string id, string name)
{
    public AirtableSandbox Sandbox => sandbox;

    public string Id => id;

    public string Name => name;

    public List<AirtableSandboxTable> Tables { get; } = [];

    public List<Webhook> Webhooks { get; } = [];

    public long LastTransaction { get; set; }

    public AirtableSandboxTable? FindTable(string table) => Tables.Find(each => each.Id == table || each.Name == table);

    /// <summary>Finds a record in whichever table holds it.</summary>
    public (AirtableSandboxTable Table, Row Row) GetRecord(string recordId) =>
        Tables.Find(table => table.Store.Find(recordId) is not null) is { } home
            ? (home, home.Store.Find(recordId)!)
            : throw Refusal.HiddenOrMissing();

    public AirtableSandboxTable AddTable(string table)
    {
        if (table.Length == 0 || Tables.Exists(other => other.Name.Equals(table, StringComparison.OrdinalIgnoreCase)))
        {
            throw new Refusal(422, "DUPLICATE_TABLE_NAME", $"The table name \"{table}\" is empty or taken");
        }

        Tables.Add(new AirtableSandboxTable(this, table));
        return Tables[^1];
    }
}
