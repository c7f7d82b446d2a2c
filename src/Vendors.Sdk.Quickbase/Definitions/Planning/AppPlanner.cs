using System.Text.Json.Nodes;
using static Vendors.Sdk.Quickbase.QuickbaseAppChangeKind;

namespace Vendors.Sdk.Quickbase;

/// <summary>Lists the steps that add and change things, in an order that Quickbase accepts.</summary>
internal sealed class AppPlanner(QuickbaseAppDefinition definition, AppMatch match)
{
    /// <summary>A new app's description until it is whole. By it, a later run finds an app whose id was never told.</summary>
    public const string UnfinishedMark = "This app is being built from a definition. Apply that again to finish it.";

    private const int VariablesPerCall = 10;

    private readonly List<PlanStep> _steps = [];

    // Fields that are missing or wrong, and that only a person can mend. What needs them must wait.
    private readonly HashSet<FieldSpec> _blocked = [];

    public List<string> Notes { get; } = [];

    private AppSpec Spec => definition.App;

    /// <summary>Whether a description is one of ours, which only says that the app is not finished.</summary>
    public static bool IsMark(string? description) => description is UnfinishedMark or EntryRules.OffMark;

    /// <summary>Whether a table's key must stay as it is for now, whatever the definition says.</summary>
    public bool KeepsKey(LiveTable table) => match.Tables.Any(pair => pair.Value == table && _blocked.Contains(pair.Key.Key));

    public List<PlanStep> Build()
    {
        PlanApp();
        Spec.Tables.ForEach(PlanTable);
        foreach (FieldSpec field in Spec.Fields)
        {
            PlanLabel(field);
        }

        foreach (FieldSpec field in definition.Order)
        {
            PlanField(field);

            // A key is set as soon as it can be, since a reference field takes its type.
            if (field.Table.Key == field)
            {
                PlanKey(field);
            }
        }

        foreach (FieldSpec field in Spec.Fields.Where(field => !field.IsCustomKey))
        {
            PlanSettings(field);
        }

        return _steps;
    }

    /// <summary>The last step, which takes the mark off a new app.</summary>
    public PlanStep[] Finish()
    {
        string present = match.Live is null ? UnfinishedMark : match.Live.App.Description ?? "";
        string wanted = Spec.Description ?? (IsMark(present) ? "" : present);
        return wanted.ReplaceLineEndings().Trim() == present.ReplaceLineEndings().Trim()
            ? []
            : [new(new(Change, "Set the app's description."), writer => writer.UpdateAppAsync(new() { Description = wanted }))];
    }

    private void Plan(QuickbaseAppChangeKind kind, string description, Func<AppWriter, Task>? run = null) =>
        _steps.Add(new PlanStep(new QuickbaseAppChange(kind, description), run));

    private void Block(FieldSpec field, string reason)
    {
        _blocked.Add(field);
        Plan(Manual, $"The {field} {reason}.");
    }

    // Values are left out of the plan, since a variable can hold a secret.
    private void PlanApp()
    {
        App? app = match.Live?.App;
        if (app is null)
        {
            Plan(Add, $"Create the app '{Spec.Name}'.", writer => writer.CreateAppAsync(Spec.Name));
        }

        IReadOnlyList<AppVariable> present = app?.Variables ?? [];
        IEnumerable<AppVariable> changed = Spec.Variables.Select(each => new AppVariable { Name = each.Key, Value = (string)each.Value! })
            .Where(wanted => !present.Any(each => AppSpec.IsSame(each.Name, wanted.Name) && each.Value == wanted.Value));
        foreach (AppVariable[] batch in changed.Chunk(VariablesPerCall))
        {
            string names = string.Join(", ", batch.Select(variable => $"'{variable.Name}'"));
            Plan(Change, $"Set the variables {names}.", writer => writer.UpdateAppAsync(new() { Variables = batch }));
        }

        Notes.AddRange(present.Where(each => !Spec.Variables.Any(wanted => AppSpec.IsSame(wanted.Key, each.Name)))
            .Select(each => $"The app also has the variable '{each.Name}'. No call removes one."));
        Dictionary<string, bool>? switches = app is null ? null : AppPull.SecurityOf(app);
        string[] flipped = [.. Spec.Security.Where(each => switches?.GetValueOrDefault(each.Key, (bool)each.Value!) != (bool)each.Value!)
            .Select(each => $"{each.Key} to {each.Value}")];
        if (flipped.Length > 0)
        {
            Plan(Change, $"Set the app's {string.Join(", ", flipped)}.", writer => writer.SetSecurityAsync(Spec.Security));
        }
    }

    private void PlanTable(TableSpec table)
    {
        if (match.Tables.GetValueOrDefault(table)?.Table is not { } live)
        {
            Plan(Add, $"Add {table}.", writer => writer.CreateTableAsync(table));
            return;
        }

        if (match.Live!.Tables.Exists(other => other.Id != live.Id && AppSpec.IsSame(other.Table.Name, table.RenamedFrom)))
        {
            Plan(Manual, $"The {table} is renamed from '{table.RenamedFrom}', but the app has both. Delete or rename one.");
        }

        (string Member, string? Present)[] members =
        [
            ("name", live.Name), ("description", live.Description), ("recordName", live.SingleRecordName),
            ("pluralRecordName", live.PluralRecordName),
        ];
        string[] changes = [.. members.Where(each => table.Text(each.Member) is { } wanted && wanted != (each.Present ?? "").Trim())
            .Select(each => $"{each.Member} from '{each.Present}' to '{table.Text(each.Member)}'")];
        if (changes.Length > 0)
        {
            Plan(Change, $"Change {table}: {string.Join(", ", changes)}.", writer => writer.UpdateTableAsync(table));
        }
    }

    private void PlanLabel(FieldSpec field)
    {
        LiveField? live = match.Fields.GetValueOrDefault(field);
        string? present = live?.Label ?? (field.BuiltInId > 0 ? TableSpec.BuiltIn[field.BuiltInId - 1].Label : null);
        if (present is not null && present.Trim() != field.Label)
        {
            Plan(Change, $"Rename field '{present}' of {field.Table} to '{field.Label}'.", writer => writer.RenameAsync(field));
        }

        if (live is not null && match.Labelled(field.RenamedFrom, field) is { } old && old != live)
        {
            Plan(Manual, $"The {field} is renamed from '{old.Label}', but the table has both. Delete or rename one.");
        }
    }

    private void PlanField(FieldSpec field)
    {
        LiveField? live = match.Fields.GetValueOrDefault(field);
        FieldSpec? awaited = field.Needs.FirstOrDefault(_blocked.Contains);
        if (field.Role == FieldRole.BuiltIn)
        {
            return;
        }

        if (live is not null && FieldComparison.FindMismatch(field, live, match) is { } mismatch)
        {
            Block(field, $"{mismatch}, which the API cannot change");
        }
        else if (live is not null && (field.Role != FieldRole.Formula || FormulaText.IsSame(match.FormulaOf(field), live.Formula)))
        {
            return;
        }
        else if (awaited is not null || field.Role == FieldRole.Manual)
        {
            Block(field, awaited is null ? "is missing, and must be made by hand" : $"must wait for the {awaited}");
        }
        else if (live is not null)
        {
            Plan(Change, $"Change the formula of {field} to: {field.Formula.ReplaceLineEndings(" ")}", writer =>
                writer.SetFormulaAsync(field));
        }
        else
        {
            Plan(Add, $"Add {field}: {FieldComparison.Describe(field)}.", writer => writer.CreateFieldAsync(field));
        }
    }

    private void PlanKey(FieldSpec key)
    {
        LiveTable? table = match.Tables.GetValueOrDefault(key.Table);
        if (key.IsCustomKey)
        {
            PlanSettings(key);
        }

        if (_blocked.Contains(key) || (table?.Table.KeyFieldId ?? FieldInfo.RecordId) == match.IdOf(key))
        {
            return;
        }

        if (table is not null && match.Live!.ChildrenOf(table).Any())
        {
            Block(key, "should be the key, but the table has children, whose reference fields that would alter");
        }
        else
        {
            Plan(Change, $"Make {key} the key.", writer => writer.SetKeyAsync(key));
        }
    }

    // These come last: a former key can stop being unique only then, and a setting can name any field.
    private void PlanSettings(FieldSpec field)
    {
        if (_blocked.Contains(field) || field.NamedInSettings.Any(named => _blocked.Contains(named.Field)))
        {
            return;
        }

        LiveField? live = match.Fields.GetValueOrDefault(field);
        string[] names = [.. FieldComparison.SettingsToSend(field, live, match)];
        if (names.Length > 0)
        {
            string Shown(string name) => FieldComparison.Stated(field, name).ToJsonString()
                + (live?.Setting(name) is JsonNode was ? $" (now {was.ToJsonString()})" : "");
            string list = string.Join(", ", names.Select(name => $"{name} to {Shown(name)}"));
            _steps.Add(new PlanStep(new(Change, $"In {field}, set {list}."), writer => writer.SetAsync(field, names)));
        }
    }
}
