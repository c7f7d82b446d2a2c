using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Abc;

public sealed partial record Item
{
    /// <summary>False for an item that ABC has withdrawn, which must be hidden from users.</summary>
    public bool IsActive => Status != ActivityStatus.Inactive;

    /// <summary>The code of the unit that pricing and ordering normally take.</summary>
    public string? StockingUom => Units.FirstOrDefault(unit => unit.Role == UnitRole.Stocking)?.Code;

    /// <summary>The color, whether ABC sent an object or only a name.</summary>
    public ItemColor? Color
    {
        get => RawColor switch
        {
            { ValueKind: JsonValueKind.Object } color => color.Deserialize(AbcModels.Default.ItemColor),
            { ValueKind: JsonValueKind.String } name => new ItemColor { Name = name.GetString() },
            _ => null,
        };
        init => RawColor = value is null ? null : JsonSerializer.SerializeToElement(value, AbcModels.Default.ItemColor);
    }
}

public sealed partial record FamilyItem
{
    /// <summary>The color's name. Where ABC sent an object, the whole of it is among the additional properties.</summary>
    public string? Color
    {
        get => PlainColor ?? AdditionalProperties.GetValueOrDefault("color").Member("name").Text();
        init => PlainColor = value;
    }
}

public sealed partial record AccountItem
{
    /// <summary>The code at the start of <see cref="Uom"/>, which is what pricing and ordering take.</summary>
    public string? UomCode => Uom?.Split('-')[0].Trim();

    // What the first release knew a row by. Its resume tokens still do.
    internal string RowKey => ItemNumber.Length == 0 ? "" : $"{ItemNumber} {BranchNumber} {UomCode}";
}

public sealed partial record ItemSearchRequest
{
    /// <summary>Adds the other items of each family, which slows the search. It travels in the query.</summary>
    public bool? FamilyItems { get; init; }
}
