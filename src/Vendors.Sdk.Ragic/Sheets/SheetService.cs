using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ragic;

public partial class SheetService
{
    /// <summary>Lists the sheets that this user administers. Other sheets can still be used by their paths.</summary>
    /// <remarks><c>GET /api/http/integromatForms.jsp</c></remarks>
    public virtual Paged<RagicSheet> ListAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Paging.Unpaged(
            new Listing(RagicProfile.Name, ListOperation.Name),
            token => Pipeline.SendAsync(
                new ApiRequest(ListOperation).AddQuery("n8n", ""), ReadSheets, options, token)).BoundTo(cancellationToken);

    /// <summary>Reads a sheet's fields and sub-tables. Only an administrator of the account may.</summary>
    /// <remarks><c>GET /{account}/{tab}/{sheetIndex}/metadata/schema</c></remarks>
    public virtual Task<RagicSheetSchema> GetSchemaAsync(
        string sheet, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        ReadSchemaAsync(Client.Sheet(sheet), options, cancellationToken);

    /// <summary>Reads a sheet's definition. It is undocumented, so it comes as Ragic sent it.</summary>
    /// <remarks><c>GET /{account}/{tab}/{sheetIndex}?def</c></remarks>
    public virtual Task<JsonElement> GetDefinitionAsync(
        string sheet, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        ReadDefinitionAsync(Client.Sheet(sheet), options, cancellationToken);

    /// <summary>
    /// Starts the import from a URL that a sheet is set up for. Only an administrator may. It has not ended when this returns.
    /// </summary>
    /// <remarks><c>POST /{account}/{tab}/{sheetIndex}</c> with the form field <c>importData</c></remarks>
    public virtual Task<RagicActionResult> ImportAsync(
        string sheet, Uri? source = null, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ApiRequest request = Client.Sheet(sheet).Request(ImportOperation with { Route = ImportOperation.Route.Split('?')[0] });
        request.Body = RequestBody.FromForm([new("importData", source?.AbsoluteUri ?? "")]);
        return Pipeline.SendAsync(request.AddSecret(source?.AbsoluteUri), RagicActionResult.Read, options, cancellationToken);
    }

    internal Task<RagicSheetSchema> ReadSchemaAsync(SheetAddress sheet, RequestOptions? options, CancellationToken cancellationToken) =>
        Pipeline.SendAsync(sheet.Request(GetSchemaOperation), ReadSchema, options, cancellationToken);

    internal Task<JsonElement> ReadDefinitionAsync(SheetAddress sheet, RequestOptions? options, CancellationToken cancellationToken) =>
        Pipeline.SendAsync(sheet.Request(GetDefinitionOperation), ReadDefinition, options, cancellationToken);

    private static RagicSheetSchema ReadSchema(
        ApiReply reply) => reply.ReadJson(RagicModels.Default.RagicSheetSchema) is { Fields.Count: > 0 } schema
        ? schema
        : throw new JsonException("It lists no fields.");

    private static JsonElement ReadDefinition(ApiReply reply)
    {
        JsonElement definition = JsonElement.Parse(reply.Utf8Body.Span);
        return definition.Member("fields").ValueKind == JsonValueKind.Object ? definition : throw new JsonException("It lists no fields.");
    }

    // A user can belong to several accounts, and each path starts with its own.
    private IReadOnlyList<RagicSheet> ReadSheets(ApiReply reply) =>
    [
        .. from entry in JsonElement.Parse(reply.Utf8Body.Span).EnumerateObject()
           let path = (entry.Value.Member("path").Text() ?? throw new JsonException("A sheet has no path.")).Trim('/').Split('/', 2)
           where path.Length == 2 && path[0].Equals(Client.Settings.Account, StringComparison.OrdinalIgnoreCase)
           select new RagicSheet(path[1], entry.Value.Member("displayName").Text() ?? path[1]),
    ];
}

/// <summary>A sheet as a list shows it.</summary>
/// <param name="Path">Its tab and number, such as <c>sales/1</c>.</param>
/// <param name="Name">The name that its users see.</param>
public sealed record RagicSheet(string Path, string Name);
