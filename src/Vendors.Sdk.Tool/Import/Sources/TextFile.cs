using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Vendors.Sdk.Tool;

/// <summary>A text file whose encoding is settled from all of its bytes.</summary>
internal sealed partial class TextFile
{
    private const string NameIt =
        "Name its encoding with --encoding, such as windows-1250, windows-1251, shift_jis, macintosh or windows-1252.";

    private readonly Stream _file;
    private readonly Encoding _encoding;

    static TextFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private TextFile(Stream file, Encoding encoding)
    {
        _file = file;
        _encoding = encoding;
        using StreamReader reader = OpenReader();
        char[] start = new char[4096];
        Start = new string(start, 0, reader.ReadBlock(start));
    }

    /// <summary>The first few thousand characters.</summary>
    public string Start { get; }

    public static TextFile Open(Stream file, string? encoding, Action<string> note)
    {
        Encoding? known = FindUnicode(file) ?? (encoding is null ? null : Named(encoding));
        if (known is null && !IsUtf8(file))
        {
            CheckWestern(file, note);
            return new TextFile(file, Named("windows-1252"));
        }

        if (known is not null)
        {
            CheckDecodes(file, known);
        }

        var text = new TextFile(file, known ?? Named("utf-8"));
        return text.Start.AsSpan().Count("\0\0\0") > 3 ? throw new ToolException("The file is not CSV, TSV, JSON Lines or xlsx.") : text;
    }

    public StreamReader OpenReader()
    {
        _file.Position = 0;
        var reader = new StreamReader(_file, _encoding, detectEncodingFromByteOrderMarks: false, 1 << 16, leaveOpen: true);
        while (reader.Peek() == '\uFEFF')
        {
            reader.Read();
        }

        return reader;
    }

    /// <summary>How many lines there are, counted much faster than they can be parsed.</summary>
    public long CountLines()
    {
        using StreamReader reader = OpenReader();
        char lineEnd = Start.Contains('\r', StringComparison.Ordinal) && !Start.Contains('\n', StringComparison.Ordinal) ? '\r' : '\n';
        char[] block = new char[1 << 15];
        long lines = 0;
        bool endsMidLine = false;
        for (int length = reader.Read(block); length > 0; length = reader.Read(block))
        {
            lines += block.AsSpan(0, length).Count(lineEnd);
            endsMidLine = block[length - 1] != lineEnd;
        }

        return endsMidLine ? lines + 1 : lines;
    }

    /// <summary>The lines, as <see cref="TextReader.ReadLine"/> gives them, but never one past the limit.</summary>
    public static IEnumerable<string> ReadLines(TextReader reader)
    {
        var text = new StringBuilder();
        long line = 1;
        for (int next = reader.Read(); next >= 0; next = reader.Read())
        {
            if (next is not ('\r' or '\n'))
            {
                text.Append((char)next);
                if (text.Length > Limits.RowCharacters)
                {
                    throw Limits.RowTooLong(line);
                }

                continue;
            }

            if (next == '\r' && reader.Peek() == '\n')
            {
                reader.Read();
            }

            yield return text.ToString();
            text.Clear();
            line++;
        }

        if (text.Length > 0)
        {
            yield return text.ToString();
        }
    }

    private static Encoding Named(string name)
    {
        try
        {
            return int.TryParse(name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name, out int page)
                ? Encoding.GetEncoding(page, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                : Encoding.GetEncoding(
                    name == "utf8" ? "utf-8" : name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new ToolException($"The encoding '{name}' is not known. {NameIt}", error);
        }
    }

    // Without a mark, UTF-16 shows in the zero bytes of its separators and digits.
    private static Encoding? FindUnicode(Stream file)
    {
        file.Position = 0;
        byte[] start = new byte[1024];
        start = start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        int Zeros(int parity) => start.Where((value, index) => value == 0 && index % 2 == parity).Count();
        return start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Named("utf-8"),
            [0xFF, 0xFE, 0, 0, ..] => Named("utf-32"),
            [0, 0, 0xFE, 0xFF, ..] => Named("utf-32BE"),
            [0xFF, 0xFE, ..] => Named("utf-16"),
            [0xFE, 0xFF, ..] => Named("utf-16BE"),
            _ when Zeros(1) > (start.Length / 16) + (4 * Zeros(0)) => Named("utf-16"),
            _ when Zeros(0) > (start.Length / 16) + (4 * Zeros(1)) => Named("utf-16BE"),
            _ => null,
        };
    }

    private static bool IsUtf8(Stream file) => Decodes(file, Named("utf-8"));

    private static bool Decodes(Stream file, Encoding encoding)
    {
        file.Position = 0;
        try
        {
            using Stream decoded = Encoding.CreateTranscodingStream(file, encoding, Encoding.UTF8, leaveOpen: true);
            decoded.CopyTo(Stream.Null);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    private static void CheckDecodes(Stream file, Encoding encoding)
    {
        if (!Decodes(file, encoding))
        {
            Encoding lenient =
                Encoding.GetEncoding(encoding.CodePage, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"));
            int line = Lines(file, lenient).TakeWhile(text => !text.Contains('\uFFFD', StringComparison.Ordinal)).Count() + 1;
            throw new ToolException($"Line {line} is not valid {encoding.WebName}. Save the file again as UTF-8.");
        }
    }

    // Any bytes decode as Windows-1252. Other code pages give themselves away by what they then spell.
    private static void CheckWestern(Stream file, Action<string> note)
    {
        Encoding western = Encoding.GetEncoding(1252);
        string? example = null;
        foreach ((int index, string line) in Lines(file, western).Index().Where(line => !Ascii.IsValid(line.Item)))
        {
            if (Utf8.IsValid(western.GetBytes(line)) || Utf8Letter().IsMatch(line))
            {
                throw new ToolException(
                    $"Line {index + 1} has UTF-8, but other parts of the file are not. "
                    + "Save the file again in one encoding, or pass --encoding.");
            }

            if (NotWestern().Match(line) is { Success: true } odd)
            {
                throw new ToolException(
                    $"The file is not UTF-8, and as Windows-1252 line {index + 1} would have '{WordAt(line, odd.Index)}'. {NameIt}");
            }

            example ??= $"line {index + 1} has '{WordAt(line, line.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F'))}'";
        }

        note($"Reading the file as Windows-1252, so {example}. If that is wrong, pass --encoding.");
    }

    private static string WordAt(string line, int index) =>
        Cell.Quote(Word().Matches(line).FirstOrDefault(word => word.Index + word.Length > index)?.Value ?? line);

    private static IEnumerable<string> Lines(Stream file, Encoding encoding)
    {
        file.Position = 0;
        using var reader = new StreamReader(file, encoding, detectEncodingFromByteOrderMarks: false, 1 << 16, leaveOpen: true);
        foreach (string line in ReadLines(reader))
        {
            yield return line;
        }
    }

    [GeneratedRegex("""[^ \t,;|"]+""")]
    private static partial Regex Word();

    [GeneratedRegex(@"[a-zA-Z]Ã[\xA0-\xBF]|â€[™œ“”]")]
    private static partial Regex Utf8Letter();

    [GeneratedRegex(
        """
        [\x80-\x9F]                                                 # a code that Windows-1252 lacks
        | [^\x00-\x7F\xA0]{4} | (?<!\p{L})[\xC0-\xFF]{3}(?!\p{L})   # a word made of accents
        | \p{Ll}[\xC0-\xD6\xD8-\xDEŠŒŽŸ]                            # a capital accent after a small letter
        | \p{L}[‚„†‡ˆ‰‹˜ƒ¤¦¨¬¯¸¡¿] | [†‡ˆ˜ƒ£¥¹³¯]\p{Ll}             # a symbol that never ends or starts a word
        | \p{L}[\xA2-\xAC\xAF-\xB3\xB6\xB9\xBC-\xBE“”•÷]\p{Ll}      # a symbol inside a word
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex NotWestern();
}
