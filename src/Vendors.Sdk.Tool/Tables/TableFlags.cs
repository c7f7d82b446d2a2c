using System.CommandLine;

namespace Vendors.Sdk.Tool;

/// <summary>The flags of one command that follow from its vendor: those that name a set of tables, and the vendor's own options.</summary>
internal sealed class TableFlags
{
    private readonly TableVendor _vendor;
    private readonly Dictionary<ScopePart, Option<string>> _scope = [];
    private readonly List<(TableOption Option, Option Flag)> _options = [];

    public TableFlags(Command command, TableVendor vendor, IEnumerable<TableOption> offered)
    {
        _vendor = vendor;
        foreach (ScopePart part in vendor.Scope)
        {
            _scope[part] = new($"--{part.Name}") { Description = $"{part.Description} The default is {vendor.Prefix}{part.Variable}." };
            command.Add(_scope[part]);
        }

        foreach (TableOption option in offered)
        {
            Option flag = option.TakesValue ? new Option<string>($"--{option.Name}") : new Option<bool>($"--{option.Name}");
            flag.Description = option.Description;
            _options.Add((option, flag));
            command.Add(flag);
        }
    }

    public TableSet OpenSet(ParseResult parsed, Clients clients) => _vendor.Open(clients, part => parsed.GetValue(_scope[part]));

    public Task<ToolTable> OpenAsync(ParseResult parsed, Clients clients, string table, CancellationToken cancellationToken) =>
        ToolTable.OpenAsync(_vendor, OpenSet(parsed, clients), table, Chosen(parsed), cancellationToken);

    private IEnumerable<(TableOption, string?)> Chosen(ParseResult parsed)
    {
        foreach ((TableOption option, Option flag) in _options)
        {
            if (flag is Option<string> text && parsed.GetValue(text) is { } value)
            {
                yield return (option, value);
            }
            else if (flag is Option<bool> toggle && parsed.GetValue(toggle))
            {
                yield return (option, null);
            }
        }
    }
}
