using System.Net;
using System.Text;
using System.Xml.Linq;

namespace Vendors.Sdk.Quickbase.Tests;

/// <summary>Records XML requests and answers them as told. Its clients know every field's type, so they send nothing else.</summary>
internal sealed class XmlStub(Func<XmlStub.Sent, byte[]> answer, HttpStatusCode status = HttpStatusCode.OK) : HttpMessageHandler
{
    public const string AppId = "bqw3ryzaa";
    public const string TableId = "bqw3ryzab";
    public const string Token = "stub_user_token";

    public XmlStub(string reply, HttpStatusCode status = HttpStatusCode.OK)
        : this(_ => Encoding.UTF8.GetBytes(reply), status)
    {
    }

    public static QuickbaseSchema Schema { get; } = new QuickbaseSchemaBuilder()
        .Table("projects", TableId, table => table
            .Field("name", 6, QuickbaseFieldType.Text)
            .Field("budget", 7, QuickbaseFieldType.Currency)
            .Field("done", 10, QuickbaseFieldType.Percent)
            .Field("brief", 14, QuickbaseFieldType.File))
        .Build();

    public List<Sent> Requests { get; } = [];

    public static string Envelope(string content, int code = 0) =>
        $"<?xml version=\"1.0\" ?>\n<qdbapi><action>API_x</action><errcode>{code}</errcode><errtext>Text {code}</errtext>{content}</qdbapi>";

    public XmlService Connect(bool readOnly = false) => new QuickbaseClient(
        new QuickbaseOptions
        {
            Realm = "acme",
            Credential = QuickbaseCredential.UserToken(Token),
            Schema = Schema,
            ReadOnly = readOnly,
            TimeProvider = new SkippingClock(),
            Throttles = new MemoryThrottleProvider(),
        },
        new HttpClient(this)).Xml;

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        Assert.Equal((HttpMethod.Post, "application/xml"), (request.Method, request.Content.Headers.ContentType.MediaType));
        var body = XElement.Parse(await request.Content.ReadAsStringAsync(cancellationToken), LoadOptions.PreserveWhitespace);
        Requests.Add(new Sent(request.RequestUri.AbsoluteUri, request.Headers.GetValues("QUICKBASE-ACTION").Single(), body));
        return new HttpResponseMessage(status) { Content = new ByteArrayContent(answer(Requests[^1])) };
    }

    internal sealed record Sent(string Url, string Action, XElement Body)
    {
        /// <summary>The action's own elements, as <c>name=value; name[attribute]=value</c>.</summary>
        public string Elements => string.Join("; ", Body.Elements()
            .Where(each => each.Name.LocalName is not ("usertoken" or "encoding"))
            .Select(each => $"{each.Name}{string.Concat(each.Attributes().Select(attribute => $"[{attribute.Value}]"))}={each.Value}"));
    }
}
