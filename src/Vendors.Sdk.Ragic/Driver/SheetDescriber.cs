using System.Globalization;
using System.Text.Json;
using Microsoft.Extensions.Logging;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>
/// Finds a sheet's fields: from its schema, or for a user who may not read that, from its definition or some of its records.
/// </summary>
internal sealed partial class SheetDescriber(RagicClient client, VendorPipeline pipeline, SheetAddress sheet, FieldTypes types)
{
    public const string SubTablePrefix = "_subtable_";

    // Ragic lists at most this many of a field's choices.
    private const int MostChoicesListed = 50;

    // A record shows a sub-table only when it has rows there.
    private const int RecordsSampled = 20;

    /// <summary>Whether the fields had to come from the sheet's records, and it had none.</summary>
    public bool FoundNoRecords { get; private set; }

    public async Task<TableDescription> DescribeAsync(CancellationToken cancellationToken)
    {
        try
        {
            RagicSheetSchema schema = await client.Sheets.ReadSchemaAsync(sheet, null, cancellationToken).ConfigureAwait(false);
            IEnumerable<TableColumn> subTables =
                schema.SubTables.Select(table => SubTable(IdOf(table.Key), table.Fields.Select(Column), isGuessed: false));
            return Table(schema.Sheet?.Name, [.. schema.Fields.Select(Column), .. subTables], isGuessed: false);
        }
        catch (VendorException error) when (error is VendorAuthorizationException or VendorAuthenticationException)
        {
            // A key that really is a guest's is refused again below, by the read that the caller needs anyway.
            TableColumn[] found = await FromDefinitionAsync(cancellationToken).ConfigureAwait(false)
                ?? await FromRecordsAsync(cancellationToken).ConfigureAwait(false);
            IEnumerable<TableColumn> declared = types.SubTableKeys.Select(key => SubTable(key, [], isGuessed: true));
            LogNoSchema(pipeline.Logger, sheet, SheetDescription.NoSchema);
            return Table(null, found.UnionBy(declared, column => column.Id), isGuessed: true);
        }
    }

    private static string IdOf(long id) => id.ToString(CultureInfo.InvariantCulture);

    [LoggerMessage(LogLevel.Warning, "The fields of Ragic sheet {Sheet} have no types. {Reason}")]
    private static partial void LogNoSchema(ILogger logger, SheetAddress sheet, string reason);

    private async Task<TableColumn[]?> FromDefinitionAsync(CancellationToken cancellationToken)
    {
        try
        {
            JsonElement definition = await client.Sheets.ReadDefinitionAsync(sheet, null, cancellationToken).ConfigureAwait(false);
            return [.. Defined(definition.Member("fields"))];
        }
        catch (VendorException error) when (!error.IsTransient)
        {
            // The call is undocumented, so any refusal only means that it is not to be had.
            return null;
        }
    }

    private IEnumerable<TableColumn> Defined(JsonElement fields)
    {
        foreach (JsonProperty member in fields.EnumerateObject().Where(member => member.Value.ValueKind == JsonValueKind.Object))
        {
            if (member.Name is ['f', 'i', 'd', .. var id])
            {
                yield return types.Column(id, member.Value.Member("name").Text() ?? id, vendorType: null);
            }
            else if (member.Name is ['s', 't', 'i', 'd', .. var key])
            {
                yield return SubTable(key, Defined(member.Value), isGuessed: true);
            }
        }
    }

    private async Task<TableColumn[]> FromRecordsAsync(CancellationToken cancellationToken)
    {
        ApiRequest request = sheet.Request(RecordService.ListOperation).AddQuery("naming", "EID").AddQuery("limit", RecordsSampled);
        try
        {
            TableColumn[] columns = await pipeline.SendAsync<TableColumn[]>(
                request, reply => [.. SeenIn([JsonElement.Parse(reply.Utf8Body.Span)])], null, cancellationToken).ConfigureAwait(false);
            FoundNoRecords = columns.Length == 0;
            return columns;
        }
        catch (VendorAuthorizationException error) when (error.ErrorCode is "106" or "403")
        {
            // A user may add records to a sheet without the right to list them.
            return [];
        }
    }

    private IEnumerable<TableColumn> SeenIn(IEnumerable<JsonElement> listings)
    {
        IEnumerable<JsonProperty> cells = listings.SelectMany(RecordReply.CellsIn);
        foreach (IGrouping<string, JsonElement> values in cells.GroupBy(cell => cell.Name, cell => cell.Value))
        {
            if (values.Key.StartsWith(SubTablePrefix, StringComparison.Ordinal))
            {
                yield return SubTable(values.Key[SubTablePrefix.Length..], SeenIn(values), isGuessed: true);
            }
            else if (values.Key.All(char.IsAsciiDigit))
            {
                yield return types.Column(values.Key, values.Key, vendorType: null);
            }
        }
    }

    private TableColumn Column(RagicField field) => types.Column(IdOf(field.Id), field.Name ?? IdOf(field.Id), field.Type) with
    {
        IsReadOnly = field.ReadOnly == true || field.Computed == true,
        IsComputed = field.Computed == true,
        IsRequired = field.Required == true,
        Choices = field.Choices.Count < MostChoicesListed ? field.Choices : [],
    };

    // A sub-table has no name of its own, so it goes by its key or by an alias.
    private TableColumn SubTable(string key, IEnumerable<TableColumn> columns, bool isGuessed)
    {
        IEnumerable<TableColumn> aliased = columns.Select(column => column with { Aliases = [.. types.AliasesOf(column.Id)] });
        var rows = new SheetDescription(key, key, aliased, sheet, types) { IsGuessed = isGuessed };
        return new TableColumn(key, key, ColumnKind.SubTable) { SubTable = rows, VendorType = FieldTypes.SubTableType };
    }

    private SheetDescription Table(string? name, IEnumerable<TableColumn> columns, bool isGuessed) =>
        new(sheet.ToString(), name ?? sheet.ToString(), columns, sheet, types) { IsGuessed = isGuessed };
}
