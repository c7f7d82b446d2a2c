using System.Globalization;
using Spectre.Console;

namespace Vendors.Sdk.Tool;

/// <summary>Shows a count of rows on standard error: as a spinner on a screen, and as a line now and then in a log.</summary>
internal static class Progress
{
    private const long RowsPerLine = 100_000;

    public static string Rows(long count) => string.Create(CultureInfo.InvariantCulture, $"{count:N0} {(count == 1 ? "row" : "rows")}");

    /// <summary>
    /// Runs work that reports how many rows it has done. Where it prints them to the screen, they are their own progress.
    /// </summary>
    public static Task RunAsync(Terminal terminal, string verb, bool printsRows, Func<Action<long>, Task> work)
    {
        if (printsRows && terminal.OutputIsScreen)
        {
            return work(_ => { });
        }

        if (terminal.IsWatched)
        {
            return Terminal.Styled(terminal.Error, isScreen: true).Status().StartAsync($"{verb}...", status => work(count =>
            {
                if (count % 100 == 0)
                {
                    status.Status = $"{verb}: {Rows(count)}";
                }
            }));
        }

        long shown = 0;
        return work(count =>
        {
            if (count - shown >= RowsPerLine)
            {
                shown = count;
                terminal.Error.WriteLine($"{verb}: {Rows(count)}");
            }
        });
    }
}
