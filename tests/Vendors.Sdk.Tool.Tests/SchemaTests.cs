using Microsoft.CodeAnalysis;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Tool.Tests;

public class SchemaTests : Bench
{
    private static readonly string[] Labels =
        ["2023", "class", "Größe", "% Done", "Due date", "Due-Date", "Fields", "To String", "Row Id", "<b> & \"c\"", "?", "名前"];

    [Theory]
    [InlineData("quickbase", "Field2023 Class Größe PercentDone DueDate DueDate2 Fields2")]
    [InlineData("teamdesk", "Column2023 Class Größe PercentDone DueDate DueDate2 Fields2")]
    public async Task AwkwardLabelsGiveRecordsThatCompile(string vendor, string members)
    {
        foreach (string name in (string[])["class", "Date Only", "2023", "Fields"])
        {
            var (table, twin) = (Things.App.AddTable(name), TeamDesk.AddTable(name));
            Array.ForEach(Labels, label => table.AddField(label));
            Array.ForEach(Labels, label => twin.AddColumn(label));
        }

        Things.AddField("Scan", "file");
        Things.AddField("Team", "multiuser");
        Thing.AddColumn("Scan", "Attachment");
        string[] app = vendor == "quickbase" ? [Things.App.Id] : [];
        (await RunAsync([vendor, "schema", .. app, "-o", PathOf("Tables.cs"), "--namespace", "Acme"])).Succeeded();

        Compilation output = GeneratedCode.Compile(File.ReadAllText(PathOf("Tables.cs")));
        Assert.Subset(output.GetTypeByMetadataName("Acme.DateOnly2").MemberNames.ToHashSet(), members.Split(' ').ToHashSet());
    }

    [Fact]
    public async Task MergeKeepsRenamedAliasesAndReportsTheRest()
    {
        string path = PathOf("quickbase.json");
        File.WriteAllText(
            path,
            $$"""{ "tables": { "stuff": { "id": "{{Things.Id}}", "fields": { "due": 7, "notes": 99 } }, "old": { "id": "bqgone123" } } }""");

        Assert.Contains("--merge", (await RunAsync("quickbase", "schema", Things.App.Id, "-o", path)).Error);
        Run run = (await RunAsync("quickbase", "schema", Things.App.Id, "-o", path, "--merge")).Succeeded();

        var fields = QuickbaseSchema.Load(path).Tables["stuff"].Fields;
        Assert.Equal((7, 8, 16, false), (fields["due"].Id, fields["due2"].Id, fields["notes2"].Id, fields.ContainsKey("notes")));
        Assert.All(
            ["Added field stuff.name (6).", "Removed field stuff.notes (99).", "Added table copies", "Removed table old"],
            change => Assert.Contains(change, run.Error));
    }

    [Fact]
    public async Task TeamDeskMergesAFileThatNamesItsColumns()
    {
        File.WriteAllText(PathOf("td.json"), """{ "tables": { "stuff": { "id": "Thing", "columns": { "price": "Amount" } } } }""");

        Run run = (await RunAsync("teamdesk", "schema", "--merge", PathOf("td.json"))).Succeeded();

        Assert.Equal(Thing.Columns.Single(column => column.Name == "Amount").Alias, TeamDeskSchema.Parse(
            run.Output).Tables["stuff"].Columns["price"].Id);
        Assert.DoesNotContain("Removed", run.Error);
    }
}
