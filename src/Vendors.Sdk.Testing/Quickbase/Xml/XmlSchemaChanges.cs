using System.Xml.Linq;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>The XML actions that create, change and delete apps, tables and fields.</summary>
internal static class XmlSchemaChanges
{
    public static object?[] CreateDatabase(XmlCall call)
    {
        QuickbaseSandboxApp app = call.Realm.Sandbox.AddApp(call.Required("dbname"));
        app.Description = call.Text("dbdesc") ?? "";
        app.AppToken = call.Flag("createapptoken") ? $"sandbox_app_token_{app.Id}" : null;
        return [new XElement("dbid", app.AddTable(app.Name).Id), new XElement("appdbid", app.Id), new XElement("apptoken", app.AppToken)];
    }

    public static object?[] RenameApp(XmlCall call)
    {
        call.App().Name = call.Required("newappname");
        return [];
    }

    public static object?[] DeleteDatabase(XmlCall call)
    {
        Action drop = call.IsOnTable ? call.Table().Drop : call.App().Drop;
        drop();
        return [];
    }

    public static object?[] CreateTable(XmlCall call)
    {
        string name = call.Text("tname") is null ? "Table" : call.Required("tname");
        QuickbaseSandboxTable table = call.App().IsNameTaken(name, null)
            ? throw XmlCall.Invalid("The app already has a table of that name.")
            : call.App().AddTable(name);
        table.PluralNoun = call.Text("pnoun") ?? table.PluralNoun;
        return [new XElement("newdbid", table.Id)];
    }

    public static object?[] AddField(XmlCall call)
    {
        string type = call.Required("type") switch
        {
            "float" => "numeric",
            "userid" => "user",
            "multiuserid" => "multiuser",
            "numeric" or "user" or "multiuser" or "recordid" => "",
            var same => same,
        };
        QuickbaseSandboxField field = FieldKinds.Of(type) is null
            ? throw new XmlError(10, "Invalid field type")
            : call.Table().AddField(FreeLabel(call, null), type);
        if (call.Text("mode") is { } mode)
        {
            field.Mode = mode == "virtual" ? "formula" : mode;
            field.Derive = _ => null;
        }

        return [new XElement("fid", field.Id), new XElement("label", field.Label)];
    }

    public static object?[] DeleteField(XmlCall call) =>
        call.Realm.Change(() => call.Table().TryDropField(call.Field().Id))
            ? []
            : throw XmlCall.Invalid("A built-in or key field cannot be deleted.");

    /// <summary>Applies the properties that change how the sandbox behaves, and accepts the others.</summary>
    public static object?[] SetFieldProperties(XmlCall call)
    {
        QuickbaseSandboxField field = call.Field();
        string label = call.Text("label") is null ? field.Label : FreeLabel(call, field);
        if (Flag("required") == true && !field.IsRequired && field.Table.HasBlanks(field))
        {
            throw new XmlError(50, "The field is blank in some records");
        }

        if (Flag("unique") is { } unique && unique != field.IsUnique
            && (field == field.Table.Key || !field.Table.Store.TrySetUnique(field, unique)))
        {
            throw new XmlError(51, "The field is the key, is derived or holds repeated values");
        }

        call.Realm.Version++;
        Formulas.Rename(field, label);
        field.IsRequired = Flag("required") ?? field.IsRequired;
        field.AppearsByDefault = Flag("appears_by_default") ?? field.AppearsByDefault;
        field.AllowNewChoices = Flag("allow_new_choices") ?? field.AllowNewChoices;
        field.Settings["fieldHelp"] = call.Text("fieldhelp") ?? field.Settings["fieldHelp"]?.ToString();
        return [new XElement("fid", field.Id), new XElement("fname", field.Label)];

        bool? Flag(string name) => call.Text(name) is null ? null : call.Flag(name);
    }

    private static string FreeLabel(XmlCall call, QuickbaseSandboxField? owner)
    {
        string label = call.Required("label");
        return call.Table().IsLabelTaken(label, owner) ? throw new XmlError(52, "Duplicate field") : label;
    }
}
