using System.Text.Json;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Holds a call's names and values against its table, and notes all that do not fit.</summary>
internal sealed class RecordChecks(RecordTable records, Mistakes mistakes)
{
    public async Task CheckAsync(ToolCall call)
    {
        IEnumerable<string> names = (call.Texts("fields") ?? []).Where(name => name != "*")
            .Concat(call.Groups("sort").Select(key => key["field"]))
            .Concat(call.Texts("sum") ?? [])
            .Concat((call.Texts("group_by") ?? []).Select(key => GroupKey.Parse(key).Field))
            .Concat(call.Text("merge_on") is { } mergeOn ? [mergeOn] : []);
        foreach (string name in names)
        {
            mistakes.Try(() => records.Field(name));
        }

        foreach ((int index, Arguments row) in call.Groups("rows").Index())
        {
            CheckRow(call.Tool.EndsWith("_update_records", StringComparison.Ordinal) ? row.Find("values")!.Value : row.Json, index);
        }

        foreach (Arguments test in Filter.TestsIn(call))
        {
            Condition? condition = null;
            mistakes.Try(() => condition = CheckCondition(test));
            if (condition is not null)
            {
                await CheckChoicesAsync(condition, call.Token);
            }
        }
    }

    private Condition CheckCondition(Arguments test)
    {
        Condition condition = Filter.Read(test);
        records.Translate(condition);
        return condition;
    }

    private void CheckRow(JsonElement values, int index)
    {
        foreach (JsonProperty cell in values.EnumerateObject())
        {
            mistakes.Try(() => records.ValueOf(records.Field(cell.Name), cell.Value), $"rows[{index}]: ");
        }
    }

    // A value outside the choices is a slip, unless some record has it, as one may after a choice is retired.
    private async Task CheckChoicesAsync(Condition condition, CancellationToken cancellationToken)
    {
        TableColumn column = records.Field(condition.Field);
        bool comparesWhole = condition.Operator is "eq" or "ne" or "in" || column.IsList();
        if (column.Choices.Count == 0 || !comparesWhole || column.Kind is not (ColumnKind.Text or ColumnKind.TextList))
        {
            return;
        }

        IEnumerable<string> values = condition.Values.Select(value => value.ToString());
        foreach (string value in values.Except(column.Choices, StringComparer.OrdinalIgnoreCase))
        {
            TableQuery<TableRecord> holders = records.Table.Set.Query(records.Table.Name).Where(records.Table.Compare(column, "eq", value));
            if (await holders.Take(1).CountAsync(cancellationToken) == 0)
            {
                mistakes.Add(records.NoChoice(column, value).Message);
            }
        }
    }
}
