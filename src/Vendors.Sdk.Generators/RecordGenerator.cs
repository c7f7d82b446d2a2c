using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Vendors.Sdk.Generators;

/// <summary>Writes a decoder, an encoder and typed field handles for each type that is mapped to a table.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class RecordGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (Vendor vendor in Vendor.All)
        {
            IncrementalValuesProvider<MappedType> types = context.SyntaxProvider.ForAttributeWithMetadataName(
                vendor.TableAttribute,
                static (node, _) => node is TypeDeclarationSyntax,
                (target, _) => new TypeReader(vendor, (INamedTypeSymbol)target.TargetSymbol, target.SemanticModel.Compilation)
                    .Read(target.Attributes[0]));
            context.RegisterSourceOutput(types, Emit);
        }
    }

    private static void Emit(SourceProductionContext output, MappedType type)
    {
        foreach (Fault fault in type.Faults.Items)
        {
            output.ReportDiagnostic(fault.ToDiagnostic());
        }

        if (Array.TrueForAll(type.Faults.Items, fault => fault.Kind.Id != Faults.BadType.Id))
        {
            output.AddSource(FileNameOf(type), TypeWriter.Write(type));
        }
    }

    // The compiler compares these names without case, so the places of the capitals are part of each.
    private static string FileNameOf(MappedType type)
    {
        string name = type.FullName.Replace("global::", "").Replace("@", "");
        IEnumerable<int> capitals = Enumerable.Range(0, name.Length).Where(index => char.IsUpper(name[index]));
        return $"{name}.{type.Vendor.Name}.{string.Join("-", capitals)}.g.cs";
    }
}
