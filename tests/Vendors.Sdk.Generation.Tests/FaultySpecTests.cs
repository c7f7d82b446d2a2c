using System.Diagnostics;

namespace Vendors.Sdk.Generation.Tests;

public sealed class FaultySpecTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task EachMistakeBecomesACompileErrorThatNamesItsPlace()
    {
        await File.WriteAllTextAsync(Path.Combine(_folder.FullName, "faulty.yaml"), """
            paths:
              /things:
                get:
                  operationId: Things.List
                  responses: { '200': { description: Done. } }
                post:
                  operationId: Things.Find
                  x-effect: read
                  x-paging: { hook: Cursor }
                  parameters: [{ name: ids, in: query, schema: { type: array, items: { type: string } } }]
                  responses:
                    '200': { description: Done., content: { application/json: { schema: { type: array, items: { type: string } } } } }
            components:
              schemas:
                Thing:
                  properties:
                    kind: { type: string, enum: [a] }
                    parts: { type: array, items: { properties: { id: { type: string } } } }
            """, Ct);
        string output = _folder.FullName + Path.DirectorySeparatorChar;

        using Process build = Process.Start(new ProcessStartInfo(
            "dotnet",
            [
                "msbuild", Reference.Repository("tests", "Vendors.Sdk.Generation.Tests"), "-t:GenerateFromSpecs", "-nodeReuse:false",
                $"-p:SpecFolder={_folder.FullName}", $"-p:SpecOutput={output}",
            ])
        { RedirectStandardOutput = true });
        string log = await build.StandardOutput.ReadToEndAsync(Ct);
        await build.WaitForExitAsync(Ct);

        Assert.True(build.ExitCode == 0, log);
        Assert.Equal(
            [
                "#error Spec: Things.List needs x-effect: read, repeatable-write or write.",
                "#error Spec: Things.Find needs x-filter: true or false on ids.",
                "#error Spec: Thing.kind declares an enum inline. Name it under components/schemas.",
                "#error Spec: Thing.parts declares an object inline. Name it under components/schemas.",
            ],
            File.ReadLines(output + "Shop.g.cs").Select(line => line.Trim()).Where(line => line.StartsWith("#error", StringComparison.Ordinal)).Distinct());
    }
}
