namespace Vendors.Sdk.Abc;

public sealed partial record Invoice
{
    private const int LineCap = 10;

    /// <summary>Whether there are exactly 10 lines and they do not add up to the subtotal. ABC drops further lines without a word.</summary>
    /// <remarks>The sign is ignored, since that of a credit memo's amounts is unconfirmed.</remarks>
    public bool LinesAreCutOff => Lines.Count == LineCap
        && (SubTotal is not { } subTotal || Math.Abs(Lines.Sum(line => line.ExtendedPriceAmount ?? 0)) != Math.Abs(subTotal));

    /// <summary>What to do when <see cref="LinesAreCutOff"/>; otherwise null.</summary>
    public string? LinesWarning => LinesAreCutOff
        ? $"The lines of invoice {InvoiceNumber} are cut off: ABC sends only {LineCap}, and these do not add up to the subtotal. "
            + "The totals are right. The PDF has every line: use Invoices.DownloadPdfAsync."
        : null;
}

public sealed partial record InvoiceLine
{
    /// <summary>The line's total over its priced quantity, unrounded: the dependable price of one priced unit.</summary>
    public decimal? UnitPrice => PricedQuantity?.Value is { } quantity and not 0 ? ExtendedPriceAmount / quantity : null;
}
