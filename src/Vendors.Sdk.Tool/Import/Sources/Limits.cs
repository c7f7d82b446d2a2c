using System.Globalization;

namespace Vendors.Sdk.Tool;

/// <summary>The most that an import reads in one piece, which keeps its memory bounded whatever the file.</summary>
internal static class Limits
{
    public const int CellCharacters = 4_000_000;
    public const int RowCharacters = 8_000_000;
    public const int RowCells = 16_384;

    public static ToolException CellTooLong(string where) => Exceeded($"{where} has a cell of", CellCharacters, "characters");

    public static ToolException RowTooLong(long line) => Exceeded($"Line {line} has", RowCharacters, "characters");

    public static ToolException TooManyCells(long line) => Exceeded($"Line {line} has", RowCells, "cells");

    private static ToolException Exceeded(string subject, int limit, string unit) =>
        new(string.Create(CultureInfo.InvariantCulture, $"{subject} over {limit:N0} {unit}, which is the most that an import reads."));
}
