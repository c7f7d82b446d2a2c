namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>A reference from a child table to its parent, and the lookups and summaries that are read through it.</summary>
internal sealed class Relationship
{
    private readonly Dictionary<int, QuickbaseSandboxField> _lookedUp = [];
    private readonly Dictionary<int, (string Function, QuickbaseSandboxField? Target, Query Where)> _summed = [];
    private (long Version, ILookup<object, Row> Rows)? _children;

    public Relationship(QuickbaseSandboxTable parent, QuickbaseSandboxTable child, string? label)
        : this(parent, child.AddField(child.FreeLabel(label ?? $"Related {parent.SingularNoun}"), ReadAs(parent.Key)))
    {
    }

    private Relationship(QuickbaseSandboxTable parent, QuickbaseSandboxField foreignKey)
    {
        Parent = parent;
        Child = foreignKey.Table;
        ForeignKey = foreignKey;
        ForeignKey.Properties["foreignKey"] = true;
        Child.Relationships.Add(this);
    }

    public QuickbaseSandboxTable Parent { get; }

    public QuickbaseSandboxTable Child { get; }

    public QuickbaseSandboxField ForeignKey { get; }

    public List<QuickbaseSandboxField> Lookups { get; } = [];

    public List<QuickbaseSandboxField> Summaries { get; } = [];

    /// <summary>The type of a summary of <paramref name="target"/>, or null when the function does not apply to it.</summary>
    public static string? SummaryType(string function, QuickbaseSandboxField? target) => (function, target?.Kind) switch
    {
        ("COUNT", null) or ("DISTINCT-COUNT", not null) or ("STD-DEV", FieldKind.Number) => "numeric",
        ("SUM" or "AVG", FieldKind.Number or FieldKind.Duration) => ReadAs(target!),
        ("MIN" or "MAX", FieldKind.Number or FieldKind.Duration or FieldKind.Date or FieldKind.Timestamp or FieldKind.TimeOfDay) =>
            ReadAs(target!),
        ("COMBINED-TEXT", FieldKind.Text) => "multitext",
        ("COMBINED-USER", FieldKind.User) => "multiuser",
        _ => null,
    };

    /// <summary>Adds the report link and the button that the service gives the parent, which use up two of its field ids.</summary>
    public Relationship WithParentFields()
    {
        QuickbaseSandboxField link = Parent.AddField(Parent.FreeLabel(Child.PluralNoun), "dblink");
        link.Properties["sourceFieldId"] = Parent.Key.Id;
        link.Properties["targetFieldId"] = ForeignKey.Id;
        link.Properties["targetTableId"] = Child.Id;
        QuickbaseSandboxField button = Parent.AddField(Parent.FreeLabel($"Add {Child.SingularNoun}"), "url");
        button.Mode = "formula";
        button.Derive = _ => null;
        button.Properties["formula"] =
            $"URLRoot() & \"db/\" & [{Child.Alias}] & \"?a=API_GenAddRecordForm&_fid_{ForeignKey.Id}=\" & [{Parent.Key.Label}]";
        link.AppearsByDefault = button.AppearsByDefault = false;
        return this;
    }

    public void AddLookup(QuickbaseSandboxField target, string prefix)
    {
        QuickbaseSandboxField field = Child.AddField(Child.FreeLabel($"{prefix} - {target.Label}"), ReadAs(target));
        field.Mode = "lookup";
        field.Properties["lookupReferenceFieldId"] = ForeignKey.Id;
        field.Properties["lookupTargetFieldId"] = target.Id;
        BindLookup(field, target);
    }

    public void AddSummary(string function, QuickbaseSandboxField? target, string? label, Query where)
    {
        QuickbaseSandboxField field =
            Parent.AddField(
                Parent.FreeLabel(label ?? $"{function} of {target?.Label ?? Child.PluralNoun}"), SummaryType(function, target)!);
        field.Mode = "summary";
        field.Properties["summaryFunction"] = function;
        field.Properties["summaryReferenceFieldId"] = ForeignKey.Id;
        field.Properties["summaryTargetFieldId"] = target?.Id ?? 0;
        BindSummary(field, function, target, where);
    }

    /// <summary>Makes the same relationship between copies of its tables, whose fields are there already.</summary>
    public void CopyTo(QuickbaseSandboxTable parent, QuickbaseSandboxTable child)
    {
        static QuickbaseSandboxField? Twin(QuickbaseSandboxTable table, QuickbaseSandboxField? field) =>
            table.FieldsById.GetValueOrDefault(field?.Id ?? 0, field!);

        var copy = new Relationship(parent, child.FieldsById[ForeignKey.Id]);
        foreach (QuickbaseSandboxField field in Lookups.Where(each => child.FieldsById.ContainsKey(each.Id)))
        {
            copy.BindLookup(Twin(child, field)!, Twin(parent, _lookedUp[field.Id])!);
        }

        foreach (QuickbaseSandboxField field in Summaries.Where(each => parent != Parent && parent.FieldsById.ContainsKey(each.Id)))
        {
            (string function, QuickbaseSandboxField? target, Query where) = _summed[field.Id];
            copy.BindSummary(Twin(parent, field)!, function, Twin(child, target), where);
        }
    }

    /// <summary>Whether a field is the parent's report link to these children.</summary>
    public bool IsShownBy(QuickbaseSandboxField link) =>
        link.Properties["targetTableId"]?.ToString() == Child.Id && (int?)link.Properties["targetFieldId"] == ForeignKey.Id;

    /// <summary>The rows, and the field in them, from which a lookup or summary of this relationship takes its value.</summary>
    public IEnumerable<(Row Row, QuickbaseSandboxField? Field)> SourcesOf(QuickbaseSandboxField field, Row row)
    {
        if (Summaries.Contains(field))
        {
            return ChildrenOf(row).Select(child => (child, _summed[field.Id].Target));
        }

        return Lookups.Contains(field) && ParentOf(row) is { } parent ? [(parent, _lookedUp[field.Id])] : [];
    }

    /// <summary>Removes the relationship with its lookups and summaries. The reference field stays.</summary>
    public void Drop()
    {
        Child.Relationships.Remove(this);
        ForeignKey.Properties["foreignKey"] = false;
        Lookups.Concat(Summaries).ToList().ForEach(field => field.Table.TryDropField(field.Id));
    }

    private static string ReadAs(QuickbaseSandboxField field) => field.Type switch
    {
        "recordid" => "numeric",
        "text-multiple-choice" or "address" => "text",
        var type => type,
    };

    private static object? Summarize(string function, object[] values) => function switch
    {
        "COUNT" => (decimal)values.Length,
        _ when values.Length == 0 => null,
        "DISTINCT-COUNT" => (decimal)values.Distinct(StoredValues.KeyComparer).Count(),
        "MIN" => values.Min(Cells.Order),
        "MAX" => values.Max(Cells.Order),
        "COMBINED-TEXT" => values.Cast<string>().Distinct().ToArray(),
        "COMBINED-USER" => values.Cast<QuickbaseSandboxUser>().Distinct().ToArray(),
        "STD-DEV" => Deviation([.. values.Select(value => (double)(decimal)value)]),
        _ when values[0] is TimeSpan =>
            TimeSpan.FromTicks(values.Sum(value => ((TimeSpan)value).Ticks) / (function == "AVG" ? values.Length : 1)),
        _ => Cells.Stored(values.Sum(value => (decimal)value) / (function == "AVG" ? values.Length : 1)),
    };

    private static decimal Deviation(double[] values)
    {
        double mean = values.Average();
        return (decimal)Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / Math.Max(values.Length - 1, 1));
    }

    private Row? ParentOf(Row child) => Parent.Store.Find(Parent.Key, ForeignKey.Read(child));

    private void BindLookup(QuickbaseSandboxField field, QuickbaseSandboxField target)
    {
        field.Derive = row => ParentOf(row) is { } parent ? target.Read(parent) : null;
        _lookedUp[field.Id] = target;
        Lookups.Add(field);
    }

    private void BindSummary(QuickbaseSandboxField field, string function, QuickbaseSandboxField? target, Query where)
    {
        field.Derive = row => Summarize(function, [.. ChildrenOf(row).Where(where.Matches)
            .Select(child => target is null ? child : target.Read(child)).OfType<object>()]);
        _summed[field.Id] = (function, target, where);
        Summaries.Add(field);
    }

    public IEnumerable<Row> ChildrenOf(Row parent)
    {
        if (_children?.Version != Child.Realm.Version)
        {
            _children = (Child.Realm.Version, Child.Store.Rows.ToLookup(row => ForeignKey.Read(row) ?? "", StoredValues.KeyComparer));
        }

        return Parent.Key.Read(parent) is { } key ? _children.Value.Rows[key] : [];
    }
}
