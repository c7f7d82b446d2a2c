namespace Vendors.Sdk.Quickbase;

public partial class QuickbaseClient
{
    /// <summary>
    /// Reads an app's tables and fields as a schema, with types, and aliases made from their names: <c>Due Date</c> becomes
    /// <c>dueDate</c>. It takes one request, and one more for each table.
    /// </summary>
    public virtual Task<QuickbaseSchema> ReadSchemaAsync(
        string appId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        LiveSchema.ReadAsync(this, appId, options, cancellationToken);

    /// <summary>
    /// Ends the session of a password, ticket or single sign-on credential, for every client that shares it, and forgets the tokens
    /// that a callback gave. Quickbase may go on honouring a copy of a ticket or token until it expires.
    /// </summary>
    public virtual Task SignOutAsync(CancellationToken cancellationToken = default) =>
        Catalog.Options.Credential!.SignOutAsync(Pipeline, cancellationToken);

    /// <summary>The id behind a table alias. Anything else is taken as an id, since it may be an app's.</summary>
    internal string ResolveDbid(string dbid) => Catalog.Options.Schema?.Tables.GetValueOrDefault(dbid)?.Id ?? dbid;

    internal async ValueTask<long> ResolveFieldAsync(string table, QuickbaseFieldRef field, CancellationToken cancellationToken) =>
        (await ResolveFieldsAsync(table, [field], cancellationToken).ConfigureAwait(false))[0];

    internal async ValueTask<long[]> ResolveFieldsAsync(
        string table, IEnumerable<QuickbaseFieldRef> fields, CancellationToken cancellationToken)
    {
        QuickbaseFieldRef[] named = [.. fields];
        TableInfo known = await Catalog.ResolveAsync(Catalog.Table(table), named, [], cancellationToken).ConfigureAwait(false);
        return [.. named.Select(field => known.Resolve(field).Id)];
    }

    /// <summary>
    /// Drops one table's cached fields, or with none named every table's, once a schema change has ended. A change that failed
    /// counts too: it may have been applied.
    /// </summary>
    internal async Task<T> ForgetFieldsAfter<T>(Task<T> change, string? table = null)
    {
        try
        {
            return await change.ConfigureAwait(false);
        }
        finally
        {
            if (table is null)
            {
                Catalog.Clear();
            }
            else
            {
                Catalog.Forget(Catalog.Table(table).Id);
            }
        }
    }
}
