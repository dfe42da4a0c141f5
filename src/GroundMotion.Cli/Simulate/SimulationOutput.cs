using GroundMotion.Records;
using GroundMotion.Simulation;

namespace GroundMotion.Cli;

/// <summary>The files that every simulation writes: records, the summary, the sites and the plots.</summary>
internal sealed class SimulationOutput
{
    private const int MostPrinted = 20;

    private readonly Earthquake _earthquake;
    private readonly IntensityMeasure[] _asked;
    private readonly IGmpe[] _models;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<Site, Scenario> _scenarios;
    private readonly Dictionary<(IGmpe Model, Site Site), Scenario> _estimated = [];
    private readonly Dictionary<Site, Row> _details = [];
    private readonly Dictionary<(Site Site, IntensityMeasure Measure), double> _peaks = [];
    private readonly Dictionary<object, string> _notices = [];
    private readonly List<Site> _cutShort = [];
    private readonly RowList _summary = new();
    private readonly FileNames _fileNames = new();
    private readonly SimulationFigures _figures = new();

    public SimulationOutput(
        Earthquake earthquake,
        IntensityMeasure[] measures,
        IGmpe[] models,
        double? vs30,
        Func<string, string> pathOf,
        CancellationToken cancellation
    )
    {
        (_earthquake, _asked, _models, PathOf, _cancellation) = (earthquake, measures, models, pathOf, cancellation);
        _scenarios = earthquake.Map.Sites.ToDictionary(
            site => site,
            site => earthquake.ScenarioAt(site) with { Vs30 = vs30 }
        );
        foreach (
            (IGmpe model, (Site site, Scenario scenario)) in models.SelectMany(
                _ => _scenarios,
                (model, site) => (model, site)
            )
        )
        {
            EstimatedScenario estimated = model.Estimate(scenario);
            _estimated[(model, site)] = estimated.Scenario;
            foreach (Notice notice in estimated.Notices.Concat(model.Check(estimated.Scenario)))
                _notices.TryAdd((model, notice.Kind, notice.Input), $"{model.Info.Id} at {site.Name}: {notice}");
        }
    }

    /// <summary>The measures asked for, and the peaks that the plots need.</summary>
    public IntensityMeasure[] Measures => [.. _asked.Union([IntensityMeasure.Pga, IntensityMeasure.Pgv])];

    public Func<string, string> PathOf { get; }

    /// <summary>The damping of the spectra. Models are set beside them only at 5%.</summary>
    public double Damping { get; set; } = 0.05;

    public IEnumerable<string> Notices =>
        _cutShort is []
            ? _notices.Values
            : _notices.Values.Append(
                Invariant(
                    $"the motion is still strong at its end at {_cutShort.Count} sites ({_cutShort[0].Name} is the first), so a larger peak may come later; lengthen the duration"
                )
            );

    public void CheckStep(StochasticModel model)
    {
        if (model.IsCoarse)
        {
            Notice(
                Invariant(
                    $"the spectrum is still strong at {0.5 / model.TimeStep:G3} Hz, the highest that the step holds, so PGA and short periods are too low; lower dt_s"
                )
            );
        }
    }

    public void CutShort(Site site, bool isSo) => _cutShort.AddRange(isSo ? [site] : []);

    public void Notice(string text) => _notices.TryAdd(text, text);

    /// <summary>Adds columns to a site's row.</summary>
    public void Describe(Site site, Row details) => _details[site] = details;

    /// <summary>Adds a site's horizontal value of one measure, with any further columns.</summary>
    public void Add(Site site, IntensityMeasure measure, double value, Row more)
    {
        _peaks[(site, measure)] = value;
        Row row = new()
        {
            { "site", site.Name },
            { "im", measure.ToString() },
            { "unit", measure.Unit.Symbol() },
            { "value", value },
        };
        row.AddRange(more);
        foreach (IGmpe model in _models)
            row.Add(model.Info.Id + "_median", Median(model, site, measure));
        _summary.AddRange(_asked.Contains(measure) ? [row] : []);
    }

    /// <summary>Writes and measures a site's north, east and any vertical motion. Peak velocities that are known exactly replace the integrated ones.</summary>
    public void AddMotion(Site site, Accelerogram[] components, List<double>? peakVelocities = null)
    {
        Record(site, "", components);
        foreach (IntensityMeasure measure in Measures)
        {
            double[] values =
            [
                .. measure == IntensityMeasure.Pgv && peakVelocities is not null
                    ? peakVelocities
                    : components.Select(component => component.Measure(measure)),
            ];
            Add(
                site,
                measure,
                Math.Sqrt(values[0] * values[1]),
                [.. components.Zip(values, (component, value) => (component.Metadata.Channel!, (object?)value))]
            );
        }
    }

    public void Record(Site site, string suffix, Accelerogram[] components)
    {
        _cancellation.ThrowIfCancellationRequested();
        RecordFile.WriteCsv(
            PathOf(Path.Combine("records", _fileNames.Unique(site.Name + suffix) + ".csv")),
            components
        );
        _figures.Offer(site, components);
    }

    public void Finish()
    {
        OutputFile.WriteCsv(PathOf("summary.csv"), _summary.Columns, _summary.WriteTo);
        var sites = new RowList();
        sites.AddRange(
            _scenarios.Select(
                Row (entry) =>
                    [
                        .. new Row
                        {
                            { "site", entry.Key.Name },
                            { "north_km", entry.Key.NorthKm },
                            { "east_km", entry.Key.EastKm },
                            { "lon", entry.Key.Position?.Longitude },
                            { "lat", entry.Key.Position?.Latitude },
                            { "rjb", entry.Value.Rjb },
                            { "rrup", entry.Value.Rrup },
                        },
                        .. _details.GetValueOrDefault(entry.Key, []),
                    ]
            )
        );
        OutputFile.WriteCsv(PathOf("sites.csv"), sites.Columns, sites.WriteTo);

        _figures.Seismograms?.Save(PathOf("seismograms.svg"));
        SimulationFigures.Maps(_earthquake, _peaks).Save(PathOf("map.svg"));
        SimulationFigures.Distance(_scenarios, _peaks, _models).Save(PathOf("distance.svg"));
        _cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Prints the first sites' peaks.</summary>
    public void PrintPeaks(Stream stream)
    {
        using var table = new AlignedTableWriter(
            stream,
            ["site", "rjb_km", "pga_g", "pgv_cm_s", .. _models.Select(model => model.Info.Id + "_pga_g")]
        );
        foreach ((Site site, Scenario scenario) in _scenarios.Take(MostPrinted))
        {
            table
                .Text(site.Name)
                .Numbers(scenario.Rjb, _peaks[(site, IntensityMeasure.Pga)], _peaks[(site, IntensityMeasure.Pgv)])
                .Numbers([.. _models.Select(model => Median(model, site, IntensityMeasure.Pga))])
                .EndRow();
        }

        if (_scenarios.Count > MostPrinted)
        {
            table
                .Text(Invariant($"{_scenarios.Count - MostPrinted} more"))
                .Numbers(new double?[3 + _models.Length])
                .EndRow();
        }

        table.Finish();
    }

    private double? Median(IGmpe model, Site site, IntensityMeasure measure) =>
        model.Info.Supports(measure) && (Damping == 0.05 || !measure.IsSpectral)
            ? model.Predict(_estimated[(model, site)], measure).Median
            : null;
}
