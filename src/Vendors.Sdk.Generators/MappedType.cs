namespace Vendors.Sdk.Generators;

/// <summary>All that the output depends on, as values that compare equal when an edit changed nothing that matters.</summary>
/// <param name="Vendor">Whose table it is.</param>
/// <param name="Namespace">The namespace, or null for the global one.</param>
/// <param name="Declarations">The heads of the enclosing types, and last of the type itself.</param>
/// <param name="FullName">The type as generated code names it.</param>
/// <param name="Table">The table, as a C# literal.</param>
/// <param name="Members">The mapped members; a member's slot is its position.</param>
/// <param name="ConstructorSlots">The slots that go to the constructor, in its order.</param>
/// <param name="HidesFields">Whether a base type has <c>Fields</c> too.</param>
/// <param name="Faults">What is wrong with it.</param>
internal sealed record MappedType(
    Vendor Vendor,
    string? Namespace,
    Values<string> Declarations,
    string FullName,
    string Table,
    Values<MappedMember> Members,
    Values<int> ConstructorSlots,
    bool HidesFields,
    Values<Fault> Faults);

/// <param name="Name">The property, escaped if it is a keyword.</param>
/// <param name="Type">Its type as generated code names it.</param>
/// <param name="Field">Its field, as a C# literal.</param>
/// <param name="Handle">The rest of its handle's name; null for a row id, which no filter or sort can name.</param>
/// <param name="ReadOnly">Whether writes leave it out.</param>
/// <param name="NeverNullText">Whether it is a string that may not be null.</param>
internal sealed record MappedMember(string Name, string Type, string Field, string? Handle, bool ReadOnly, bool NeverNullText)
{
    /// <summary>The mapped type of its items, when it is a sub-table.</summary>
    public string? SubRowType { get; init; }

    /// <summary>Whether the initializer must set it, even if the constructor takes it.</summary>
    public bool IsRequired { get; init; }
}

/// <summary>An array that compares by its items.</summary>
internal readonly record struct Values<T>(T[] Items)
{
    public bool Equals(Values<T> other) => Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Length;
}
