namespace Vendors.Sdk.Mirror;

/// <summary>Gathers the counts, problems and notes of one run, from tables that work side by side.</summary>
internal sealed class RunReport(IProgress<MirrorProgress>? progress)
{
    private readonly Lock _lock = new();
    private readonly List<MirrorProblem> _problems = [];
    private readonly List<string> _notes = [];
    private long _rows;
    private long _files;

    public IReadOnlyList<MirrorProblem> Problems => _problems;

    public IReadOnlyList<string> Notes => _notes;

    public long RowCount => _rows;

    public long FileCount => _files;

    public void Advance(string table, long rows = 0, long files = 0)
    {
        lock (_lock)
        {
            _rows += rows;
            _files += files;
            progress?.Report(new MirrorProgress { Table = table, RowCount = _rows, FileCount = _files });
        }
    }

    public void Add(MirrorProblem problem)
    {
        lock (_lock)
        {
            _problems.Add(problem);
        }
    }

    public void Note(string note)
    {
        lock (_lock)
        {
            if (!_notes.Contains(note))
            {
                _notes.Add(note);
            }
        }
    }
}
