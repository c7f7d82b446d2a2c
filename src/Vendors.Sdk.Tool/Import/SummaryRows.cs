using System.Text.RegularExpressions;

namespace Vendors.Sdk.Tool;

/// <summary>Tells a report's subtotals, totals and footers from its records. It must see the rows in order.</summary>
/// <param name="width">How many columns are imported.</param>
internal sealed partial class SummaryRows(int width)
{
    public const string TotalReason = "It is the total of the rows above, not a record.";

    private const string FooterReason = "It is a report's footer, not a record.";
    private const string StatisticReason = "It is a report's average, count or the like, not a record.";
    private const int MostGroups = 1000;
    private const string TotalWords =
        @"(?:grand|sub|sous|running|overall|page|report)?[ -]?(?:totals?|totale|totaal|totales|totaux)|sum|summa|somme|suma"
        + "|(?:zwischen|gesamt|end)?summe|gesamt(?:ergebnis)?|ergebnis|insgesamt|eindtotaal|итого|合計|合计|小計|小计|総計|总计";

    private readonly double[] _sums = new double[width];

    // The sums as they stood where each recent group began. A total may cover any run of whole groups.
    private readonly Queue<double[]> _groupStarts = [];
    private long _records;
    private bool _lastRecordHadText;
    private bool _followsTotal;

    public static bool HasTotalLabel(SourceRow row) => Array.Exists(row.Cells, cell => cell is not null && Label().IsMatch(cell.Text));

    /// <summary>Why a row is no record; null if it is one.</summary>
    /// <param name="row">The next row.</param>
    /// <param name="numbers">Its number in each imported column, or 0.</param>
    public string? Judge(SourceRow row, double[] numbers)
    {
        if (row.IsVouchedFor)
        {
            return null;
        }

        Cell[] filled = [.. row.Cells.OfType<Cell>().Where(cell => !cell.IsBlank)];
        bool followsRecords = _records > 0;
        if (followsRecords && row.Cells.Length > 1 && filled.Length == 1 && Footer().IsMatch(filled[0].Text))
        {
            return FooterReason;
        }

        bool hasText = Array.Exists(filled, cell => !IsFigure(cell));
        if (IsTotal(row, filled, numbers, hasText))
        {
            StartGroup();
            _followsTotal = true;
            return TotalReason;
        }

        // Anywhere else, such a word may name a record.
        if (_followsTotal && IsLabelAndFigures(filled, Statistic()))
        {
            return StatisticReason;
        }

        for (int slot = 0; slot < width; slot++)
        {
            _sums[slot] += numbers[slot];
        }

        _records++;
        _followsTotal = false;
        _lastRecordHadText = hasText;
        return null;
    }

    private static bool IsFigure(Cell cell) => cell.IsNumber || cell.Form == CellForm.Error || NumberText.Parse(cell.Text).IsNumber;

    private static bool IsLabelAndFigures(Cell[] filled, Regex label) =>
        filled.Length > 1 && label.IsMatch(filled[0].Text) && filled.Skip(1).All(IsFigure);

    private bool IsTotal(SourceRow row, Cell[] filled, double[] numbers, bool hasText)
    {
        if (!hasText)
        {
            // A total may go without a label, under rows that have one.
            return _lastRecordHadText && _records > 1 && AddsUp(numbers);
        }

        if (!HasTotalLabel(row))
        {
            return false;
        }

        // Some reports put their total first. With nothing to add up, the word Total alone may be a name.
        if (_records == 0)
        {
            return IsLabelAndFigures(filled, GrandLabel());
        }

        // The word alone before figures needs no proof, since rounding or a filter can keep them from adding up. "Total Wine" does.
        bool isPlainTotal = row.Cells.Length > 1 && BareLabel().IsMatch(filled[0].Text) && filled.Skip(1).All(IsFigure);
        return isPlainTotal || AddsUp(numbers);
    }

    private bool AddsUp(double[] numbers)
    {
        for (int slot = 0; slot < width; slot++)
        {
            double before = _sums[slot] - numbers[slot];
            bool coversGroups = Math.Abs(before) < 0.01 || _groupStarts.Any(start => Math.Abs(before - start[slot]) < 0.01);
            if (Math.Abs(numbers[slot]) >= 0.01 && coversGroups)
            {
                return true;
            }
        }

        return false;
    }

    private void StartGroup()
    {
        _groupStarts.Enqueue([.. _sums]);
        if (_groupStarts.Count > MostGroups)
        {
            _groupStarts.Dequeue();
        }
    }

    [GeneratedRegex($@"\A(?=.{{2,80}}\z)(?:\W*(?:{TotalWords})\b|.*\b(?:{TotalWords})\W*\z)", RegexOptions.IgnoreCase)]
    private static partial Regex Label();

    [GeneratedRegex(
        $@"\A\W*(?:{TotalWords})(?: (?:général|general|generale|geral|amount|due|for .+)|:.+| ?\(.*\))?\W*\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex BareLabel();

    [GeneratedRegex(@"\A\W*(?:grand[ -]?totals?|totals|total général|gesamt(?:summe|ergebnis))\W*\z", RegexOptions.IgnoreCase)]
    private static partial Regex GrandLabel();

    [GeneratedRegex(
        @"\A\W*(?:grand |overall )?(?:average|avg|mean|median|count|minimum|maximum|mittelwert|durchschnitt|anzahl|moyenne|promedio)\W*\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex Statistic();

    [GeneratedRegex(
        """
        \A\W{0,9}(?:
          (?:page|seite)\ [0-9]+(?:\ ?(?:of|von|/)\ ?[0-9]+)?\W*\z
        | end\ of\ (?:report|data|file|list|export)\W*\z
        | (?:total:?\ )?[0-9][0-9,.]*\ (?:records?|rows?|results?)(?:\(s\))?(?:\ (?:found|selected|returned|exported|affected))?\W*\z
        | (?:(?:record|row)\ count|total\ (?:records|rows)|number\ of\ (?:records|rows))\W+[0-9]
        | (?:report\ )?(?:generated|printed|exported|downloaded|prepared|created|run)(?:\ (?:on|at|by|from)\b|:|\ [0-9]+[-/.])
        | (?:source|notes?|filters?|filtered\ by|applied\ filters):
        | (?:copyright|confidential)(?:\ information\b|\W*\z|\ [^a-z])
        )|\A©
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Footer();
}
