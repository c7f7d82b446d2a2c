using Vendors.Sdk.Airtable;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>How <see cref="Surface"/> reaches the Airtable operations that have no generated method.</summary>
internal static class AirtableOperations
{
    public static AirtableClient Connect(HttpClient http) =>
        new(Surface.Quick(new AirtableOptions { Credential = AirtableCredential.UserToken("token") }), http);

    public static Dictionary<string, Func<AirtableClient, Task>> Calls(Func<string, string> text)
    {
        Task ListAsync(AirtableClient airtable, string formula) =>
            airtable.Records.ListAsync(
                text("baseId"), text("table"), new() { FilterByFormula = formula }).AsPages(null, Ct).FirstAsync(Ct).AsTask();
        return new()
        {
            ["Records.List"] = airtable => ListAsync(airtable, "1"),
            ["Records.ListByPost"] = airtable => ListAsync(airtable, new string('1', 16_000)),
        };
    }
}
