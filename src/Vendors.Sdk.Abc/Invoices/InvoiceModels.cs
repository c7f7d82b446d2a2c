namespace Vendors.Sdk.Abc;

public sealed partial record Invoice
{
    private const int FormerLineCap = 10;

    // A cent for each line.
    private const decimal Rounding = 0.10m;

    /// <summary>
    /// Whether there are exactly 10 lines and they fall short of the subtotal by more than rounding. ABC is reported to have lifted its
    /// cap of 10 lines, so this should stay false.
    /// </summary>
    /// <remarks>The sign is ignored, since that of a credit memo's amounts is unconfirmed.</remarks>
    public bool LinesAreCutOff => Lines.Count == FormerLineCap
        && Math.Abs(SubTotal ?? 0) - Math.Abs(Lines.Sum(line => line.ExtendedPriceAmount ?? 0)) > Rounding;

    /// <summary>What to do when <see cref="LinesAreCutOff"/>; otherwise null.</summary>
    public string? LinesWarning => LinesAreCutOff
        ? $"Invoice {InvoiceNumber} may lack lines: it has exactly {FormerLineCap}, and they fall short of the subtotal. "
            + "The totals are right. The PDF has every line: use Invoices.DownloadPdfAsync."
        : null;
}

public sealed partial record InvoiceLine
{
    /// <summary>The line's total over its priced quantity, unrounded: the dependable price of one priced unit.</summary>
    public decimal? UnitPrice => PricedQuantity?.Value is { } quantity and not 0 ? ExtendedPriceAmount / quantity : null;
}
