namespace Vendors.Sdk.Quickbase.Tests.Definitions;

public class PlanTests : DefinitionTest
{
    private const string Orders = "{`name`:`Orders`,`fields`:[{`label`:`Number`,`type`:`text`},{`label`:`Total`,`type`:`numeric`}]}";
    private const string Lines =
        "{`name`:`Lines`,`fields`:[{`label`:`Order`,`parent`:`Orders`},{`label`:`No`,`lookup`:`Number`,`through`:`Order`}]}";

    [Theory]
    [InlineData("{`label`:`A`,`typ`:`text`}", "Did you mean 'type'")]
    [InlineData("{`label`:`A`,`type`:`txt`}", "cannot be 'txt'")]
    [InlineData("{`label`:`A`}", "needs 'type'")]
    [InlineData("{`label`:` b `,`type`:`text`}", "also called")]
    [InlineData("{`label`:`A`,`type`:`text`,`settings`:{`maxLength`:`9`}}", "a whole number")]
    [InlineData("{`label`:`A`,`type`:`text`,`formula`:`[C]`}", "'C'")]
    [InlineData("{`label`:`A`,`type`:`text`,`formula`:`Left([B]`}", "no partner")]
    [InlineData("{`label`:`A`,`type`:`text`,`formula`:`[A]`}", "depends on itself")]
    [InlineData("{`label`:`A`,`type`:`multiuser`,`formula`:`[B]`}", "cannot be a formula")]
    [InlineData("{`label`:`A`,`type`:`text`,`formula`:`[_DBID_X]`}", "_DBID_T")]
    [InlineData("{`label`:`A`,`parent`:`U`}", "'U'")]
    [InlineData("{`label`:`A`,`parent`:`T`,`type`:`text`}", "cannot have 'type'")]
    [InlineData("{`label`:`A`,`lookup`:`B`,`through`:`B`}", "no reference field")]
    [InlineData("{`label`:`R`,`parent`:`T`},{`label`:`A`,`summary`:`MAX`,`from`:`T`,`through`:`R`,`of`:`B`}", "MAX of a field of type text")]
    [InlineData("{`label`:`A`,`type`:`text`,`renamedFrom`:`B`}", "two steps")]
    [InlineData("{`label`:`A` `type`:`text`}", "not JSON")]
    public void AFaultyFileIsRefusedWithItsLineAndCause(string field, string cause)
    {
        var error = Assert.Throws<FormatException>(
            () => App($"// One table.\n{{`name`:`T`,`fields`:[{{`label`:`B`,`type`:`text`}},\n{field},\n]}}"));

        Assert.StartsWith("Line 3: ", error.Message);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public async Task TheStoredSampleOfVersion1StillApplies()
    {
        var stored =
            QuickbaseAppDefinition.Load(Reference.Repository("tests", "Vendors.Sdk.Conventions.Tests", "Stored", "quickbase-app-1.json"));

        QuickbaseApplyResult app = await ApplyAsync(stored);

        Assert.Empty(await ChangesAsync(stored, app.AppId));
        Assert.Empty(await ChangesAsync(await PullAsync(app.AppId), app.AppId));
        Assert.Equal(app.TableIds["Orders"], (await FieldAsync(app.TableIds["Orders"], "Same client")).Properties.TargetTableId);
        Assert.Contains("version 1", Assert.Throws<FormatException>(() => QuickbaseAppDefinition.Parse("""{"version":2,"new":1}""")).Message);
    }

    [Fact]
    public async Task APlanOnlyReads()
    {
        string appId = (await ApplyAsync(App(Orders))).AppId;
        Sandbox.ClearRequests();

        Assert.Equal(3, (await ChangesAsync(App($"{Orders},{Lines}"), appId)).Length);

        Assert.All(Sandbox.Requests, request => Assert.Equal(HttpMethod.Get, request.Method));
    }

    [Fact]
    public async Task AStatedRenameKeepsTheDataAndOneNotStatedIsNotGuessed()
    {
        QuickbaseApplyResult app = await ApplyAsync(App($"{Orders},{Lines}"));
        await Client.Upsert(app.TableIds["Orders"]).Row(("Total", 5)).RunAsync(Ct);
        string formula = "{`name`:`Lines`,`fields`:[{`label`:`F`,`type`:`numeric`,`formula`:`Size(GetRecord(1, [_DBID_SALES]))`}]}";
        QuickbaseAppDefinition renamed = App(
            Orders.Replace("`Orders`", "`Sales`,`renamedFrom`:`Orders`").Replace("`Total`", "`Sum`,`renamedFrom`:`Total`") + $",{formula}");

        Assert.Equal(
            ["+ Add field 'Sum' of table 'Orders': numeric.", "- Delete field 'Total' of table 'Orders', with its values in 1 record."],
            await ChangesAsync(App($"{Orders.Replace("Total", "Sum")},{Lines}"), app.AppId));
        await ApplyAsync(renamed, app.AppId);

        Assert.Equal(5, (await Client.Query(app.TableIds["Orders"]).FirstOrDefaultAsync(Ct)).Get<int>("Sum"));
        Assert.Contains("[_DBID_ORDERS]", (await FieldAsync(app.TableIds["Lines"], "F")).Properties.Formula);
        Assert.All(await ChangesAsync(renamed, app.AppId), change => Assert.StartsWith("- ", change));
    }

    [Fact]
    public async Task NothingIsDeletedWithoutPruning()
    {
        string appId = (await ApplyAsync(App($"{Orders},{Lines},{{`name`:`Old`}}"))).AppId;
        QuickbaseAppDefinition less = App($"{Orders},{{`name`:`Lines`}}");

        await ApplyAsync(less, appId);
        Assert.Equal(3, (await ChangesAsync(less, appId)).Length);
        await ApplyAsync(less, appId, prune: true);

        Assert.Empty(await ChangesAsync(less, appId));
    }

    [Fact]
    public async Task AKeyThatMustStayDoesNotStopAPruneAndGoesOnceItsChildrenHave()
    {
        string appId = (await ApplyAsync(App($"{Orders.Replace("`fields`", "`key`:`Number`,`fields`")},{Lines}"))).AppId;
        QuickbaseAppDefinition less = App("{`name`:`Orders`}");

        await Assert.ThrowsAsync<PartialFailureException>(() => ApplyAsync(less, appId, prune: true));
        Assert.Equal("Orders", Assert.Single(Sandbox.GetApp(appId).Tables).Name);
        await ApplyAsync(less, appId, prune: true);

        Assert.Empty(await ChangesAsync(less, appId));
    }

    [Fact]
    public async Task APulledFormulaIsNotRewrittenForTextThatLooksLikeAnId()
    {
        QuickbaseApplyResult app = await ApplyAsync(App(Orders));
        await Client.Fields.Define(app.TableIds["Orders"], "Hint").Text().Formula("\"Quote #[Number]\"").RunAsync(Ct);

        Assert.Empty(await ChangesAsync(await PullAsync(app.AppId), app.AppId));
    }

    [Fact]
    public async Task TheOldHalfOfARenameIsNeverPruned()
    {
        QuickbaseApplyResult app = await ApplyAsync(App(Orders));
        QuickbaseAppDefinition merged = App("{`name`:`Orders`,`fields`:[{`label`:`Number`,`type`:`text`,`renamedFrom`:`Total`}]}");

        await Assert.ThrowsAsync<PartialFailureException>(() => ApplyAsync(merged, app.AppId, prune: true));

        Assert.Equal(7, (await FieldAsync(app.TableIds["Orders"], "Total")).Id);
    }

    [Fact]
    public async Task WhatTheApiCannotChangeIsToldAndTheRestIsDone()
    {
        string appId = (await ApplyAsync(App($"{Orders},{Lines}"))).AppId;
        const string More = "`type`:`date`},{`label`:`Next`,`type`:`date`,`formula`:`[Total]`},{`label`:`Note`,`type`:`text`}";
        QuickbaseAppDefinition wanted =
            App($"{Orders.Replace("`type`:`numeric`}", More).Replace("`fields`", "`key`:`Number`,`fields`")},{Lines}");

        var error = await Assert.ThrowsAsync<PartialFailureException>(() => ApplyAsync(wanted, appId));

        Assert.Equal(appId, error.GetResult<QuickbaseApplyResult>().AppId);
        Assert.Collection(
            await ChangesAsync(wanted, appId),
            change => Assert.StartsWith("! The field 'Number' of table 'Orders' should be the key", change),
            change => Assert.StartsWith("! The field 'Total' of table 'Orders' should be date, but is numeric", change),
            change => Assert.StartsWith("! The field 'Next' of table 'Orders' must wait", change));
    }

    [Fact]
    public async Task APlanThatIsAppliedTwiceDoublesNothingAndAStaleOneDoesNoMore()
    {
        QuickbaseApplyResult app = await ApplyAsync(App(Orders));
        QuickbaseAppPlan plan = await Client.Apps.PlanAsync(App($"{Orders},{Lines}"), app.AppId, null, Ct);

        await Client.Apps.ApplyAsync(plan, null, null, Ct);
        string lines = (await Client.Apps.ApplyAsync(plan, null, null, Ct)).TableIds["Lines"];
        await Client.Fields.Define(lines, "Added since").Text().RunAsync(Ct);

        Assert.Equal(1, await Client.Relationships.ListAsync(lines, null, Ct).CountAsync(Ct));
        await Assert.ThrowsAsync<VendorConflictException>(() => Client.Apps.ApplyAsync(plan, new() { Prune = true }, null, Ct));
    }

    [Fact]
    public async Task AnAppInUseIsNeitherDoubledNorTakenForANewOne()
    {
        QuickbaseApplyResult app = await ApplyAsync(App(Orders));
        await Client.Upsert(app.TableIds["Orders"]).Row(("Total", 5)).RunAsync(Ct);

        Assert.Contains(app.AppId, (await Assert.ThrowsAsync<ArgumentException>(() => ApplyAsync(App(Orders)))).Message);
    }

    [Fact]
    public async Task WhatAFileCannotHoldIsNotedAndSurvivesAPrune()
    {
        QuickbaseSandboxTable table = Sandbox.AddTable("Tasks");
        table.AddField("After", "predecessor");
        table.AddRelationship(Sandbox.AddApp("Other").AddTable("People"), 3);

        QuickbasePulledApp pulled = await Client.Apps.PullAsync(table.App.Id, null, Ct);

        Assert.Equal(3, pulled.Notes.Count(note => note.Contains("by hand")));
        Assert.Empty(await ChangesAsync(pulled.Definition, table.App.Id));
    }

    [Fact]
    public async Task TheSandboxRefusesWhatTheServiceDoes()
    {
        QuickbaseApplyResult app = await ApplyAsync(App($"{Orders},{Lines}"));
        (string orders, string lines) = (app.TableIds["Orders"], app.TableIds["Lines"]);
        await Client.Upsert(orders).Row(("Total", 5)).RunAsync(Ct);
        Func<Task>[] refused =
        [
            () => Client.Tables.Define(app.AppId, " orders ").RunAsync(Ct),
            () => Client.Fields.Define(orders, " TOTAL ").Text().RunAsync(Ct),
            () => Client.Fields.Define(orders, "F").Numeric().Formula("[Nope] + 1").RunAsync(Ct),
            () => Client.Fields.Define(orders, "F").Numeric().Formula("[Total] +").RunAsync(Ct),
            () => Client.Fields.UpdateAsync(orders, "Total", new() { Properties = new() { Formula = "1" } }, null, Ct),
            () => Client.Fields.UpdateAsync(orders, "Number", new() { Required = true }, null, Ct),
            () => Client.Relationships.Define(lines, orders).Summary("S", SummaryFunction.Max, "No").RunAsync(Ct),
            () => Client.Relationships.Define(lines, orders).Lookup("Lines").RunAsync(Ct),
        ];

        foreach (Func<Task> call in refused)
        {
            await Assert.ThrowsAsync<VendorValidationException>(call);
        }

        await Client.Fields.Define(orders, "Twice").Numeric().Formula("[total] * 2").RunAsync(Ct);
        await Client.Fields.UpdateAsync(orders, "Total", new() { Label = "Sum" }, null, Ct);
        Relationship second = await Client.Relationships.Define(lines, orders).ReferenceLabel("Return").Lookup("Sum").RunAsync(Ct);
        Assert.Equal(("[Sum] * 2", "Return - Sum"), ((await FieldAsync(orders, "Twice")).Properties.Formula, second.LookupFields[0].Label));
        Assert.Equal(("dblink", 9), ((await FieldAsync(orders, "Lines")).Type.Value, (await FieldAsync(orders, "Add Record")).Id));
    }

    [Fact]
    public async Task TheRunLogWritesToItsOwnDefinitionWithOneTextFieldAndOtherWords()
    {
        string runs = (await ApplyAsync(QuickbaseRunLog.Definition)).TableIds["Runs"];
        long output = (await FieldAsync(runs, "Output")).Id;
        QuickbaseRunLog shared = Client.RunLog(runs).WithFields(new() { Error = output }).WithStatuses(new() { Failed = "Error" });

        Assert.Null((await Client.RunLog(runs).RunAsync((_, _) => Task.CompletedTask, Ct)).LogFailure);
        await Assert.ThrowsAsync<TimeoutException>(() => shared.RunAsync(
            (logger, _) =>
            {
                logger.Log(Microsoft.Extensions.Logging.LogLevel.Warning, default, "so far", null, (text, _) => text);
                throw new TimeoutException("then this");
            },
            Ct));

        QuickbaseRecord[] rows = await Client.Query(runs).StreamAsync(Ct).ToArrayAsync(Ct);
        Assert.Equal(["Succeeded", "Error"], rows.Select(row => row.Get<string>("Status")));
        Assert.Matches("(?s)so far.*TimeoutException: then this", rows[1].Get<string>("Output"));
    }
}
