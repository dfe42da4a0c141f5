using GroundMotion.Geometry;

namespace GroundMotion.Cli;

/// <summary>
/// The scenarios to predict. Without a file, the flags give one scenario. With a file, each row is a scenario, and the
/// flags give the values that it lacks. If the rows are sites, a rupture gives the earthquake and the distances.
/// </summary>
internal sealed class ScenarioSource : IDisposable
{
    private const Input FromRupture = RuptureSites.Inputs;

    private readonly Scenario _flags;
    private readonly string? _path;
    private readonly ScenarioFile? _file;
    private readonly int[] _keptColumns = [];
    private readonly IReadOnlyList<string> _ruptureNotices = [];

    /// <summary>Opens the files, and reads the header of the rows.</summary>
    /// <param name="flags">The scenario that the flags give.</param>
    /// <param name="path">The file of scenarios or of sites, if there is one.</param>
    /// <param name="rupturePath">The rupture's file, if there is one.</param>
    /// <param name="keep">The names of the columns to carry through, or <c>all</c>.</param>
    public ScenarioSource(Scenario flags, string? path, string? rupturePath, string[] keep)
    {
        _flags = flags;
        _path = path;
        if (path is null)
        {
            if (keep.Length > 0)
                throw new UsageException("--keep names columns of a file, so it needs --input.");
            return;
        }

        if (rupturePath is not null)
        {
            _flags = flags with { Rake = null };
            ScenarioOptions.RefuseBesideRupture(_flags.KnownInputs & FromRupture);
            Rupture = RuptureFile.Read(rupturePath, out _ruptureNotices);
            if (flags.Rake is { } rake)
            {
                Rupture = WithRake(Rupture, rake);
                string notice = Invariant($"{rupturePath} has no rake, so the flag's {rake} degrees is used");
                _ruptureNotices = [.. _ruptureNotices, notice];
            }
        }

        _file = OpenFile();
        _keptColumns = _file.Into(file => FindColumns(file, keep));
    }

    public Rupture? Rupture { get; }

    public bool IsFile => _file is not null;

    /// <summary>The names of the columns that are carried through.</summary>
    public IEnumerable<string> KeptColumns => _keptColumns.Select(column => _file!.Columns[column]);

    public double Progress => _file?.Progress ?? 1;

    /// <summary>The inputs that have a column in the file.</summary>
    private Input InFile => _file?.Inputs ?? Input.None;

    /// <summary>What to tell the user about the files. There may be more once the rows have been read.</summary>
    /// <param name="used">The inputs that the models use.</param>
    public List<string> Notices(Input used)
    {
        List<string> notices = [.. _ruptureNotices, .. _file?.NoticesFor(used) ?? []];
        foreach (Input input in (InFile & _flags.KnownInputs).Each())
        {
            string flag = ScenarioOptions.FlagName(input);
            notices.Add($"{_path} has a column for {input.ColumnName()}, so {flag} is used only where it is empty");
        }

        return notices;
    }

    /// <inheritdoc cref="ScenarioFile.RefusalOf"/>
    public string? RefusalOf(IGmpe model) => _file?.RefusalOf(model);

    public IEnumerable<ScenarioRow> Read()
    {
        if (_file is null)
            return [new ScenarioRow(id: "1", row: 1, _flags, cells: [])];

        // An empty cell is read as false and cannot be recognised later, so flags do not fill a true-or-false column.
        Input trueOrFalseColumns = InFile & InputText.Flags;
        Input fromFlags = _flags.KnownInputs & ~trueOrFalseColumns;
        Input[] defaults = [.. fromFlags.Each()];

        IEnumerable<ScenarioRow> rows = _file.Read(_keptColumns);
        if (defaults.Length == 0)
            return rows;
        return rows.Select(row => Complete(row, defaults));
    }

    /// <summary>A scenario that has every input which any row can have. Its values mean nothing.</summary>
    public Scenario FullestScenario()
    {
        // Every input can be 1.
        Scenario scenario = _flags;
        foreach (Input input in InFile.Each())
            scenario = scenario.With(input, 1);
        if (Rupture is null)
            return scenario;

        GeoPoint anySite = Rupture.Planes[0].TopLeft;
        return new RuptureSites(Rupture).Apply(scenario, anySite);
    }

    /// <summary>An error in a row, with its place if it has one.</summary>
    public InvalidDataException Error(ScenarioRow row, string problem) =>
        new(IsFile ? $"{_path}: {row.Place}: {problem}" : problem);

    /// <summary>The error for inputs that a model needs and a row lacks. It says where to give them.</summary>
    public InvalidDataException Missing(ScenarioRow row, IGmpe model, Input missing) =>
        new(DescribeMissing(row, model, missing));

    public InvalidDataException Empty() => new($"{_path}: there are no rows under the header.");

    public void Dispose() => _file?.Dispose();

    /// <summary>Many published ruptures have no rake, so a flag may give it. It never overrules the file.</summary>
    private static Rupture WithRake(Rupture rupture, double rake)
    {
        if (rupture.Rake is not null)
            throw new UsageException("The rupture gives the rake, so leave out --rake and --mechanism.");
        return new Rupture(rupture.Magnitude, rake, rupture.Planes, rupture.Hypocenter);
    }

    private static int[] FindColumns(ScenarioFile file, string[] names)
    {
        if (!Selection.IsAll(names))
            return [.. names.Select(file.IndexOf).Distinct()];

        // The results have the id already.
        IReadOnlyList<string> header = file.Columns;
        return [.. Enumerable.Range(0, header.Count).Where(column => !ScenarioFile.IsId(header[column]))];
    }

    private ScenarioFile OpenFile() =>
        Rupture is null ? ScenarioFile.Open(_path!) : ScenarioFile.OpenSites(_path!, Rupture);

    /// <summary>Fills a row's gaps from the flags.</summary>
    private ScenarioRow Complete(ScenarioRow row, Input[] defaults)
    {
        Scenario scenario = row.Scenario;
        Input unknown = ~scenario.KnownInputs;
        foreach (Input input in defaults)
        {
            if (unknown.HasFlag(input))
                scenario = scenario.With(input, _flags[input]);
        }

        Input emptyCells = InFile & unknown & ~InputText.Flags;
        return row with { Scenario = scenario, Fallbacks = emptyCells & _flags.KnownInputs };
    }

    private string DescribeMissing(ScenarioRow row, IGmpe model, Input missing)
    {
        if (!IsFile)
            return ScenarioOptions.Needs(model, row.Scenario, missing);

        string id = model.Info.Id;
        string columns = missing.ColumnNames();
        if (Rupture is not null && (missing & FromRupture) != Input.None)
        {
            return $"{id} needs {columns}, and the rupture file lacks the rake or the hypocentre for that. "
                + "Add it there, or use --estimate.";
        }

        string flags = ScenarioOptions.FlagNames(missing);
        string advice = ScenarioOptions.Advice(model, row.Scenario, missing);
        Input emptyCells = missing & InFile;
        if (emptyCells == Input.None)
        {
            return $"{_path}: {id} needs {columns}, and the file has no such column. "
                + $"Add it, or give one value for all rows with {flags}.{advice}";
        }

        string entries = row.MappedPlace is null ? "rows" : "sites";
        string gaps = DescribeGaps(emptyCells.Each().First(), entries);
        return $"{_path}: {row.Place}, {columns}: {id} needs a value here{gaps}. "
            + $"Fill it in, or give a fallback for all {entries} that lack it with {flags}.{advice}";
    }

    /// <summary>
    /// Reads the file again, to say how many rows lack an input. The text is empty if a row cannot be read.
    /// </summary>
    private string DescribeGaps(Input input, string entries)
    {
        try
        {
            using ScenarioFile file = OpenFile();
            int rows = 0;
            int gaps = 0;
            foreach (ScenarioRow row in file.ReadRows())
            {
                rows++;
                if (row.Scenario[input] is null)
                    gaps++;
            }

            return Invariant($", and {gaps} of the {rows} {entries} have no {input.ColumnName()}");
        }
        catch (InvalidDataException)
        {
            return "";
        }
    }
}
