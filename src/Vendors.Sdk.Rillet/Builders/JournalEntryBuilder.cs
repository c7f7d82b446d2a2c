using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

public partial class JournalEntryService
{
    /// <summary>Begins a new journal entry.</summary>
    public virtual JournalEntryBuilder Define(string name, DateOnly entryDate, string currency)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentException.ThrowIfNullOrWhiteSpace(currency);
        return new(this, new() { Name = name, Date = entryDate, Currency = currency.ToUpperInvariant(), Items = [] }, null);
    }
}

/// <summary>Builds a new journal entry. Each call returns a new builder, so a base can be reused.</summary>
public sealed class JournalEntryBuilder
{
    private readonly JournalEntryService _service;
    private readonly JournalEntryCreateRequest _request;
    private readonly RequestOptions? _options;

    internal JournalEntryBuilder(JournalEntryService service, JournalEntryCreateRequest request, RequestOptions? options)
    {
        _service = service;
        _request = request;
        _options = options;
    }

    /// <summary>Debits an account.</summary>
    public JournalEntryBuilder Debit(string accountCode, decimal amount, string? description = null) =>
        Line(new()
        {
            AccountCode = accountCode,
            Side = EntrySide.Debit,
            Amount = new(amount, _request.Currency),
            Description = description,
        });

    /// <summary>Credits an account.</summary>
    public JournalEntryBuilder Credit(string accountCode, decimal amount, string? description = null) =>
        Line(new()
        {
            AccountCode = accountCode,
            Side = EntrySide.Credit,
            Amount = new(amount, _request.Currency),
            Description = description,
        });

    /// <summary>Adds a line with any of its members.</summary>
    public JournalEntryBuilder Line(JournalLineRequest line) =>
        With(_request with { Items = [.. _request.Items, line ?? throw new ArgumentNullException(nameof(line))] });

    /// <summary>Reverses it on a later day.</summary>
    public JournalEntryBuilder ReverseOn(DateOnly date) => With(_request with { ReversalDate = date });

    /// <summary>Names the customer or vendor that it concerns.</summary>
    public JournalEntryBuilder RelatedTo(PartyType type, string id) =>
        With(_request with { RelatedEntity = new() { Type = type, Id = id } });

    /// <summary>Posts it to another book than the primary one.</summary>
    public JournalEntryBuilder InBook(string bookId) => With(_request with { BookId = bookId });

    /// <summary>Books it in a subsidiary.</summary>
    public JournalEntryBuilder InSubsidiary(string subsidiaryId) => With(_request with { SubsidiaryId = subsidiaryId });

    /// <summary>Converts it at this rate instead of Rillet's.</summary>
    public JournalEntryBuilder AtRate(ExchangeRate rate) => With(_request with { ExchangeRate = rate });

    /// <summary>Sends your own key, so that a rerun within 24 hours creates nothing twice.</summary>
    public JournalEntryBuilder IdempotencyKey(string key) => new(_service, _request, BuilderOptions.WithKey(_options, key));

    /// <summary>Sets the call's timeout or headers.</summary>
    public JournalEntryBuilder WithOptions(RequestOptions options) => new(_service, _request, BuilderOptions.Merge(_options, options));

    /// <summary>The request as it would be sent. Add what the builder lacks with a <c>with</c> expression.</summary>
    /// <exception cref="ArgumentException">The entry does not balance.</exception>
    public JournalEntryCreateRequest Build()
    {
        JournalBalance.Check(_request.Items, _request.Currency);
        return _request;
    }

    /// <summary>Creates the journal entry.</summary>
    public Task<JournalEntry> RunAsync(CancellationToken cancellationToken = default) =>
        _service.CreateAsync(Build(), _options, cancellationToken);

    private JournalEntryBuilder With(JournalEntryCreateRequest request) => new(_service, request, _options);
}
