using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tool;

/// <summary>Says what is wrong with a command line, and what was probably meant.</summary>
internal static class UsageErrors
{
    /// <summary>The message; null if the command line is sound.</summary>
    public static string? Find(ParseResult parsed)
    {
        List<Command> path = [];
        for (SymbolResult? result = parsed.CommandResult; result is CommandResult step; result = step.Parent)
        {
            path.Insert(0, step.Command);
        }

        Command command = path[^1];
        string? mistyped = FindMistypedOption(parsed, path);
        if (mistyped is null && parsed.Action is not ParseErrorAction)
        {
            return null;
        }

        string[] subcommands = [.. command.Subcommands.Select(sub => sub.Name)];
        string choices = subcommands.Length > 0 ? $" Choose from: {string.Join(", ", subcommands)}." : "";
        string help = string.Join(' ', path.Select(step => step.Name).Append("--help"));
        return $"{mistyped ?? Describe(parsed, subcommands)}{choices} See '{help}'.";
    }

    // The parser takes an unknown option for an argument, where one is still wanted.
    private static string? FindMistypedOption(ParseResult parsed, List<Command> path)
    {
        IEnumerable<Option> options = path[^1].Options.Concat(path.SelectMany(step => step.Options).Where(option => option.Recursive));
        string[] names = [.. options.Select(option => option.Name)];
        IEnumerable<string> arguments = parsed.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens).Select(token => token.Value);
        bool mayBeLiteral = parsed.Tokens.Any(token => token.Type == TokenType.DoubleDash);
        bool wantsHelp = parsed.Action is System.CommandLine.Help.HelpAction;
        if (mayBeLiteral || wantsHelp)
        {
            return null;
        }

        foreach (string word in arguments.Concat(parsed.UnmatchedTokens).Where(word => word is ['-', _, _, ..]))
        {
            string name = word.Split('=')[0];
            string? nearest = Spelling.Suggest(name, names)
                ?? names.FirstOrDefault(known => known.StartsWith(name, StringComparison.OrdinalIgnoreCase));
            if (nearest is not null)
            {
                return $"'{name}' is not understood here. Did you mean '{nearest}'?";
            }
        }

        return null;
    }

    private static string Describe(ParseResult parsed, string[] subcommands)
    {
        if (parsed.UnmatchedTokens is [var first, ..])
        {
            string? nearest = Spelling.Suggest(first, subcommands);
            return $"'{first}' is not understood here.{(nearest is null ? "" : $" Did you mean '{nearest}'?")}";
        }

        return parsed.Errors[0].SymbolResult is ArgumentResult { Parent: CommandResult, Tokens.Count: 0 } absent
            ? $"{absent.Argument.Name} is missing."
            : parsed.Errors[0].Message;
    }
}
