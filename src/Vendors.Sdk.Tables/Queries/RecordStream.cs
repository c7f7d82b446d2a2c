using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>Gives the function that turns records of one layout into a query's rows.</summary>
internal delegate Func<TableRecord, TRow> RowShape<TRow>(RecordLayout layout);

/// <summary>A query's listing. Its requests depend on the table's description, so they are made when the reading starts.</summary>
internal sealed class RecordStream<TRow>(QuerySpec spec, RowShape<TRow> shape, int readAhead = 0) : Paged<TRow>
{
    public override Paged<TRow> WithReadAhead(int pages = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(pages);
        return new RecordStream<TRow>(spec, shape, pages);
    }

    public override async IAsyncEnumerable<Page<TRow>> AsPages(
        string? resumeToken = null, [EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        PreparedQuery query = await PreparedQuery.CreateAsync(spec, cancellationToken).ConfigureAwait(false);
        Func<TableRecord, TRow> convert = shape(query.Read.Layout);
        await foreach (Page<TableRecord> page in query.Stream(readAhead).AsPages(resumeToken, cancellationToken).ConfigureAwait(false))
        {
            yield return page as Page<TRow>
                ?? new Page<TRow>([.. page.Items.Select(convert)], page.ResumeToken) { TotalCount = page.TotalCount };
        }
    }
}
