using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Writes a caller's value in the form that TeamDesk reads.</summary>
internal static class CellWriter
{
    /// <summary>Writes a value, and returns it as it was understood.</summary>
    public static object? Write(Utf8Buffer json, ColumnInfo column, object? value)
    {
        if (column.IsAttachment && value is not null)
        {
            throw new ArgumentException($"The {column} takes a FileUpload, or null.");
        }

        object? fitted = Values.Fit(value, column);
        switch (fitted)
        {
            case null:
                json.Append("null"u8);
                break;
            case string text:
                json.AppendJsonString(text);
                break;
            case bool flag:
                json.Append(flag ? "true"u8 : "false"u8);
                break;
            case decimal number:
                json.AppendInvariant(number);
                break;
            case DateOnly date:
                Quoted(json, date, "yyyy-MM-dd");
                break;
            case TimeOnly time:
                CheckWholeSeconds(time.Ticks, column);
                Quoted(json, time, "HH:mm:ss");
                break;
            case DateTimeOffset instant:
                Quoted(json, instant, "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz");
                break;
            case TimeSpan span:
                CheckWholeSeconds(span.Ticks, column);
                json.AppendInvariant(span.Ticks / TimeSpan.TicksPerSecond);
                break;
            case TeamDeskUser user:
                // The address alone identifies the user, and a name that was read back may hold what cannot be sent.
                json.AppendJsonString(user.CheckedEmail());
                break;
            default:
                throw Values.Unsupported(value);
        }

        return fitted;
    }

    private static void CheckWholeSeconds(long ticks, ColumnInfo column)
    {
        if (ticks % TimeSpan.TicksPerSecond != 0)
        {
            throw RefusedInput.Create($"The {column} takes whole seconds. Round the value first.");
        }
    }

    private static void Quoted<T>(Utf8Buffer json, T value, string format)
        where T : IUtf8SpanFormattable
    {
        json.Append((byte)'"');
        json.AppendInvariant(value, format);
        json.Append((byte)'"');
    }
}
