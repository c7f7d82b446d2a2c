using System.Globalization;
using Vendors.Sdk.Mirror;

namespace Vendors.Sdk.Tool;

/// <summary>What a mirror and a restore say on standard error.</summary>
internal static class MirrorMessages
{
    public static string Files(long count) => string.Create(CultureInfo.InvariantCulture, $"{count:N0} {(count == 1 ? "file" : "files")}");

    public static async Task<T> FollowAsync<T>(Terminal terminal, string verb, Func<IProgress<MirrorProgress>, Task<T>> work)
    {
        T result = default!;
        await Progress.RunAsync(terminal, verb, printsRows: false, async report => result = await work(new Follower(report)));
        return result;
    }

    public static async Task WriteAsync(Terminal terminal, IEnumerable<string> lines, IEnumerable<MirrorProblem> problems)
    {
        foreach (string line in lines.Concat(problems.Select(problem => $"{(problem.IsInDoubt ? "in doubt" : "error")}: {problem}")))
        {
            await terminal.Error.WriteLineAsync(line);
        }
    }

    private sealed class Follower(Action<long> report) : IProgress<MirrorProgress>
    {
        public void Report(MirrorProgress value) => report(value.RowCount);
    }
}
