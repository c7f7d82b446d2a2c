using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Vendors.Sdk.Generators;

/// <summary>The compiler errors. Each says what to do.</summary>
internal static class Faults
{
    private const string Category = "Vendors.Sdk";

    public static readonly DiagnosticDescriptor BadType = new(
        "VSDK001", "The type cannot be mapped", "'{0}' cannot be mapped to a table: {1}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnsupportedMember = new(
        "VSDK002",
        "The member's type is not supported",
        "'{0}' has a type that a cell cannot be read as: {1}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor RepeatedField = new(
        "VSDK003",
        "A field is mapped twice",
        "'{0}' maps the same field as '{1}': remove one of them, or correct its attribute",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadMember = new(
        "VSDK004", "The member cannot be mapped", "'{0}' cannot be mapped: {1}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
}

/// <summary>An error as plain values. A <see cref="Diagnostic"/> would hold its syntax tree, and defeat the generator's cache.</summary>
internal sealed record Fault(DiagnosticDescriptor Kind, string Path, TextSpan Span, LinePositionSpan Lines, string Subject, string Detail)
{
    public static Fault At(ISymbol symbol, DiagnosticDescriptor kind, string detail)
    {
        Location location = symbol.Locations.FirstOrDefault() ?? Location.None;
        return new Fault(kind, location.SourceTree?.FilePath ?? "", location.SourceSpan, location.GetLineSpan().Span, symbol.Name, detail);
    }

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Kind, Location.Create(Path, Span, Lines), Subject, Detail);
}
