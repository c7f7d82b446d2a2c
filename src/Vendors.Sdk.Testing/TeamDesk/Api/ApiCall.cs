using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Testing.TeamDesk;

/// <summary>An error in TeamDesk's shape, for a whole request or one row. It has a code only where the real one is known.</summary>
internal sealed class Refusal(string message) : Exception(message)
{
    public int Status { get; private init; }

    public int? Code { get; private init; }

    public string? Subject { get; private init; }

    public static Refusal Of(int status, int? code, string message, string? source = null) =>
        new(message) { Status = status, Code = code, Subject = source };

    public static Refusal NoRecord() => Of(403, 4000, "Record is not found or not accessible");

    public static Refusal NotCovered(string what) =>
        Of(501, null, $"The TeamDesk sandbox does not implement {what}. {StubTable.Advice}");

    public void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteNumber("error", Status);
        if (Code is { } code)
        {
            json.WriteNumber("code", code);
        }

        json.WriteString("message", Message);
        if (Subject is not null)
        {
            json.WriteString("source", Subject);
        }

        json.WriteEndObject();
    }
}

/// <summary>A request from a known user, with its parameters read strictly.</summary>
internal sealed partial record ApiCall(TeamDeskSandbox Sandbox, SandboxRequest Request, Caller Caller)
{
    public TeamDeskSandboxTable Table =>
        field ??= Sandbox.FindTable(Segment("table")) ?? throw Refusal.Of(403, null, "Table is not accessible", Segment("table"));

    /// <summary>A name in the path. The router has undone one encoding, and four characters must have a second.</summary>
    public string Segment(string name) => Request.RouteValues[name] is var text && TwiceEncoded().IsMatch(text)
        ? Uri.UnescapeDataString(text)
        : throw Refusal.Of(400, null, "The characters % / \\ ? must be encoded twice in a path", text);

    public string[] All(string name) => [.. Request.QueryValues[name]];

    public int? Number(string name, int least, int most = int.MaxValue) => Request.Query(name) is not { } text ? null
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= least && number <= most ? number
        : throw Malformed(name);

    public void CheckWorkflow()
    {
        if (Number("workflow", 0, 1) == 0 && !Caller.CanManageData)
        {
            throw Refusal.Of(403, null, "Skipping workflow rules needs the ManageData right", "workflow");
        }
    }

    /// <summary>The records named by <c>id</c> or by <c>key</c>, each looked up when it is reached.</summary>
    public IEnumerable<(long? Id, string? Key, Row? Row)> Named(int most)
    {
        (string[] ids, string[] keys) = (All("id"), All("key"));
        if ((ids.Length > 0) == (keys.Length > 0) || ids.Length + keys.Length > most)
        {
            throw Refusal.Of(400, null, $"Give 1 to {most} ids, or keys, but not both", "id");
        }

        long[] numbers = [.. ids.Select(
            text => long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long id) ? id : throw Malformed("id"))];
        object?[] values = [.. keys.Select(key => Cells.FromText(key, Table.Key))];
        return numbers.Select(id => ((long?)id, (string?)null, Table.Store.Find(id))).Concat(
            keys.Zip(values, (key, value) => ((long?)null, (string?)key, Table.Store.FindUnique(Table.Key.Slot, value))));
    }

    /// <summary>Whether a time lies within <c>from</c> and <c>to</c>. A bound without a zone is in the user's.</summary>
    public Func<DateTimeOffset, bool> Window()
    {
        (DateTime? from, DateTime? to) = (Bound("from"), Bound("to"));
        return time => !(time < from) && !(time > to);
    }

    public static SandboxReply Array<T>(IEnumerable<T> items, Action<Utf8JsonWriter, T> writeMembers) => SandboxReply.Json(json =>
    {
        json.WriteStartArray();
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeMembers(json, item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    });

    private static Refusal Malformed(string name) => Refusal.Of(400, null, "The parameter is malformed", name);

    [GeneratedRegex(@"\A([^%/\\?]|%25|%2[Ff]|%5[Cc]|%3[Ff])*\z")]
    private static partial Regex TwiceEncoded();

    private DateTime? Bound(string name) => Request.Query(name) is not { } text ? null
        : !DateTime.TryParse(
            text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out DateTime time) ? throw Malformed(name)
        : time.Kind == DateTimeKind.Utc ? time : DateTime.SpecifyKind(time - Sandbox.UtcOffset, DateTimeKind.Utc);
}
