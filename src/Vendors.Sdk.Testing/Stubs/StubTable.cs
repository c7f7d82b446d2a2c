namespace Vendors.Sdk.Testing;

/// <summary>A user's own answers. The caller locks.</summary>
internal sealed class StubTable
{
    /// <summary>Ends the message of every 501.</summary>
    public const string Advice = "Call Stub on the sandbox to answer this request yourself.";

    private readonly List<Stub> _stubs = [];

    public void Add(string route, Func<SandboxRequest, SandboxResponse> answer, bool once, Func<SandboxRequest, bool>? when)
    {
        ArgumentNullException.ThrowIfNull(route);
        if (route.Split(' ', 2) is not [{ Length: > 0 } method, ['/', ..] path] || path.Contains('?', StringComparison.Ordinal))
        {
            throw new ArgumentException(
                $"'{route}' is not a method and a path, such as 'GET /v1/apps/{{id}}'. To match a query string, use 'when'.",
                nameof(route));
        }

        // Those for one use come first and in order, as a script. Of the lasting ones, the latest wins.
        int scripted = _stubs.Count(stub => stub.Once);
        _stubs.Insert(scripted, new Stub(new RouteTemplate(method.ToUpperInvariant(), path), answer, once, when));
    }

    public void Clear() => _stubs.Clear();

    /// <summary>The reply of the stub that wants this request, or null.</summary>
    public SandboxReply? Answer(SandboxRequest request)
    {
        if (_stubs.Count == 0)
        {
            return null;
        }

        string[] path = RouteTemplate.Split(request.Path);
        foreach (Stub stub in _stubs.FindAll(stub => stub.Route.Fits(request.Method.Method, path)))
        {
            request.RouteValues = stub.Route.Read(path);
            if (stub.When?.Invoke(request) == false)
            {
                continue;
            }

            if (stub.Once)
            {
                _stubs.Remove(stub);
            }

            request.WasStubbed = true;
            return stub.Answer(request)?.ToReply() ?? throw new InvalidOperationException($"The stub for {request} returned null.");
        }

        return null;
    }

    private sealed record Stub(
        RouteTemplate Route, Func<SandboxRequest, SandboxResponse> Answer, bool Once, Func<SandboxRequest, bool>? When);
}
