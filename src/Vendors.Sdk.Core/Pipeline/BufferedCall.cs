using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>A call whose reply is read whole before it is decoded, so that one which breaks off can be retried unseen.</summary>
internal sealed class BufferedCall<T>(VendorPipeline pipeline, ApiRequest request, RequestOptions? options, Func<ApiReply, T> decode)
    : Call<T>(pipeline, request, options)
{
    protected override void Decode(ApiReply reply) => Result = decode(reply);
}
