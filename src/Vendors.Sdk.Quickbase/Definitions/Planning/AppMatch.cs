namespace Vendors.Sdk.Quickbase;

/// <summary>Which live table and field each of a definition's is. What is created while a plan is applied joins it.</summary>
internal sealed class AppMatch
{
    public AppMatch(AppSpec spec, LiveApp? live)
    {
        Live = live;
        AppId = live?.App.Id;
        foreach (TableSpec table in spec.Tables)
        {
            LiveTable? Named(string? name) => live?.Tables.Find(each => AppSpec.IsSame(each.Table.Name, name));
            if ((Named(table.Name) ?? Named(table.RenamedFrom)) is { } found)
            {
                Tables[table] = found;
                table.Fields.ForEach(field => MatchByLabel(field, found));
            }
        }

        // Quickbase names a new lookup itself, so one whose renaming was cut short is known only by what it shows.
        foreach (FieldSpec lookup in spec.Fields.Where(field => field.Role == FieldRole.Lookup))
        {
            MatchBySource(lookup);
        }
    }

    /// <summary>The app as it was when the plan was made; null if there was none.</summary>
    public LiveApp? Live { get; }

    public string? AppId { get; set; }

    public Dictionary<TableSpec, LiveTable> Tables { get; } = [];

    public Dictionary<FieldSpec, LiveField> Fields { get; } = [];

    /// <summary>A field's id; 0 while it does not exist.</summary>
    public long IdOf(FieldSpec field) => Fields.GetValueOrDefault(field)?.Id ?? field.BuiltInId;

    public string FormulaOf(FieldSpec field) =>
        FormulaText.Render(field, IdOf, table => Tables.GetValueOrDefault(table)?.Alias ?? table.Alias);

    public bool IsMatched(LiveField field) => Fields.Values.Any(each => each.Table == field.Table && each.Id == field.Id);

    /// <summary>Matches a lookup with one that no other field claims and that shows the same thing.</summary>
    public void MatchBySource(FieldSpec lookup)
    {
        if (Fields.ContainsKey(lookup) || IdOf(lookup.Through) == 0)
        {
            return;
        }

        if (lookup.Target?.Role == FieldRole.Lookup)
        {
            MatchBySource(lookup.Target);
        }

        LiveField? found = Tables[lookup.Table].Fields.FindLast(field => !IsMatched(field) && Shows(field, lookup));
        if (found is not null)
        {
            Fields[lookup] = found;
        }
    }

    public bool Shows(LiveField field, FieldSpec lookup) => field.Mode == "lookup"
        && field.Number("lookupReferenceFieldId") == IdOf(lookup.Through) && field.Number("lookupTargetFieldId") == IdOf(lookup.Target!);

    /// <summary>The live field with this label. One that Quickbase added by itself counts only if the definition means just that.</summary>
    public LiveField? Labelled(string? label, FieldSpec wanted) => Tables[wanted.Table].Fields.Find(field =>
        AppSpec.IsSame(field.Label, label) && !field.IsAddressPart && !field.IsBuiltIn
        && (wanted.Type == field.Type && wanted.Role == FieldRole.Formula == (field.Mode == "formula") || !Live!.IsAutomatic(field)));

    private void MatchByLabel(FieldSpec field, LiveTable table)
    {
        LiveField? found = field.BuiltInId > 0
            ? table.Find(field.BuiltInId)
            : Labelled(field.Label, field) ?? Labelled(field.RenamedFrom, field);
        if (found is not null)
        {
            Fields[field] = found;
        }
    }
}
