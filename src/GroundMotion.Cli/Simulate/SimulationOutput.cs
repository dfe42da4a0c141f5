using GroundMotion.Records;
using GroundMotion.Simulation;

namespace GroundMotion.Cli;

/// <summary>Gathers a simulation's results, and writes the records, the summary, the sites and the plots.</summary>
internal sealed class SimulationOutput(
    SimulationPlan plan,
    SiteModels siteModels,
    IntensityMeasure[] askedMeasures,
    Func<string, string> pathOf,
    Terminal terminal
)
{
    private const int MostPrintedSites = 20;

    private readonly Dictionary<(Site Site, IntensityMeasure Measure), double> _values = [];
    private readonly Dictionary<Site, Row> _siteColumns = [];
    private readonly List<string> _notices = [];
    private readonly List<Site> _cutShort = [];
    private readonly RowList _summary = new();
    private readonly FileNames _fileNames = new();
    private readonly SeismogramFigure _seismograms = new();

    /// <summary>The measures asked for, and the peaks that the plots need.</summary>
    public IntensityMeasure[] Measures { get; } = [.. askedMeasures.Union(PeakFigures.Measures)];

    /// <summary>Where to write a file of the output folder.</summary>
    public string PathOf(string name) => pathOf(name);

    public void Notice(string text) => _notices.Add(text);

    /// <summary>Adds a notice that the stochastic method's step is too long for its spectrum.</summary>
    public void NoticeCoarseStep(double timeStep)
    {
        double nyquistHz = 0.5 / timeStep;
        Notice(
            Invariant($"the spectrum is still strong at {nyquistHz:G3} Hz, the highest that the step holds, ")
                + "so PGA and short periods are too low; lower dt_s"
        );
    }

    public void NoticeCutShort(Site site) => _cutShort.Add(site);

    /// <summary>
    /// The notices of the models and of the run, and then one notice for all sites whose record ends too early.
    /// </summary>
    public List<string> Notices()
    {
        List<string> notices = [.. siteModels.Notices, .. _notices];
        if (_cutShort.Count > 0)
        {
            string first = _cutShort.Count == 1 ? _cutShort[0].Name : $"{_cutShort[0].Name} is the first";
            notices.Add(
                $"the motion is still strong at its end at {Display.Count(_cutShort.Count, "site")} ({first}), "
                    + "so a larger peak may come later; lengthen the duration"
            );
        }

        return notices;
    }

    /// <summary>Adds columns to a site's row of sites.csv.</summary>
    public void AddSiteColumns(Site site, Row columns) => _siteColumns[site] = columns;

    /// <summary>Adds the values of a stochastic ensemble to the summary.</summary>
    public void AddValues(IEnumerable<EnsembleValue> values)
    {
        foreach (EnsembleValue value in values)
        {
            Row scatter = new() { { "se_ln", value.LnStandardError }, { "sd_ln", value.LnStandardDeviation } };
            AddValue(value.Site, value.Measure, value.GeometricMean, scatter);
        }
    }

    /// <summary>Adds the values of a layered or broadband motion to the summary.</summary>
    public void AddValues(IEnumerable<MotionValue> values)
    {
        foreach (MotionValue value in values)
        {
            Row components = new() { { "north", value.North }, { "east", value.East } };
            if (value.Up is { } up)
                components.Add("up", up);
            AddValue(value.Site, value.Measure, value.GeometricMean, components);
        }
    }

    /// <summary>Writes a site's components as one record, whose name is the site's with a suffix.</summary>
    public void AddRecord(Site site, Accelerogram[] components, string suffix = "")
    {
        terminal.Cancellation.ThrowIfCancellationRequested();
        string fileName = _fileNames.Unique(site.Name + suffix) + ".csv";
        RecordFile.WriteCsv(PathOf(Path.Combine("records", fileName)), components);
        _seismograms.Offer(site, components);
    }

    /// <summary>Writes the files that need all the sites.</summary>
    public void Finish()
    {
        OutputFile.WriteCsv(PathOf("summary.csv"), _summary.Columns, _summary.WriteTo);

        var sites = new RowList();
        sites.AddRange(plan.Sites.Select(SiteRow));
        OutputFile.WriteCsv(PathOf("sites.csv"), sites.Columns, sites.WriteTo);

        if (_seismograms.Figure is { } seismograms)
            Save(seismograms, "seismograms.svg");
        var peaks = new PeakFigures(plan.Sites, _values);
        Save(peaks.Maps(plan.Earthquake), "map.svg");
        Save(peaks.AgainstDistance(siteModels), "distance.svg");
        terminal.Cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Prints the first sites' peaks.</summary>
    public void PrintPeaks(Stream stream)
    {
        IEnumerable<string> modelColumns = siteModels.Models.Select(model => model.Info.Id + "_pga_g");
        string[] columns = ["site", "rjb_km", "pga_g", "pgv_cm_s", .. modelColumns];
        using var table = new AlignedTableWriter(stream, columns);
        foreach (Site site in plan.Sites.Take(MostPrintedSites))
        {
            table.Text(site.Name);
            table.Number(siteModels.ScenarioAt(site).Rjb);
            table.Number(_values[(site, IntensityMeasure.Pga)]);
            table.Number(_values[(site, IntensityMeasure.Pgv)]);
            foreach (IGmpe model in siteModels.Models)
                table.Number(siteModels.Median(model, site, IntensityMeasure.Pga));
            table.EndRow();
        }

        int unprinted = plan.Sites.Count - MostPrintedSites;
        if (unprinted > 0)
        {
            var blanks = new double?[columns.Length - 1];
            table.Text(Invariant($"{unprinted} more")).Numbers(blanks).EndRow();
        }

        table.Finish();
    }

    private void Save(Figure figure, string name) => terminal.TryToPlot(name, () => figure.Save(PathOf(name)));

    /// <summary>Keeps a site's horizontal value of one measure, and gives it a row if it was asked for.</summary>
    private void AddValue(Site site, IntensityMeasure measure, double value, Row details)
    {
        _values[(site, measure)] = value;
        if (!askedMeasures.Contains(measure))
            return;

        Row row = new()
        {
            { "site", site.Name },
            { "im", measure.ToString() },
            { "unit", measure.Unit.Symbol() },
            { "value", value },
        };
        row.AddRange(details);
        foreach (IGmpe model in siteModels.Models)
            row.Add(model.Info.Id + "_median", siteModels.Median(model, site, measure));
        _summary.AddRange([row]);
    }

    private Row SiteRow(Site site)
    {
        Scenario scenario = siteModels.ScenarioAt(site);
        Row row = new()
        {
            { "site", site.Name },
            { "north_km", site.NorthKm },
            { "east_km", site.EastKm },
            { "lon", site.Position?.Longitude },
            { "lat", site.Position?.Latitude },
            { "rjb", scenario.Rjb },
            { "rrup", scenario.Rrup },
        };
        if (_siteColumns.TryGetValue(site, out Row? more))
            row.AddRange(more);
        return row;
    }
}
