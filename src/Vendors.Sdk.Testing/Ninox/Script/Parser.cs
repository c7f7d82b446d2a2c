using System.Globalization;

namespace Vendors.Sdk.Testing.Ninox;

/// <summary>A piece of a script, ready to run on the current record, if there is one.</summary>
internal delegate object? Code(object? self);

/// <summary>
/// Compiles the part of the script language that the manual describes, without <c>while</c>, <c>switch</c> or definitions.
/// </summary>
internal sealed class Parser(Tokens tokens, Interpreter machine)
{
    private const int MaxDepth = 100;

    private static readonly string[][] Levels = [["and", "or"], ["=", "!=", "<", "<=", ">", ">=", "like"], ["+", "-"], ["*", "/", "%"]];

    private int _depth;

    public Code Script()
    {
        Code code = Sequence();
        return tokens.Next.Kind == TokenKind.End ? code : throw Input.Bad($"Unexpected '{tokens.Next.Text}'.");
    }

    private Code Sequence()
    {
        List<Code> steps = [Statement()];
        while (tokens.Accept(";") && tokens.Next.Kind != TokenKind.End && !tokens.Sees(")", "end", "else"))
        {
            steps.Add(Statement());
        }

        return self => steps.Aggregate((object?)null, (_, step) => step(self));
    }

    private Code Statement()
    {
        if (tokens.Accept("let"))
        {
            string name = tokens.TakeName();
            tokens.Expect(":=");
            Code value = Statement();
            return self => machine.Variables[name] = value(self);
        }

        Code list = Binary(0);
        if (!tokens.Accept("order"))
        {
            return list;
        }

        tokens.Expect("by");
        Code key = Binary(0);
        return self => Operators.Items(list(self)).OrderBy(item => key(item), Comparer<object?>.Create(Operators.Compare)).ToList();
    }

    private Code Binary(int level)
    {
        if (level == Levels.Length)
        {
            return Postfix();
        }

        Code code = Binary(level + 1);
        while (tokens.Sees(Levels[level]))
        {
            string sign = tokens.Take().Text;
            Code left = code;
            Code right = Binary(level + 1);
            code = self => Operators.Apply(sign, left(self), right(self));
        }

        return code;
    }

    private Code Postfix()
    {
        _depth++;
        Code code = _depth < MaxDepth ? Primary() : throw Input.Bad("The script is nested too deeply.");
        while (tokens.Sees(".", "["))
        {
            Code source = code;
            if (tokens.Take().Text == "[")
            {
                Code test = Closed(Statement(), "]");
                code = self => Operators.Items(source(self)).Where(item => test(item) is true).ToList();
                continue;
            }

            Code member = tokens.Accept("(") ? Closed(Sequence(), ")") : Member(tokens.TakeName());
            code = self => source(self) is var value && value is List<object?> items
                ? items.ConvertAll(item => member(item))
                : member(value);
        }

        _depth--;
        return code;
    }

    private Code Member(string name) => self => machine.Member(self, name);

    private Code Closed(Code code, string closer)
    {
        tokens.Expect(closer);
        return code;
    }

    private Code Primary()
    {
        (TokenKind kind, string text) = tokens.Take();
        return (kind, text) switch
        {
            (TokenKind.Text, _) => _ => text,
            (TokenKind.Number, _) => _ => double.Parse(text, CultureInfo.InvariantCulture),
            (TokenKind.Name, _) => Named(text),
            (TokenKind.Word, _) => Word(text),
            (_, "(") => Closed(Sequence(), ")"),
            (_, "[") => List("]"),
            (_, "{") => Object(),
            (_, "-") => Negated(Postfix()),
            _ => throw Input.Bad($"Unexpected '{text}'."),
        };

        static Code Negated(Code operand) => self => Operators.Apply("-", 0.0, operand(self));
    }

    private Code Word(string word) => word switch
    {
        "null" => _ => null,
        "true" or "false" => _ => word == "true",
        "this" => self => self,
        "select" => Select(),
        "create" => Create(machine.TableNamed(tokens.TakeName())),
        "delete" => Delete(Postfix()),
        "for" => For(),
        "if" => If(),
        "do" => Block(),
        "while" or "switch" or "function" => throw SandboxRejection.NotSimulated($"The sandbox does not implement '{word}'."),
        _ when tokens.Accept("(") => word == "record" ? Record() : Call(word),
        _ => Named(word),
    };

    private Code Create(NinoxSandboxTable table) => _ => machine.Create(table);

    private Code Delete(Code records) => self => machine.Delete(records(self));

    private Code Named(string name)
    {
        if (!tokens.Accept(":="))
        {
            return self => machine.Variables.TryGetValue(name, out object? value) ? value : machine.Member(self ?? throw Unknown(), name);
        }

        Code assigned = Statement();
        return self => machine.Variables.ContainsKey(name)
            ? machine.Variables[name] = assigned(self)
            : machine.Assign(self, name, assigned(self));

        SandboxRejection Unknown() => Input.Bad($"'{name}' is not defined.");
    }

    private Code Call(string function)
    {
        Code arguments = List(")");
        return self => machine.Call(function, (List<object?>)arguments(self)!);
    }

    private Code Record()
    {
        NinoxSandboxTable table = machine.TableNamed(tokens.TakeName());
        tokens.Expect(",");
        Code id = Closed(Statement(), ")");
        return self => new Handle(table, (long)Operators.Number(id(self)));
    }

    private Code Select()
    {
        NinoxSandboxTable table = machine.TableNamed(tokens.TakeName());
        Code test = tokens.Accept("where") ? Binary(0) : _ => true;
        return _ => machine.RecordsOf(table).Where(record => test(record) is true).ToList();
    }

    private Code For()
    {
        string variable = tokens.TakeName();
        tokens.Expect("in");
        Code list = Closed(Statement(), "do");
        Code body = Closed(Sequence(), "end");
        return self => Operators.Items(list(self)).ConvertAll(item =>
        {
            machine.Variables[variable] = item;
            return body(self);
        });
    }

    private Code If()
    {
        Code test = Closed(Statement(), "then");
        Code then = Sequence();
        Code otherwise = Closed(tokens.Accept("else") ? Sequence() : _ => null, "end");
        return self => test(self) is true ? then(self) : otherwise(self);
    }

    private Code Block()
    {
        tokens.Expect("as");
        bool isTransaction = tokens.TakeName() == "transaction";
        Code body = Closed(Sequence(), "end");
        return isTransaction ? self => machine.InTransaction(() => body(self)) : body;
    }

    private Code List(string closer)
    {
        List<Code> items = Separated(Statement, closer);
        return self => items.ConvertAll(item => item(self));
    }

    private Code Object()
    {
        List<(string Key, Code Value)> members = Separated(ReadMember, "}");
        return self => members.ToDictionary(member => member.Key, member => member.Value(self));

        (string, Code) ReadMember()
        {
            string key = tokens.TakeName();
            tokens.Expect(":");
            return (key, Statement());
        }
    }

    private List<T> Separated<T>(Func<T> read, string closer)
    {
        List<T> items = [];
        while (!tokens.Accept(closer))
        {
            if (items.Count > 0)
            {
                tokens.Expect(",");
            }

            items.Add(read());
        }

        return items;
    }
}
