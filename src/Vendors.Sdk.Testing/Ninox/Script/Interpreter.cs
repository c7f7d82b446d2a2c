using System.Globalization;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ninox;

/// <summary>A record in a script. It need not exist.</summary>
internal sealed record Handle(NinoxSandboxTable Table, long Id);

/// <summary>One run of a script: its variables, and its way to the tables. Outside a transaction, each write is saved at once.</summary>
internal sealed class Interpreter(NinoxCommonSandbox sandbox)
{
    private readonly Draft _draft = new(sandbox);
    private int _openTransactions;

    public Dictionary<string, object?> Variables { get; } = [];

    public static JsonNode? Run(NinoxCommonSandbox sandbox, string? script)
    {
        if (!sandbox.AllowsScripts)
        {
            throw new SandboxRejection(403, "This key may not run scripts.");
        }

        try
        {
            Code code = new Parser(new Tokens(script ?? "", sandbox.BackslashEscapes), new Interpreter(sandbox)).Script();
            return ToJson(code(null));
        }
        catch (ArgumentException error)
        {
            throw Input.Bad(error.Message);
        }
    }

    public NinoxSandboxTable TableNamed(string name) =>
        sandbox.Tables.Find(table => (sandbox.IsNinox4 ? table.Id : table.Name) == name) ?? throw Input.Bad($"There is no table '{name}'.");

    public IEnumerable<object?> RecordsOf(NinoxSandboxTable table) => _draft.RowsOf(table).Select(row => new Handle(table, row.Id));

    public object? Call(string function, List<object?> arguments) =>
        sandbox.Functions.TryGetValue(function, out Func<IReadOnlyList<object?>, object?>? own)
            ? own(arguments)
            : Operators.Call(function, arguments);

    public object? InTransaction(Func<object?> work)
    {
        _openTransactions++;
        object? result = work();
        _openTransactions--;
        if (_openTransactions == 0)
        {
            _draft.Commit();
        }

        return result;
    }

    public object? Create(NinoxSandboxTable table) => InTransaction(() => new Handle(table, _draft.Save(table, null, [])));

    public object? Delete(object? records) => InTransaction(() =>
    {
        (records as List<object?> ?? [records]).OfType<Handle>().ToList().ForEach(record => _draft.Delete(record.Table, record.Id));
        return null;
    });

    public object? Assign(object? self, string name, object? value) => InTransaction(() =>
    {
        Handle record = self as Handle ?? throw Input.Bad($"'{name}' is not defined.");
        Field field = FieldNamed(record, name) is { Formula: null } stored ? stored : throw Input.Bad($"'{name}' cannot be changed.");
        _draft.Save(record.Table, record.Id, [(field, value is Handle link ? link.Id : ToJson(value))]);
        return null;
    });

    public object? Member(object? self, string name)
    {
        if (self is not Handle record)
        {
            return (self as Dictionary<string, object?>)?.GetValueOrDefault(name);
        }

        Field field = FieldNamed(record, name);
        object? value = _draft.Find(record.Table, record.Id) is { } row ? record.Table.ValueOf(row, field) : null;
        return (field.Type, value) switch
        {
            (_, null) => null,
            ("choice", _) => (double)field.NumberOf(value),
            (_, object[] options) => options.Select(option => (object?)(double)field.NumberOf(option)).ToList(),
            (_, decimal id) when field.Target is { } target => new Handle(target, (long)id),
            (_, decimal number) => double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
            ("date", string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture),
            ("time", string text) => TimeOnly.Parse(text, CultureInfo.InvariantCulture),
            ("datetime" or "timestamp", string text) =>
                DateTime.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal),
            _ => value,
        };
    }

    private static JsonNode? ToJson(object? value) => value switch
    {
        double number => double.IsFinite(number) ? number : null,
        Handle record => FormattableString.Invariant($"{record.Table.Id}{record.Id}"),
        TimeOnly time => time.ToString("HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        DateTime time => time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFK", CultureInfo.InvariantCulture),
        List<object?> items => new JsonArray([.. items.Select(ToJson)]),
        Dictionary<string, object?> members =>
            new JsonObject(members.Select(member => KeyValuePair.Create(member.Key, ToJson(member.Value)))),
        _ => Cells.ToJson(value),
    };

    private Field FieldNamed(Handle record, string name) =>
        record.Table.Fields.Find(field => (sandbox.IsNinox4 ? field.Id : field.Name) == name)
        ?? throw Input.Bad($"There is no field '{name}'.");
}
