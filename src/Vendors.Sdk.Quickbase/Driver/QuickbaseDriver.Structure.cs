using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Quickbase;

internal sealed partial class QuickbaseDriver
{
    public override async Task<string> CreateTableAsync(
        string name, IReadOnlyList<TableColumn> columns, RequestOptions? options, CancellationToken cancellationToken)
    {
        string app = appId ?? throw Unsupported("create a table outside an app. Pass the app's id to AsTables");

        // A column that cannot be made is refused before there is a table to be left half built.
        QuickbaseFieldType[] types = [.. columns.Select(TypeFor)];
        Table table = await client.Tables.Define(app, name).WithOptions(options ?? new()).RunAsync(cancellationToken).ConfigureAwait(false);
        foreach ((TableColumn column, QuickbaseFieldType type) in columns.Zip(types))
        {
            await AddFieldAsync(table.Id, column, type, options, cancellationToken).ConfigureAwait(false);
        }

        return table.Id;
    }

    public override Task AddColumnAsync(
        TableDescription table, TableColumn column, RequestOptions? options, CancellationToken cancellationToken) =>
        AddFieldAsync(table.Id, column, TypeFor(column), options, cancellationToken);

    // A reference field does not say which table is its parent. The relationship does, and has the field's id.
    public override async Task<IReadOnlyDictionary<string, string>> FindLinksAsync(
        TableDescription table, CancellationToken cancellationToken)
    {
        var links = new Dictionary<string, string>(await base.FindLinksAsync(table, cancellationToken).ConfigureAwait(false));
        if (table.Columns.Any(QuickbaseDescription.IsReference))
        {
            await foreach (Relationship found in client.Relationships.ListAsync(table.Id, cancellationToken: cancellationToken)
                .ConfigureAwait(false))
            {
                links[IdOf(found.Id)] = found.ParentTableId;
            }
        }

        return links;
    }

    public override async Task<string?> ReadDefinitionAsync(CancellationToken cancellationToken) =>
        appId is null ? null : (await client.Apps.PullAsync(appId, null, cancellationToken).ConfigureAwait(false)).ToJson();

    private static QuickbaseFieldType TypeFor(TableColumn column) => column.Kind switch
    {
        ColumnKind.Text => column.Choices.Count > 0 ? QuickbaseFieldType.TextMultipleChoice : QuickbaseFieldType.Text,
        ColumnKind.TextList => QuickbaseFieldType.MultiText,
        ColumnKind.Number => QuickbaseFieldType.Numeric,
        ColumnKind.Percent => QuickbaseFieldType.Percent,
        ColumnKind.Checkbox => QuickbaseFieldType.Checkbox,
        ColumnKind.Date => QuickbaseFieldType.Date,
        ColumnKind.Time => QuickbaseFieldType.TimeOfDay,
        ColumnKind.Timestamp => QuickbaseFieldType.DateTime,
        ColumnKind.Duration => QuickbaseFieldType.Duration,
        ColumnKind.User => QuickbaseFieldType.User,
        ColumnKind.UserList => QuickbaseFieldType.MultiUser,
        ColumnKind.File => QuickbaseFieldType.File,
        _ => throw new ArgumentException($"Quickbase cannot create the {column}, of kind {column.Kind}."),
    };

    private Task<Field> AddFieldAsync(
        string tableId, TableColumn column, QuickbaseFieldType type, RequestOptions? options, CancellationToken cancellationToken)
    {
        QuickbaseFieldBuilder field = client.Fields.Define(tableId, column.Name).OfType(type).WithOptions(options ?? new());
        field = column.Choices.Count > 0 ? field.Properties(properties => properties with { Choices = [.. column.Choices] }) : field;
        field = column.IsUnique ? field.Unique() : field;
        field = column.IsRequired ? field.Required() : field;
        return field.RunAsync(cancellationToken);
    }
}
