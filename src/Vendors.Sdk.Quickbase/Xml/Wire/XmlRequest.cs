using System.Globalization;
using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>An action with its elements. A null value is left out.</summary>
internal sealed class XmlRequest(XmlChannel channel, XmlAction action, string dbid)
{
    private readonly List<(string Name, string Text, int? FieldId, UploadSource? File)> _elements = [];
    private readonly ApiRequest _request = new(action.Operation, dbid);

    public XmlAction Action => action;

    /// <summary>What the request is throttled by: its dbid, unless it was given a quota of its own.</summary>
    public string QuotaKey { get; private set; } = dbid;

    /// <summary>Numbers as a list, or null when there are none.</summary>
    public static string? Join<T>(char separator, IEnumerable<T> numbers)
        where T : IFormattable =>
        string.Join(
            separator, numbers.Select(number => number.ToString(null, CultureInfo.InvariantCulture))) is { Length: > 0 } list ? list : null;

    public XmlRequest Add(string name, string? value)
    {
        if (value is not null)
        {
            _elements.Add((name, value, null, null));
        }

        return this;
    }

    public XmlRequest Add(string name, long? value) => Add(name, value?.ToString(CultureInfo.InvariantCulture));

    public XmlRequest Add(string name, bool? value) => Add(name, value is null ? null : value.Value ? "1" : "0");

    public XmlRequest Add(XmlRecordRef record) => record.KeyValue is { } key ? Add("key", key)
        : record.RecordId > 0 ? Add("rid", record.RecordId)
        : throw new ArgumentException("A record needs an id or a key.", nameof(record));

    public XmlRequest AddRequired(string name, string? value, [CallerArgumentExpression(nameof(value))] string? parameter = null) =>
        Add(name, string.IsNullOrWhiteSpace(
            value) ? throw new ArgumentException($"{action.Name} needs a value for '{name}'.", parameter) : value);

    /// <summary>Adds a value that may be null but not blank, which Quickbase could take for its default.</summary>
    public XmlRequest AddNotBlank(string name, string? value, [CallerArgumentExpression(nameof(value))] string? parameter = null) =>
        value is null ? this : AddRequired(name, value, parameter);

    public XmlRequest AddEach(string name, IEnumerable<string> values, [CallerArgumentExpression(nameof(values))] string? parameter = null)
    {
        ArgumentNullException.ThrowIfNull(values, parameter);
        foreach (string? value in values.DefaultIfEmpty())
        {
            AddRequired(name, value, parameter);
        }

        return this;
    }

    /// <summary>Adds elements that the caller names. They cannot replace one that the method has set.</summary>
    public XmlRequest AddNamed(IEnumerable<KeyValuePair<string, string>> elements)
    {
        string[] taken = [.. _elements.Select(element => element.Name)];
        foreach ((string name, string value) in elements)
        {
            if (name is not [var first, ..] || !char.IsAsciiLetter(first) || !name.All(c => char.IsAsciiLetterOrDigit(c) || c == '_')
                || taken.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                throw new ArgumentException($"'{name}' cannot be the name of an element of {action.Name}.", nameof(elements));
            }

            Add(name, value);
        }

        return this;
    }

    public void AddField(int fieldId, string text, UploadSource? file) => _elements.Add(("field", text, fieldId, file));

    /// <summary>Keeps a value out of any error that echoes it.</summary>
    public XmlRequest WithSecret(string secret)
    {
        _request.AddSecret(secret);
        return this;
    }

    /// <summary>Throttles the request apart from others on its dbid, so that a refusal of it does not pause them.</summary>
    public XmlRequest WithOwnQuota(string subject)
    {
        QuotaKey = $"{action.Name} {subject}";
        return this;
    }

    public Task SendAsync(RequestOptions? options, CancellationToken cancellationToken) =>
        SendAsync(static _ => true, options, cancellationToken);

    public Task<T> SendAsync<T>(Func<ReplyElement, T> read, RequestOptions? options, CancellationToken cancellationToken) =>
        DecodeAsync(reply => read(ReplyReader.Read(reply.Utf8Body)), options, cancellationToken);

    public Task ChangeSchemaAsync(RequestOptions? options, CancellationToken cancellationToken) =>
        ChangeSchemaAsync(static _ => true, options, cancellationToken);

    /// <summary>Sends a change to a schema, and then drops what was cached, since even a call that failed may have been applied.</summary>
    public async Task<T> ChangeSchemaAsync<T>(Func<ReplyElement, T> read, RequestOptions? options, CancellationToken cancellationToken)
    {
        try
        {
            return await SendAsync(read, options, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            channel.Catalog.Clear();
        }
    }

    /// <summary>
    /// Sends an action whose reply is bare text. If it comes in an envelope after all, <paramref name="wrapper"/> names its element.
    /// </summary>
    public Task<string> ReadTextAsync(string? wrapper, RequestOptions? options, CancellationToken cancellationToken) => DecodeAsync(
        reply => wrapper is not null && ReplyReader.ReadStatus(reply.Utf8Body) is not null
            ? ReplyReader.Read(reply.Utf8Body).Element(wrapper).Value
            : reply.ReadText(),
        options,
        cancellationToken);

    public Task<T> DecodeAsync<T>(Func<ApiReply, T> decode, RequestOptions? options, CancellationToken cancellationToken)
    {
        using var fragment = new XmlFragment();
        _elements.ForEach(element => fragment.Add(element.Name, element.Text, element.FieldId, element.File));
        _request.Body = RequestBody.Concat("application/xml", fragment.Finish());
        _request.Context = this;
        return channel.Pipeline.SendAsync(_request, decode, options, cancellationToken);
    }
}
