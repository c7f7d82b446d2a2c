using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>
/// A script for Ninox 3 or Ninox 4 in which every value stays a value. It is immutable. Run it with
/// <see cref="NinoxTableSet.RunScriptAsync(NinoxScript, RequestOptions?, CancellationToken)"/>.
/// </summary>
public partial class NinoxScript
{
    private readonly Func<ScriptContext, string> _render;

    internal NinoxScript(Func<ScriptContext, string> render, bool isRead, IEnumerable<string> tables)
    {
        _render = render;
        IsRead = isRead;
        Tables = [.. tables];
    }

    /// <summary>
    /// Whether the builder knows that it changes nothing. Only then is it tried again after a failure, or run by a read-only client.
    /// </summary>
    public bool IsRead { get; }

    /// <summary>The tables that must be described before it can be written.</summary>
    internal IReadOnlyList<string> Tables { get; }

    /// <summary>Whether it needs no brackets inside another script.</summary>
    internal bool IsAtom { get; private init; }

    /// <summary>
    /// A script from an interpolated string. Each hole becomes a literal: text, a number, a Boolean, a date or time, a list, a
    /// dictionary, JSON, or another script such as <see cref="Name"/>. Write no quotes round a hole. It counts as a write.
    /// </summary>
    /// <exception cref="ArgumentException">A value has no literal, or its hole is inside quotes, a template or a comment.</exception>
    public static NinoxScript Format(NinoxScriptHandler script) => (script ?? throw new ArgumentNullException(nameof(script))).ToScript();

    /// <summary>A script as written, so never build one from a user's text. It counts as a write.</summary>
    public static NinoxScript Raw(string script)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(script);
        return Statements([Code(script)]);
    }

    /// <summary>The name of a table or field, for a hole. On Ninox 4 it is the machine name, not the label.</summary>
    /// <exception cref="ArgumentException">It holds a backslash or a control character.</exception>
    public static NinoxScript Name(string name) => Atom(dialect => Literals.Name(name, dialect));

    /// <summary>A record, for a hole. Ninox gives a handle even if there is no such record.</summary>
    public static NinoxScript Record(string table, RecordId id) => Join("record(", [Name(table), Holes.From(id)], ", ", ")");

    /// <summary>Starts from all the records of a table. Its names are resolved, and its values checked, when it is run.</summary>
    public static NinoxSelection Select(string table)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(table);
        return new NinoxSelection(new Selection(table));
    }

    /// <summary>Creates a record, and gives its id. A link takes a record id, and a choice the text of an option.</summary>
    public static NinoxScript Create(string table, params (TableColumnRef Column, object? Value)[] cells)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(table);
        var assignments = new Assignments(cells);
        return new NinoxScript(Render, isRead: false, [table]);

        string Render(ScriptContext context)
        {
            TableDescription described = context.Tables[table];
            return $"let sdkRow := (create {context.NameOf(described)}); {assignments.Render(described, context)}number(sdkRow)";
        }
    }

    /// <summary>Calls one of the database's own functions. Each argument is written as a hole is. It counts as a write.</summary>
    public static NinoxScript Call(string function, params object?[] arguments)
    {
        ArgumentNullException.ThrowIfNull(function);
        if (!Identifier().IsMatch(function))
        {
            throw new ArgumentException("A function's name is letters, digits and underscores.", nameof(function));
        }

        // The compiler passes a lone null or array of text as the list of arguments, where the caller meant one argument.
        object?[] given = arguments?.GetType() == typeof(object[]) ? arguments : [arguments];
        return Statements([Join($"{function}(", [.. given.Select(argument => Holes.From(argument))], ", ", ")")]);
    }

    /// <summary>Runs scripts in order, all or nothing, and gives the value of the last. It is a read if they all are.</summary>
    public static NinoxScript Transaction(params IEnumerable<NinoxScript> steps)
    {
        NinoxScript[] all = [.. steps ?? throw new ArgumentNullException(nameof(steps))];
        if (all.Length == 0 || all.Contains(null))
        {
            throw new ArgumentException("A transaction needs at least one step, and none can be null.", nameof(steps));
        }

        NinoxScript block = Join("do as transaction ", [.. all.Select(step => Holes.From(step))], "; ", " end");
        return new NinoxScript(block.Render, block.IsRead, block.Tables);
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static NinoxScript Transaction(params NinoxScript[] steps) => Transaction(steps.AsEnumerable());

    /// <summary>Its text for Ninox 3. A builder's needs the tables' fields: see <see cref="NinoxTableSet.RenderScriptAsync"/>.</summary>
    public override string ToString() =>
        Tables.Count == 0 ? Render(ScriptContext.Ninox3) : $"A script on {string.Join(", ", Tables.Distinct())}";

    internal static NinoxScript Code(string code) => new(_ => code, isRead: true, []) { IsAtom = true };

    /// <summary>A literal, written once now so that one which no Ninox takes fails where it was given.</summary>
    internal static NinoxScript Atom(Func<Dialect, string> write)
    {
        string forNinox3 = write(Dialect.Ninox3);
        return new(context => context.Dialect == Dialect.Ninox3 ? forNinox3 : write(context.Dialect), isRead: true, []) { IsAtom = true };
    }

    internal static NinoxScript Join(string open, NinoxScript[] parts, string separator, string close) => new(
        context => $"{open}{string.Join(separator, parts.Select(part => part.Render(context)))}{close}",
        parts.All(part => part.IsRead),
        parts.SelectMany(part => part.Tables))
    {
        IsAtom = true,
    };

    /// <summary>A user's own code, of which nothing is known. A last semicolon goes, since the code is put in brackets.</summary>
    internal static NinoxScript Statements(NinoxScript[] parts)
    {
        NinoxScript whole = Join("", parts, "", "");
        return new NinoxScript(context => whole.Render(context).TrimEnd().TrimEnd(';'), isRead: false, whole.Tables);
    }

    internal string Render(ScriptContext context) => _render(context);

    [GeneratedRegex(@"^[\p{L}_][\p{L}0-9_]*\z")]
    private static partial Regex Identifier();
}
