using System.Xml.Linq;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary><c>API_CopyMasterDetail</c>. What the service keeps when a row fails is unconfirmed; here the rows before it stay.</summary>
internal static class XmlCopies
{
    private const int MaxDepth = 10;

    public static object?[] CopyMasterDetail(XmlCall call)
    {
        QuickbaseSandboxTable table = call.Table();
        Row Find(string name) => table.Store.Find(call.Number(name)) ?? throw new XmlError(30, "No such record");
        Row source = Find("sourcerid");
        Relationship[] followed = [.. ChildrenOf(table)];
        if (call.Text("relfids") is { Length: > 0 } links and not "all")
        {
            QuickbaseSandboxField[] chosen = [.. links.Split(',').Select(call.Field)];
            followed = Array.FindAll(followed, relationship => chosen.Any(relationship.IsShownBy));
        }

        bool isNew = call.Number("destrid") == 0;
        QuickbaseSandboxField? name = isNew ? call.Field(call.Required("copyfid")) : null;
        if (name is not (null or { Kind: FieldKind.Text, IsWritable: true }))
        {
            throw XmlCall.Invalid("The parameter 'copyfid' must name a text field.");
        }

        Row parent = name is null ? Find("destrid") : Copy(call, source, new Cell(name, $"Copy of {name.Read(source)}"));
        int created = CopyChildren(call, followed, source, parent, call.Text("recurse") == "false" ? 1 : MaxDepth);
        return [new XElement("parentrid", parent.Id), new XElement("numcreated", created + (isNew ? 1 : 0))];
    }

    private static IEnumerable<Relationship> ChildrenOf(QuickbaseSandboxTable table) =>
        table.Realm.Tables.Values.SelectMany(child => child.Relationships).Where(relationship => relationship.Parent == table);

    private static int CopyChildren(XmlCall call, IEnumerable<Relationship> relationships, Row source, Row parent, int depth)
    {
        int created = 0;
        foreach (Relationship relationship in depth == 0 ? [] : relationships)
        {
            foreach (Row child in relationship.ChildrenOf(source).ToArray())
            {
                Row copy = Copy(call, child, new Cell(relationship.ForeignKey, relationship.Parent.Key.Read(parent)));
                created += 1 + CopyChildren(call, ChildrenOf(relationship.Child), child, copy, depth - 1);
            }
        }

        return created;
    }

    private static Row Copy(XmlCall call, Row row, Cell changed)
    {
        QuickbaseSandboxTable table = changed.Field.Table;
        IEnumerable<Cell> kept = table.FieldsById.Values
            .Where(field => field.IsWritable && field != changed.Field && field.Kind != FieldKind.File)
            .Select(field => new Cell(field, field.Read(row)));
        SaveResult result = table.Store.Save(null, [changed, .. kept], call.Grant.User);
        return result.Row ?? throw new XmlError(result.ErrorCode, result.Error!);
    }
}
