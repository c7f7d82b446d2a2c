using System.Text.Json;
using System.Text.Json.Serialization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Makes a record from plain values, as Quickbase would have sent it.</summary>
internal static class RecordFactory
{
    // Aliases need ids, and these are far above any real table's.
    private const int FirstMadeUpId = 1_000_000;

    public static QuickbaseRecord Create(long recordId, ReadOnlySpan<(QuickbaseFieldRef Field, object? Value)> cells)
    {
        using var collector = new RecordCollector(new TableInfo("test"));
        using var json = new Utf8Buffer();
        List<QuickbaseColumn> columns = [];
        foreach ((QuickbaseFieldRef field, object? value) in (ReadOnlySpan<(QuickbaseFieldRef, object?)>)[(FieldInfo.RecordId, recordId), .. cells])
        {
            var info = new FieldInfo(
                field.Alias is null ? field.Id : FirstMadeUpId + columns.Count,
                field.Alias,
                columns.Count == 0 ? QuickbaseFieldType.RecordId : TypeOf(value));
            json.Truncate(0);
            Write(json, info, value);
            collector.AddCell(info.Id, json.Written.Span);
            columns.Add(new QuickbaseColumn(info.Id, info.Name, info.Type));
        }

        QuickbaseRecord record = collector.EndRow(default, 0);
        collector.Complete(columns);
        return record;
    }

    private static QuickbaseFieldType TypeOf(object? value) => value switch
    {
        DateOnly => QuickbaseFieldType.Date,
        DateTimeOffset or DateTime => QuickbaseFieldType.Timestamp,
        TimeOnly => QuickbaseFieldType.TimeOfDay,
        TimeSpan => QuickbaseFieldType.Duration,
        bool => QuickbaseFieldType.Checkbox,
        QuickbaseUser => QuickbaseFieldType.User,
        QuickbaseFile => QuickbaseFieldType.File,
        IEnumerable<QuickbaseUser> => QuickbaseFieldType.MultiUser,
        IEnumerable<string> => QuickbaseFieldType.MultiText,
        _ => Numbers.TryToDecimal(value, out _) ? QuickbaseFieldType.Numeric : QuickbaseFieldType.Text,
    };

    private static void Write(Utf8Buffer json, FieldInfo field, object? value)
    {
        if (value is null or QuickbaseUser or QuickbaseFile or IEnumerable<QuickbaseUser>)
        {
            json.Append(JsonSerializer.SerializeToUtf8Bytes(
                value is IEnumerable<QuickbaseUser> users ? users.ToArray() : value, CellJson.Default.Object));
        }
        else
        {
            CellWriter.Write(json, field, value);
        }
    }
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(object))]
[JsonSerializable(typeof(QuickbaseFile))]
[JsonSerializable(typeof(QuickbaseUser[]))]
internal sealed partial class CellJson : JsonSerializerContext;
