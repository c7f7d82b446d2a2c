using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Builds records for users' tests, from the same JSON as real ones.</summary>
internal static class RecordFactory
{
    public static TeamDeskRecord Create(ReadOnlySpan<(TeamDeskColumnRef Column, object? Value)> cells)
    {
        List<TeamDeskColumnDescription> columns = [];
        using var json = new Utf8Buffer();
        json.Append("[{"u8);
        foreach ((TeamDeskColumnRef column, object? value) in cells)
        {
            json.Append(columns.Count > 0 ? ","u8 : ""u8);
            columns.Add(new() { Name = column.Name, Type = TypeOf(value) });
            json.AppendJsonString(column.Name);
            json.Append((byte)':');
            CellWriter.Write(json, new ColumnInfo(column.Name, null), value switch
            {
                TeamDeskUser or TeamDeskFile => value.ToString(),
                TimeSpan span => (decimal)span.Ticks / TimeSpan.TicksPerSecond,
                _ => value,
            });
        }

        json.Append("}]"u8);
        return new RecordStore(json.Written.ToArray(), new TableInfo(new("test"), new() { Columns = columns })).Records[0];
    }

    private static TeamDeskColumnType? TypeOf(object? value) => value switch
    {
        DateOnly => TeamDeskColumnType.Date,
        TimeOnly => TeamDeskColumnType.Time,
        DateTime or DateTimeOffset => TeamDeskColumnType.Timestamp,
        TimeSpan => TeamDeskColumnType.Duration,
        TeamDeskUser => TeamDeskColumnType.User,
        TeamDeskFile => TeamDeskColumnType.Attachment,
        _ => default(TeamDeskColumnType?),
    };
}
