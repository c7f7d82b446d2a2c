namespace Vendors.Sdk.Core.Tests.Snippets;

public static class OwnHttpClient
{
    public static HttpClient Create(DelegatingHandler retries, DelegatingHandler logging)
    {
        #region GuardHandler
        logging.InnerHandler = new VendorGuardHandler(new SocketsHttpHandler());   // last, just before the primary handler
        retries.InnerHandler = logging;
        var http = new HttpClient(retries);
        #endregion
        return http;
    }
}
