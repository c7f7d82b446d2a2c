namespace Vendors.Sdk.Quickbase;

// Tables and fields.
public partial class XmlService
{
    /// <summary>The structure of an app (its tables and variables) or of a table (its fields and reports).</summary>
    public virtual Task<XmlDatabaseSchema> GetSchemaAsync(
        string appOrTable, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.GetSchema, appOrTable).SendAsync(XmlDatabaseSchema.Read, options, cancellationToken);

    /// <summary>Creates a table, and returns its id. <paramref name="recordNoun"/> is what its records are called.</summary>
    public virtual Task<string> CreateTableAsync(
        string appId,
        string? name = null,
        string? recordNoun = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.CreateTable, appId)
            .Add("tname", name)
            .Add("pnoun", recordNoun)
            .SendAsync(xml => xml.RequiredText("newdbid"), options, cancellationToken);

    /// <summary>Adds a field. The type is sent by its XML name, so <c>Numeric</c> becomes <c>float</c>.</summary>
    public virtual Task<XmlFieldName> AddFieldAsync(
        string table,
        string label,
        QuickbaseFieldType type,
        XmlAddFieldOptions? field = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.AddField, table)
            .AddRequired("label", label)
            .AddRequired("type", XmlFieldTypes.ToXml(type))
            .Add("mode", field?.Mode)
            .Add("add_to_forms", field?.AddToForms)
            .ChangeSchemaAsync(XmlFieldName.Read, options, cancellationToken);

    /// <summary>Deletes a field, with its data.</summary>
    public virtual async Task DeleteFieldAsync(
        string table, QuickbaseFieldRef field, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        TableInfo known = await ResolveAsync(XmlActions.DeleteField, table, [field], [], cancellationToken).ConfigureAwait(false);
        await On(XmlActions.DeleteField, known)
            .Add("fid", known.Resolve(field).Id)
            .ChangeSchemaAsync(options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>A field's properties.</summary>
    public virtual async Task<XmlField> GetFieldPropertiesAsync(
        string table, QuickbaseFieldRef field, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        TableInfo known = await ResolveAsync(XmlActions.GetFieldProperties, table, [field], [], cancellationToken).ConfigureAwait(false);
        return await On(XmlActions.GetFieldProperties, known)
            .Add("fid", known.Resolve(field).Id)
            .SendAsync(xml => XmlField.Read(xml.Element("field")), options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Sets properties of a field, by the names in <see cref="XmlField.Properties"/>. A flag is <c>1</c> or <c>0</c>.</summary>
    public virtual async Task<XmlFieldName> SetFieldPropertiesAsync(
        string table,
        QuickbaseFieldRef field,
        IReadOnlyDictionary<string, string> properties,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(properties);
        TableInfo known = await ResolveAsync(XmlActions.SetFieldProperties, table, [field], [], cancellationToken).ConfigureAwait(false);
        return await On(XmlActions.SetFieldProperties, known)
            .Add("fid", known.Resolve(field).Id)
            .AddNamed(properties)
            .ChangeSchemaAsync(XmlFieldName.Read, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Adds choices to a field.</summary>
    public virtual async Task<XmlChoicesResult> FieldAddChoicesAsync(
        string table,
        QuickbaseFieldRef field,
        IEnumerable<string> choices,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        TableInfo known = await ResolveAsync(XmlActions.FieldAddChoices, table, [field], [], cancellationToken).ConfigureAwait(false);
        return await On(XmlActions.FieldAddChoices, known)
            .Add("fid", known.Resolve(field).Id)
            .AddEach("choice", choices)
            .ChangeSchemaAsync(XmlChoicesResult.Read, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Removes choices from a field.</summary>
    public virtual async Task<XmlChoicesResult> FieldRemoveChoicesAsync(
        string table,
        QuickbaseFieldRef field,
        IEnumerable<string> choices,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        TableInfo known = await ResolveAsync(XmlActions.FieldRemoveChoices, table, [field], [], cancellationToken).ConfigureAwait(false);
        return await On(XmlActions.FieldRemoveChoices, known)
            .Add("fid", known.Resolve(field).Id)
            .AddEach("choice", choices)
            .ChangeSchemaAsync(XmlChoicesResult.Read, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Makes a field the table's key.</summary>
    public virtual async Task SetKeyFieldAsync(
        string table, QuickbaseFieldRef field, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        TableInfo known = await ResolveAsync(XmlActions.SetKeyField, table, [field], [], cancellationToken).ConfigureAwait(false);
        await On(XmlActions.SetKeyField, known)
            .Add("fid", known.Resolve(field).Id)
            .ChangeSchemaAsync(options, cancellationToken).ConfigureAwait(false);
    }
}
