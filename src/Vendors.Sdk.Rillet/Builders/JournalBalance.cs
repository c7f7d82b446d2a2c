namespace Vendors.Sdk.Rillet;

/// <summary>Refuses a journal entry that does not balance, whether or not a builder made it.</summary>
internal static class JournalBalance
{
    public static void Check(IReadOnlyList<JournalLineRequest>? lines, string currency)
    {
        if (lines is not { Count: >= 2 } || lines.Any(line => line is not { Amount: not null }))
        {
            throw new ArgumentException("A journal entry needs at least two lines, each with an amount. Nothing was sent.");
        }

        if (lines.FirstOrDefault(line => !line.Amount.Currency.Equals(currency, StringComparison.OrdinalIgnoreCase)) is { } foreign)
        {
            throw new ArgumentException($"The entry is in {currency}, but its line for {foreign.AccountCode} is {foreign.Amount}.");
        }

        // Such a line would count towards neither total.
        if (lines.FirstOrDefault(line => line.Side != EntrySide.Debit && line.Side != EntrySide.Credit) is { } sideless)
        {
            throw new ArgumentException(
                $"The line for {sideless.AccountCode} has the side '{sideless.Side}'. Use EntrySide.Debit or EntrySide.Credit.");
        }

        RilletMoney Total(EntrySide side) => new(lines.Where(line => line.Side == side).Sum(line => line.Amount.Amount), currency);
        RilletMoney debits = Total(EntrySide.Debit);
        RilletMoney credits = Total(EntrySide.Credit);
        if (debits != credits)
        {
            var difference = new RilletMoney(Math.Abs(debits.Amount - credits.Amount), currency);
            string which = debits.Amount > credits.Amount ? "exceed" : "fall short of";
            throw new ArgumentException($"The entry does not balance: debits of {debits} {which} credits of {credits} by {difference}.");
        }
    }
}
