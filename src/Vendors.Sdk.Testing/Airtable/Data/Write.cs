using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>The records of one call. Nothing changes until every one of them has passed.</summary>
internal sealed class Write(AirtableSandboxTable table, bool typecast)
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly List<Row> _staged = [];
    private readonly List<Action> _sideEffects = [];
    private long _nextId = table.Store.NextId;

    public bool DroppedFiles { get; private set; }

    private AirtableSandbox Sandbox => table.Sandbox;

    public Row Stage(Row? old, IEnumerable<(AirtableSandboxField Field, object? Value)> cells, bool replace = false)
    {
        if (old is not null && _staged.Exists(other => other.Id == old.Id))
        {
            throw new Refusal(422, "INVALID_RECORDS", $"The record {old.Key} is in the request twice");
        }

        object?[] values = table.Store.Draft(replace ? null : old);
        foreach ((AirtableSandboxField field, object? value) in cells)
        {
            values[field.Slot] = value;
        }

        // A record's creation time is kept in whole seconds.
        DateTimeOffset now = Sandbox.Now;
        Row row = old ?? new Row(_nextId++, values, now.AddMilliseconds(-now.Millisecond), Sandbox.NewId("rec"));
        bool changed = old is null || values.Where((value, slot) => !StoredValues.Same(value, old[slot])).Any();
        row = changed ? row with { Values = values, Modified = now } : row;
        if (table.Rule?.Invoke(table.Wrap(row)) is { } problem)
        {
            throw new Refusal(422, "INVALID_VALUE_FOR_COLUMN", problem);
        }

        _staged.Add(row);
        return row;
    }

    public void Commit()
    {
        _sideEffects.ForEach(effect => effect());
        _staged.Where(row => !ReferenceEquals(row, table.Store.Find(row.Id))).ToList().ForEach(table.Store.Put);
    }

    public object? FromSeed(AirtableSandboxField field, object? value) => (value, field.Type) switch
    {
        (AirtableSandboxFile file, "multipleAttachments") => new[] { Keep(file) },
        (IEnumerable<AirtableSandboxFile> files, "multipleAttachments") => files.Any() ? files.Select(Keep).ToArray() : null,
        (string email, "singleCollaborator") => FindUser(field, email),
        (IEnumerable<string> emails, "multipleCollaborators") =>
            emails.Any() ? emails.Select(email => FindUser(field, email)).ToArray() : null,
        (string text, "barcode") => new Barcode(text, null),
        _ => FromJson(field, Cells.ToJson(Cells.FromComputed(value), _ => "")),
    };

    public object? FromJson(AirtableSandboxField field, JsonNode? json)
    {
        if (field.Compute is not null)
        {
            throw new Refusal(422, "INVALID_VALUE_FOR_COLUMN", $"Field \"{field.Name}\" is computed, and takes no value");
        }

        string? text = TextOf(json);
        JsonValueKind? kind = json?.GetValueKind();
        return field.Type switch
        {
            _ when json is null => null,
            "number" or "percent" or "currency" or "duration" => Number(field, json),
            "rating" => Number(field, json) is >= 1 and <= 10 and var stars && double.IsInteger(stars) ? stars : throw Invalid(field),
            "checkbox" => kind == JsonValueKind.True ? true : kind == JsonValueKind.False ? null : throw Invalid(field),

            // A date refuses a timestamp, and yet guesses at other spellings.
            "date" => text?.Contains('T', StringComparison.Ordinal) == false && DateOnly.TryParse(text, Invariant, out DateOnly day)
                ? day
                : throw Invalid(field),
            "dateTime" => DateTimeOffset.TryParse(text, Invariant, DateTimeStyles.AssumeUniversal, out DateTimeOffset time)
                ? DateTimeOffset.FromUnixTimeMilliseconds(time.ToUnixTimeMilliseconds())
                : throw Invalid(field),
            "singleSelect" => Choice(field, text),
            "multipleSelects" => Each(field, json, item => Choice(field, TextOf(item))),
            "singleCollaborator" => FindUser(field, TextOf((json as JsonObject)?["id"] ?? (json as JsonObject)?["email"])),
            "multipleCollaborators" =>
                Each(field, json, item => Sandbox.Users.Find(user => user.Id == TextOf(item)) ?? throw Invalid(field)),
            "multipleRecordLinks" => Each(field, json, item => Link(field, TextOf(item))),
            "multipleAttachments" => Each(field, json, item => Attach(field, item as JsonObject)),
            "barcode" => new Barcode(TextOf((json as JsonObject)?["text"]) ?? throw Invalid(field), TextOf(json["type"])),
            _ => Cells.FromComputed(text ?? (typecast && json is JsonValue ? json.ToString() : throw Invalid(field))),
        };
    }

    public AirtableSandboxFile Keep(AirtableSandboxFile file)
    {
        AirtableSandboxFile kept = file.Id.Length > 0 ? file : file with { Id = Sandbox.NewId("att") };
        Sandbox.Files[kept.Id] = kept;
        return kept;
    }

    private static string? TextOf(JsonNode? json) => json?.GetValueKind() == JsonValueKind.String ? (string?)json : null;

    private static Refusal Invalid(AirtableSandboxField field) =>
        new(422, "INVALID_VALUE_FOR_COLUMN", $"Field \"{field.Name}\" cannot take this value");

    private T[]? Each<T>(AirtableSandboxField field, JsonNode json, Func<JsonNode?, T?> read)
    {
        IEnumerable<JsonNode?> items = json as JsonArray ?? (typecast ? [json.DeepClone()] : throw Invalid(field));
        T[] values = [.. items.Select(read).OfType<T>().Distinct()];
        return values.Length > 0 ? values : null;
    }

    private double Number(AirtableSandboxField field, JsonNode json) => (typecast || json.GetValueKind() == JsonValueKind.Number)
        && double.TryParse(json.ToString(), NumberStyles.Float, Invariant, out double number) && double.IsFinite(number)
            ? number
            : throw Invalid(field);

    private string Choice(AirtableSandboxField field, string? text)
    {
        if (field.ChoiceIds.FirstOrDefault(choice => choice.Key == text || choice.Value == text).Key is { } name)
        {
            return name;
        }

        if (!typecast || string.IsNullOrEmpty(text))
        {
            throw new Refusal(422, "INVALID_MULTIPLE_CHOICE_OPTIONS", $"\"{text}\" is not a choice of field \"{field.Name}\"");
        }

        _sideEffects.Add(() => field.AddChoice(text));
        return text;
    }

    private User FindUser(AirtableSandboxField field, string? name) =>
        Sandbox.Users.Find(user => user.Id == name || user.Email.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? throw Invalid(field);

    private string Link(AirtableSandboxField field, string? id)
    {
        if (id is not ['r', 'e', 'c', ..] || id.Length != 17)
        {
            throw typecast ? Refusal.NotSimulated("linking by text") : new Refusal(422, "INVALID_RECORD_ID", $"\"{id}\" is no record id");
        }

        return field.LinkedTable!.Store.Find(id)?.Key ?? throw Refusal.NoRow(id);
    }

    private AirtableSandboxFile? Attach(AirtableSandboxField field, JsonObject? item)
    {
        if (TextOf(item?["id"]) is { } id)
        {
            return Sandbox.Files.GetValueOrDefault(id) ?? throw Invalid(field);
        }

        if (!Uri.TryCreate(TextOf(item?["url"]), UriKind.Absolute, out Uri? url))
        {
            throw Invalid(field);
        }

        DroppedFiles |= Sandbox.FailsToFetchFiles;
        return Sandbox.FailsToFetchFiles ? null : Keep(new AirtableSandboxFile(TextOf(item!["filename"]) ?? url.Segments[^1], default));
    }
}
