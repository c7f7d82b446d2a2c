using System.Collections.Concurrent;
using System.Net;

namespace Vendors.Sdk.Reliability.Tests;

public class RedirectTests
{
    private static readonly int[] Statuses = [301, 302, 303, 307, 308];

    public static MatrixTheoryData<string, string> Cases => new(Rig.Names, ["own", "host", "caller"]);

    public static TheoryData<string> Vendors => [.. Rig.Names];

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task AnotherOriginGetsNoCredentialAndIsNotBelieved(string vendor, string transport)
    {
        ConcurrentQueue<string> arrived = [];
        await using var other = LoopbackServer.Start(new Relay(async (request, _, ct) =>
        {
            arrived.Enqueue(await Wire.DescribeAsync(request, ct));
            return Relay.Reply("<qdbapi><errcode>0</errcode><rid>1</rid><update_id>1</update_id><ticket>theirs</ticket></qdbapi>");
        }));
        await using var stage = new Stage(vendor);
        Rig rig = stage.Rig;
        await stage.ConnectAsync(transport, options => options.Retry.MaxRetries = 0);
        await rig.Writes[^1]("first", Ct);
        List<Func<Task>> calls = [() => rig.ListAsync(sorted: false, Ct), () => rig.Writes[^1]("second", Ct)];
        calls.Add(() => rig.Client.SendAsync(new(HttpMethod.Get, "/v1/fields", OperationEffect.Read), null, Ct));

        foreach (bool signInOnly in (bool[])[false, true])
        {
            if (signInOnly && vendor == "QuickbaseXml")
            {
                await stage.ConnectAsync(transport, QuickbaseRig.UsePassword);
            }

            foreach ((int status, Func<Task> call) in Statuses.SelectMany(_ => calls, (status, call) => (status, call)))
            {
                stage.Intercept = (request, _, _) => !signInOnly || Relay.IsSignIn(request) ? Redirect(status, other.BaseAddress)
                    : Task.FromResult(Relay.Reply("<qdbapi><errcode>4</errcode></qdbapi>", 401));
                await Assert.ThrowsAnyAsync<VendorException>(call);
            }
        }

        string[] secrets = [.. Wire.SecretsOf(rig), "Authorization"];
        Assert.All(arrived, request => Assert.All(secrets, secret => Assert.DoesNotContain(secret, request)));
        Assert.Equal(transport == "caller", !arrived.IsEmpty);
    }

    [Theory]
    [MemberData(nameof(Vendors))]
    public async Task AnAppliedWriteThatIsRedirectedToADeadOriginIsNotTakenForUnsent(string vendor)
    {
        await using var dead = LoopbackServer.Start(new QuickbaseSandbox());
        dead.RefuseConnections();
        await using var stage = new Stage(vendor);
        await stage.ConnectAsync("caller");
        await stage.Rig.Writes[^1]("first", Ct);
        stage.Intercept = async (request, next, ct) =>
        {
            await next(request, ct);
            return await Redirect(303, dead.BaseAddress);
        };

        await Assert.ThrowsAsync<OutcomeUnknownException>(() => stage.Rig.Writes[^1]("second", Ct));

        Assert.Single(stage.Rig.Stored, "second");
    }

    private static Task<HttpResponseMessage> Redirect(int status, Uri target) =>
        Task.FromResult(new HttpResponseMessage((HttpStatusCode)status) { Headers = { Location = target } });
}
