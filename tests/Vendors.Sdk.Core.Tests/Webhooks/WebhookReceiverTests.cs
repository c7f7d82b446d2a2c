using Microsoft.Extensions.Time.Testing;

namespace Vendors.Sdk.Core.Tests.Webhooks;

public class WebhookReceiverTests
{
    private readonly FakeTimeProvider _clock = new();

    private DateTimeOffset Now => _clock.GetUtcNow();

    private NoteReceiver Receiver => new(new() { Secrets = ["old", "new"], TimeProvider = _clock, MaxBodyBytes = 64 });

    [Theory]
    [InlineData("old")]
    [InlineData("new")]
    public void AnyOfTheSecretsPasses(string secret)
    {
        var delivery = Receiver.Receive(NoteReceiver.Sign(secret, "m1", Now));
        Assert.Equal(("hello", "m1", Now), (delivery.Event, delivery.Id, delivery.Timestamp.Value));
    }

    [Fact]
    public void ChangingAnyByteOfTheBodyFails()
    {
        WebhookRequest signed = NoteReceiver.Sign("new", "m1", Now);
        for (int i = 0; i < signed.Body.Length; i++)
        {
            byte[] body = signed.Body.ToArray();
            body[i] ^= 1;
            Assert.Equal(WebhookRejection.Signature, Refusal(new(signed.Headers, body)));
        }
    }

    [Theory]
    [InlineData(-301)]
    [InlineData(301)]
    public void TheToleranceHoldsEitherWay(int seconds)
    {
        Receiver.Verify(NoteReceiver.Sign("new", "m1", Now.AddSeconds(seconds - Math.Sign(seconds))));
        Assert.Equal(WebhookRejection.Timestamp, Refusal(NoteReceiver.Sign("new", "m1", Now.AddSeconds(seconds))));
    }

    [Fact]
    public void EachRefusalNamesItsReason()
    {
        Assert.Equal(WebhookRejection.Signature, Refusal(new([], "1"u8.ToArray())));
        Assert.Equal(WebhookRejection.Signature, Refusal(NoteReceiver.Sign("other", "m1", Now)));
        Assert.Equal(WebhookRejection.TooLarge, Refusal(NoteReceiver.Sign("new", "m1", Now, new string('1', 65))));
        Assert.Equal(WebhookRejection.Malformed, Refusal(NoteReceiver.Sign("new", "m1", Now, "null")));
    }

    [Fact]
    public void VerifyingDoesNotParse()
    {
        WebhookRequest request = NoteReceiver.Sign("new", "m1", Now, "<html>");
        Receiver.Verify(request);
        Assert.Equal(WebhookRejection.Malformed, Assert.Throws<WebhookException>(() => Receiver.Parse(request)).Reason);
    }

    [Fact]
    public void ASharedSecretMustMatchWhole()
    {
        Assert.Null(Receiver.Receive(new([new("Secret", "new")], "\"a\""u8.ToArray())).Id);
        Assert.Equal(WebhookRejection.Signature, Refusal(new([new("Secret", "ne")], "\"a\""u8.ToArray())));
    }

    [Fact]
    public void AMissingOrEmptySecretIsRefusedAtOnce()
    {
        Assert.Throws<ArgumentException>(() => new NoteReceiver(new()));
        Assert.Throws<ArgumentException>(() => new NoteReceiver(new() { Secrets = ["good", " "] }));
        Assert.Throws<ArgumentException>(() => new NoteReceiver(new() { Secrets = [null] }));
    }

    [Fact]
    public async Task AClaimLapsesAndItsFormerHolderCannotReleaseTheNext()
    {
        var store = new MemoryWebhookIdStore(_clock);
        var lease = TimeSpan.FromMinutes(1);
        Assert.Equal(WebhookClaim.Acquired, await store.ClaimAsync("k", "a", lease, Ct));
        _clock.Advance(lease);
        Assert.Equal(WebhookClaim.Acquired, await store.ClaimAsync("k", "b", lease, Ct));
        await store.ReleaseAsync("k", "a", Ct);
        Assert.Equal(WebhookClaim.InProgress, await store.ClaimAsync("k", "c", lease, Ct));
    }

    [Fact]
    public async Task TheMemoryStoreForgetsTheOldestIdsPastItsCapacity()
    {
        var store = new MemoryWebhookIdStore(_clock, capacity: 2);
        var day = TimeSpan.FromDays(1);
        foreach (string key in "a b c".Split(' '))
        {
            await store.CompleteAsync(key, day, Ct);
            _clock.Advance(TimeSpan.FromSeconds(1));
        }

        Assert.Equal(WebhookClaim.Acquired, await store.ClaimAsync("a", "h", day, Ct));
        Assert.Equal(WebhookClaim.Completed, await store.ClaimAsync("b", "h", day, Ct));
    }

    private WebhookRejection Refusal(WebhookRequest request) => Assert.Throws<WebhookException>(() => Receiver.Receive(request)).Reason;
}
