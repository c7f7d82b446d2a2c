namespace Vendors.Sdk.Tool;

/// <summary>Months by name in the main West European languages. They are listed here so that no machine's settings change a date.</summary>
internal static class MonthNames
{
    private static readonly string[][] Months = Array.ConvertAll<string, string[]>(
        [
            "january januar jänner janvier enero gennaio januari janeiro",
            "february februar février febrero febbraio februari fevereiro",
            "march märz mrz mars marzo maart mrt março",
            "april avril abril aprile",
            "may mai mayo maggio mei maio",
            "june juni juin junio giugno junho",
            "july juli juillet julio luglio julho",
            "august août agosto augustus",
            "september septembre septiembre settembre setembro",
            "october oktober octobre octubre ottobre outubro",
            "november novembre noviembre novembro",
            "december dezember décembre diciembre dicembre dezembro",
        ],
        names => names.Split(' '));

    private static readonly string[] Weekdays = Enum.GetNames<DayOfWeek>();

    /// <summary>The month that a name or its start means; 0 when there is none, or several.</summary>
    public static int Find(string word) =>
        Enumerable.Range(1, 12).Where(month => Starts(word, Months[month - 1])).ToArray() is [var only] ? only : 0;

    public static bool IsWeekday(string word) => Starts(word, Weekdays);

    private static bool Starts(string word, string[] names) =>
        word.Length >= 3 && Array.Exists(names, name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));
}
