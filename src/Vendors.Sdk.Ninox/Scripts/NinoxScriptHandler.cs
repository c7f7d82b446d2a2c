using System.Runtime.CompilerServices;
using System.Text;

namespace Vendors.Sdk.Ninox;

/// <summary>Gathers an interpolated string for <see cref="NinoxScript.Format"/>. The compiler calls it; you do not.</summary>
[InterpolatedStringHandler]
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public sealed class NinoxScriptHandler
{
    private readonly List<NinoxScript> _parts;
    private readonly StringBuilder _code;

    /// <summary>Starts a script of about this size.</summary>
    public NinoxScriptHandler(int literalLength, int formattedCount)
    {
        _parts = new List<NinoxScript>((formattedCount * 2) + 1);
        _code = new StringBuilder(literalLength);
    }

    /// <summary>Adds script code as it is.</summary>
    public void AppendLiteral(string code) => _code.Append(code);

    /// <summary>Adds a value as a literal.</summary>
    /// <exception cref="ArgumentException">The value has no literal, or its hole is inside quotes, a template or a comment.</exception>
    public void AppendFormatted(object? value)
    {
        string before = TakeCode();
        if (!EndsInCode(before))
        {
            throw new ArgumentException(
                "A hole is inside quotes, a template or a comment, or follows text with a backslash, where its value could run as code. "
                + "Take the quotes away: a hole brings its own. Put text with a backslash in a hole.");
        }

        // Two quotes that touch are one quote inside a text, and two words that touch are one word.
        bool touches = before.Length == 0 ? _parts.Count > 0 : CouldMerge(before[^1]);
        _parts.Add(NinoxScript.Code(touches ? $"{before} " : before));
        _parts.Add(Holes.From(value));
    }

    internal NinoxScript ToScript() => NinoxScript.Statements([.. _parts, NinoxScript.Code(TakeCode())]);

    private static bool CouldMerge(char neighbour) => neighbour is '"' or '\'' or '_' or '#' || char.IsLetterOrDigit(neighbour);

    /// <summary>Whether every text, name, template and comment that this code opens is closed, whatever a backslash means.</summary>
    private static bool EndsInCode(ReadOnlySpan<char> code)
    {
        while (!code.IsEmpty)
        {
            string? closer = code switch
            {
                ['"', ..] => "\"",
                ['\'', ..] => "'",
                ['-', '-', '-', ..] => "---",
                ['#', '{', ..] => "}#",
                _ => null,
            };
            code = code[(closer?.Length ?? 1)..];
            if (closer is null)
            {
                continue;
            }

            int end = code.IndexOf(closer, StringComparison.Ordinal);
            if (end < 0 || code[..end].EndsWith('\\'))
            {
                return false;
            }

            code = code[(end + closer.Length)..];
        }

        return true;
    }

    private string TakeCode()
    {
        string code = _code.ToString();
        _code.Clear();
        bool touchesHole = _parts.Count > 0 && code.Length > 0 && CouldMerge(code[0]);
        return touchesHole ? $" {code}" : code;
    }
}
