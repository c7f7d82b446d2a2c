using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Vendors.Sdk.AspNetCore;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Hosting.Tests;

public class ProblemTests
{
    private const string Private = "what the vendor said";

    [Theory]
    [InlineData(typeof(VendorAuthenticationException), 502, "access_refused")]
    [InlineData(typeof(VendorAuthorizationException), 502, "access_refused")]
    [InlineData(typeof(SignInRequiredException), 502, "sign_in_required")]
    [InlineData(typeof(VendorNotFoundException), 404, "not_found")]
    [InlineData(typeof(VendorConflictException), 409, "conflict")]
    [InlineData(typeof(VendorValidationException), 422, "not_accepted")]
    [InlineData(typeof(PartialFailureException), 422, "partial_failure")]
    [InlineData(typeof(ReadOnlyModeException), 403, "read_only")]
    [InlineData(typeof(VendorRateLimitException), 503, "busy")]
    [InlineData(typeof(ThrottleFullException), 503, "busy")]
    [InlineData(typeof(VendorTimeoutException), 504, "timeout")]
    [InlineData(typeof(VendorServerException), 502, "vendor_failed")]
    [InlineData(typeof(VendorConnectionException), 502, "vendor_failed")]
    [InlineData(typeof(VendorProtocolException), 502, "vendor_failed")]
    [InlineData(typeof(OutcomeUnknownException), 500, "outcome_unknown")]
    [InlineData(typeof(WriteAppliedException), 500, "write_applied")]
    [InlineData(typeof(TokenStoreException), 500, "failed")]
    public void EachExceptionHasItsStatusAndItsSafeMessage(Type type, int status, string code)
    {
        var error = (VendorException)Activator.CreateInstance(type, Private, null);

        var problem = VendorProblems.Describe(error);

        Assert.Equal((status, code, error.SafeMessage), (problem.Status, problem.Extensions["code"], problem.Detail));
    }

    [Fact]
    public void AWriteThatStoppedMidwayIsNeverToBeSentAgain()
    {
        var error = new VendorRateLimitException(Private) { IsTransient = true, Bulk = new() { AnsweredCount = 10 } };

        var problem = VendorProblems.Describe(error);

        Assert.Equal((500, "partly_written"), (problem.Status, problem.Extensions["code"]));
        Assert.False(((JsonElement)problem.Extensions["retryable"]).GetBoolean());
    }

    [Fact]
    public async Task ARefusedValueIsTheCallersFaultAndAWrongColumnIsNot()
    {
        using var host = new TestHost("Quickbase");
        QuickbaseSandboxTable table = ((QuickbaseSandbox)host.Sandbox).AddTable("Projects");
        table.AddField("Name");
        var client = (QuickbaseClient)host.Client;
        Task<Exception> Search(string field, string text) =>
            Record.ExceptionAsync(async () => await client.Query(table.Id).Where(QuickbaseFilter.Field(field).Eq(text)).CountAsync(Ct)).AsTask();

        Assert.Equal(400, VendorProblems.Describe(await Search("Name", "a}b")).Status);
        Assert.Null(VendorProblems.Describe(Assert.IsType<ArgumentException>(await Search("Nmae", "ab"), exactMatch: false)));
    }

    [Fact]
    public async Task ASearchOfTablesThatWasCutInsideAnEmojiIsTheCallersFault()
    {
        using var host = new TestHost("Quickbase");
        QuickbaseSandboxTable table = ((QuickbaseSandbox)host.Sandbox).AddTable("Projects");
        table.AddField("Name");
        TableQuery<TableRecord> search = ((QuickbaseClient)host.Client).AsTables().Query(table.Id)
            .Where(TableFilter.Column("Name").Eq("🏠"[..1]));

        var error = await Assert.ThrowsAsync<ArgumentException>(async () => await search.StreamAsync(Ct).ToListAsync(Ct));

        Assert.Contains("emoji", error.Message);
        Assert.Equal(400, VendorProblems.Describe(error).Status);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task OneLineAnswersOurExceptionsAndNoOthers(bool appHasProblemDetails)
    {
        WebApplicationBuilder builder = Web.CreateBuilder();
        if (appHasProblemDetails)
        {
            builder.Services.AddProblemDetails(options => options.CustomizeProblemDetails = context => context.ProblemDetails.Instance = "app");
        }

        await using WebApplication app = builder.Build();
        app.UseVendorProblemDetails();
        app.MapGet("/busy", string () => throw new VendorRateLimitException(Private) { IsTransient = true, RetryAfter = TimeSpan.FromSeconds(6.5) });
        app.MapGet("/bug", string () => throw new ArgumentException(Private));
        using HttpClient http = await app.ServeAsync();

        using HttpResponseMessage busy = await http.GetAsync("/busy", Ct);
        string body = await busy.Content.ReadAsStringAsync(Ct);
        Assert.Equal((HttpStatusCode.ServiceUnavailable, "application/problem+json"), (busy.StatusCode, busy.Content.Headers.ContentType.MediaType));
        Assert.Equal(TimeSpan.FromSeconds(7), busy.Headers.RetryAfter.Delta);
        Assert.True(JsonElement.Parse(body).GetProperty("retryable").GetBoolean());
        Assert.Equal(appHasProblemDetails, body.Contains("\"instance\":\"app\""));
        Assert.DoesNotContain(Private, body);

        using HttpResponseMessage bug = await http.GetAsync("/bug", Ct);
        Assert.Equal((HttpStatusCode.InternalServerError, ""), (bug.StatusCode, await bug.Content.ReadAsStringAsync(Ct)));
    }
}
