namespace Vendors.Sdk.Abc;

public sealed partial record Length
{
    /// <summary>A length in feet.</summary>
    public static Length Feet(decimal value) => new() { Value = value, Uom = "ft" };
}
