namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>
/// Parses the query language as the service was seen to: a criterion ends at the first closing brace, whatever the quotes say.
/// The precedence of joins is unconfirmed, so they apply from left to right, which shows up a filter that relies on one.
/// </summary>
internal sealed class QueryParser
{
    private const int MaxCriteria = 100;
    private const int MaxDepth = 200;

    private readonly QuickbaseSandboxTable _table;
    private readonly QuickbaseSandboxUser _caller;
    private readonly string _text;
    private int _at;
    private int _criteria;

    private QueryParser(QuickbaseSandboxTable table, string text, QuickbaseSandboxUser caller)
    {
        _table = table;
        _text = text;
        _caller = caller;
    }

    /// <summary>Empty text matches every record.</summary>
    public static Query Parse(QuickbaseSandboxTable table, string? text, QuickbaseSandboxUser caller)
    {
        if (string.IsNullOrEmpty(text))
        {
            return Query.All;
        }

        var parser = new QueryParser(table, text, caller);
        Query query = parser.ReadJoins(0);
        return parser.AtEnd() ? query : throw Malformed();
    }

    /// <summary>For deletes and the XML API, where a malformed filter raises no error and matches nothing.</summary>
    public static Query ParseOrNone(QuickbaseSandboxTable table, string? text, QuickbaseSandboxUser caller)
    {
        try
        {
            return Parse(table, text, caller);
        }
        catch (QueryException error) when (error.Error == QueryError.Malformed)
        {
            return Query.None;
        }
    }

    private static QueryException Malformed() => new(QueryError.Malformed, "Criteria is invalid.");

    private Query ReadJoins(int depth)
    {
        Query query = ReadTerm(depth);
        while (true)
        {
            if (Take("AND"))
            {
                query = AtEnd() ? query : query.And(ReadTerm(depth));
            }
            else if (Take("OR"))
            {
                query = query.Or(ReadTerm(depth));
            }
            else
            {
                return query;
            }
        }
    }

    private Query ReadTerm(int depth)
    {
        if (depth < MaxDepth && Take("("))
        {
            Query group = ReadJoins(depth + 1);
            return Take(")") ? group : throw Malformed();
        }

        int end = Take("{") ? _text.IndexOfAny(['{', '}'], _at) : -1;
        if (end < 0 || _text[end] == '{' || _text[_at..end].Split('.', 3) is not [var field, var comparison, var value])
        {
            throw Malformed();
        }

        _at = end + 1;
        return ++_criteria <= MaxCriteria
            ? Criterion.Build(_table, field.Trim(' ', '\''), comparison, value, _caller)
            : throw new QueryException(QueryError.TooManyCriteria, "Too many criteria in query. The most is 100.");
    }

    private bool Take(string token)
    {
        bool found = !AtEnd() && _text.AsSpan(_at).StartsWith(token);
        _at += found ? token.Length : 0;
        return found;
    }

    private bool AtEnd()
    {
        while (_at < _text.Length && char.IsWhiteSpace(_text[_at]))
        {
            _at++;
        }

        return _at == _text.Length;
    }
}
