using System.Net;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Testing.Ragic;

/// <summary>The records that a call's <c>where</c>, <c>fts</c> and <c>filterId</c> select, and their order.</summary>
internal sealed class Selection(ApiCall call, RagicSandboxSheet sheet)
{
    public IEnumerable<Entry> Matches()
    {
        // On one field, bounds are joined by AND and all other tests by OR.
        Clause[][] groups = [.. call.Request.QueryValues["where"].Select(Parse)
            .Select((clause, index) => (Clause: clause, Key: (clause.Field, clause.IsBound ? index : -1)))
            .GroupBy(each => each.Key, each => each.Clause).Select(group => group.ToArray())];
        string? words = call.Request.Query("fts");
        Func<RagicSandboxRecord, bool>? view = call.Number("filterId") is { } id ? sheet.Views.GetValueOrDefault(id) : null;
        return sheet.Store.Rows
            .Where(entry => groups.All(group => group.Any(clause => Holds(clause, entry))))
            .Where(entry => words is null || sheet.Fields.SelectMany(entry.Texts).Any(text => Contains(text, words)))
            .Where(entry => view is null || view(sheet.Snapshot(entry)));
    }

    // Live accounts list the newest first, whatever the guide says.
    public Entry[] InOrder()
    {
        if (call.Request.Query("order")?.Split(',') is not { } order)
        {
            return [.. call.IsOn("reverse") ? Matches() : Matches().Reverse()];
        }

        if (order is not [var field, "ASC" or "DESC"])
        {
            throw new Refusal(201, "order takes one field and ASC or DESC.");
        }

        string type = TypeOf(field);
        var comparer = Comparer<string>.Create((left, right) => Cells.Compare(left, right, type) ?? left.Length.CompareTo(right.Length));
        string KeyOf(Entry entry) => TextsOf(entry, field).FirstOrDefault("");
        return [.. order[1] == "ASC" ? Matches().OrderBy(KeyOf, comparer) : Matches().OrderByDescending(KeyOf, comparer)];
    }

    // The value ends at its first comma, and is then decoded a second time.
    private static Clause Parse(string text) => text.Split(',') is [var field, var test, var value, ..]
        ? new Clause(field, test, WebUtility.UrlDecode(value))
        : throw new Refusal(201, "where takes a field, an operator and a value.");

    private static bool Contains(string text, string part) => text.Contains(part, StringComparison.OrdinalIgnoreCase);

    private bool Holds(Clause clause, Entry entry)
    {
        string[] texts = TextsOf(entry, clause.Field);
        if (clause.Value.Length == 0)
        {
            return clause.Test == "like" || texts.Length == 0;
        }

        string type = TypeOf(clause.Field);
        return texts.Any(text => clause.Test switch
        {
            "eq" => Cells.Compare(text, clause.Value, type) == 0,
            "gt" => Cells.Compare(text, clause.Value, type) > 0,
            "gte" => Cells.Compare(text, clause.Value, type) >= 0,
            "lt" => Cells.Compare(text, clause.Value, type) < 0,
            "lte" => Cells.Compare(text, clause.Value, type) <= 0,
            "like" => Contains(text, clause.Value),
            "regex" => Regex.IsMatch(text, clause.Value, RegexOptions.None, TimeSpan.FromSeconds(1)),
            _ => throw new Refusal(201, $"The operator {clause.Test} is not known."),
        });
    }

    private string TypeOf(string field) => field is "105" or "109" ? "datetime" : Find(field).Type;

    private string[] TextsOf(Entry entry, string field) => field switch
    {
        "105" => [call.Sandbox.WallClock(entry.Created)],
        "109" => [call.Sandbox.WallClock(entry.Modified)],
        _ => entry.Texts(Find(field)),
    };

    private Field Find(string id) => sheet.Fields.Find(field => field.Id == id) ?? throw new Refusal(201, $"Field id {id} not found");

    private sealed record Clause(string Field, string Test, string Value)
    {
        public bool IsBound => Test is "gt" or "gte" or "lt" or "lte";
    }
}
