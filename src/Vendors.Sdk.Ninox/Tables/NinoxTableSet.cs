using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>The tables of a Ninox 3 database or a Ninox 4 module, and the scripts that run on them.</summary>
public abstract class NinoxTableSet : TableSet
{
    private protected NinoxTableSet()
    {
    }

    private protected NinoxTableSet(TableDriver driver)
        : base(driver)
    {
    }

    private protected abstract Dialect Dialect { get; }

    /// <summary>Runs a script, and gives the value of its last expression, or a JSON null.</summary>
    /// <exception cref="ArgumentException">A name, filter or value of the builder does not fit the table.</exception>
    /// <exception cref="ReadOnlyModeException">The client is read-only, and the script is not known to be a read.</exception>
    /// <exception cref="OutcomeUnknownException">A script that may write gave no result. It is not sent again.</exception>
    public virtual async Task<JsonElement> RunScriptAsync(
        NinoxScript script, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        await RunAsync(script, static value => value, options, cancellationToken).ConfigureAwait(false);

    /// <summary>
    /// Runs a script whose value is text, a number, a Boolean, a <see cref="RecordId"/>, or an array or list of one of those.
    /// </summary>
    /// <exception cref="ArgumentException"><typeparamref name="T"/> is another type. Nothing was sent.</exception>
    /// <exception cref="VendorProtocolException">A read gave another sort of value.</exception>
    /// <exception cref="WriteAppliedException">A script that may write has run, and gave another sort of value.</exception>
    public virtual async Task<T> RunScriptAsync<T>(
        NinoxScript script, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        await RunAsync(script, ScriptValues.ReaderFor<T>(), options, cancellationToken).ConfigureAwait(false);

    /// <summary>Runs a script, and reads its value as your own type.</summary>
    /// <exception cref="VendorProtocolException">A read gave a value that does not fit the type.</exception>
    /// <exception cref="WriteAppliedException">A script that may write has run, and its value does not fit the type.</exception>
    public virtual async Task<T?> RunScriptAsync<T>(
        NinoxScript script, JsonTypeInfo<T> type, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(type);
        return await RunAsync(script, value => value.Deserialize(type), options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>The text of a script for these tables, with the builder's names resolved. It does not run it.</summary>
    public virtual async Task<string> RenderScriptAsync(NinoxScript script, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(script);
        Dictionary<string, TableDescription> tables = [];
        foreach (string name in script.Tables.Distinct())
        {
            tables[name] = await DescribeAsync(name, cancellationToken).ConfigureAwait(false);
        }

        return script.Render(new ScriptContext(Dialect, tables));
    }

    private protected abstract Operation OperationFor(NinoxScript script);

    private protected abstract ApiRequest RequestFor(Operation operation, string text);

    private async Task<T> RunAsync<T>(NinoxScript script, Func<JsonElement, T> read, RequestOptions? options, CancellationToken token)
    {
        ArgumentNullException.ThrowIfNull(script);
        Operation operation = OperationFor(script);
        Driver.Pipeline.EnsureAllowed(operation);
        ApiRequest request = RequestFor(operation, ScriptReplies.Mark(await RenderScriptAsync(script, token).ConfigureAwait(false)));
        return await Driver.Pipeline.SendAsync(request, reply => read(ScriptReplies.Marked(reply, Dialect)), options, token)
            .ConfigureAwait(false);
    }
}
