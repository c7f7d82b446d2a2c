using System.CommandLine;
using System.Globalization;

namespace Vendors.Sdk.Tool;

/// <summary>What the command line gives a listing.</summary>
internal sealed record ListingInput(Clients Clients, DateTimeOffset? Since, string? Scope, CancellationToken Token);

/// <summary>One listing that can be exported, as a command of its own.</summary>
internal sealed record Listing(string Name, string Description, Type Model, Func<ListingInput, IAsyncEnumerable<object>> Read)
{
    private static readonly string[] SinceForms = ["yyyy-MM-dd", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK"];

    /// <summary>What the vendor compares with <c>--since</c>; null where it has no such filter.</summary>
    public string? Since { get; init; }

    /// <summary>The option that says whose rows are wanted, such as <c>--account</c>; null where the listing takes none.</summary>
    public Option<string>? Scope { get; init; }

    public static Listing Of<T>(string name, string description, Func<ListingInput, IAsyncEnumerable<T>> read)
        where T : VendorModel => new(name, description, typeof(T), read);

    public static Command CreateExportCommand(Cli cli, IEnumerable<Listing> listings)
    {
        var export = new Command("export", "Write a listing as CSV, xlsx or JSON Lines.");
        foreach (Listing listing in listings)
        {
            export.Add(listing.CreateCommand(cli));
        }

        return export;
    }

    private static DateTimeOffset? ParseSince(string? text) => text is null ? null
        : DateTimeOffset.TryParseExact(text, SinceForms, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var at) ? at
        : throw new ToolException($"--since '{text}' must be like 2026-03-04 or 2026-03-04T13:30:00Z.");

    private Command CreateCommand(Cli cli)
    {
        var command = new Command(Name, Description);
        var options = new ExportOptions(command);
        var since = new Option<string>("--since")
        {
            Description = $"Ask only for rows {Since} since this date or time (UTC).",
            HelpName = "DATE",
        };
        if (Since is not null)
        {
            command.Add(since);
        }

        if (Scope is not null)
        {
            command.Add(Scope);
        }

        command.SetAction(async (parsed, cancellationToken) =>
        {
            using Clients clients = cli.Connect(parsed, readOnly: true);
            var input = new ListingInput(
                clients, ParseSince(parsed.GetValue(since)), Scope is null ? null : parsed.GetValue(Scope), cancellationToken);
            var model = new ModelColumns(Name, Model);
            await options.ExportAsync(parsed, cli.Terminal, model.Columns, ReadRows, cancellationToken);

            IAsyncEnumerable<object?[]> ReadRows(ExportRequest request)
            {
                Condition[] conditions = [.. request.Where.Select(text => Condition.Parse(text, model.Columns))];
                return Read(input).Where(row => conditions.All(condition => condition.IsMetBy(model.Read(row, condition.Column))))
                    .Select(row => request.Selected.Select(column => model.Read(row, column)).ToArray());
            }
        });
        return command;
    }
}
