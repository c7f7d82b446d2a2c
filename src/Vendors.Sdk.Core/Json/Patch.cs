using System.Diagnostics.CodeAnalysis;

namespace Vendors.Sdk;

/// <summary>Values for the members of an update request.</summary>
public static class Patch
{
    /// <summary>Erases the member on the server. Assigning <see langword="null"/> never does.</summary>
    public static PatchClear Clear => default;

    /// <summary>Sends <paramref name="value"/>. Needed only for lists and maps, which C# does not convert implicitly.</summary>
    public static Patch<T> Set<T>(T? value) => new(value);
}

/// <summary>The type of <see cref="Patch.Clear"/>, which converts to any <see cref="Patch{T}"/>.</summary>
public readonly record struct PatchClear;

/// <summary>
/// A member of an update request. Not set, or <see langword="null"/>, it is left out; <see cref="Patch.Clear"/> sends
/// JSON null; any other value is sent.
/// </summary>
/// <remarks>Its members can be set so that your own serializer keeps all three states, with no converter to register.</remarks>
public readonly record struct Patch<T>
{
    /// <summary>Sends <paramref name="value"/>, or leaves the member out if it is null.</summary>
    public Patch(T? value) => Value = value;

    /// <summary>The value to send; null when the member is left out or cleared.</summary>
    public T? Value { get => IsClear ? default : field; init; }

    /// <summary>Whether a value will be sent.</summary>
    [MemberNotNullWhen(true, nameof(Value))]
    public bool HasValue => !IsClear && Value is not null;

    /// <summary>Whether the member will be erased.</summary>
    public bool IsClear { get; init; }

    /// <summary>Sends <paramref name="value"/>, or leaves the member out if it is null.</summary>
    public static implicit operator Patch<T>(T? value) => new(value);

    /// <summary>Erases the member.</summary>
    public static implicit operator Patch<T>(PatchClear clear) => new() { IsClear = true };

    /// <inheritdoc/>
    public override string ToString() => IsClear ? "(clear)" : Value?.ToString() ?? "(not set)";
}
