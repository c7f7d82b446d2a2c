using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Abc.BuilderInput;

namespace Vendors.Sdk.Abc;

/// <summary>An immutable description of an order. It needs a delivery service and a line.</summary>
public sealed class OrderBuilder
{
    private readonly State _state;

    internal OrderBuilder(OrderService service, string shipToNumber, string branchNumber) => _state = new State(
        service, new() { BranchNumber = branchNumber, ShipTo = new() { Number = shipToNumber }, DeliveryService = default, Lines = [] }, [], new());

    private OrderBuilder(State state) => _state = state;

    private OrderRequest Draft => _state.Draft;

    /// <summary>Your purchase order number. Keep it to 16 characters: ABC may cut the rest without a word.</summary>
    public OrderBuilder PurchaseOrder(string number) => With(Draft with { PurchaseOrder = Text(number) });

    /// <summary>Your own id for the request. ABC does not use it to prevent a second order.</summary>
    public OrderBuilder RequestId(string requestId) => With(Draft with { RequestId = Text(requestId) });

    /// <summary>An id of yours that comes back in update events.</summary>
    public OrderBuilder TrackingId(string trackingId) => With(Draft with { TrackingId = Text(trackingId) });

    /// <summary>The kind of order. The default is a sales order.</summary>
    public OrderBuilder OfType(OrderTypeCode type) => With(Draft with { TypeCode = type });

    /// <summary>How the goods travel or are picked up, and on which day.</summary>
    public OrderBuilder Delivery(DeliveryService service, DateOnly? requestedFor = null) => With(Draft with
    {
        DeliveryService = service,
        Dates = requestedFor is null ? Draft.Dates : new() { DeliveryRequestedFor = requestedFor },
    });

    /// <summary>
    /// Where the goods go, and the job's name. A Ship-To is an account, not an address. The default country is <c>USA</c>.
    /// </summary>
    public OrderBuilder DeliverTo(Address address, string? name = null) => With(Draft with
    {
        ShipTo = Draft.ShipTo with { Address = Given(address) with { Country = address.Country ?? "USA" }, Name = name },
    });

    /// <summary>Asks for a part of the day.</summary>
    /// <exception cref="ArgumentException">The type needs times, which the other two appointment methods take.</exception>
    public OrderBuilder Appointment(AppointmentType type, string? instructions = null) =>
        type == AppointmentType.SpecificTime || type == AppointmentType.TimeRange
            ? throw new ArgumentException(
                $"That type needs times. Use {nameof(AppointmentAt)} or {nameof(AppointmentBetween)}.", nameof(type))
            : With(Draft with { DeliveryAppointment = new() { Type = type, Instructions = instructions } });

    /// <summary>Asks for a specific time, in a zone such as <c>CT</c>.</summary>
    public OrderBuilder AppointmentAt(TimeOnly time, string timeZoneCode, string? instructions = null) => With(Draft with
    {
        DeliveryAppointment = new()
        {
            Type = AppointmentType.SpecificTime,
            FromTime = time,
            TimeZoneCode = Text(timeZoneCode),
            Instructions = instructions,
        },
    });

    /// <summary>Asks for a range of time, in a zone such as <c>CT</c>.</summary>
    public OrderBuilder AppointmentBetween(TimeOnly from, TimeOnly to, string timeZoneCode, string? instructions = null) => With(Draft with
    {
        DeliveryAppointment = new()
        {
            Type = AppointmentType.TimeRange,
            FromTime = from,
            ToTime = to > from ? to : throw new ArgumentException("The range must end after it starts.", nameof(to)),
            TimeZoneCode = Text(timeZoneCode),
            Instructions = instructions,
        },
    });

    /// <summary>Adds the person who takes the delivery at the job site. ABC may insist on one.</summary>
    public OrderBuilder Contact(string name, string email, string mobilePhone) => Contact(new OrderContact
    {
        Name = Text(name),
        FunctionCode = ContactFunction.Delivery,
        Email = Text(email),
        Phones = [new() { Number = Text(mobilePhone), Type = PhoneType.Mobile }],
    });

    /// <summary>Adds any contact.</summary>
    public OrderBuilder Contact(OrderContact contact) =>
        With(Draft with { ShipTo = Draft.ShipTo with { Contacts = [.. Draft.ShipTo.Contacts ?? [], Given(contact)] } });

    /// <summary>Adds a remark on the whole order. The default place is the header.</summary>
    public OrderBuilder Comment(string text, CommentPlace? place = null) =>
        With(Draft with { Comments = [.. Draft.Comments ?? [], new() { Code = place ?? CommentPlace.Header, Description = Text(text) }] });

    /// <summary>Adds a line.</summary>
    /// <param name="itemNumber">The item.</param>
    /// <param name="quantity">How many units, above zero.</param>
    /// <param name="uom">The unit's code, normally <see cref="Item.StockingUom"/>.</param>
    /// <param name="unitPrice">The quoted price. Without one, zero is sent, which asks the branch to price the line.</param>
    /// <param name="description">The item's description. Default: its number.</param>
    /// <param name="length">For a dimensional item only, such as <c>Length.Feet(10)</c>.</param>
    /// <param name="comment">A remark on this line.</param>
    public OrderBuilder Line(
        string itemNumber,
        decimal quantity,
        string uom,
        decimal? unitPrice = null,
        string? description = null,
        Length? length = null,
        string? comment = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(quantity);
        return Lines(new OrderRequestLine
        {
            ItemNumber = Text(itemNumber),
            ItemDescription = description,
            Quantity = new() { Value = quantity, Uom = Text(uom) },
            UnitPrice = new() { Value = unitPrice ?? 0, Uom = uom },
            Dimensions = length is null ? null : new() { Length = length },
            Comment = comment is null ? null : new() { Code = CommentPlace.Detail, Description = comment },
        });
    }

    /// <summary>Adds lines as they are.</summary>
    public OrderBuilder Lines(params IEnumerable<OrderRequestLine> lines) =>
        new(_state with { Lines = _state.Lines.AddRange(Given(lines)) });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public OrderBuilder Lines(params OrderRequestLine[] lines) => Lines(lines.AsEnumerable());

    /// <summary>Returns a refused order, instead of throwing <see cref="PartialFailureException"/>.</summary>
    public OrderBuilder AllowPartial() => new(_state with { Options = _state.Options with { AllowPartial = true } });

    /// <summary>Sets the timeout or headers of the request.</summary>
    public OrderBuilder WithOptions(RequestOptions options) => new(_state with { Options = BuilderOptions.Merge(_state.Options, options) });

    /// <summary>The order, to place in a batch with <see cref="OrderService.PlaceAsync"/>.</summary>
    /// <exception cref="InvalidOperationException">The delivery service or the lines are missing.</exception>
    public OrderRequest Build()
    {
        string? missing = string.IsNullOrEmpty(Draft.DeliveryService.Value) ? nameof(Delivery) : _state.Lines.IsEmpty ? nameof(Line) : null;
        return missing is null ? Draft with { Lines = _state.Lines } : throw new InvalidOperationException(
            $"Call {missing} first. Nothing was sent.");
    }

    /// <summary>Places the order. Each run is a new order, and the API cannot cancel one.</summary>
    /// <exception cref="PartialFailureException">ABC refused it.</exception>
    /// <exception cref="OutcomeUnknownException">It may have been placed. Look in the order history, or ask the branch.</exception>
    public async Task<PlacedOrder> RunAsync(CancellationToken cancellationToken = default) =>
        (await _state.Service.PlaceAsync([Build()], _state.Options, cancellationToken).ConfigureAwait(false)).Orders[0];

    private OrderBuilder With(OrderRequest draft) => new(_state with { Draft = draft });

    private sealed record State(OrderService Service, OrderRequest Draft, ImmutableList<OrderRequestLine> Lines, RequestOptions Options);
}
