using System.CommandLine;

namespace Vendors.Sdk.Tool;

/// <summary>The flags of one command that follow from its vendor: those that name a set of tables, and the vendor's own options.</summary>
internal sealed class TableFlags
{
    private readonly TableVendor _vendor;
    private readonly Dictionary<ScopePart, Option<string>> _scope = [];
    private readonly List<(TableOption Option, Option Flag)> _options = [];
    private Option<string>? _app;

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

    /// <summary>Adds the flag that narrows the tables to one app, where the vendor needs none but has one.</summary>
    public TableFlags WithApp(Command command)
    {
        if (_vendor.App is { } app)
        {
            _app = new($"--{app.Name}") { Description = app.Description };
            command.Add(_app);
        }

        return this;
    }

    public TableSet OpenSet(ParseResult parsed, Clients clients)
    {
        string? app = _app is null ? null : parsed.GetValue(_app);
        return app is null ? _vendor.Open(clients, part => parsed.GetValue(_scope[part])) : _vendor.OpenApp(clients, app);
    }

    public Task<ToolTable> OpenAsync(ParseResult parsed, Clients clients, string table, CancellationToken cancellationToken) =>
        ToolTable.OpenAsync(_vendor, OpenSet(parsed, clients), table, Chosen(parsed), cancellationToken);

    /// <summary>The vendor's options that the user gave, with their values.</summary>
    public IEnumerable<(TableOption, string?)> Chosen(ParseResult parsed)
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
