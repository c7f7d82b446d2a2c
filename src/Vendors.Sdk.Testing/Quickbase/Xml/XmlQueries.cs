using System.Xml.Linq;

namespace Vendors.Sdk.Testing.Quickbase;

internal static class XmlQueries
{
    /// <summary>The rows of <c>query</c>, <c>qid</c> or <c>qname</c>; with none of them, or an empty query, every row.</summary>
    public static Selection Select(XmlCall call)
    {
        QuickbaseSandboxTable table = call.Table();
        Report? report = FindReport(call);
        string directions = Option(call, "sortorder-") ?? "";
        SortKey[] order = call.Text("slist") is { Length: > 0 } list
            ? [.. list.Split('.').Select((id, index) => new SortKey(call.Field(id), directions.ElementAtOrDefault(index) == 'D'))]
            : report?.Order(table) ?? [];
        return Selection.Of(table, QueryParser.ParseOrNone(table, report?.Where ?? call.Text("query"), call.Grant.User), order);
    }

    public static object?[] DoQuery(XmlCall call)
    {
        QuickbaseSandboxTable table = call.Table();
        Report? report = FindReport(call);
        QuickbaseSandboxField[] fields = call.Text("clist") switch
        {
            "a" => [.. table.VisibleFields],
            { Length: > 0 } list => table.Columns([.. list.Split('.').Select(id => Invariant.Int(id) ?? 0)]),
            _ => table.Columns(report?.Select ?? []),
        };
        Row[] rows = [.. Select(
            call).Page(Math.Max(Invariant.Int(Option(call, "skp-")) ?? 0, 0), Invariant.Int(Option(call, "num-")) ?? int.MaxValue)];
        bool structured = call.Text("fmt") == "structured";
        bool byId = structured || call.Flag("useFids");
        bool withIds = call.Flag("includeRids");
        IEnumerable<XElement> records = rows.Select(row => new XElement(
            "record",
            withIds ? new XAttribute("rid", row.Id) : null,
            fields.Select(field => new XElement(
                byId ? "f" : XmlCells.Tag(field.Label), byId ? new XAttribute("id", field.Id) : null, XmlCells.Write(call, field, row))),
            new XElement("update_id", row.UpdateId)));
        if (!structured)
        {
            return [new XElement("dbinfo", new XElement("name", table.Name), new XElement("desc", table.Description)),
                XmlSchema.Variables(table.App), records];
        }

        IEnumerable<QuickbaseSandboxUser> users = fields
            .Where(field => field.Kind is FieldKind.User or FieldKind.MultiUser)
            .SelectMany(field => rows.Select(field.Read))
            .SelectMany(cell => cell as object?[] ?? [cell])
            .OfType<QuickbaseSandboxUser>()
            .Distinct();
        XElement schema = XmlSchema.Describe(table, fields);
        schema.Add(new XElement("lusers", users.Select(user => new XElement("luser", new XAttribute("id", user.Id), user.Email))),
            new XElement("records", records));
        return [new XElement("qid", report?.Id ?? "-1"), new XElement("qname", report?.Name), schema];
    }

    public static object?[] GetRecordInfo(XmlCall call)
    {
        Row row = call.Record();
        XElement[] fields =
        [
            .. call.Table().VisibleFields.Select(field => new XElement(
                "field",
                new XElement("fid", field.Id),
                new XElement("name", field.Label),
                new XElement("type", field.Id == 3 ? "Record ID#" : field.Kind.ToString()),
                new XElement("value", XmlCells.Write(call, field, row)),
                field.Read(row) is DateOnly or DateTimeOffset or QuickbaseSandboxUser ? new XElement(
                    "printable", Cells.Display(field.Read(row))) : null)),
        ];
        return [new XElement("rid", row.Id), new XElement("num_fields", fields.Length), new XElement("update_id", row.UpdateId), fields];
    }

    private static string? Option(XmlCall call, string prefix) =>
        call.Text("options")?.Split('.').FirstOrDefault(option => option.StartsWith(prefix, StringComparison.Ordinal))?[prefix.Length..];

    private static Report? FindReport(XmlCall call) =>
        (call.Text("qid"), call.Text("qname")) is var (id, name) && string.IsNullOrEmpty(id + name)
        ? null
        : call.Table().Reports.Find(report => report.Id == id || report.Name == name) ?? throw new XmlError(33, "No such query");
}
