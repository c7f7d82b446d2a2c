using Vendors.Sdk.Mirror;

namespace Vendors.Sdk.Tool;

/// <summary>
/// Reads <c>--table</c> and <c>--link</c>. A name may hold a dot or an equals sign, so the copy's own names say where to split.
/// </summary>
internal sealed class RestoreNames(MirrorDescription copy)
{
    public RestoreOptions Read(string[] tables, string[] links)
    {
        (MirrorTable Table, string? Target)[] chosen = [.. tables.Select(ReadTable).Distinct()];
        if (chosen.CountBy(pair => pair.Table.Name).FirstOrDefault(group => group.Value > 1).Key is { } twice)
        {
            throw new ToolException($"--table names '{twice}' twice.");
        }

        return new RestoreOptions
        {
            Tables = chosen.Length == 0 ? null : [.. chosen.Select(pair => pair.Table.SqlName)],
            Targets = chosen.Where(pair => pair.Target is not null).ToDictionary(pair => pair.Table.SqlName, pair => pair.Target!),
            Links = [.. links.Select(ReadLink)],
        };
    }

    private static IEnumerable<(string Left, string Right)> Splits(string text, char mark) =>
        text.Index().Where(each => each.Item == mark).Select(each => (text[..each.Index], text[(each.Index + 1)..]));

    private static IEnumerable<T> Named<T>(IEnumerable<T> all, string name, Func<T, string> sqlName, Func<T, string> ownName)
    {
        T[] exact = [.. all.Where(each => sqlName(each) == name || ownName(each) == name)];
        return exact.Length > 0 ? exact : all.Where(each => ownName(each).Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    private IEnumerable<MirrorTable> Tables(string name) => Named(copy.Tables, name, table => table.SqlName, table => table.Name);

    private IEnumerable<(string Table, string Column)> Fields(string text) =>
        from split in Splits(text, '.')
        from table in Tables(split.Left)
        from column in Named(table.Columns, split.Right, each => each.Aliases[0], each => each.Name)
        select (table.SqlName, column.Aliases[0]);

    private (MirrorTable, string?) ReadTable(string text)
    {
        (MirrorTable, string?)[] readings =
        [
            .. Tables(text).Select(table => (table, (string?)null)),
            .. Splits(text, '=').Where(split => split.Right.Length > 0)
                .SelectMany(split => Tables(split.Left).Select(table => (table, (string?)split.Right))),
        ];
        return readings is [var only] ? only : throw Unclear("--table", text, readings.Length, "");
    }

    private RestoreLink ReadLink(string text)
    {
        RestoreLink[] readings = [.. Splits(text, '=').SelectMany(split => Fields(split.Left).SelectMany(field =>
            Tables(split.Right).Select(parent => new RestoreLink(field.Table, field.Column, parent.SqlName)).Concat(
                Fields(split.Right).Select(key => new RestoreLink(field.Table, field.Column, key.Table) { LinkedColumn = key.Column }))))];
        return readings is [var only]
            ? only
            : throw Unclear("--link", text, readings.Length, " It must be like Orders.Customer=Customers.");
    }

    private ToolException Unclear(string flag, string text, int readings, string advice) => new(
        $"{flag} '{text}' {(readings == 0 ? "names nothing in the copy" : "can mean several things")}.{advice} "
        + $"The copy's tables are: {string.Join(", ", copy.Tables.Select(table => table.SqlName))}.");
}
