using System.CommandLine;

namespace Vendors.Sdk.Tool;

/// <summary>What APP means for a vendor: the one word that names an app, a base, a database or an account.</summary>
internal sealed class AppName(TableVendor vendor)
{
    // These two take it as a setting of the client.
    private string? Setting => vendor.Key switch
    {
        "teamdesk" => "DATABASE_ID",
        "ragic" => "ACCOUNT",
        _ => null,
    };

    public string Help => vendor.Scope switch
    {
        [] when Setting is null => "The app's id.",
        [] => $"The {(Setting == "ACCOUNT" ? "account's name" : "database's id")}, as in {vendor.Prefix}{Setting}.",
        [var only] => only.Description,
        var parts => $"The ids, as {string.Join('/', parts.Select(part => part.Name.ToUpperInvariant()))}. The first may be left out.",
    };

    public Clients Connect(Cli cli, ParseResult parsed, string? app, bool readOnly) => cli.Connect(parsed, readOnly, variables =>
    {
        if (app is not null && Setting is not null)
        {
            variables[vendor.Prefix + Setting] = app;
        }

        // An alias could stand between a table's name and the table of that name in another app.
        if (vendor == Vendor.Quickbase)
        {
            variables.Remove($"{vendor.Prefix}SCHEMA_FILE");
        }
    });

    public TableSet Open(Clients clients, string? app)
    {
        if (vendor == Vendor.Quickbase)
        {
            return (clients.Quickbase ?? throw vendor.NotConfigured()).AsTables(app ?? throw new ToolException($"APP is missing. {Help}"));
        }

        Dictionary<ScopePart, string> given = vendor.Scope.Reverse()
            .Zip((app?.Split('/', Math.Max(vendor.Scope.Count, 1)) ?? []).AsEnumerable().Reverse()).ToDictionary();
        return vendor.Open(clients, given.GetValueOrDefault);
    }
}
