using System.CommandLine;

namespace Vendors.Sdk.Tool;

/// <summary>Writes the alias file, or C# typed records.</summary>
internal sealed class SchemaCommand(Cli cli, SchemaDialect dialect)
{
    private readonly Option<string> _output = new("--output", "-o") { Description = "The file to write.", HelpName = "FILE" };
    private readonly Option<string> _format = new("--format")
    {
        Description = "The default is json, or csharp for an output file named .cs.",
    };
    private readonly Option<string> _namespace = new("--namespace")
    {
        Description = "The C# namespace.",
        DefaultValueFactory = _ => "Records",
    };
    private readonly Option<string> _merge = new("--merge")
    {
        Description = "Keep the aliases of this file, and report what changed. The default is the output file, or your SCHEMA_FILE.",
        HelpName = "FILE",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private string SchemaFileVariable => $"{dialect.Vendor.Prefix}SCHEMA_FILE";

    public Command Create()
    {
        _format.AcceptOnlyFromAmong("json", "csharp");
        var command = new Command("schema", "Write the alias file, or C# typed records.") { _output, _format, _merge, _namespace };
        if (dialect.Argument is { } argument)
        {
            command.Add(argument);
        }

        var flags = new TableFlags(command, dialect.Vendor, offered: []);
        command.SetAction((parsed, cancellationToken) => RunAsync(parsed, flags, cancellationToken));
        return command;
    }

    private async Task RunAsync(ParseResult parsed, TableFlags flags, CancellationToken cancellationToken)
    {
        string? path = parsed.GetValue(_output);
        bool asCode = parsed.GetValue(_format) is { } format ? format == "csharp" : Path.GetExtension(path) == ".cs";
        string space = parsed.GetRequiredValue(_namespace);
        if (!CSharpRecords.IsNamespace(space))
        {
            throw new ToolException($"--namespace '{space}' is not a C# namespace, such as Acme.Records.");
        }

        bool merges = parsed.GetResult(_merge) is not null;
        IReadOnlyList<AliasTable> old = merges ? Load(parsed.GetValue(_merge) ?? (asCode ? null : path)) : [];

        // The configured alias file may be the very one that this run is to create.
        using Clients clients = cli.Connect(parsed, readOnly: true, variables => variables.Remove(SchemaFileVariable));
        string? argument = dialect.Argument is null ? null : parsed.GetValue(dialect.Argument);
        List<AliasTable> live = await dialect.ReadLiveAsync(new(clients, flags.OpenSet(parsed, clients), argument, old), cancellationToken);
        AliasMerger merger = dialect.CreateMerger();
        List<AliasTable> tables = merger.Merge(live, old);
        if (!merges && !asCode && File.Exists(path) && new FileInfo(path).Length > 0 && LosesAliases(Load(path), tables))
        {
            throw new ToolException($"'{path}' has aliases that would be lost. Add --merge to keep them, or delete the file.");
        }

        using Destination destination = Destination.Open(path, cli.Terminal);
        string text = asCode ? new CSharpRecords(dialect.Vendor, dialect.Style).Write(tables, space) : dialect.ToJson(tables);
        await destination.Stream.WriteAsync(Terminal.Utf8.GetBytes(text.TrimEnd() + "\n"), cancellationToken);
        destination.Complete();
        await cli.Terminal.Error.WriteLineAsync(!merges ? $"Tables described: {tables.Count}."
            : merger.Changes.Count == 0 ? "Nothing was added or removed."
            : string.Join(Environment.NewLine, merger.Changes));
    }

    private static bool LosesAliases(IEnumerable<AliasTable> old, List<AliasTable> fresh) => old.Any(table =>
        fresh.Find(other => other.Alias == table.Alias && other.Id == table.Id) is not { } same
        || table.Fields.Any(field => !same.Fields.Any(other => other.Alias == field.Alias && other.Id == field.Id)));

    private IReadOnlyList<AliasTable> Load(string? path)
    {
        path ??= cli.Terminal.Variables.GetValueOrDefault(SchemaFileVariable)
            ?? throw new ToolException("--merge needs the alias file's path.");
        try
        {
            return File.Exists(path) ? SchemaDialect.Load(path)
                : throw new ToolException($"There is no alias file '{path}' to merge with.");
        }
        catch (FormatException error)
        {
            throw new ToolException($"'{path}' is not an alias file. {error.Message}", error);
        }
    }
}
