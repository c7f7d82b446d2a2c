namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Collects the exceptions that are not of the promised type, one for each place that throws them.</summary>
internal sealed class Escapes
{
    private readonly Dictionary<string, string> _found = [];
    private int _accepted;
    private int _refused;

    public Task TryAsync<TAllowed>(string input, Func<Task> call) => TryAsync<TAllowed>(() => input, call);

    public Task TryAsync<TAllowed>(string input, Action call) => TryAsync<TAllowed>(input, () =>
    {
        call();
        return Task.CompletedTask;
    });

    public async Task TryAsync<TAllowed>(Func<string> input, Func<Task> call)
    {
        Exception error = await Record.ExceptionAsync(call);
        _ = error is null ? _accepted++ : _refused++;
        if (error is not (null or TAllowed))
        {
            string place = error.StackTrace.Split('\n').First(line => line.Contains("Vendors.Sdk")).Split(" in ")[^1].Split('/')[^1].Trim();
            _found.TryAdd($"{error.GetType().Name} from {place}", $"{error.Message}\n  given {input()?.ReplaceLineEndings("")}");
        }
    }

    /// <summary>Also checks that the damage was neither always fatal nor always harmless, since either would prove little.</summary>
    public void AssertNone()
    {
        Assert.True(_found.Count == 0, string.Join('\n', _found.Select(escape => $"{escape.Key}: {escape.Value}")));
        Assert.True(_accepted > 0 && _refused > 0, $"{_accepted} were accepted and {_refused} refused.");
    }
}
