using System.Collections;
using System.Text;
using Microsoft.Win32.SafeHandles;
using Spectre.Console;

namespace Vendors.Sdk.Tool;

/// <summary>What a command sees of its process, so that a test can run one in its own.</summary>
/// <param name="Input">Standard input.</param>
/// <param name="Output">Standard output, for data alone.</param>
/// <param name="Error">Standard error, for progress and messages.</param>
/// <param name="Variables">The environment.</param>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Error, IReadOnlyDictionary<string, string> Variables)
{
    public static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Whether a person watches standard error.</summary>
    public bool IsWatched { get; init; }

    /// <summary>Whether standard output is a screen.</summary>
    public bool OutputIsScreen { get; init; }

    /// <summary>The clock that paces reports of progress. Without one there are none.</summary>
    public TimeProvider? Clock { get; init; }

    private bool IsOfProcess { get; init; }

    public static Terminal OfProcess()
    {
        Dictionary<string, string> variables = Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
            .ToDictionary(entry => (string)entry.Key, entry => (string?)entry.Value ?? "");
        return new(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.Error, variables)
        {
            IsWatched = !Console.IsErrorRedirected,
            OutputIsScreen = !Console.IsOutputRedirected,
            IsOfProcess = true,
            Clock = TimeProvider.System,
        };
    }

    /// <summary>
    /// Standard output for a long listing. The console's own stream hides a closed pipe, so <c>| head</c> would read every page.
    /// </summary>
    public Stream OpenData() => IsOfProcess && !OutputIsScreen && !OperatingSystem.IsWindows()
        && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0) is { CanSeek: false } pipe
            ? pipe
            : Output;

    public StreamWriter OpenText() => new(Output, Utf8, leaveOpen: true) { AutoFlush = true };

    /// <summary>Asks on standard error, and reads yes or no. No answer is no.</summary>
    public async Task<bool> AskAsync(string question, CancellationToken cancellationToken)
    {
        await Error.WriteAsync($"{question} [y/N] ");
        using var input = new StreamReader(Input, leaveOpen: true);

        // A read of the console cannot be cancelled, so it is left behind.
        string? answer = await Task.Run(input.ReadLine, cancellationToken).WaitAsync(cancellationToken);
        return answer?.Trim().ToUpperInvariant() is "Y" or "YES";
    }

    /// <summary>A console that colours its text on a screen, and neither colours nor wraps it elsewhere.</summary>
    public static IAnsiConsole Styled(TextWriter writer, bool isScreen)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isScreen ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = isScreen ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = isScreen ? InteractionSupport.Yes : InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!isScreen)
        {
            console.Profile.Width = short.MaxValue;
        }

        return console;
    }
}
