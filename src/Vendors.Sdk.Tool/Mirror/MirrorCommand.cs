using System.CommandLine;
using System.Globalization;
using Vendors.Sdk.Mirror;

namespace Vendors.Sdk.Tool;

/// <summary>Keeps a copy in SQL: <c>vendors VENDOR mirror</c>.</summary>
internal sealed class MirrorCommand(Cli cli)
{
    private readonly CopyLocation _location = new(cli.Terminal);
    private readonly Option<string> _output = new("--output", "-o") { Description = "The SQLite file of the copy.", HelpName = "FILE" };
    private readonly Option<string[]> _tables = new("--table") { Description = "Copy only this one. Repeatable.", HelpName = "NAME" };
    private readonly Option<bool> _full = new("--full") { Description = "Read every row again, and not only the changes." };
    private readonly Option<bool> _noFiles = new("--without-files") { Description = "Leave the attachments out." };
    private readonly Option<bool> _allowEmpty = new("--allow-empty") { Description = "Empty a table that is now empty or gone." };

    public Command Create(TableVendor vendor)
    {
        var name = new AppName(vendor);
        var app = new Argument<string?>("APP") { Description = name.Help, Arity = ArgumentArity.ZeroOrOne };
        Command command = Define("Keep a copy of the tables and their files in SQLite or PostgreSQL.");
        command.Add(app);
        command.Add(_noFiles);
        command.SetAction(async (parsed, cancellationToken) =>
        {
            using Clients clients = name.Connect(cli, parsed, parsed.GetValue(app), readOnly: true);
            TableSet source = name.Open(clients, parsed.GetValue(app));
            var options = new MirrorOptions { Tables = Chosen(parsed), WithoutFiles = parsed.GetValue(_noFiles) };
            return await RunAsync(parsed, options, (mirror, all) => mirror.UpdateAsync(source, all, cancellationToken));
        });
        return command;
    }

    public Command Create(Vendor vendor, IEnumerable<Listing> listings)
    {
        Listing[] offered = [.. listings];
        Command command = Define("Keep a copy of the listings in SQLite or PostgreSQL.");
        Dictionary<string, Option<string>> scopes = offered.Where(listing => listing.Scope is not null).ToDictionary(
            listing => listing.Name,
            listing => new Option<string>(listing.Scope!.Name) { Description = $"For {listing.Name}. {listing.Scope.Description}" });
        scopes.Values.ToList().ForEach(command.Add);
        command.SetAction(async (parsed, cancellationToken) =>
        {
            using Clients clients = cli.Connect(parsed, readOnly: true);
            if (!clients.IsConfigured(vendor))
            {
                throw vendor.NotConfigured();
            }

            string? ScopeOf(Listing listing) => scopes.TryGetValue(listing.Name, out Option<string>? flag) ? parsed.GetValue(flag) : null;
            MirrorListing[] copied = [.. Choose(offered, Chosen(parsed), ScopeOf).Select(listing =>
                MirroredListings.From(vendor, listing, new ListingInput(clients, null, ScopeOf(listing), cancellationToken)))];
            string source = clients.Sandboxes is null ? vendor.Name : $"{vendor.Name}'s sandbox";
            return await RunAsync(parsed, new(), (mirror, all) => mirror.UpdateAsync(source, copied, all, cancellationToken));
        });
        return command;
    }

    private static IEnumerable<Listing> Choose(Listing[] offered, string[]? names, Func<Listing, string?> scopeOf)
    {
        bool CanRead(Listing listing) => listing.Scope is not { Required: true } || scopeOf(listing) is not null;
        return names?.Select(Find).Distinct() ?? offered.Where(CanRead);

        Listing Find(string name)
        {
            Listing found = Array.Find(offered, listing => listing.Name.Equals(name.Replace('_', '-'), StringComparison.OrdinalIgnoreCase))
                ?? throw new ToolException(
                    $"There is no listing '{name}'. Choose from: {string.Join(", ", offered.Select(each => each.Name))}.");
            return CanRead(found) ? found : throw new ToolException($"The listing '{name}' needs {found.Scope!.Name}.");
        }
    }

    private static string Describe(MirrorTableResult table) => string.Concat(
        table.Name == table.SqlName ? table.Name : $"{table.Name} (as {table.SqlName})",
        $": {Progress.Rows(table.SavedCount)}{(table.WasReadInFull ? "" : " changed")}",
        table.DeletedCount > 0 ? string.Create(CultureInfo.InvariantCulture, $", {table.DeletedCount:N0} deleted") : "",
        table.FileCount > 0 ? $", {MirrorMessages.Files(table.FileCount)} fetched" : "",
        ".");

    private string[]? Chosen(ParseResult parsed) => parsed.GetValue(_tables) is { Length: > 0 } names ? names : null;

    private Command Define(string description) => new("mirror", description) { _output, _location.Postgres, _tables, _full, _allowEmpty };

    private Task<int> RunAsync(ParseResult parsed, MirrorOptions options, Func<SqlMirror, MirrorOptions, Task<MirrorResult>> update) =>
        _location.UseAsync(parsed, parsed.GetValue(_output), mayCreate: true, async mirror =>
        {
            options = options with { Full = parsed.GetValue(_full), AllowEmpty = parsed.GetValue(_allowEmpty), AllowPartial = true };
            MirrorResult result = await MirrorMessages.FollowAsync(
                cli.Terminal, "Copying", progress => update(mirror, options with { Progress = progress }));
            await MirrorMessages.WriteAsync(cli.Terminal, [.. result.Tables.Select(Describe), .. result.Notes], result.Problems);
            return result.Problems.Count == 0 ? ExitCode.Success : ExitCode.Failure;
        });
}
