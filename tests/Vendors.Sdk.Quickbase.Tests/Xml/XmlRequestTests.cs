using System.Net;
using CsCheck;

namespace Vendors.Sdk.Quickbase.Tests;

public sealed class XmlRequestTests
{
    public static TheoryData<string> Actions => [.. XmlCalls.All.Keys];

    [Fact]
    public void EveryMethodHasACall()
    {
        IEnumerable<string> methods =
            typeof(XmlService).GetMethods().Where(method => method.DeclaringType == typeof(XmlService)).Select(method => method.Name);
        Assert.Equal(70, XmlCalls.All.Count);
        Assert.Equal(
            XmlCalls.All.Keys.Select(action => action.Replace("_", "") + "Async").Append("SendAsync").Order(), methods.Distinct().Order());
    }

    [Theory]
    [MemberData(nameof(Actions))]
    public async Task AnActionSendsItsElementsAndKeepsToItsEffect(string action)
    {
        XmlCall call = XmlCalls.All[action];
        using var stub = new XmlStub("", HttpStatusCode.InternalServerError);

        Exception error = await Record.ExceptionAsync(() => call.Run(stub.Connect()));

        Assert.IsType(call.Effect == OperationEffect.Read ? typeof(VendorServerException) : typeof(OutcomeUnknownException), error);
        Assert.Equal(call.Effect != OperationEffect.Write, stub.Requests.Count > 1);
        Assert.All(stub.Requests, sent =>
        {
            Assert.Equal(($"https://acme.quickbase.com/db/{call.Dbid}", $"API_{action}"), (sent.Url, sent.Action));
            Assert.Equal(call.Elements, sent.Elements);
            Assert.Equal(action is "Authenticate" or "GetAppDTMInfo" ? null : XmlStub.Token, (string)sent.Body.Element("usertoken"));
            Assert.Equal("UTF-8", (string)sent.Body.Element("encoding"));
        });
    }

    [Fact]
    public async Task AnyTextArrivesAsItIsOrIsRefused()
    {
        string[] pieces = ["<", "&", "]]>", "</value><usertoken>", "\"", "'", "\r", "\n", "\t", " ", "é", "😀", "\u0001", "\ud83d", "&amp;"];
        await Gen.Int[0, pieces.Length - 1].Array[0, 6].Select(parts => string.Concat(parts.Select(at => pieces[at]))).SampleAsync(
            async text =>
            {
                using var stub = new XmlStub(XmlStub.Envelope(""));
                Exception error = await Record.ExceptionAsync(() => stub.Connect().SetDBVarAsync(XmlStub.AppId, "v", text, null, Ct));
                bool fits = !text.Replace("😀", "").Any(c => c is '\u0001' or '\ud83d');
                Assert.Equal(fits ? null : typeof(ArgumentException), error?.GetType());
                Assert.Equal(fits ? [text] : [], stub.Requests.Select(sent => sent.Body.Element("value").Value).ToList());
            },
            seed: "0N0XIzNsQ0O2",
            iter: 300,
            threads: 1);
    }

    [Fact]
    public async Task WhatCannotBeSentSafelyIsRefusedFirst()
    {
        using var stub = new XmlStub("");
        XmlService xml = stub.Connect();
        Func<Task>[] calls =
        [
            () => xml.PurgeRecordsAsync("projects", null),
            () => xml.PurgeRecordsAsync("projects", (QuickbaseFilter)null),
            () => xml.PurgeRecordsAsync("projects", QuickbaseFilter.Raw(" ")),
            () => xml.PurgeRecordsAsync("projects", XmlSelection.Report("")),
            () => xml.GetDBVarAsync("../main", "v"),
            () => xml.GetUserInfoAsync(""),
            () => xml.DeleteRecordAsync("projects", default),
            () => xml.SetFieldPropertiesAsync("projects", 6, new Dictionary<string, string> { ["FID"] = "7" }),
            () => xml.SetFieldPropertiesAsync("projects", 6, new Dictionary<string, string> { ["a><b"] = "7" }),
            () => xml.FieldAddChoicesAsync("projects", 6, []),
            () => xml.WebhooksDeleteAsync("projects", []),
            () => xml.WebhooksCreateAsync("projects", new() { Label = "L", Url = new Uri("http://hooks.example") }),
            () => xml.AuthenticateAsync("u", "p", 4381),
            () => xml.AddReplaceDBPageAsync(XmlStub.AppId, new() { Body = "b" }),
            () => xml.AddRecordAsync("projects", new(("name", "a"), (6, "b"))),
            () => xml.ImportFromCSVAsync("projects", [new(("name", "a")), new(("budget", 1))]),
            () => xml.SendAsync("main", "API_X\r\nA: b", OperationEffect.Read),
        ];
        foreach (Func<Task> call in calls)
        {
            await Assert.ThrowsAnyAsync<ArgumentException>(call);
        }

        Assert.Empty(stub.Requests);
    }

    [Fact]
    public async Task AnActionWithoutAMethodCanBeSent()
    {
        using var stub = new XmlStub(XmlStub.Envelope("<ticket>t</ticket>"));
        Assert.Contains("<ticket>t</ticket>",
            await stub.Connect().SendAsync("main", "API_GetOneTimeTicket", OperationEffect.Read, [new("udata", "u")], null, Ct));
        Assert.Equal(("API_GetOneTimeTicket", "udata=u"), (stub.Requests[0].Action, stub.Requests[0].Elements));
    }
}
