using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>
/// Makes the tools that list or get a package's models, so that all take the same <c>fields</c>, <c>filter</c> and cursor.
/// </summary>
internal static class ModelTools
{
    private static readonly Param Sieve = Filter.Parameter(
        "Applied after fetching, so narrow with the other arguments first.");

    public static ToolSpec Connection(string vendor, Func<ToolCall, Task<object>> identify) => new(
        $"{vendor}_check_connection",
        "Tests the credentials and says whose they are. Use it when another tool fails.",
        [],
        async call =>
        {
            JsonObject shown = ModelJson.Show(await identify(call));
            shown.Insert(0, "connected", true);
            return shown;
        });

    public static ToolSpec BrokenConnection(Vendor vendor, string problem) => new(
        $"{vendor.Key}_check_connection",
        $"{vendor.Name}'s settings are wrong, so it has no other tools. Use it to learn what the user must change.",
        [],
        _ => throw new VendorAuthenticationException(problem));

    public static ToolSpec Get<T>(string name, string description, Param[] parameters, Func<ToolCall, Task<T>> get)
        where T : notnull =>
        new(name, description, [.. parameters, Fields<T>(null)], async call =>
        {
            Func<JsonObject, JsonObject> pick = Picker<T>(call, null);
            return pick(ModelJson.Show(await get(call)));
        })
        {
            CheckAsync = CheckAsync<T>,
        };

    /// <summary>A short listing, which needs no filter. <paramref name="defaults"/> names the usual fields, with spaces between.</summary>
    public static ToolSpec List<T>(
        string name, string description, Param[] parameters, Func<ToolCall, Task<IEnumerable<T>>> list, string? defaults = null)
        where T : notnull =>
        Listing(name, description, parameters, async call => Rows.Whole(await list(call)), defaults);

    public static ToolSpec List<T>(
        string name, string description, Param[] parameters, Func<ToolCall, Paged<T>> list, string? defaults = null)
        where T : notnull =>
        Listing(name, description, parameters, call => Task.FromResult(list(call)), defaults);

    /// <summary>A listing that may be long, and so takes a filter: a brief one, where another tool spells it out.</summary>
    public static ToolSpec Search<T>(
        string name, string description, Param[] parameters, Func<ToolCall, Paged<T>> list, string? defaults = null, Param? filter = null)
        where T : notnull =>
        List(name, description, [.. parameters, filter ?? Sieve], list, defaults) with
        {
            Source = new(typeof(T), call => ReadAsync(call, given => Task.FromResult(list(given)), pick: row => row)),
        };

    private static ToolSpec Listing<T>(
        string name, string description, Param[] parameters, Func<ToolCall, Task<Paged<T>>> list, string? defaults)
        where T : notnull =>
        new(
            name,
            description,
            [.. parameters, Fields<T>(defaults), .. Cursors.Parameters],
            call => call.Cursors.ReadAsync(call, () => ReadAsync(call, list, Picker<T>(call, defaults))))
        {
            CheckAsync = CheckAsync<T>,
        };

    private static async Task<Rows> ReadAsync<T>(ToolCall call, Func<ToolCall, Task<Paged<T>>> list, Func<JsonObject, JsonObject> pick)
        where T : notnull
    {
        Func<JsonObject, bool>? test = Filter.Of(call) is { } filter ? RowTest.Compile(filter, typeof(T)) : null;
        Rows rows = Rows.Of(await list(call), item =>
        {
            // The filter sees only what the model may, or it could spell out a hidden value.
            JsonObject row = ModelJson.Show(item);
            return test is null || test(call.Redactor.Clean(row)) ? pick(row) : null;
        });
        return rows with { IsSifted = test is not null };
    }

    private static Task CheckAsync<T>(ToolCall call, Mistakes mistakes)
    {
        Check<T>(call, mistakes);
        return Task.CompletedTask;
    }

    private static void Check<T>(ToolCall call, Mistakes mistakes)
    {
        foreach (string path in call.Texts("fields")?.Except(["*"]) ?? [])
        {
            mistakes.Try(() => FieldPaths.Resolve(typeof(T), path));
        }

        foreach (Arguments test in Filter.TestsIn(call))
        {
            mistakes.Try(() => RowTest.Compile(Filter.Read(test), typeof(T)));
        }
    }

    private static Param Fields<T>(string? defaults)
    {
        // A listing that is narrowed needs the names at hand. One thing, or a whole row, shows them itself.
        if (defaults is null)
        {
            return Param.Texts("fields", "Default: all. A dot reaches into one.");
        }

        string others = string.Join(',', ModelJson.PropertiesOf(typeof(T)).Keys.Except(defaults.Split(' ')));
        return Param.Texts("fields", $"Default: {defaults.Replace(' ', ',')}. Also: {others}; * for all.");
    }

    private static Func<JsonObject, JsonObject> Picker<T>(ToolCall call, string? defaults)
    {
        var mistakes = new Mistakes();
        Check<T>(call, mistakes);
        mistakes.ThrowIfAny();
        if ((call.Texts("fields") ?? defaults?.Split(' ')) is not { } paths || paths.Contains("*"))
        {
            return row => row;
        }

        return row => FieldPaths.Pick(row, ["id", .. paths])!.AsObject();
    }
}
