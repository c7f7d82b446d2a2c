using System.Net;

namespace Vendors.Sdk.Quickbase.Tests;

public sealed class ReadOnlyWalkTests
{
    [Fact]
    public async Task AReadOnlyClientSendsEveryReadAndNoWriteOfAll137Operations()
    {
        List<string> walked = [];

        // Each check ends by calling its operation on a read-only client, and holds what was sent against the spec's effect.
        foreach (string id in new Spec("specs", "quickbase").Operations.Keys)
        {
            await JsonOperationTests.Every.CheckAsync(id);
            walked.Add(id);
        }

        foreach (XmlCall call in XmlCalls.All.Values)
        {
            using var stub = new XmlStub("", HttpStatusCode.BadRequest);
            Exception error = await Record.ExceptionAsync(() => call.Run(stub.Connect(readOnly: true)));
            Assert.Equal(
                call.Effect == OperationEffect.Read ? (call.Action, 1, typeof(VendorValidationException)) : (call.Action, 0, typeof(ReadOnlyModeException)),
                (call.Action, stub.Requests.Count, error?.GetType()));
            walked.Add(call.Action);
        }

        Assert.Equal(137, walked.Distinct().Count());
    }
}
