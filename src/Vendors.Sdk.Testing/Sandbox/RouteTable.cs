namespace Vendors.Sdk.Testing;

/// <summary>Matches a method and path to a handler, and fills in the request's route values.</summary>
internal sealed class RouteTable
{
    private readonly List<(string Method, string[] Segments, Func<SandboxRequest, SandboxReply> Handler)> _routes = [];

    public void Add(string method, string template, Func<SandboxRequest, SandboxReply> handler) =>
        _routes.Add((method, template.Split('/'), handler));

    public Func<SandboxRequest, SandboxReply>? Match(SandboxRequest request)
    {
        // Split before unescaping, so that an escaped slash stays inside its segment.
        string[] path = [.. request.Path.Split('/').Select(Uri.UnescapeDataString)];
        var best = _routes
            .Where(route => route.Method == request.Method.Method && Fits(route.Segments, path))
            .OrderBy(route => route.Segments.Count(IsParameter))
            .FirstOrDefault();
        for (int i = 0; i < best.Segments?.Length; i++)
        {
            if (IsParameter(best.Segments[i]))
            {
                request.RouteValues[best.Segments[i][1..^1]] = path[i];
            }
        }

        return best.Handler;
    }

    private static bool IsParameter(string segment) => segment.StartsWith('{');

    private static bool Fits(string[] template, string[] path) =>
        template.Length == path.Length
            && template.Zip(path).All(pair => IsParameter(pair.First) ? pair.Second != "" : pair.First == pair.Second);
}
