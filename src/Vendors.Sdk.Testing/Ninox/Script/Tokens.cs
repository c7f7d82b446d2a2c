using System.Text;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Testing.Ninox;

internal enum TokenKind
{
    End,
    Symbol,
    Word,
    Name,
    Text,
    Number,
}

/// <summary>A script cut into tokens, with a cursor.</summary>
internal sealed partial class Tokens
{
    private readonly List<(TokenKind Kind, string Text)> _all = [];
    private int _next;

    public Tokens(string script, bool backslashEscapes)
    {
        int at = 0;
        while (at < script.Length)
        {
            if (script[at] is '"' or '\'')
            {
                TokenKind kind = script[at] == '"' ? TokenKind.Text : TokenKind.Name;
                _all.Add((kind, ReadQuoted(script, ref at, backslashEscapes)));
                continue;
            }

            Match token = Unquoted().Match(script, at);
            if (!token.Success || token.Value == "---")
            {
                throw token.Success
                    ? SandboxRejection.NotSimulated("The sandbox does not implement templates.")
                    : Input.Bad("Unexpected character.");
            }

            at += token.Length;
            _all.AddRange(Enum.GetValues<TokenKind>().Where(kind => token.Groups[$"{kind}"].Success).Select(kind => (kind, token.Value)));
        }
    }

    public (TokenKind Kind, string Text) Next => _next < _all.Count ? _all[_next] : (TokenKind.End, "");

    public (TokenKind Kind, string Text) Take()
    {
        (TokenKind, string) token = Next;
        _next++;
        return token;
    }

    public bool Sees(params string[] words) => Next.Kind is TokenKind.Symbol or TokenKind.Word && words.Contains(Next.Text);

    public bool Accept(string word)
    {
        bool isThere = Sees(word);
        _next += isThere ? 1 : 0;
        return isThere;
    }

    public void Expect(string word)
    {
        if (!Accept(word))
        {
            throw Input.Bad($"Expected '{word}'.");
        }
    }

    public string TakeName() => Next.Kind is TokenKind.Word or TokenKind.Name ? Take().Text : throw Input.Bad("Expected a name.");

    private static string ReadQuoted(string script, ref int at, bool backslashEscapes)
    {
        char quote = script[at];
        var text = new StringBuilder();
        for (at++; at < script.Length; at++)
        {
            char next = at + 1 < script.Length ? script[at + 1] : '\0';
            if ((script[at] == quote && next == quote) || (script[at] == '\\' && backslashEscapes))
            {
                text.Append(next == 'n' ? '\n' : next);
                at++;
            }
            else if (script[at] == quote)
            {
                at++;
                return text.ToString();
            }
            else
            {
                text.Append(script[at]);
            }
        }

        throw Input.Bad("A quote is not closed.");
    }

    [GeneratedRegex(
        @"\G(?:\s+|#\{.*?\}#|(?<Word>[\p{L}_]\w*)|(?<Number>[0-9]+(?:\.[0-9]+)?)|(?<Symbol>---|:=|!=|<=|>=|[-+*/%=<>()\[\]{},;:.]))",
        RegexOptions.Singleline)]
    private static partial Regex Unquoted();
}
