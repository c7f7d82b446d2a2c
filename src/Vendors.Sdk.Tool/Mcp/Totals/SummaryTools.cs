using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>The tools that count, sum and group: a table's records, or the rows of one of a vendor's listings.</summary>
internal static partial class SummaryTools
{
    public const string Advice = "Use it for totals, in place of paging through rows.";

    /// <summary>The rows that a table's total needs, and what adds them up.</summary>
    public static (Rows Rows, Tally Tally) Over(RecordTable records, ToolCall call)
    {
        var mistakes = new Mistakes();
        List<GroupKey> keys = Summaries.KeysOf(call).ConvertAll(key => key with { Field = records.NameOf(records.Field(key.Field)) });
        TableColumn[] summed = [.. (call.Texts("sum") ?? []).Select(records.Field).DistinctBy(column => column.Id)];
        keys.ForEach(key => mistakes.Try(() => key.CheckFits(InputValues.KindOf(records.Field(key.Field).Kind))));
        foreach (TableColumn column in summed.Where(column => !MayHoldNumbers(column)))
        {
            mistakes.Add($"'{records.NameOf(column)}' holds no numbers, so it has no sum.");
        }

        mistakes.ThrowIfAny();

        // A table keeps the currency of its amounts, if they differ, in a column of its own.
        IEnumerable<TableColumn> currencies = records.Table.Description.Columns
            .Where(column => summed.Length > 0 && NamesACurrency(column));
        keys = [.. keys.Concat(currencies.Select(column => new GroupKey(records.NameOf(column), null))).Distinct()];

        Rows rows = records.ReadColumns(records.Matching(call), [.. keys.Select(key => records.Field(key.Field)), .. summed]);
        return (rows, new Tally(keys, Array.ConvertAll(summed, records.NameOf), (row, field) => FieldPaths.ValuesAt(row[field], [])));
    }

    /// <summary>Adds to a vendor's tools the one that totals any of its long listings.</summary>
    public static IEnumerable<ToolSpec> WithSummary(this IEnumerable<ToolSpec> tools, Vendor vendor)
    {
        List<ToolSpec> all = [.. tools];
        var listings = all.Where(tool => tool.Source is not null).ToDictionary(tool => tool.Name[$"{vendor.Key}_list_".Length..]);
        var summary = new ToolSpec(
            $"{vendor.Key}_summarize",
            $"Counts, sums and groups a whole {vendor.Name} listing, each currency apart. {Advice}",
            [
                Param.Choice("listing", null, listings.Keys).Required,
                Param.Map("arguments", "Those of its list tool, such as a period or a filter."),
                Filter.Brief("As in its list tool."),
                .. Summaries.Parameters,
            ],
            call => call.Summaries.RunAsync(call, () => OverAsync(listings[call["listing"]], call)));
        return [.. all, summary];
    }

    private static bool NamesACurrency(TableColumn column) => column.Kind is ColumnKind.Text or ColumnKind.Link or ColumnKind.LinkList
        && (CurrencyWord().IsMatch(column.Name) || (column.Choices.Count > 1 && column.Choices.All(IsCurrency)));

    private static bool IsCurrency(string choice) => Currencies.ExponentOf(choice) is not null
        || (choice.Length == 1 && char.GetUnicodeCategory(choice[0]) == UnicodeCategory.CurrencySymbol);

    [GeneratedRegex(
        @"currenc|währung|waehrung|valuta|moneda|moeda|waluta|幣別|幣種|币种|貨幣|货币|通貨|(?<!\p{L})(?:ccy|curr|devise|divisa)(?!\p{L})",
        RegexOptions.IgnoreCase)]
    private static partial Regex CurrencyWord();

    private static bool MayHoldNumbers(TableColumn column) => column.Kind is ColumnKind.Number or ColumnKind.Percent or ColumnKind.Other;

    private static bool IsMoney(Type type) => type == typeof(BrexMoney) || type == typeof(RilletMoney);

    private static async Task<(Rows Rows, Tally Tally)> OverAsync(ToolSpec listing, ToolCall call)
    {
        (Type model, Func<ToolCall, Task<Rows>> read) = listing.Source!;
        var mistakes = new Mistakes();
        ToolCall inner = call.With(new ArgumentReader(mistakes, isRead: true).Read(ArgumentsOf(call), listing.Schema));
        await listing.CheckAsync!(inner, mistakes);

        List<GroupKey> keys = [.. Summaries.KeysOf(call).Distinct()];
        keys.ForEach(key => mistakes.Try(() => key.CheckFits(RowTest.KindOf(FieldPaths.Resolve(model, key.Field)))));
        List<string> summed = [];
        foreach (string path in call.Texts("sum") ?? [])
        {
            mistakes.Try(() => summed.Add(SummedPath(model, path)));
        }

        mistakes.ThrowIfAny();
        return (await read(inner), new Tally(keys, [.. summed.Distinct()], (row, path) => FieldPaths.ValuesAt(row, path.Split('.'))));
    }

    private static JsonElement ArgumentsOf(ToolCall call)
    {
        JsonObject arguments = call.Find("arguments") is { } given ? JsonObject.Create(given)! : [];
        if (call.Find("filter") is { } filter && !arguments.TryAdd("filter", JsonObject.Create(filter)))
        {
            throw new ToolException("Give 'filter' once, beside 'arguments' or inside it.");
        }

        return JsonSerializer.SerializeToElement(arguments);
    }

    // An amount is summed as the money that it belongs to, or it would be added across currencies.
    private static string SummedPath(Type model, string path)
    {
        Type type = FieldPaths.Resolve(model, path);
        if (RowTest.KindOf(type) != ValueKind.Number)
        {
            throw new ToolException($"'{path}' is no number or money, so it has no sum.");
        }

        int dot = path.LastIndexOf('.');
        return dot > 0 && IsMoney(FieldPaths.Resolve(model, path[..dot])) ? path[..dot] : path;
    }
}
