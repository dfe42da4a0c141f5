using System.CommandLine;
using GroundMotion.Geometry;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion predict</c></summary>
internal sealed class PredictCommand()
    : ToolCommand(
        "predict",
        "Predict ground motion for one scenario, a file of them, or a rupture and a list of sites.",
        "Units: PGA and SA in g, PGV in cm/s, PGD in cm; "
            + "sigma, tau and phi in natural-log units (for KG04-VH, in ratio units).\n"
            + "The columns of --input are named as the flags are. "
            + "With a file, a flag gives the value for rows that lack it.",
        "predict --model BA08,BA08-TR,OZ04 --im PGA,0.2,1 --mag 7.1 --mechanism strike-slip --rjb 11.3 --vs30 270 "
            + "--plot spectra.svg",
        "predict --model KG04-V,OZ04 --im PGA --input scenarios.xlsx --keep station --output results.csv",
        "predict --model all --im PGA --mag 7 --rjb 20 --vs30 400 --estimate",
        "predict --model KAAH15 --im PGA --rupture rupture.xml --sites stations.csv --vs30 400 "
            + "--output shaking.geojson --plot map.svg"
    )
{
    private readonly Option<string[]> _models = Selection.ModelOption(required: true);
    private readonly Option<string[]> _measures = Selection.MeasureOption("all: each model's tabulated measures");
    private readonly ScenarioOptions _scenario = new();
    private readonly Option<string?> _input = Flags.Text(
        "--input",
        "FILE",
        "A text or xlsx file with one scenario a row.",
        "-i"
    );
    private readonly Option<string?> _rupture = Flags.Text(
        "--rupture",
        "FILE",
        "A rupture in OpenQuake's XML or ShakeMap's JSON. It gives the earthquake and the distances to --sites."
    );
    private readonly Option<string?> _sites = Flags.Text(
        "--sites",
        "FILE",
        "A table with lon, lat (degrees) and vs30, a ShakeMap station list or an OpenQuake site model. "
            + "--vs30 is the fallback where a site has none."
    );
    private readonly EstimateFlags _estimate = new();
    private readonly Option<string[]> _keep = Flags.List(
        "--keep",
        "A,B",
        "Columns of the file to carry through to the results, or all."
    );
    private readonly Option<string?> _unit = Selection.UnitOption("The unit of PGA and SA. The default is g.");
    private readonly Option<string?> _plot = Flags.Text(
        "--plot",
        "FILE.svg",
        "Draw the response spectra with a ±sigma band, and the medians against distance; with --rupture, a map."
    );
    private readonly OutputOptions _output = new(offersGeoJson: true);

    protected override IEnumerable<Symbol> Symbols =>
        [
            _models,
            _measures,
            .. _scenario.Symbols,
            _input,
            _rupture,
            _sites,
            .. _estimate.Symbols,
            _keep,
            _unit,
            _plot,
            .. _output.Symbols,
        ];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string? rowsPath = RowsPath(parsed);
        string? rupturePath = parsed.GetValue(_rupture);
        string? outputPath = _output.Path(parsed);
        string? plotPath = parsed.GetValue(_plot);
        string[] modelIds = parsed.Items(_models);
        OutputOptions.RequireSafeToWrite(outputPath, [rowsPath, rupturePath, .. modelIds]);
        Figure.RequireSafeToWrite(plotPath, [rowsPath, rupturePath, outputPath, .. modelIds]);

        Unit unit = parsed.ChosenUnit(_unit) ?? Unit.G;
        IntensityMeasure[]? measures = Selection.Measures(parsed.Items(_measures));
        (IGmpe Model, Predictor Predictor)[] models = Selection.Prepare(modelIds, measures, terminal);
        using var source = new ScenarioSource(_scenario.Read(parsed), rowsPath, rupturePath, parsed.Items(_keep));
        IGmpe[] served = Array.ConvertAll(models, prepared => prepared.Model);
        Input used = served.AllInputs();
        List<string> earlyNotices = source.Notices(used);
        terminal.Notices(earlyNotices);

        EstimateOptions? estimates = _estimate.Read(parsed);
        bool takesAllModels = Selection.IsAll(modelIds);
        served = ServedModels.WithoutRefused(served, source.RefusalOf, takesAllModels, terminal);
        if (takesAllModels)
            served = ServedModels.Choose(served, source.FullestScenario(), estimates, terminal);
        models = Array.FindAll(models, prepared => served.Contains(prepared.Model));

        var run = new PredictionRun(models, source, unit, estimates) { AllowsGaps = takesAllModels };
        _output.Write(parsed, terminal, run.Columns, WriteResults, hasPositions: rupturePath is not null);
        terminal.Notices(source.Notices(used).Except(earlyNotices));
        terminal.Notices(run.Notices);

        // The plot is saved before the table is complete, so that a failure to save it leaves the output as it was.
        void WriteResults(TableWriter table)
        {
            // A bar and the results would overwrite each other on one terminal.
            bool resultsGoToTerminal = outputPath is null && terminal.OutputIsTerminal;
            bool showBar = source.IsFile && !resultsGoToTerminal;
            terminal.WithProgress("Predicting", progress => run.Write(table, progress), showBar);
            if (plotPath is not null)
                terminal.TryToPlot(plotPath, () => Draw(run, source.Rupture, terminal).Save(plotPath));
        }
    }

    private static Figure Draw(PredictionRun run, Rupture? rupture, Terminal terminal) =>
        rupture is null ? PredictionFigure.Draw(run, terminal) : RuptureFigure.Draw(run, rupture, terminal);

    /// <summary>The file of scenarios or of sites; null if the flags give the one scenario.</summary>
    private string? RowsPath(ParseResult parsed)
    {
        string? input = parsed.GetValue(_input);
        string? sites = parsed.GetValue(_sites);
        bool hasRupture = parsed.GetValue(_rupture) is not null;
        bool hasSites = sites is not null;
        bool hasOnlyOneOfPair = hasRupture != hasSites;
        bool hasTwoFilesOfRows = hasSites && input is not null;
        if (hasOnlyOneOfPair || hasTwoFilesOfRows)
            throw new UsageException("--rupture and --sites go together, in place of --input.");
        return input ?? sites;
    }
}
