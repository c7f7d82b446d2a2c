using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Quickbase;

public partial class FieldService
{
    /// <summary>Starts a new field. It is text unless you say otherwise.</summary>
    public virtual QuickbaseFieldBuilder Define(string table, string label)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(label);
        return new(new FieldPlan(this, table, new() { Label = label, Type = QuickbaseFieldType.Text }));
    }

    internal FormulaService Formulas => Client.Formulas;
}

/// <summary>A new field. Each call returns a new builder.</summary>
public sealed class QuickbaseFieldBuilder
{
    private readonly FieldPlan _plan;

    internal QuickbaseFieldBuilder(FieldPlan plan) => _plan = plan;

    /// <summary>One line of text.</summary>
    public QuickbaseFieldBuilder Text(int? maxLength = null) =>
        OfType(QuickbaseFieldType.Text).Properties(p => p with { MaxLength = maxLength });

    /// <summary>Several lines of text.</summary>
    public QuickbaseFieldBuilder TextMultiLine(int? lines = null) =>
        OfType(QuickbaseFieldType.TextMultiLine).Properties(p => p with { NumLines = lines });

    /// <summary>Formatted text, held as HTML.</summary>
    public QuickbaseFieldBuilder RichText() => OfType(QuickbaseFieldType.RichText);

    /// <summary>One of these choices.</summary>
    public QuickbaseFieldBuilder TextMultipleChoice(params IEnumerable<string> choices) =>
        OfType(QuickbaseFieldType.TextMultipleChoice).Properties(p => p with { Choices = [.. choices] });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseFieldBuilder TextMultipleChoice(params string[] choices) => TextMultipleChoice(choices.AsEnumerable());

    /// <summary>Any number of these choices.</summary>
    public QuickbaseFieldBuilder MultiText(params IEnumerable<string> choices) =>
        OfType(QuickbaseFieldType.MultiText).Properties(p => p with { Choices = [.. choices] });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseFieldBuilder MultiText(params string[] choices) => MultiText(choices.AsEnumerable());

    /// <summary>A number. The decimal places affect only how it is shown.</summary>
    public QuickbaseFieldBuilder Numeric(int? decimalPlaces = null) =>
        OfType(QuickbaseFieldType.Numeric).Properties(p => p with { DecimalPlaces = decimalPlaces });

    /// <summary>An amount of money.</summary>
    public QuickbaseFieldBuilder Currency(string? symbol = null, int? decimalPlaces = null) =>
        OfType(QuickbaseFieldType.Currency).Properties(p => p with { CurrencySymbol = symbol, DecimalPlaces = decimalPlaces });

    /// <summary>A fraction, shown as a percentage.</summary>
    public QuickbaseFieldBuilder Percent(int? decimalPlaces = null) =>
        OfType(QuickbaseFieldType.Percent).Properties(p => p with { DecimalPlaces = decimalPlaces });

    /// <summary>A rating.</summary>
    public QuickbaseFieldBuilder Rating() => OfType(QuickbaseFieldType.Rating);

    /// <summary>A calendar date.</summary>
    public QuickbaseFieldBuilder Date() => OfType(QuickbaseFieldType.Date);

    /// <summary>A date and time.</summary>
    public QuickbaseFieldBuilder Timestamp() => OfType(QuickbaseFieldType.DateTime);

    /// <summary>A time of day.</summary>
    public QuickbaseFieldBuilder TimeOfDay() => OfType(QuickbaseFieldType.TimeOfDay);

    /// <summary>A length of time.</summary>
    public QuickbaseFieldBuilder Duration() => OfType(QuickbaseFieldType.Duration);

    /// <summary>True or false.</summary>
    public QuickbaseFieldBuilder Checkbox() => OfType(QuickbaseFieldType.Checkbox);

    /// <summary>An e-mail address.</summary>
    public QuickbaseFieldBuilder Email() => OfType(QuickbaseFieldType.Email);

    /// <summary>A phone number.</summary>
    public QuickbaseFieldBuilder Phone() => OfType(QuickbaseFieldType.Phone);

    /// <summary>A link.</summary>
    public QuickbaseFieldBuilder Url() => OfType(QuickbaseFieldType.Url);

    /// <summary>One user.</summary>
    public QuickbaseFieldBuilder User() => OfType(QuickbaseFieldType.User);

    /// <summary>Several users.</summary>
    public QuickbaseFieldBuilder MultiUser() => OfType(QuickbaseFieldType.MultiUser);

    /// <summary>An address. Quickbase adds a field for each of its parts.</summary>
    public QuickbaseFieldBuilder Address() => OfType(QuickbaseFieldType.Address);

    /// <summary>A file attachment.</summary>
    public QuickbaseFieldBuilder File(int? maxVersions = null) =>
        OfType(QuickbaseFieldType.File).Properties(p => p with { MaxVersions = maxVersions });

    /// <summary>Sets the type, where it is known only at run time.</summary>
    public QuickbaseFieldBuilder OfType(QuickbaseFieldType type) => Settings(field => field with { Type = type });

    /// <summary>Makes it a formula field, whose result has the type chosen.</summary>
    public QuickbaseFieldBuilder Formula(QuickbaseFormula formula) =>
        new(_plan with { Formula = formula ?? throw new ArgumentNullException(nameof(formula)) });

    /// <summary>No two records may share a value, so upserts can merge on it.</summary>
    public QuickbaseFieldBuilder Unique() => new(_plan with { Unique = true });

    /// <summary>Every record needs a value.</summary>
    public QuickbaseFieldBuilder Required() => new(_plan with { Required = true });

    /// <summary>Says whether a value outside the choices is accepted. In a field made through the API it is, unless you say no.</summary>
    public QuickbaseFieldBuilder AllowNewChoices(bool allow = true) => Properties(p => p with { AllowNewChoices = allow });

    /// <summary>Sets what a new record starts with.</summary>
    public QuickbaseFieldBuilder DefaultValue(string value) => Properties(p => p with { DefaultValue = value });

    /// <summary>Sets the help text on forms.</summary>
    public QuickbaseFieldBuilder Help(string text) => Settings(field => field with { Help = text });

    /// <summary>Puts it on the table's existing forms.</summary>
    public QuickbaseFieldBuilder AddToForms() => Settings(field => field with { AddToForms = true });

    /// <summary>Sets any other setting, as in <c>field => field with { Bold = true }</c>.</summary>
    public QuickbaseFieldBuilder Settings(Func<FieldCreateRequest, FieldCreateRequest> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        return new(_plan with { Request = change(_plan.Request) });
    }

    /// <summary>Sets any other property of the type, as in <c>p => p with { DoesTotal = true }</c>.</summary>
    public QuickbaseFieldBuilder Properties(Func<FieldPropertiesRequest, FieldPropertiesRequest> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        return Settings(field => field with { Properties = change(field.Properties ?? new()) });
    }

    /// <summary>Sets the options of each request.</summary>
    public QuickbaseFieldBuilder WithOptions(RequestOptions options) => new(_plan with { Options = options });

    /// <summary>Creates the field, and then makes it unique or required, which Quickbase allows only in a second request.</summary>
    /// <exception cref="PartialFailureException">The second request failed. The field exists, and is the exception's result.</exception>
    public async Task<Field> RunAsync(CancellationToken cancellationToken = default)
    {
        (FieldService fields, string table, FieldCreateRequest request) = _plan;
        if (_plan.Formula is { } formula)
        {
            string text = await fields.Formulas.RenderAsync(table, formula, cancellationToken).ConfigureAwait(false);
            request = Properties(p => p with { Formula = text })._plan.Request;
        }

        // A formula field is refused as "timestamp", while "datetime" serves every field.
        request = request.Type == QuickbaseFieldType.Timestamp ? request with { Type = QuickbaseFieldType.DateTime } : request;
        Field field = await fields.CreateAsync(table, request, _plan.Options, cancellationToken).ConfigureAwait(false);
        if (_plan is { Unique: null, Required: null })
        {
            return field;
        }

        try
        {
            var rules = new FieldUpdateRequest { Unique = _plan.Unique, Required = _plan.Required };
            return await fields.UpdateAsync(table, field.Id, rules, _plan.Options, cancellationToken).ConfigureAwait(false);
        }
        catch (VendorException error)
        {
            string message = $"Field {field.Id} was created, but making it unique or required failed. "
                + $"Update it rather than create it again. {error.Message}";
            throw new PartialFailureException(message, error) { Vendor = error.Vendor, Operation = error.Operation, Result = field };
        }
    }
}

/// <summary>What a field builder has been told.</summary>
internal sealed record FieldPlan(FieldService Service, string Table, FieldCreateRequest Request)
{
    public QuickbaseFormula? Formula { get; init; }

    public RequestOptions? Options { get; init; }

    public bool? Unique { get; init; }

    public bool? Required { get; init; }
}
