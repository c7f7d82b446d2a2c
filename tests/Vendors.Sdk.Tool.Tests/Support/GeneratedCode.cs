using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Vendors.Sdk.Generators;

namespace Vendors.Sdk.Tool.Tests;

public static class GeneratedCode
{
    /// <summary>Compiles what <c>schema</c> wrote, with the record generator, and fails on any warning.</summary>
    public static Compilation Compile(string code)
    {
        var options = new CSharpParseOptions(documentationMode: DocumentationMode.Parse);
        var source = CSharpCompilation.Create(
            "User",
            [CSharpSyntaxTree.ParseText(code, options, cancellationToken: Ct)],
            ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
                .Where(path => Path.GetFileName(path).Split('.')[0] is "System" or "Vendors")
                .Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        CSharpGeneratorDriver.Create([new RecordGenerator().AsSourceGenerator()], parseOptions: options)
            .RunGeneratorsAndUpdateCompilation(source, out Compilation output, out var own, Ct);

        Assert.DoesNotContain(own.Concat(output.GetDiagnostics(Ct)), found => found.Severity >= DiagnosticSeverity.Warning);
        return output;
    }
}
