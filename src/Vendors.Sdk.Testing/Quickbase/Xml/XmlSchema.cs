using System.Xml.Linq;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>The XML actions on apps, tables, fields and variables.</summary>
internal static class XmlSchema
{
    public static object?[] FindDBByName(XmlCall call)
    {
        if (call.Grant.Kind == GrantKind.UserToken)
        {
            throw new XmlError(3, "Insufficient permissions", "This action does not take a user token.");
        }

        QuickbaseSandboxApp app = call.Realm.Apps.Values.FirstOrDefault(each => each.Name == call.Required("dbname"))
            ?? throw new XmlError(32, "The application does not exist or was deleted");
        return [new XElement("dbid", app.Id), new XElement("dbname", app.Name)];
    }

    public static object?[] GrantedDBs(XmlCall call)
    {
        IEnumerable<(string Name, string Id)> apps = call.Flag("excludeparents")
            ? []
            : call.Realm.Apps.Values.Select(app => (app.Name, app.Id));
        IEnumerable<(string Name, string Id)> tables = call.Text("withembeddedtables") == "0"
            ? []
            : call.Realm.Tables.Values.Select(table => ($"{table.App.Name}: {table.Name}", table.Id));
        return [new XElement("databases",
            apps.Concat(tables).Select(db => new XElement("dbinfo", new XElement("dbname", db.Name), new XElement("dbid", db.Id))))];
    }

    public static object?[] GetDBInfo(XmlCall call)
    {
        QuickbaseSandboxApp app = call.App();
        QuickbaseSandboxTable? table = call.IsOnTable ? call.Table() : null;
        return
        [
            new XElement("dbname", table?.Name ?? app.Name),
            new XElement("lastRecModTime", (table?.Store.LastChange ?? app.Updated).ToUnixTimeMilliseconds()),
            new XElement("lastModifiedTime", (table?.Updated ?? app.Updated).ToUnixTimeMilliseconds()),
            new XElement("createdTime", (table?.Created ?? app.Created).ToUnixTimeMilliseconds()),
            new XElement("numRecords", table?.Count ?? 0),
            new XElement("mgrID", app.Manager.Id),
            new XElement("mgrName", app.Manager.Name),
            new XElement("time_zone", JsonApps.TimeZone),
        ];
    }

    public static object?[] GetSchema(XmlCall call) =>
    [
        new XElement("time_zone", JsonApps.TimeZone),
        new XElement("date_format", JsonApps.DateFormat),
        call.IsOnTable ? Describe(call.Table(), call.Table().VisibleFields) : Describe(call.App()),
    ];

    public static object?[] GetDBVar(XmlCall call) => call.App().Variables.TryGetValue(call.Required("varname"), out string? value)
        ? [new XElement("value", XmlCells.Lines(value))]
        : throw new XmlError(81, "Item not found", "There is no such variable.");

    public static object?[] SetDBVar(XmlCall call)
    {
        call.App().Variables[call.Required("varname")] = call.Text("value") ?? throw XmlCall.Invalid("The parameter 'value' is missing.");
        return [];
    }

    public static object?[] FieldAddChoices(XmlCall call)
    {
        QuickbaseSandboxField field = call.Field();
        string[] added = [.. call.All("choice").Select(choice => choice.Value).Except(field.ChoiceList)];
        field.ChoiceList.AddRange(added);
        return [new XElement("fid", field.Id), new XElement("fname", field.Label), new XElement("numadded", added.Length)];
    }

    public static object?[] FieldRemoveChoices(XmlCall call)
    {
        QuickbaseSandboxField field = call.Field();
        int removed = call.All("choice").Count(choice => field.ChoiceList.Remove(choice.Value));
        return [new XElement("fid", field.Id), new XElement("fname", field.Label), new XElement("numremoved", removed)];
    }

    public static object?[] SetKeyField(XmlCall call)
    {
        if (call.Field().Type is "multitext" or "multiuser" or "phone" or "text-multi-line")
        {
            throw XmlCall.Invalid("A field of this type cannot be the key.");
        }

        try
        {
            call.Table().SetKeyField(call.Field().Id);
            return [];
        }
        catch (ArgumentException)
        {
            throw XmlCall.Invalid("The field is derived, or holds blank or repeated values.");
        }
    }

    public static XElement Variables(QuickbaseSandboxApp app) => new(
        "variables",
        app.Variables.OrderBy(each => each.Key, StringComparer.Ordinal).Select(
            each => new XElement("var", new XAttribute("name", each.Key), XmlCells.Lines(each.Value))));

    public static XElement Describe(QuickbaseSandboxTable table, IEnumerable<QuickbaseSandboxField> fields) => new(
        "table",
        new XElement("name", table.Name),
        new XElement("desc", table.Description),
        new XElement(
            "original",
            Original(table.Id, table.App, table.Created, table.Updated),
            new XElement("next_record_id", table.Store.NextId),
            new XElement("next_field_id", table.NextFieldId),
            new XElement("key_fid", table.Key.Id),
            new XElement("single_record_name", table.SingularNoun),
            new XElement("plural_record_name", table.PluralNoun)),
        Variables(table.App),
        new XElement("queries", table.Reports.Select(Describe)),
        new XElement("fields", fields.Select(Describe)));

    public static XElement Describe(QuickbaseSandboxField field) => new(
        "field",
        new XAttribute("id", field.Id),
        new XAttribute("field_type", field.Type switch
        {
            "numeric" => "float",
            "user" => "userid",
            "multiuser" => "multiuserid",
            "text-multi-line" or "text-multiple-choice" or "rich-text" => "text",
            var type => type,
        }),
        new XAttribute("base_type", field.Kind switch
        {
            FieldKind.Number => field.Id == 3 ? "int32" : "float",
            FieldKind.Date or FieldKind.Timestamp or FieldKind.Duration => "int64",
            FieldKind.Checkbox => "bool",
            _ => "text",
        }),
        field.Id <= 5 ? new XAttribute(
            "role", field.Id switch { 1 => "created", 2 => "modified", 3 => "recordid", 4 => "owner", _ => "modifier" }) : null,
        field.Id == 3
            || field.Mode == "formula" ? new XAttribute("mode", "virtual") : field.Mode != "" ? new XAttribute("mode", field.Mode) : null,
        new XElement("label", field.Label),
        new XElement("required", Cells.Display(field.IsRequired)),
        new XElement("appears_by_default", Cells.Display(field.AppearsByDefault)),
        new XElement("allow_new_choices", Cells.Display(field.AllowNewChoices)),
        new XElement("unique", Cells.Display(field.IsUnique)),
        new XElement("fieldhelp", XmlCells.Lines(field.Settings["fieldHelp"]?.ToString() ?? "")),
        field.Properties["formula"] is { } formula ? new XElement("formula", XmlCells.Lines(formula.ToString())) : null,
        field.ChoiceList.Count > 0 ? new XElement("choices", field.ChoiceList.Select(choice => new XElement("choice", choice))) : null);

    private static XElement Describe(QuickbaseSandboxApp app) => new(
        "table",
        new XElement("name", app.Name),
        new XElement("desc", app.Description),
        new XElement("original", Original(app.Id, app, app.Created, app.Updated)),
        Variables(app),
        new XElement("chdbids",
            app.Tables.Select(table => new XElement("chdbid", new XAttribute("name", table.Alias.ToLowerInvariant()), table.Id))),
        new XElement("fields"));

    private static XElement Describe(Report report) => new(
        "query",
        new XAttribute("id", report.Id),
        new XElement("qyname", report.Name),
        new XElement("qytype", "table"),
        new XElement("qycrit", report.Where),
        new XElement("qyclst", string.Join('.', report.Select)),
        new XElement("qyslst", string.Join('.', report.SortBy)));

    private static XElement[] Original(string id, QuickbaseSandboxApp app, DateTimeOffset created, DateTimeOffset updated) =>
        [new("table_id", id), new("app_id", app.Id), new("cre_date", created.ToUnixTimeMilliseconds()),
            new("mod_date", updated.ToUnixTimeMilliseconds())];
}
