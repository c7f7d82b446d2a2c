using System.Globalization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>
/// Names one record by its row id or by its key. The two differ, even where both are numbers, so nothing converts to this.
/// </summary>
public readonly record struct TeamDeskRowRef
{
    private TeamDeskRowRef(long rowId, string? key) => (RowId, KeyValue) = (rowId, key);

    internal long RowId { get; }

    internal string? KeyValue { get; }

    internal string Parameter => KeyValue is null ? "id" : "key";

    internal string Value => KeyValue ?? RowId.ToString(CultureInfo.InvariantCulture);

    /// <summary>The record with this <see cref="TeamDeskRecord.RowId"/>.</summary>
    public static TeamDeskRowRef Id(long rowId) => new(Urls.CheckRowId(rowId), null);

    /// <summary>The record with this value in its table's key column.</summary>
    public static TeamDeskRowRef Key(string key) => new(0, Urls.CheckKey(key));

    /// <inheritdoc/>
    public override string ToString() => $"{Parameter} {Value}";

    internal TeamDeskRowRef Checked() =>
        this == default ? throw new ArgumentException("Name the record with TeamDeskRowRef.Id or Key.") : this;

    internal ApiRequest AddTo(ApiRequest request) => request.AddQuery(Parameter, Checked().Value);
}
