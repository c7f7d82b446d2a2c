using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>Reads the cells of Ninox 4.</summary>
internal sealed class Ninox4Decoder() : CellDecoder(Ninox4Profile.Name)
{
    public static Ninox4Decoder Instance { get; } = new();

    public override bool AbsentIsBlank => true;

    // An option comes as its id or as its text. A value that could be either of two options, or is none, is an odd cell.
    public override bool TryReadText(ReadOnlySpan<byte> json, TableColumn column, [NotNullWhen(true)] out string? value)
    {
        if (!column.TakesOnlyChoices)
        {
            return base.TryReadText(json, column, out value);
        }

        string? given = JsonElement.Parse(json).Text();
        string[] fitting =
            [.. NinoxColumn.OptionsOf(column).Where(option => option.Id == given || option.Text == given).Select(option => option.Text)];
        value = fitting is [var only] ? only : null;
        return value is not null;
    }

    // A day may come as an instant. Only midnight in UTC says which day is meant.
    public override bool TryReadDate(ReadOnlySpan<byte> json, TableColumn column, out DateOnly value)
    {
        bool isBareDate = JsonCell.Unquote(json).Length == "2026-03-04".Length && json[0] == '"';
        if (isBareDate || column.Kind != ColumnKind.Date)
        {
            return base.TryReadDate(json, column, out value);
        }

        bool isMidnight = TryReadTimestamp(json, column, out DateTimeOffset instant) && instant.TimeOfDay == TimeSpan.Zero;
        value = DateOnly.FromDateTime(instant.DateTime);
        return isMidnight;
    }

    public override bool TryReadTimestamp(ReadOnlySpan<byte> json, TableColumn column, out DateTimeOffset value)
    {
        if (json[0] == '"' || column.Kind == ColumnKind.Other || !JsonCell.TryGetInt64(json, out long milliseconds))
        {
            return base.TryReadTimestamp(json, column, out value);
        }

        bool fits = milliseconds >= DateTimeOffset.MinValue.ToUnixTimeMilliseconds()
            && milliseconds <= DateTimeOffset.MaxValue.ToUnixTimeMilliseconds();
        value = fits ? DateTimeOffset.FromUnixTimeMilliseconds(milliseconds) : default;
        return fits;
    }

    public override TableUser? ReadUser(JsonElement json, TableColumn column) =>
        json.Text() is { } id ? new TableUser { Id = id } : base.ReadUser(json, column);
}
