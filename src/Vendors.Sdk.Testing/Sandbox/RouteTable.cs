namespace Vendors.Sdk.Testing;

/// <summary>Matches a method and path to a handler, and fills in the request's route values.</summary>
internal sealed class RouteTable
{
    private readonly List<(RouteTemplate Template, Func<SandboxRequest, SandboxReply> Handler)> _routes = [];

    public void Add(string method, string template, Func<SandboxRequest, SandboxReply> handler) =>
        _routes.Add((new RouteTemplate(method, template), handler));

    public Func<SandboxRequest, SandboxReply>? Match(SandboxRequest request)
    {
        string[] path = RouteTemplate.Split(request.Path);
        var best = _routes
            .Where(route => route.Template.Fits(request.Method.Method, path))
            .OrderBy(route => route.Template.ParameterCount)
            .FirstOrDefault();
        request.RouteValues = best.Template?.Read(path) ?? [];
        return best.Handler;
    }
}
