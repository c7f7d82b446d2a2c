using System.Net;
using System.Text;

namespace Vendors.Sdk.Quickbase.Tests;

public sealed class XmlReplyTests
{
    [Theory]
    [InlineData(2, 200, typeof(VendorValidationException))]
    [InlineData(3, 200, typeof(VendorAuthorizationException))]
    [InlineData(4, 400, typeof(VendorAuthenticationException))]
    [InlineData(21, 401, typeof(VendorNotFoundException))]
    [InlineData(24, 200, typeof(VendorAuthenticationException))]
    [InlineData(30, 500, typeof(VendorNotFoundException))]
    [InlineData(60, 200, typeof(VendorConflictException))]
    [InlineData(77, 200, typeof(VendorRateLimitException))]
    [InlineData(82, 200, typeof(VendorTimeoutException))]
    [InlineData(83, 200, typeof(VendorAuthenticationException))]
    [InlineData(104, 200, typeof(VendorServerException))]
    [InlineData(999, 200, typeof(VendorServerException))]
    public async Task TheCodeDecidesAtAnyStatus(int code, int status, Type expected)
    {
        using var stub =
            new XmlStub(XmlStub.Envelope($"<errdetail>User token {XmlStub.Token} is invalid</errdetail>", code), (HttpStatusCode)status);

        // An action whose success has no envelope still gets its errors in one.
        var error = (VendorException)await Assert.ThrowsAsync(
            expected, () => stub.Connect().GetRecordAsHTMLAsync("projects", 1, cancellationToken: Ct));

        Assert.Equal($"{code}", error.ErrorCode);
        Assert.Contains($"Text {code}: User token [redacted] is invalid", error.Message);
        Assert.DoesNotContain(XmlStub.Token, error.RawBody);
        Assert.Equal(code is 77 or 82 or 104, stub.Requests.Count > 1);
    }

    [Fact]
    public async Task AWriteIsSentAgainAfterARateLimitButNotAfterServiceTrouble()
    {
        int calls = 0;
        using var stub = new XmlStub(_ => Encoding.UTF8.GetBytes(XmlStub.Envelope("", ++calls == 1 ? 77 : 100)));
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => stub.Connect().DeleteRecordAsync("projects", 1, null, Ct));
        Assert.Equal(2, calls);
    }

    [Theory]
    [InlineData("a<BR/>b", "a\nb")]
    [InlineData("a<BR/>\r\n<br />\nb", "a\n\nb")]
    [InlineData(" <![CDATA[<BR/>]]> &#220;", " <BR/> Ü")]
    [InlineData("a\vb", "a\vb")]
    [InlineData("", "")]
    public async Task TextIsReadWhole(string content, string expected)
    {
        using var stub = new XmlStub(XmlStub.Envelope($"<VALUE>{content}</VALUE>"));
        Assert.Equal(expected, await stub.Connect().GetDBVarAsync(XmlStub.AppId, "v", null, Ct));
    }

    [Fact]
    public async Task BytesThatAreNotUtf8AreWindows1252()
    {
        using var stub = new XmlStub(_ => [.. "<qdbapi><errcode>0</errcode><value>é it"u8, 0x92, .. "s</value></qdbapi>"u8]);
        Assert.Equal("é it’s", await stub.Connect().GetDBVarAsync(XmlStub.AppId, "v", null, Ct));
    }

    [Fact]
    public async Task AReplyThatCannotBeTrustedIsNeverAnEmptyResult()
    {
        string[] bodies =
        [
            "",
            "<html><body>Signed out</body></html>",
            "<qdbapi><table/></qdbapi>",
            "<!DOCTYPE qdbapi [<!ENTITY a 'b'>]><qdbapi><errcode>0</errcode><table>&a;</table></qdbapi>",
            XmlStub.Envelope("<table><records>")[..^9],
            XmlStub.Envelope("<record><name>Not structured</name></record>"),
            XmlStub.Envelope("<table><fields/><records><record/></records></table>"),
            XmlStub.Envelope(string.Concat(Enumerable.Repeat("<table>", 100_000))),
        ];
        foreach (string body in bodies)
        {
            using var stub = new XmlStub(body);
            await Assert.ThrowsAsync<VendorProtocolException>(
                async () => await stub.Connect().DoQueryAsync("projects", cancellationToken: Ct).ToListAsync(Ct));
        }
    }

    [Fact]
    public async Task ABadCellFailsAloneAndALargePageIsHalved()
    {
        const string Fields = "<fields><field id='6' field_type='date'/><field id='7' field_type='float'/></fields>";
        using var stub = new XmlStub(sent => Encoding.UTF8.GetBytes(
            !sent.Elements.Contains("num-2500.") ? XmlStub.Envelope("", 75)
            : sent.Elements.Contains("{3.GT.'5'}") ? XmlStub.Envelope("<table/>")
            : XmlStub.Envelope(
                $"<table>{Fields}<records><record rid='5'><f id='6'>999999999999999999</f><f id='7'>1.5</f></record></records></table>")));

        QuickbaseRecord record = Assert.Single(await stub.Connect().DoQueryAsync("projects", cancellationToken: Ct).ToListAsync(Ct));

        Assert.Equal(1.5m, record[7]);
        Assert.Equal(5, Assert.Throws<CellConversionException>(() => record.Get<DateOnly?>(6)).RecordId);
    }

    [Fact]
    public async Task NoFailureHidesInASuccess()
    {
        using var stub = new XmlStub(XmlStub.Envelope("<success>false</success><num_recs_input>1</num_recs_input>"));
        QuickbaseRow[] rows = [new(("name", "a")), new(("name", null))];
        await Assert.ThrowsAsync<VendorValidationException>(() => stub.Connect().WebhooksActivateAsync("projects", [1], null, Ct));
        await Assert.ThrowsAsync<PartialFailureException>(() => stub.Connect().ImportFromCSVAsync("projects", rows, cancellationToken: Ct));
        Assert.Equal(1, (await stub.Connect().ImportFromCSVAsync("projects", rows, null, new() { AllowPartial = true }, Ct)).InputCount);
    }

    [Fact]
    public async Task ABarePageIsReturnedAsItIs()
    {
        using var stub = new XmlStub("<!DOCTYPE html><p>a<br>b");
        Assert.Equal("<!DOCTYPE html><p>a<br>b", await stub.Connect().GetDBPageAsync(XmlStub.AppId, "6", null, Ct));
    }

    [Fact]
    public void SecretsStayOutOfToString() =>
        Assert.DoesNotContain("planted", $"{new XmlTicket { Ticket = "planted" }} {new XmlCreatedApp { AppToken = "planted" }}");
}
