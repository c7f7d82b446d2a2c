using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Vendors.Sdk.Generators.Tests;

public class CompilerTests
{
    private static readonly MetadataReference[] References = [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
        .Where(path => Path.GetFileName(path) is var name && (name.StartsWith("System.", StringComparison.Ordinal) || name.StartsWith("Vendors.", StringComparison.Ordinal)))
        .Where(path => !Path.GetFileName(path).Contains("Generators", StringComparison.Ordinal))
        .Select(path => MetadataReference.CreateFromFile(path))];

    private static CSharpCompilation Compile(string source) => CSharpCompilation.Create(
        "User",
        [CSharpSyntaxTree.ParseText("using System; using Vendors.Sdk.Quickbase; using Vendors.Sdk.TeamDesk; using Vendors.Sdk.Tables;" + source, cancellationToken: Ct)],
        References,
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));

    private static string[] Complaints(string source)
    {
        CSharpGeneratorDriver.Create(new RecordGenerator()).RunGeneratorsAndUpdateCompilation(Compile(source), out Compilation output, out var own, Ct);
        return [.. own.Concat(output.GetDiagnostics(Ct)).Where(found => found.Severity >= DiagnosticSeverity.Warning)
            .Select(found => $"{found.Id} {found.GetMessage(CultureInfo.InvariantCulture)}")];
    }

    [Theory]
    [InlineData("""[QuickbaseTable("b1")] partial record P([QuickbaseField(3)] long Id, [property: QuickbaseField("a \"b\"")] string @class);""")]
    [InlineData("""namespace A.B { partial class O { [QuickbaseTable("b1")] private readonly partial record struct P([QuickbaseField(6)] int? N); } }""")]
    [InlineData("""[QuickbaseTable("b1")] partial class P(long id) { [QuickbaseField(3)] public long Id { get; } = id; [QuickbaseField(6)] public required string[] T { get; init; } }""")]
    [InlineData("""[QuickbaseTable("b1")] partial class B { [QuickbaseField(3)] public long Id { get; set; } } [QuickbaseTable("b2")] partial class P : B { } class U { object F = P.Fields.Id; }""")]
    [InlineData("""[QuickbaseTable("b1")] partial record Item([QuickbaseField(6)] int N); [QuickbaseTable("b2")] partial record ITem([QuickbaseField(6)] int N);""")]
    [InlineData("""[MappedTable("T")] partial class P(int n) { [MappedColumn("N")] public required int N { get; init; } = n; }""")]
    [InlineData("""[MappedTable("T")] partial class P { [System.Diagnostics.CodeAnalysis.SetsRequiredMembers] public P(int n) => N = n; [MappedColumn("N")] public required int N { get; init; } }""")]
    [InlineData("""[TeamDeskTable("T")] partial class P { [Obsolete, TeamDeskColumn("A")] public int A { get; set; } }""")]
    [InlineData("""[QuickbaseTable("b1")] partial class P { [Obsolete("Gone", true), QuickbaseField(6)] public int A { get; set; } }""")]
    [InlineData("""[MappedTable("T")] partial class P { [Obsolete("Old", DiagnosticId = "MY001"), MappedColumn("A")] public int A { get; set; } }""")]
    public void EachShapeOfTypeCompilesCleanly(string source) => Assert.Empty(Complaints(source));

    [Theory]
    [InlineData("""class P { [QuickbaseField(6)] public int A { get; set; } }""", "VSDK001", "add 'partial' to 'P'")]
    [InlineData("""partial class P { }""", "VSDK001", "at least one property")]
    [InlineData("""partial class P(int other) { [QuickbaseField(6)] public int A { get; set; } = other; }""", "VSDK001", "constructor")]
    [InlineData("""partial class P { [QuickbaseField(6)] public Guid A { get; set; } }""", "VSDK002", "change 'System.Guid' to string, decimal")]
    [InlineData("""partial record P([QuickbaseField(6)] int A, [QuickbaseField(6)] int B);""", "VSDK003", "'B' maps the same field as 'A'")]
    [InlineData("""partial record P([QuickbaseField("a")] int A, [QuickbaseField("A")] int B);""", "VSDK003", "remove one of them")]
    [InlineData("""partial class P { [QuickbaseField(6)] public int A => 1; }""", "VSDK004", "give it 'init' or 'set'")]
    [InlineData("""partial class P { [QuickbaseField(0)] public int A { get; set; } }""", "VSDK004", "above zero")]
    [InlineData("""partial class P { [QuickbaseField(6)] public int A { get; set; } public required int B { get; set; } }""", "VSDK004", "drop 'required'")]
    public void AMistakeIsOneErrorThatSaysWhatToDo(string type, string id, string remedy)
    {
        string complaint = Assert.Single(Complaints("[QuickbaseTable(\"b1\")] " + type));
        Assert.StartsWith(id, complaint);
        Assert.Contains(remedy, complaint);
    }

    [Theory]
    [InlineData("Due.Gt(new DateOnly(2026, 1, 1))", true)]
    [InlineData("Due.Gt(\"2026-01-01\")", false)]
    [InlineData("Due.Contains(\"2026\")", false)]
    [InlineData("Due.Gt(P.Fields.Budget)", false)]
    [InlineData("Budget.Gt(100)", true)]
    [InlineData("Budget.Gt(\"100\")", false)]
    public void AFilterOfTheWrongTypeDoesNotCompile(string filter, bool compiles) => Assert.Equal(compiles, Complaints($$"""
        [QuickbaseTable("b1")] partial record P([QuickbaseField(6)] DateOnly? Due, [QuickbaseField(7)] decimal Budget);
        class U { QuickbaseFilter F() => P.Fields.{{filter}}; }
        """).Length == 0);

    [Theory]
    [InlineData("""[TeamDeskRowId] string Id""", "VSDK002")]
    [InlineData("""[TeamDeskColumn("A")] string[] A""", "VSDK002")]
    [InlineData("""[TeamDeskRowId] long A, [TeamDeskRowId] long B""", "VSDK003")]
    [InlineData("""[TeamDeskRowId, TeamDeskColumn("Id")] long Id""", "VSDK004")]
    [InlineData("""[TeamDeskColumn("Due")] DateOnly Due, object F = null""", "VSDK001")]
    public void AMistakeInATeamDeskTypeIsAnError(string members, string id) =>
        Assert.StartsWith(id, Complaints($"""[TeamDeskTable("T")] partial record P({members});""")[0]);

    [Theory]
    [InlineData("Due.Before(new DateOnly(2026, 1, 1))", true)]
    [InlineData("Due.Gt(\"2026-01-01\")", false)]
    [InlineData("RowId.Eq(1)", false)]
    public void ATeamDeskFilterOfTheWrongTypeDoesNotCompile(string filter, bool compiles) => Assert.Equal(compiles, Complaints($$"""
        [TeamDeskTable("T")] partial record P([TeamDeskRowId] long RowId, [TeamDeskColumn("Due")] DateOnly? Due);
        class U { TeamDeskFilter F() => P.Fields.{{filter}}; }
        """).Length == 0);

    [Theory]
    [InlineData("Kind.Eq(DayOfWeek.Friday) & P.Fields.Links.Has(5) & P.Fields.Lines.IsBlank()", true)]
    [InlineData("Total.Between(1m, 2m)", true)]
    [InlineData("Total.Gt(\"1\")", false)]
    [InlineData("Links.Eq(5)", false)]
    public void ATypeOfTheSharedModelTakesEnumsLinksAndSubTables(string filter, bool compiles) => Assert.Equal(compiles, Complaints($$"""
        [MappedTable("Lines")] partial record Line([MappedId] RecordId Id, [MappedColumn(1000001)] int Quantity);
        [MappedTable("T")] partial record P(
            [MappedId] RecordId Id, [MappedColumn("Kind")] DayOfWeek? Kind, [MappedColumn("Total")] decimal Total,
            [MappedColumn("Links")] RecordId[] Links, [MappedColumn("Lines")] System.Collections.Generic.IReadOnlyList<Line> Lines);
        class U { TableFilter F() => P.Fields.{{filter}}; }
        """).Length == 0);

    [Fact]
    public void AMappedIdMustBeARecordId() =>
        Assert.StartsWith("VSDK002", Complaints("""[MappedTable("T")] partial record P([MappedId] long Id);""")[0]);

    [Fact]
    public void AnUnrelatedEditGeneratesNothingAgain()
    {
        CSharpCompilation before = Compile("""[QuickbaseTable("b1")] partial record P([QuickbaseField(6)] int A);""");
        GeneratorDriver driver = CSharpGeneratorDriver.Create(
            [new RecordGenerator().AsSourceGenerator()], driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

        driver = driver.RunGenerators(before, Ct).RunGenerators(before.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Other;", cancellationToken: Ct)), Ct);

        var outputs = driver.GetRunResult().Results.Single().TrackedOutputSteps.SelectMany(steps => steps.Value).SelectMany(step => step.Outputs);
        Assert.Equal(IncrementalStepRunReason.Cached, Assert.Single(outputs).Reason);
    }
}
