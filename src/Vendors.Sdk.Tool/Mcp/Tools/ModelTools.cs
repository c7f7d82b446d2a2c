using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Makes the tools that list or get a package's models, so that all take the same <c>fields</c>, <c>filter</c> and cursor.</summary>
internal static class ModelTools
{
    private static readonly Param Sieve = Filter.Parameter(
        "Tests on any field, applied after fetching, so narrow with the other arguments first. Text ignores case; money compares its amount.");

    public static ToolSpec Connection(string vendor, Func<ToolCall, Task<object>> identify) => new(
        $"{vendor}_check_connection",
        "Tests the credentials and says whose they are. Use it when another of this vendor's tools fails, or to confirm the account.",
        [],
        async call =>
        {
            JsonObject shown = ModelJson.Show(await identify(call));
            shown.Insert(0, "connected", true);
            return shown;
        });

    public static ToolSpec Get<T>(string name, string description, Param[] parameters, Func<ToolCall, Task<T>> get)
        where T : notnull =>
        new(name, description, [.. parameters, Fields<T>(null)], async call =>
        {
            Func<JsonObject, JsonObject> pick = Picker<T>(call, null);
            return pick(ModelJson.Show(await get(call)));
        });

    /// <summary>A short listing, which needs no filter. <paramref name="defaults"/> names the usual fields, with spaces between.</summary>
    public static ToolSpec List<T>(
        string name, string description, Param[] parameters, Func<ToolCall, Task<IEnumerable<T>>> list, string? defaults = null)
        where T : notnull =>
        Listing(name, description, parameters, async call => Rows.Whole(await list(call)), defaults);

    public static ToolSpec List<T>(
        string name, string description, Param[] parameters, Func<ToolCall, Paged<T>> list, string? defaults = null)
        where T : notnull =>
        Listing(name, description, parameters, call => Task.FromResult(list(call)), defaults);

    /// <summary>A listing that may be long, and so takes a filter.</summary>
    public static ToolSpec Search<T>(
        string name, string description, Param[] parameters, Func<ToolCall, Paged<T>> list, string? defaults = null)
        where T : notnull =>
        List(name, description, [.. parameters, Sieve], list, defaults);

    private static ToolSpec Listing<T>(
        string name, string description, Param[] parameters, Func<ToolCall, Task<Paged<T>>> list, string? defaults)
        where T : notnull =>
        new(name, description, [.. parameters, Fields<T>(defaults), .. Cursors.Parameters], call => call.Cursors.ReadAsync(call, async () =>
        {
            Func<JsonObject, JsonObject> pick = Picker<T>(call, defaults);
            Func<JsonObject, bool>? test = Filter.Of(call) is { } filter ? RowTest.Compile(filter, typeof(T)) : null;
            Rows rows = Rows.Of(await list(call), item =>
            {
                // The filter sees only what the model may, or it could spell out a hidden value.
                JsonObject row = ModelJson.Show(item);
                return test is null || test(call.Redactor.Clean(row)) ? pick(row) : null;
            });
            return rows with { IsSifted = test is not null };
        }));

    private static Param Fields<T>(string? defaults)
    {
        string[] usual = defaults?.Split(' ') ?? [];
        string others = string.Join(", ", ModelJson.PropertiesOf(typeof(T)).Keys.Except(usual));
        return Param.Texts("fields", "The fields to return; a dot reaches into one. " + (defaults is null
            ? $"Default: all of {others}."
            : $"Default: {string.Join(", ", usual)}. Also: {others}; or * for all."));
    }

    private static Func<JsonObject, JsonObject> Picker<T>(ToolCall call, string? defaults)
    {
        if ((call.Texts("fields") ?? defaults?.Split(' ')) is not { } paths || paths.Contains("*"))
        {
            return row => row;
        }

        foreach (string path in paths)
        {
            FieldPaths.Resolve(typeof(T), path);
        }

        return row => FieldPaths.Pick(row, ["id", .. paths])!.AsObject();
    }
}
