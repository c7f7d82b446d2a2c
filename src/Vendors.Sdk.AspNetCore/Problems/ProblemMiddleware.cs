using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Vendors.Sdk.AspNetCore;

/// <summary>Answers our exceptions with problem details, and leaves all others to the app.</summary>
internal sealed partial class ProblemMiddleware(RequestDelegate next, ILogger logger)
{
    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            await next(context).ConfigureAwait(false);
        }
        catch (Exception error) when (!context.Response.HasStarted && VendorProblems.Describe(error) is { } problem)
        {
            await AnswerAsync(context, problem, error).ConfigureAwait(false);
        }
    }

    private Task AnswerAsync(HttpContext context, ProblemDetails problem, Exception exception)
    {
        int status = problem.Status!.Value;

        // The caller is not told the vendor's reason, so the log is the only place that has it.
        LogAnswer(logger, status >= StatusCodes.Status500InternalServerError ? LogLevel.Error : LogLevel.Information, status, exception);
        context.Response.Clear();
        context.Response.Headers.CacheControl = "no-store";
        if (status == StatusCodes.Status503ServiceUnavailable && exception is VendorRateLimitException limited)
        {
            double seconds = Math.Max(1, Math.Ceiling(limited.RetryAfter?.TotalSeconds ?? 0));
            context.Response.Headers.RetryAfter = seconds.ToString(CultureInfo.InvariantCulture);
        }

        context.Response.StatusCode = status;
        problem = TypedResults.Problem(problem).ProblemDetails;
        return context.RequestServices.GetService<IProblemDetailsService>() is { } service
            ? WriteThroughAsync(service, context, problem, exception)
            : WriteAsync(context, problem);
    }

    private static async Task WriteThroughAsync(
        IProblemDetailsService service, HttpContext context, ProblemDetails problem, Exception error)
    {
        var details = new ProblemDetailsContext { HttpContext = context, ProblemDetails = problem, Exception = error };
        if (!await service.TryWriteAsync(details).ConfigureAwait(false))
        {
            await WriteAsync(context, problem).ConfigureAwait(false);
        }
    }

    // With metadata of our own, which Native AOT needs where the app has not added problem details.
    private static Task WriteAsync(HttpContext context, ProblemDetails problem) =>
        context.Response.WriteAsJsonAsync(problem, ProblemJson.Default.ProblemDetails, "application/problem+json");

    [LoggerMessage(Message = "A call to a vendor failed, and the request was answered with {Status}")]
    private static partial void LogAnswer(ILogger logger, LogLevel level, int status, Exception exception);
}

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(ProblemDetails))]
[JsonSerializable(typeof(JsonElement))]
internal sealed partial class ProblemJson : JsonSerializerContext;
