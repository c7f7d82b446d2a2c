using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>The tables of one Ninox 4 module. Tables and columns answer to their names and to their labels.</summary>
public class Ninox4Module : NinoxTableSet
{
    // Ninox 4 has one route for scripts, and it needs the right to write even for a read.
    private static readonly Operation ReadScript = Ninox4ScriptService.ExecuteOperation with { Effect = OperationEffect.Read };

    /// <summary>Creates a module for mocking, which can send nothing.</summary>
    protected Ninox4Module()
    {
    }

    internal Ninox4Module(Ninox4Driver driver)
        : base(driver)
    {
    }

    /// <summary>The module's name.</summary>
    public virtual string Name => Own.ModuleName;

    private protected override Dialect Dialect => Dialect.Ninox4;

    private Ninox4Driver Own => (Ninox4Driver)Driver;

    /// <summary>Changes cells of a record, unless someone else has changed one of those cells since you read it.</summary>
    /// <param name="table">The table.</param>
    /// <param name="lastRead">The record as you read it, with every column that you change.</param>
    /// <param name="changes">The new values. A named null clears.</param>
    /// <param name="options">Settings for this call.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    /// <exception cref="VendorConflictException">One of the cells has changed. Nothing was saved.</exception>
    public virtual async Task UpdateIfUnchangedAsync(
        string table, TableRecord lastRead, TableRow changes, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(lastRead);
        ArgumentNullException.ThrowIfNull(changes);
        if (!changes.Any() || (!changes.Id.IsEmpty && changes.Id != lastRead.Id))
        {
            throw new ArgumentException("Give at least one cell, and no id but the record's own.", nameof(changes));
        }

        Own.Pipeline.EnsureAllowed(Ninox4RecordService.UpdateOperation);
        TableDescription described = await DescribeAsync(table, cancellationToken).ConfigureAwait(false);
        Dictionary<string, JsonElement> values = [];
        Dictionary<string, JsonElement> expected = [];
        foreach ((TableColumnRef name, object? value) in changes)
        {
            TableColumn column = described.Column(name);
            if (column.IsReadOnly || !lastRead.Has(column) || values.ContainsKey(column.Id))
            {
                throw new ArgumentException($"The {column} must be writable, be named once, and have been read.", nameof(changes));
            }

            Ninox4Writer.EnsureUpdatable(column);
            values[column.Id] = ToJson(ValueRules.Fit(value, column), column);
            expected[column.Id] = lastRead.Get<JsonElement>(column);
        }

        var update = new Ninox4RecordUpdate { Id = CellWriter.NumberOf(lastRead.Id), Expected = expected, AdditionalProperties = values };
        await Own.Client.Records.UpdateAsync(Name, described.Id, [update], null, options, cancellationToken).ConfigureAwait(false);
    }

    private protected override Operation OperationFor(NinoxScript script) =>
        script.IsRead ? ReadScript : Ninox4ScriptService.ExecuteOperation;

    private protected override ApiRequest RequestFor(Operation operation, string text) => new(operation, Own.Client.WorkspaceId)
    {
        Body = RequestBody.FromJson(new() { ModuleName = Name, Script = text, Mode = "wait" }, Ninox4ScriptService.ExecuteBody),
        Context = CommonProfile.NotAtomic,
    };

    private static JsonElement ToJson(object? value, TableColumn column)
    {
        using var json = new Utf8Buffer();
        PlainJson.Write(json, value is null ? null : CellWriter.ForNinox4(value, column));
        return JsonElement.Parse(json.Written.Span);
    }
}
