using CsCheck;

namespace Vendors.Sdk.Quickbase.Tests.Definitions;

public class ApplyPropertyTests
{
    [Fact]
    public async Task GanttAppliesAndSettles()
    {
        var gantt = QuickbaseAppDefinition.Load(Reference.Repository("samples", "Gantt", "gantt.app.json"));
        var realm = new DefinitionTest();

        QuickbaseApplyResult app = await realm.ApplyAsync(gantt);

        Assert.Equal(11, app.TableIds.Count);
        await AssertSettledAsync(realm, gantt, app.AppId);
        Assert.Contains(
            gantt.ToMermaid(), File.ReadAllText(Reference.Repository("samples", "Gantt", "README.md")).ReplaceLineEndings("\n"));
    }

    [Fact]
    public Task AnyDefinitionAppliesAndSettlesAndSoDoesItsPulledCopy() => Gen.Int.CheckAsync(60, async seed =>
    {
        QuickbaseAppDefinition definition = new RandomDefinitions(seed).Make();
        var realm = new DefinitionTest();

        string appId = (await realm.ApplyAsync(definition)).AppId;
        string copyId = (await realm.ApplyAsync((await realm.PullAsync(appId)).WithName("Copy"))).AppId;

        await AssertSettledAsync(realm, definition, appId);
        await AssertSettledAsync(realm, definition, copyId);
    });

    [Fact]
    public Task AFaultAtAnyRequestIsMendedByRunningAgain() => Gen.Int.CheckAsync(8, async seed =>
    {
        QuickbaseAppDefinition definition = new RandomDefinitions(seed).Make();
        var clean = new DefinitionTest();
        string cleanId = (await clean.ApplyAsync(definition)).AppId;
        long requests = clean.Sandbox.RequestCount;
        int fields = await CountFieldsAsync(clean, cleanId);
        for (int nth = 1; nth <= requests; nth++)
        {
            foreach (SandboxFault fault in (SandboxFault[])[SandboxFault.DroppedReply(), SandboxFault.ServerError()])
            {
                var realm = new DefinitionTest();
                realm.Sandbox.Faults.Nth(nth, fault);
                await Assert.ThrowsAnyAsync<VendorException>(() => realm.ApplyAsync(definition));

                string appId = (await realm.ApplyAsync(definition)).AppId;

                await AssertSettledAsync(realm, definition, appId);
                Assert.Equal(fields, await CountFieldsAsync(realm, appId));
                Assert.Single(
                    await realm.Client.Xml.GrantedDBsAsync(new() { IncludeTables = false }, null, Ct), app => app.Name == "Random");
            }
        }
    });

    [Fact]
    public void AnyDamageToAFileIsRefusedWithItsLineOrReadsBack()
    {
        string text = File.ReadAllText(Reference.Repository("samples", "Gantt", "gantt.app.json"));
        string[] pieces = ["", "\"", "[", "]", "(", "{", "}", ",", "null", "1e99", "\\ud800", "#[", "é"];
        Gen.Select(Gen.Int[0, text.Length - 6], Gen.Int[0, 5], Gen.Int[0, pieces.Length - 1]).Check(300, damage =>
        {
            try
            {
                string json = QuickbaseAppDefinition.Parse(
                    text.Remove(damage.Item1, damage.Item2).Insert(damage.Item1, pieces[damage.Item3])).ToJson();
                Assert.Equal(json, QuickbaseAppDefinition.Parse(json).ToJson());
            }
            catch (FormatException error)
            {
                Assert.Matches("^Line [1-9][0-9]*: .", error.Message);
            }
        });
    }

    private static async Task AssertSettledAsync(DefinitionTest realm, QuickbaseAppDefinition definition, string appId)
    {
        Assert.Empty(await realm.ChangesAsync(definition, appId));
        QuickbaseAppDefinition pulled = await realm.PullAsync(appId);
        Assert.Empty(await realm.ChangesAsync(pulled, appId));
        Assert.DoesNotContain("\"manual\"", pulled.ToJson());
    }

    // This counts the fields that Quickbase adds by itself too, which a plan does not show.
    private static async Task<int> CountFieldsAsync(DefinitionTest realm, string appId) =>
        await realm.Client.Tables.ListAsync(appId, null, Ct).SelectMany(table => realm.Client.Fields.ListAsync(table.Id, null, null, Ct))
            .CountAsync(Ct);
}
