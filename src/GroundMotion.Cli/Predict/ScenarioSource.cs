using GroundMotion.Geometry;

namespace GroundMotion.Cli;

/// <summary>The scenarios to predict: that of the flags, or a file's rows with the flags filling their gaps. A rupture gives a list of sites its earthquake and distances.</summary>
internal sealed class ScenarioSource : IDisposable
{
    private const Input FromRupture = (InputText.Source | InputText.Distances) & ~Input.IsAftershock;

    private readonly Scenario _flags;
    private readonly string? _path;
    private readonly ScenarioFile? _file;
    private readonly int[] _keep = [];

    public ScenarioSource(Scenario flags, string? path, string? rupturePath, string[] keep)
    {
        (_flags, _path) = (flags, path);
        if (path is null)
        {
            if (keep.Length > 0)
                throw new UsageException("--keep names columns of a file, so it needs --input.");
            return;
        }

        if (rupturePath is not null && (flags.KnownInputs & FromRupture) is not Input.None and var doubled)
        {
            throw new UsageException(
                $"The rupture gives the earthquake and the distances, so leave out {string.Join(", ", doubled.Each().Select(ScenarioOptions.FlagName))}."
            );
        }

        Rupture = rupturePath is null ? null : RuptureFile.Read(rupturePath);
        _file = Open(path);
        _keep = _file.Into(
            int[] (file) =>
                Selection.IsAll(keep)
                    ?
                    [
                        .. file
                            .Columns.Index()
                            .Where(column => !ScenarioFile.IsId(column.Item))
                            .Select(column => column.Index),
                    ]
                    : [.. keep.Select(file.IndexOf).Distinct()]
        );
    }

    public Rupture? Rupture { get; }

    public bool IsFile => _file is not null;

    /// <summary>The names of the columns that are carried through.</summary>
    public IEnumerable<string> KeptColumns => _keep.Select(column => _file!.Columns[column]);

    public IEnumerable<string> Notices =>
        _file is null
            ? []
            : _file
                .Notices.Concat(
                    (_file.Inputs & _flags.KnownInputs)
                        .Each()
                        .Select(input =>
                            $"{_path} has a column for {input.ColumnName()}, so {ScenarioOptions.FlagName(input)} is used only where it is empty"
                        )
                )
                .Concat(
                    (Rupture is null ? Input.None : _file.Inputs & FromRupture)
                        .Each()
                        .Select(input =>
                            $"{_path}: the column for {input.ColumnName()} is not used, since the rupture gives it"
                        )
                )
                .Concat(
                    Rupture?.Hypocenter is { } focus && Rupture.ScenarioAt(focus).Rjb is > 5 and var off
                        ?
                        [
                            Invariant(
                                $"the epicentre lies {off:F0} km off the rupture's outline; check it, if a model takes Repi or Rhypo"
                            ),
                        ]
                        : []
                );

    public double Progress => _file?.Progress ?? 1;

    public IEnumerable<ScenarioRow> Read()
    {
        if (_file is null)
            return [new("1", 1, _flags, [])];

        // An empty cell and a false one read alike, so a true-or-false column is left as it is.
        Input[] defaults = [.. (_flags.KnownInputs & ~(_file.Inputs & InputText.Flags)).Each()];
        return _file.Read(_keep).Select(row => defaults.Length == 0 && Rupture is null ? row : Complete(row));

        ScenarioRow Complete(ScenarioRow row)
        {
            Scenario values = row.Scenario;
            Input fallbacks = _flags.KnownInputs & _file.Inputs & ~values.KnownInputs & ~InputText.Flags;
            foreach (Input input in defaults)
                values = values.With(input, values.KnownInputs.HasFlag(input) ? values[input] : _flags[input]);
            if (Rupture?.ScenarioAt(row.Position!.Value) is { } earthquake)
            {
                foreach (Input input in FromRupture.Each())
                    values = values.With(input, earthquake[input]);
            }

            return row with
            {
                Scenario = values,
                Fallbacks = fallbacks,
            };
        }
    }

    /// <summary>An error in a row, with its place if it has one.</summary>
    public InvalidDataException Error(ScenarioRow row, string problem) =>
        new(_file is null ? problem : Invariant($"{_path}: row {row.Row}: {problem}"));

    public InvalidDataException Missing(ScenarioRow row, IGmpe model, Input missing)
    {
        string flags = string.Join(", ", missing.Each().Select(ScenarioOptions.FlagName)),
            columns = string.Join(", ", missing.Each().Select(InputNames.ColumnName));
        string advice = ScenarioOptions.Advice(model, row.Scenario, missing);
        if (_path is null || _file is null)
            return new(ScenarioOptions.Needs(model, row.Scenario, missing));
        if (Rupture is not null && (missing & FromRupture) != Input.None)
        {
            return new(
                $"{model.Info.Id} needs {columns}, and the rupture file lacks the rake or the hypocentre for that. Add it there, or use --estimate."
            );
        }

        if ((missing & _file.Inputs) == Input.None)
        {
            return new(
                $"{_path}: {model.Info.Id} needs {columns}, and the file has no such column. Add it, or give one value for all rows with {flags}.{advice}"
            );
        }

        return new(
            Invariant(
                $"{_path}: row {row.Row}, {columns}: {model.Info.Id} needs a value here{Gaps(_path, (missing & _file.Inputs).Each().First())}. Fill it in, or give a fallback for all rows that lack it with {flags}.{advice}"
            )
        );
    }

    public InvalidDataException Empty() => new($"{_path}: there are no rows under the header.");

    public void Dispose() => _file?.Dispose();

    private ScenarioFile Open(string path) => Rupture is null ? ScenarioFile.Open(path) : ScenarioFile.OpenSites(path);

    /// <summary>How many of the file's rows lack an input, if it can be read again to the end.</summary>
    private string Gaps(string path, Input input)
    {
        try
        {
            using ScenarioFile file = Open(path);
            (int gaps, int rows) = file.ReadRows()
                .Aggregate((Gaps: 0, Rows: 0), (sum, row) =>
                    (sum.Gaps + (row.Scenario[input] is null ? 1 : 0), sum.Rows + 1)
                );
            return Invariant($", and {gaps} of the {rows} rows have no {input.ColumnName()}");
        }
        catch (InvalidDataException)
        {
            return "";
        }
    }
}
