using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Vendors.Sdk.AspNetCore;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Turns the clients' exceptions into problem details.</summary>
public static class VendorProblemDetailsExtensions
{
    /// <summary>
    /// Answers our exceptions from later middleware and endpoints as <see cref="VendorProblems.Describe"/> says, and logs them. Any
    /// other exception passes through, so put this after <c>UseExceptionHandler</c>.
    /// </summary>
    public static IApplicationBuilder UseVendorProblemDetails(this IApplicationBuilder app)
    {
        ArgumentNullException.ThrowIfNull(app);
        ILogger logger = app.ApplicationServices.GetRequiredService<ILoggerFactory>().CreateLogger("Vendors.Sdk.AspNetCore");
        return app.Use(next => new ProblemMiddleware(next, logger).InvokeAsync);
    }
}
