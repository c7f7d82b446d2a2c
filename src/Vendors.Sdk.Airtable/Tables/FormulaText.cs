using System.Text;

namespace Vendors.Sdk.Airtable;

/// <summary>Literals of Airtable's formula language, which has no parameters.</summary>
internal static class FormulaText
{
    /// <summary>Text as a literal that can mean nothing else.</summary>
    /// <exception cref="ArgumentException">It holds a control character that has no known escape.</exception>
    public static string Quote(string text)
    {
        var literal = new StringBuilder("\"", text.Length + 2);
        foreach (char character in text)
        {
            _ = character switch
            {
                '\\' or '"' => literal.Append('\\').Append(character),
                '\n' => literal.Append("\\n"),
                '\r' => literal.Append("\\r"),
                '\t' => literal.Append("\\t"),
                _ when char.IsControl(character) =>
                    throw RefusedInput.Create($"A formula cannot hold the character U+{(int)character:X4}."),
                _ => literal.Append(character),
            };
        }

        return literal.Append('"').ToString();
    }
}
