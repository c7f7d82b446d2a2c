namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Gathers what is wrong with a call, so that one more call is enough to put it right.</summary>
internal sealed class Mistakes
{
    private const int MostTold = 20;

    private readonly List<string> _messages = [];

    public bool Any => _messages.Count > 0;

    public void Add(string message) => _messages.Add(message);

    /// <summary>Runs a check, and keeps its complaint.</summary>
    public void Try(Action check, string place = "")
    {
        try
        {
            check();
        }
        catch (Exception error) when (error is ToolException or ArgumentException)
        {
            Add(place + Cli.Describe(error));
        }
    }

    public void ThrowIfAny()
    {
        if (!Any)
        {
            return;
        }

        string[] distinct = [.. _messages.Distinct()];
        string rest = distinct.Length > MostTold ? $" There are {distinct.Length - MostTold} more." : "";
        throw new ToolException(string.Join(' ', distinct.Take(MostTold)) + rest);
    }
}
