using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>Finds the failures that Ninox 4 reports inside a success.</summary>
internal static class Outcomes
{
    public static Ninox4Field Compiled(Ninox4Field field, RequestOptions? options) => Compiled(field, [field], options);

    public static IReadOnlyList<Ninox4Field> Compiled(IReadOnlyList<Ninox4Field> fields, RequestOptions? options) =>
        Compiled(fields, fields, options);

    public static IReadOnlyList<string> Created(ApiReply reply, int sent) =>
        reply.ReadJson(Ninox4RecordService.CreateReply) is var ids && ids.Count == sent
            ? ids
            : throw new JsonException($"It names {ids.Count} records for {sent} rows.");

    public static Ninox4UpsertResult Upserted(ApiReply reply) =>
        reply.ReadJson(Ninox4RecordService.UpsertReply) is var result && result.CreatedIds.Count + result.UpdatedIds.Count == 0
            && ErrorBody.Parse(reply).Member("data").Member("updatedIds").ValueKind != JsonValueKind.Array
            ? throw new JsonException("It names no records.")
            : result;

    public static Ninox4PrintedReport Printed(Ninox4PrintedReport report) =>
        report.Url.Length > 0 ? report : throw new JsonException("It has no link to the PDF.");

    public static Ninox4ImportResult Imported(ApiReply reply, RequestOptions? options)
    {
        JsonElement data = ErrorBody.Parse(reply).Member("data");
        var result = new Ninox4ImportResult
        {
            RowsImported = Count("rowsImported"),
            RowsUpdated = Count("rowsUpdated"),
            RowsSkipped = Count("rowsSkipped"),
        };
        if (result.RowsSkipped == 0 || options is { AllowPartial: true })
        {
            return result;
        }

        long saved = result.RowsImported + result.RowsUpdated;
        throw new PartialFailureException(
            $"Ninox skipped {result.RowsSkipped} rows of the file and saved {saved}. It does not say which, "
            + "so compare the table with the file. Use AllowPartial to get this as a result.")
        {
            SavedCount = (int)saved,
            Result = result,
        };

        long Count(string name) => data.Member(name).ValueKind == JsonValueKind.Number
            ? data.Member(name).GetInt64()
            : throw new JsonException($"It has no '{name}'.");
    }

    private static string[] Describe(Ninox4Field field) =>
        [.. field.ExpressionErrors.Select(error => $"'{field.Name}', line {error.Line}, column {error.Column}: {error.Message}")];

    private static T Compiled<T>(T result, IReadOnlyList<Ninox4Field> fields, RequestOptions? options)
    {
        RowFailure[] failures =
        [
            .. fields.Index().Where(entry => entry.Item.ExpressionErrors.Count > 0)
                .Select(entry => new RowFailure(entry.Index, Describe(entry.Item))),
        ];
        if (failures.Length == 0 || options is { AllowPartial: true })
        {
            return result;
        }

        throw new PartialFailureException(
            $"Ninox saved a field whose script does not compile: {string.Join("; ", failures.SelectMany(failure => failure.Messages))}. "
            + "Correct it with Fields.UpdateAsync, and do not create it again.")
        {
            Failures = failures,
            SavedCount = fields.Count - failures.Length,
            Result = result,
        };
    }
}
