using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Generation.Tests;

/// <summary>The least that a vendor writes by hand around the generated code.</summary>
public partial class ShopClient(HttpClient http, bool readOnly = false)
    : VendorClient(new VendorPipeline(new ShopProfile(), new ShopOptions { ReadOnly = readOnly, TimeProvider = new SkippingClock() }, http))
{
    private sealed class ShopOptions : VendorOptions
    {
        protected override void Validate(ICollection<string> problems)
        {
        }

        protected override void Bind(SettingsReader settings)
        {
        }
    }

    private sealed class ShopProfile() : VendorProfile("Shop", new Uri("https://shop.example"))
    {
        public override string IdempotencyHeader => "Idempotency-Key";

        public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken) => default;

        public override ErrorReport ReadError(ApiReply reply) => reply.IsSuccess ? null : ErrorReport.ForStatus(reply.StatusCode);
    }
}

public partial class PriceService
{
    public virtual Task ClearAsync(CancellationToken cancellationToken = default) =>
        Pipeline.SendAsync(new ApiRequest(ClearOperation), null, cancellationToken);
}

internal static class ShopPaging
{
    public static Paged<T> Cursor<T>(PagedCall<T> call) => Paging.ByCursor<T>(call.Listing, async (cursor, token) =>
    {
        JsonPage<T> page = await call.FetchAsync(call.NewRequest().AddQuery("limit", call.PageSize).AddQuery("cursor", cursor), token);
        return new(page.Items, page.GetText("next"));
    });

    public static Paged<T> BodyCursor<T>(PagedCall<T> call) => Paging.ByCursor<T>(call.Listing, async (cursor, token) =>
    {
        JsonPage<T> page = await call.FetchAsync(call.NewRequest(cursor is null ? null : body => body["cursor"] = cursor), token);
        return new(page.Items, page.GetText("next"));
    });
}
