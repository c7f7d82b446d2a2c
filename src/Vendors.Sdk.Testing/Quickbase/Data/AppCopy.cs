namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>Copies an app. Tables get new ids; fields, reports and records keep theirs.</summary>
internal sealed record AppCopy(string Name, string? Description, bool KeepsData, bool ExcludesFiles, bool KeepsUsers)
{
    public QuickbaseSandboxApp Of(QuickbaseSandboxApp source, Realm realm, QuickbaseSandboxUser manager)
    {
        QuickbaseSandboxApp app = realm.Sandbox.AddApp(Name);
        app.Description = Description ?? source.Description;
        app.Ancestor = source;
        app.Manager = manager;
        app.Pages.AddRange(source.Pages);
        foreach ((string name, string value) in source.Variables)
        {
            app.Variables[name] = value;
        }

        if (KeepsUsers)
        {
            app.Members.Clear();
            app.Members.AddRange(source.Members);
            app.GroupRoles.AddRange(source.GroupRoles);
        }

        var copies = source.Tables.ToDictionary(table => table, table => Copy(table, app.AddTable(table.Name)));
        foreach (Relationship relationship in source.Tables.SelectMany(table => table.Relationships))
        {
            relationship.CopyTo(copies.GetValueOrDefault(relationship.Parent, relationship.Parent), copies[relationship.Child]);
        }

        foreach (QuickbaseSandboxField link in copies.Values.SelectMany(table => table.FieldsById.Values))
        {
            if (source.Tables.FirstOrDefault(table => table.Id == link.Properties["targetTableId"]?.ToString()) is { } target)
            {
                link.Properties["targetTableId"] = copies[target].Id;
            }
        }

        return app;
    }

    private QuickbaseSandboxTable Copy(QuickbaseSandboxTable source, QuickbaseSandboxTable table)
    {
        table.CopySchema(source);
        foreach (Row row in KeepsData ? source.Store.Rows : [])
        {
            table.Store.Put(row with { Values = Array.ConvertAll(row.Values, value => value is FileCell && ExcludesFiles ? null : value) });
        }

        return table;
    }
}
