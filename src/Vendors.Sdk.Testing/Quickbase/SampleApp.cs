namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>A small project tracker, the same every time, for samples and for trying things out.</summary>
internal static class SampleApp
{
    private static readonly string[] Names = ["Alpha", "Bridge survey", "O'Brien annex", "Café refit", "Depot roof", "Salem OR Bend"];
    private static readonly string[] Statuses = ["Planned", "Active", "Done"];
    private static readonly string[] Tags = ["Indoor", "Outdoor", "Permit"];
    private static readonly string[] Steps = ["Plan", "Build", "Inspect"];

    public static QuickbaseSandboxApp AddTo(QuickbaseSandbox sandbox)
    {
        QuickbaseSandboxApp app = sandbox.AddApp("Project Tracker", "bqw3ryzaa");
        app.Description = "Sample projects and their tasks.";
        app.Variables["rate"] = "125";

        QuickbaseSandboxTable projects = app.AddTable("Projects", "bqw3ryzab");
        projects.SingularNoun = "Project";
        projects.AddField("Name", id: 6, unique: true);
        projects.AddField("Budget", "currency", 7);
        projects.AddField("Status", "text-multiple-choice", 8, choices: Statuses);
        projects.AddField("Due", "date", 9);
        projects.AddField("% Done", "percent", 10);
        projects.AddField("Manager", "user", 11);
        projects.AddField("Tags", "multitext", 12, choices: Tags);
        projects.AddField("Notes", "text-multi-line", 13);
        projects.AddField("Brief", "file", 14);
        projects.AddReport("Active projects", "{8.EX.'Active'}", [3, 6, 7, 9], [9]);

        QuickbaseSandboxTable tasks = app.AddTable("Tasks", "bqw3ryzac");
        tasks.SingularNoun = "Task";
        tasks.AddField("Title", id: 6, required: true);
        tasks.AddField("Done", "checkbox", 7);
        tasks.AddField("Effort", "duration", 8);
        tasks.AddField("Started", "timestamp", 9);
        int project = tasks.AddRelationship(projects, 6).Id;

        for (int i = 0; i < Names.Length; i++)
        {
            long id = projects.Insert(
                (6, Names[i]),
                (7, 1250.50m * (i + 1)),
                (8, Statuses[i % 3]),
                (9, new DateOnly(2026, 3 + i, 4)),
                (10, i % 3 * 0.5m),
                (11, sandbox.Owner),
                (12, Tags[..(i % 3)]));
            for (int step = 0; step < Steps.Length; step++)
            {
                var started = new DateTimeOffset(2026, 2 + i, 1 + step, 9, 30, 0, TimeSpan.Zero);
                tasks.Insert(
                    (6, $"{Steps[step]} {Names[i]}"), (7, step <= i % 3), (8, TimeSpan.FromHours(step + 1)), (9, started), (project, id));
            }
        }

        projects.Update(
            1, (13, "Two floors.\nAccess from the yard."), (14, new QuickbaseSandboxFile("brief.txt", "Replace the windows."u8.ToArray())));
        return app;
    }
}
