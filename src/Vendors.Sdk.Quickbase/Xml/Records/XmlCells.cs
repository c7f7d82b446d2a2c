using System.Globalization;
using System.Text;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Where cells are going, since the actions differ in how they read percents and durations.</summary>
internal enum XmlCellForm
{
    Add,
    Edit,
    Import,
    Form,
}

/// <summary>A row's cells as the XML API reads them, with its files open until this is disposed.</summary>
internal sealed class XmlCells : IDisposable
{
    private readonly List<(int FieldId, string Text, UploadSource? File)> _cells = [];

    public static async ValueTask<XmlCells> PrepareAsync(
        Catalog catalog, string table, QuickbaseRow row, XmlCellForm form, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(row);
        if (row.Cells.Count == 0 && form != XmlCellForm.Form)
        {
            throw new ArgumentException("The row names no field.", nameof(row));
        }

        TableInfo known = await catalog.ResolveAsync(
            catalog.Table(table), [], [.. row.Select(cell => cell.Field)], cancellationToken).ConfigureAwait(false);
        var cells = new XmlCells();
        try
        {
            foreach ((FieldInfo field, object? value) in Resolve(known, row).Values)
            {
                UploadSource? file = value is FileUpload upload && field.Kind == FieldKind.File
                    ? await UploadSource.OpenAsync(upload, long.MaxValue, cancellationToken).ConfigureAwait(false)
                    : null;
                cells._cells.Add((field.Id, file is null ? ToText(field, value, form) : "", file));
            }

            return cells;
        }
        catch
        {
            cells.Dispose();
            throw;
        }
    }

    /// <summary>Rows as CSV, with the field ids of its columns. Every value is quoted, so that a blank row is not an empty line.</summary>
    public static (int[] Columns, string Csv) ToCsv(TableInfo table, QuickbaseRow[] rows)
    {
        int[] columns = [.. Resolve(table, rows[0]).Keys];
        var csv = new StringBuilder();
        foreach ((int index, QuickbaseRow row) in rows.Index())
        {
            try
            {
                OrderedDictionary<int, (FieldInfo Field, object? Value)> cells = Resolve(table, row);
                if (columns.Length == 0 || cells.Count != columns.Length || !columns.All(cells.ContainsKey))
                {
                    throw new ArgumentException(
                        "Every row must name the same fields, at least one, since CSV would clear a cell that is left out.");
                }

                IEnumerable<string> values = columns.Select(id => ToText(cells[id].Field, cells[id].Value, XmlCellForm.Import));
                csv.Append(index > 0 ? "\n" : "").AppendJoin(
                    ',', values.Select(value => $"\"{value.Replace("\"", "\"\"", StringComparison.Ordinal)}\""));
            }
            catch (ArgumentException error)
            {
                throw new ArgumentException($"Row {index}: {error.Message} Nothing was sent.", nameof(rows), error);
            }
        }

        return (columns, csv.ToString());
    }

    public XmlRequest AddTo(XmlRequest request)
    {
        _cells.ForEach(cell => request.AddField(cell.FieldId, cell.Text, cell.File));
        return request;
    }

    public void Dispose() => _cells.ForEach(cell => cell.File?.Dispose());

    private static OrderedDictionary<int, (FieldInfo Field, object? Value)> Resolve(TableInfo table, QuickbaseRow row)
    {
        OrderedDictionary<int, (FieldInfo, object?)> cells = [];
        foreach ((QuickbaseFieldRef name, object? value) in row)
        {
            FieldInfo field = table.Resolve(name);
            if (!cells.TryAdd(field.Id, (field, value)))
            {
                throw Unfit(field, "is named twice");
            }
        }

        return cells;
    }

    // The value goes through the JSON writer first, so that both APIs accept and refuse the same things.
    private static string ToText(FieldInfo field, object? value, XmlCellForm form)
    {
        using var json = new Utf8Buffer(256);
        CellWriter.Write(json, field, value switch
        {
            _ when value is FileUpload || field.Kind == FieldKind.File =>
                throw Unfit(
                    field, "cannot take this value. A FileUpload goes to a file field, through AddRecord, EditRecord or UploadFile"),

            // This API names a user by email address.
            QuickbaseUser user => ByEmail(user),
            IEnumerable<QuickbaseUser> users => users.Select(ByEmail),
            _ => value,
        });
        JsonElement cell = JsonElement.Parse(json.Written.Span);
        string text = Flatten(field, cell);
        return text.Length == 0 ? "" : field.Kind switch
        {
            FieldKind.Percent => ExactDecimal.TryParse(text, out decimal fraction) && Math.Abs(fraction) < 1e26m
                ? Numbers.Format(form == XmlCellForm.Import ? fraction : fraction * 100)
                : throw Unfit(field, "needs a fraction, such as 0.8"),

            // Only AddRecord can be told that a bare number is milliseconds.
            FieldKind.Duration when cell.ValueKind == JsonValueKind.Number && form != XmlCellForm.Add => $"{text} milliseconds",

            // A form cannot be told that milliseconds are UTC, so a date given that way could move by a day.
            FieldKind.Date or FieldKind.Timestamp when form == XmlCellForm.Form =>
                value as string ?? throw Unfit(field, "is filled in on a form as text, in the app's own date format"),

            // As text, a date would be read in the app's own format.
            FieldKind.Date =>
                DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date)
                ? Milliseconds(new DateTimeOffset(date, TimeOnly.MinValue, TimeSpan.Zero))
                : throw Unfit(field, "needs a DateOnly, or text such as 2026-03-04"),
            FieldKind.Timestamp => JsonCell.TryGetTimestamp(json.Written.Span, out DateTimeOffset instant)
                ? Milliseconds(instant)
                : throw Unfit(field, "needs a DateTimeOffset, or text such as 2026-03-04T05:06:07Z"),
            _ => text,
        };
    }

    private static string Flatten(FieldInfo field, JsonElement cell) => cell.ValueKind switch
    {
        JsonValueKind.True => "1",
        JsonValueKind.False => "0",
        JsonValueKind.Object => cell.Member("email").Text() ?? cell.Member("id").Text() ?? throw Unfit(field, "cannot take this object"),
        JsonValueKind.Array => string.Join(
            ';', cell.EnumerateArray().Select(item => Flatten(field, item) is var text && !text.Contains(';', StringComparison.Ordinal)
            ? text
            : throw Unfit(field, "cannot take an item that holds ';', for which the XML API has no escape"))),

        // XML has no number type, and Quickbase is not known to read an exponent in text.
        JsonValueKind.Number when cell.GetRawText().AsSpan().ContainsAny('e', 'E') => Numbers.FormatPlain(cell.GetDouble()),
        _ => cell.Text() ?? "",
    };

    private static QuickbaseUser ByEmail(QuickbaseUser user) => string.IsNullOrEmpty(user.Email) ? user : user with { Id = null };

    private static string Milliseconds(DateTimeOffset instant) => instant.ToUnixTimeMilliseconds().ToString(CultureInfo.InvariantCulture);

    private static ArgumentException Unfit(FieldInfo field, string reason) => new($"The {field} {reason}.");
}
