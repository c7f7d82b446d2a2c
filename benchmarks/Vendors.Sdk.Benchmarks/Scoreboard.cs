using System.Text;

namespace Vendors.Sdk.Benchmarks;

/// <summary>Each figure beside its target, as the Markdown table of docs/performance.md.</summary>
internal sealed class Scoreboard
{
    private readonly StringBuilder _table = new("\n| Work | Measured | Target | Result |\n|---|---|---|---|\n");

    public void Add(string work, string measured, string target, bool met) => Row(work, measured, target, met ? "met" : "**missed**");

    /// <summary>A figure that has no target.</summary>
    public void Note(string work, string measured) => Row(work, measured, "", "");

    public override string ToString() => _table.ToString();

    private void Row(params string[] cells) => _table.Append("| ").AppendJoin(" | ", cells).Append(" |\n");
}
