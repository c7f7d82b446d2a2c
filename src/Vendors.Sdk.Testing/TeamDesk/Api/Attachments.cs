using System.Globalization;
using System.Text;

namespace Vendors.Sdk.Testing.TeamDesk;

/// <summary>Files: listing, downloading, and reading an upload in just the form that the vendor's own client sends.</summary>
internal static class Attachments
{
    private const string Multipart = "multipart/related;boundary=";
    private const string Disposition = "attachment;filename*=UTF-8''";

    public static SandboxReply List(ApiCall call) => ApiCall.Array(Latest(call), (json, file) =>
    {
        json.WriteString("name", file.Name);
        json.WriteNumber("revision", file.Revision);
        json.WriteString("type", file.ContentType);
        json.WriteNumber("size", file.Content.Length);
        json.WriteString("guid", file.FileId);
        json.WriteString("author", file.Author!.ToString());
        json.WriteString("created", Cells.Timestamp(file.Created, call.Sandbox));
    });

    public static SandboxReply Download(ApiCall call)
    {
        bool inPath = call.Request.RouteValues.TryGetValue("guid", out string? id);
        id ??= call.Request.Query("guid");
        int? revision = call.Number("revision", 1);
        TeamDeskSandboxFile file = (inPath ? call.Table.Store.Rows : [Named(call)]).SelectMany(row => Revisions(call, row))
            .FirstOrDefault(each => (id is null || each.FileId == id) && (revision is null || each.Revision == revision))
                ?? throw Refusal.NoRecord();
        return new SandboxReply(200, file.Content, file.ContentType)
            .WithHeader("Content-Disposition", Disposition + Uri.EscapeDataString(file.Name))
            .WithHeader("Last-Modified", file.Created.ToString("R", CultureInfo.InvariantCulture))
            .WithHeader("X-Author", Ascii.IsValid(file.Author!.ToString()) ? file.Author.ToString() : file.Author.Email)
            .WithHeader("X-Revision", file.Revision.ToString(CultureInfo.InvariantCulture));
    }

    public static SandboxReply RenderDocument(ApiCall call)
    {
        string name = call.Segment("name");
        Func<TeamDeskSandboxRecord, string> render = call.Table.Documents.GetValueOrDefault(name)
            ?? throw Refusal.Of(403, null, "Document does not exist", name);
        Row[] rows = call.All("key").Length > 0
            ? throw Refusal.Of(400, null, "A document takes ids, not keys", "key")
            : [.. call.Named(500).Select(named => named.Row ?? throw Refusal.NoRecord())];
        return new SandboxReply(200, PlainPdf.Of([.. rows.SelectMany(row => render(call.Table.Wrap(row)).Split('\n'))]), "application/pdf")
            .WithHeader("Content-Disposition", Disposition + Uri.EscapeDataString($"{name}.pdf"));
    }

    /// <summary>A write's JSON, and its files by the <c>cid:</c> values that name them.</summary>
    public static (ReadOnlyMemory<byte> Json, Dictionary<string, TeamDeskSandboxFile> Files) ReadBody(SandboxRequest request)
    {
        string type = request.Header("Content-Type") ?? "";
        if (IsJson(type))
        {
            return (request.Body, []);
        }

        if (!type.StartsWith(Multipart, StringComparison.Ordinal))
        {
            throw Unreadable();
        }

        // Latin-1 keeps one character for each byte.
        string[] pieces = ("\r\n" + Encoding.Latin1.GetString(request.Body.Span)).Split("\r\n--" + type[Multipart.Length..]);
        var parts = (pieces is ["", _, .., "--" or "--\r\n"] ? pieces[1..^1] : throw Unreadable()).Select(ReadPart).ToArray();
        Dictionary<string, TeamDeskSandboxFile> files = [];
        foreach ((ILookup<string, string> headers, byte[] bytes) in parts.Skip(1))
        {
            string name = One(headers, "Content-Disposition") is var disposition
                && disposition.StartsWith(Disposition, StringComparison.Ordinal)
                ? Uri.UnescapeDataString(disposition[Disposition.Length..])
                : throw Unreadable();
            files[$"cid:{One(headers, "Content-ID")}"] = new TeamDeskSandboxFile(name, bytes, One(headers, "Content-Type"));
        }

        return IsJson(One(parts[0].Headers, "Content-Type")) ? (parts[0].Bytes, files) : throw Unreadable();
    }

    private static bool IsJson(string type) => type.StartsWith("application/json", StringComparison.OrdinalIgnoreCase);

    private static Refusal Unreadable() => Refusal.Of(415, null, "The body's format is not understood");

    private static string One(ILookup<string, string> headers, string name) => headers[name].FirstOrDefault() ?? throw Unreadable();

    private static (ILookup<string, string> Headers, byte[] Bytes) ReadPart(string part) =>
        part.Split("\r\n\r\n", 2) is [var head, var body]
        ? (head.Split("\r\n").Select(line => line.Split(':', 2))
            .ToLookup(pair => pair[0], pair => pair[^1].Trim(), StringComparer.OrdinalIgnoreCase),
            Encoding.Latin1.GetBytes(body))
        : throw Unreadable();

    private static IEnumerable<TeamDeskSandboxFile> Latest(ApiCall call) =>
        Revisions(call, Named(call)).Take(call.Number("revisions", 1) ?? 1);

    private static Row Named(ApiCall call) => call.Named(1).Single().Row ?? throw Refusal.NoRecord();

    private static IEnumerable<TeamDeskSandboxFile> Revisions(ApiCall call, Row row)
    {
        TeamDeskSandboxColumn column = call.Table.Column(call.Segment("name"));
        object? cell = column.Type == "Attachment"
            ? column.Read(row)
            : throw Refusal.Of(400, null, "The column holds no files", column.Name);
        for (var file = (TeamDeskSandboxFile?)cell; file is not null; file = file.Previous)
        {
            yield return file;
        }
    }
}
