namespace GroundMotion.Cli;

/// <summary>The scenarios to predict: that of the flags, or a file's rows with the flags filling their gaps.</summary>
internal sealed class ScenarioSource : IDisposable
{
    private readonly Scenario _flags;
    private readonly string? _path;
    private readonly ScenarioFile? _file;
    private readonly int[] _keep = [];

    public ScenarioSource(Scenario flags, string? path, string[] keep)
    {
        (_flags, _path) = (flags, path);
        if (path is null)
        {
            if (keep.Length > 0)
                throw new UsageException("--keep names columns of a file, so it needs --input.");
            return;
        }

        _file = ScenarioFile.Open(path);
        _keep = _file.Into(int[] (file) => Selection.IsAll(keep)
            ? [.. file.Columns.Index().Where(column => !ScenarioFile.IsId(column.Item)).Select(column => column.Index)]
            : [.. keep.Select(file.IndexOf).Distinct()]);
    }

    public bool IsFile => _file is not null;

    /// <summary>The names of the columns that are carried through.</summary>
    public IEnumerable<string> KeptColumns => _keep.Select(column => _file!.Columns[column]);

    public IEnumerable<string> Notices => _file is null ? [] : _file.Notices.Concat(
        (_file.Inputs & _flags.Values.Given).Each().Select(input => $"{_path} has a column for {input.ColumnName()}, so {ScenarioOptions.FlagName(input)} is used only where it is empty"));

    public double Progress => _file?.Progress ?? 1;

    public IEnumerable<ScenarioRow> Read()
    {
        if (_file is null)
            return [new("1", 1, _flags, [])];

        // An empty cell and a false one read alike, so a true-or-false column is left as it is.
        Input[] defaults = [.. (_flags.Values.Given & ~(_file.Inputs & InputRules.Flags)).Each()];
        return _file.Read(_keep).Select(row => defaults.Length == 0 ? row : row with { Scenario = defaults.Aggregate(row.Scenario, Fill) });

        Scenario Fill(Scenario scenario, Input input) => scenario.Values.Given.HasFlag(input) ? scenario : scenario.With(input, _flags[input]);
    }

    /// <summary>An error in a row, with its place if it has one.</summary>
    public InvalidDataException Error(ScenarioRow row, string problem) => new(_file is null ? problem : Invariant($"{_path}: row {row.Row}: {problem}"));

    public InvalidDataException Missing(ScenarioRow row, ModelInfo model, Input missing)
    {
        string flags = string.Join(", ", missing.Each().Select(ScenarioOptions.FlagName)), columns = string.Join(", ", missing.Each().Select(InputNames.ColumnName));
        string mechanism = missing.HasFlag(Input.Rake) ? " A mechanism can stand for the rake." : "";
        return _file is null ? new($"{model.Id} needs {flags}.{mechanism}")
            : (missing & _file.Inputs) == Input.None ? new($"{_path}: {model.Id} needs {columns}, and the file has no such column. Add it, or give one value for all rows with {flags}.{mechanism}")
            : new(Invariant($"{_path}: row {row.Row}, {columns}: {model.Id} needs a value here. Fill it in, or give one for all rows that lack it with {flags}.{mechanism}"));
    }

    public InvalidDataException Empty() => new($"{_path}: there are no rows under the header.");

    public void Dispose() => _file?.Dispose();
}
