namespace Vendors.Sdk.Testing;

/// <summary>A method and a path such as <c>/v1/apps/{appId}</c>, in which a name in braces stands for any one segment.</summary>
internal sealed class RouteTemplate(string method, string template)
{
    private readonly string[] _segments = Split(template);

    public int ParameterCount => _segments.Count(IsParameter);

    /// <summary>Splits before unescaping, so that an escaped slash stays inside its segment.</summary>
    public static string[] Split(string path) => [.. path.Split('/').Select(Uri.UnescapeDataString)];

    public bool Fits(string requestMethod, string[] path) =>
        requestMethod == method
        && _segments.Length == path.Length
        && _segments.Zip(path).All(pair => IsParameter(pair.First) ? pair.Second != "" : pair.First == pair.Second);

    /// <summary>The parameters' values in a path that fits, from left to right.</summary>
    public OrderedDictionary<string, string> Read(string[] path)
    {
        OrderedDictionary<string, string> values = [];
        foreach ((string segment, string value) in _segments.Zip(path).Where(pair => IsParameter(pair.First)))
        {
            values[segment[1..^1]] = value;
        }

        return values;
    }

    private static bool IsParameter(string segment) => segment is ['{', .., '}'];
}
