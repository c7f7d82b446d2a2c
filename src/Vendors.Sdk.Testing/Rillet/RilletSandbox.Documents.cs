using System.Text;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.JsonRecords;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// Uploaded files.
public sealed partial class RilletSandbox
{
    private const int Mebibyte = 1024 * 1024;

    private static readonly string[] DocumentTypes = [".PDF", ".JPG", ".JPEG", ".PNG", ".XLSX"];

    private readonly RilletTable _documents = new("Contracts.ListDocuments");
    private readonly Dictionary<string, ReadOnlyMemory<byte>> _contents = [];

    /// <summary>The names of the files uploaded to a record. Rillet's API cannot list those of a bill, charge or reimbursement.</summary>
    public IReadOnlyList<string> AttachmentsOf(string id)
    {
        lock (Gate)
        {
            return [.. _documents.Under(id).Select(file => Text(file, "file_name"))];
        }
    }

    private static (string Name, ReadOnlyMemory<byte> Content) FilePart(SandboxRequest request)
    {
        ReadOnlySpan<byte> marker = "name=\"file\"; filename=\""u8;
        int at = request.Body.Span.IndexOf(marker);
        bool isForm = request.Header("Content-Type")?.StartsWith("multipart/form-data", StringComparison.Ordinal) == true;
        Check(isForm && at >= 0, "file", "must be a part of a multipart form");
        ReadOnlyMemory<byte> part = request.Body[(at + marker.Length)..];
        int start = part.Span.IndexOf("\r\n\r\n"u8) + 4;
        int end = part.Span.LastIndexOf("\r\n--"u8);
        Check(start >= 4 && end >= start, "file", "must be a whole part");
        return (Encoding.UTF8.GetString(part.Span[..start]).Split('"', 2)[0], part[start..end]);
    }

    private void MapDocuments()
    {
        foreach (RilletTable table in (RilletTable[])[_bills, _charges, _reimbursements])
        {
            Route("POST", table.Path + "/{id}", request =>
            {
                JsonObject record = table.Find(request);
                Check(Path.GetExtension(FilePart(request).Name).ToUpperInvariant() is not (".HTML" or ".HTM"), "file", "cannot be HTML");
                Attach(record, request);
                return new SandboxReply(204);
            });
        }

        MapDocuments("Contracts", _contracts, count: 20, each: 9, total: 100);
        MapDocuments("DraftContracts", _drafts, count: 20, each: 9, total: 100);
        MapDocuments("Invoices", _invoices, count: 10, each: 7, total: 7);
        _store.Do("JournalEntries.UploadDocument", request =>
            AttachWithin(_entries.Find(request), request, count: 10, each: 20, total: 200));

        // Unlike the others, this one is a bare array.
        _store.Answer("JournalEntries.ListDocuments", request =>
            ListOf(_documents.Under(Text(_entries.Find(request), "id")).Select(file => Pick(file, "id", "file_name", "url"))));
        Map("GET", "/files/{id}", request =>
            new SandboxReply(200, _contents[Text(_documents.Find(request), "id")], "application/octet-stream"));
    }

    private void MapDocuments(string service, RilletTable table, int count, int each, int total)
    {
        _store.Answer($"{service}.ListDocuments", request =>
            new JsonObject { ["documents"] = ListOf(_documents.Under(Text(table.Find(request), "id"))) });
        _store.Answer($"{service}.UploadDocument", request =>
        {
            RefuseUnderApproval(table, "adding a document");
            return AttachWithin(table.Find(request), request, count, each, total);
        });
        _store.Do($"{service}.DeleteDocument", request =>
        {
            RefuseUnderApproval(table, "deleting a document");
            table.Find(request);
            string id = Text(_documents.Locate(request), "id");
            _documents.Rows.Remove(id);
            _contents.Remove(id);
        });
    }

    /// <summary>Attaches a file within a record's limits: a count, and mebibytes for each file and for all.</summary>
    private JsonObject AttachWithin(JsonObject record, SandboxRequest request, int count, int each, int total)
    {
        (string name, ReadOnlyMemory<byte> content) = FilePart(request);
        long[] sizes = [content.Length, .. _documents.Under(Text(record, "id")).Select(file => (long)file["size"]!)];
        Check(DocumentTypes.Contains(Path.GetExtension(name).ToUpperInvariant()), "file", "must be a PDF, JPEG, PNG or XLSX");
        Check(sizes.Length <= count, "file", $"is one more than the {count} that this record can have");
        return content.Length > each * Mebibyte || sizes.Sum() > total * Mebibyte
            ? throw new SandboxRejection(413, "The file is too large.")
            : Attach(record, request);
    }

    private JsonObject Attach(JsonObject record, SandboxRequest request)
    {
        (string name, ReadOnlyMemory<byte> content) = FilePart(request);
        string id = NewId();

        // A sandbox on a loopback server can be reached at only one origin.
        string origin = request.Uri.IsLoopback ? request.Uri.GetLeftPart(UriPartial.Authority) : "https://files.rillet-sandbox.invalid";
        var file = new JsonObject { ["id"] = id, ["file_name"] = name, ["size"] = (long)content.Length, ["url"] = $"{origin}/files/{id}" };
        _contents[id] = content;
        return Save(_documents, file, parent: Text(record, "id"));
    }
}
