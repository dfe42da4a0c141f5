namespace GroundMotion.Cli;

/// <summary>
/// The plot of <c>predict</c>: spectra, and medians against distance. Ratios have another unit, so they get a row of
/// their own.
/// </summary>
internal sealed class PredictionFigure
{
    // With more models than this the bands hide one another.
    private const int MostBands = 8;

    private const double FarthestKm = 200;

    // A log axis cannot show a distance of zero.
    private const double NearestKm = 0.1;

    private const Input Distances = Input.Rjb | Input.Rrup | Input.Repi | Input.Rhypo;
    private const Input MainInputs = Input.Magnitude | Input.Rake | Input.Vs30;

    private readonly PredictionRun _run;
    private readonly Terminal _terminal;
    private readonly ScenarioRow _firstRow;
    private readonly Input _distance;
    private readonly bool _ofRatios;
    private readonly Curve[] _curves;

    /// <summary>Prepares one row of the figure: that of the ratios, or that of all other models.</summary>
    private PredictionFigure(PredictionRun run, Terminal terminal, bool ofRatios)
    {
        _run = run;
        _terminal = terminal;
        _firstRow = run.FirstRows[0];
        _distance = DistanceToShow(_firstRow.Scenario);
        _ofRatios = ofRatios;

        IEnumerable<Curve> curves = run.Models.Select((model, series) => new Curve(model, series));
        _curves = [.. curves.Where(curve => IsRatio(curve.Model) == ofRatios)];
    }

    public static Figure Draw(PredictionRun run, Terminal terminal)
    {
        // The legend has a line for each model.
        int legendHeight = 100 + 13 * run.Models.Count;
        var figure = new Figure(columns: 2, panelHeight: Math.Max(Figure.UsualPanelHeight, legendHeight));
        new PredictionFigure(run, terminal, ofRatios: false).AddRowTo(figure);
        new PredictionFigure(run, terminal, ofRatios: true).AddRowTo(figure);
        return figure;
    }

    private static bool IsRatio(IGmpe model) => model.Info.Component.Kind() == ComponentKind.Ratio;

    /// <summary>Rjb if the scenario has it, or else another distance that it has.</summary>
    private static Input DistanceToShow(Scenario scenario)
    {
        Input given = scenario.KnownInputs & Distances;
        if (given == Input.None || given.HasFlag(Input.Rjb))
            return Input.Rjb;
        return given.Each().First();
    }

    private void AddRowTo(Figure figure)
    {
        if (_curves.Length == 0)
            return;

        IntensityMeasure measure = _curves[0].FirstMeasure;
        figure.Add(Spectra());
        figure.Add(_run.RowCount == 1 ? DistanceCurves(measure) : DistanceDots(measure));
    }

    private Chart Spectra()
    {
        bool hasBands = _curves.Length <= MostBands;
        string title = hasBands ? "Median spectra ± sigma" : "Median spectra";
        if (_run.RowCount > 1)
            title += $" of id {_firstRow.Id}";

        string subtitle = _firstRow.Scenario.Summary(MainInputs | _distance);
        var chart = new Chart(title, subtitle, Scale.Log("Period (s)"), MotionScale("SA", Unit.G));
        DrawEach(_curves, "spectrum", DrawSpectrum);
        return chart;

        void DrawSpectrum(Curve curve, Scenario scenario) =>
            chart.Spectrum(curve.Model, curve.Series, scenario, _run.AccelerationUnit, hasBands);
    }

    /// <summary>Draws each model's curve for the first row. One that the model cannot give is left out.</summary>
    private void DrawEach(IEnumerable<Curve> curves, string what, Action<Curve, Scenario> draw)
    {
        foreach (Curve curve in curves)
        {
            try
            {
                draw(curve, _run.For(curve.Model, _firstRow.Scenario));
            }
            catch (ArgumentException)
            {
                _terminal.Notice(
                    $"the plot has no {what} of {curve.Model.Info.Id}, which has no result for a part of it"
                );
            }
        }
    }

    /// <summary>For one scenario, a curve of each model as the site moves away.</summary>
    private Chart DistanceCurves(IntensityMeasure measure)
    {
        string subtitle = _firstRow.Scenario.Summary(MainInputs) + "; other distances estimated";
        Chart chart = DistanceChart(measure, subtitle, Input.Rjb);
        FaultSide side = SideOfFault();
        DrawEach(CurvesWith(measure), "curve against distance", DrawCurve);
        return chart;

        void DrawCurve(Curve curve, Scenario scenario) =>
            chart.AgainstDistance(
                curve.Model,
                curve.Series,
                scenario,
                measure,
                _run.AccelerationUnit,
                FarthestKm,
                side
            );
    }

    /// <summary>For several scenarios, a dot for each of them and each model.</summary>
    private Chart DistanceDots(IntensityMeasure measure)
    {
        string subtitle = "One point a row";
        if (_run.HasUnplottedRows)
            subtitle += Invariant($", for the first {PredictionRun.RowsPlotted}");
        subtitle += Invariant($"; distances under {NearestKm} km are drawn at {NearestKm}");

        Chart chart = DistanceChart(measure, subtitle, _distance);
        double[] distances = [.. _run.FirstRows.Select(PlottedDistance)];
        foreach (Curve curve in CurvesWith(measure))
        {
            double[] medians = _run.MediansOfFirstRows(curve.Model, measure);
            chart.Dots(curve.Model.Info.Id, curve.Series, distances.Zip(medians));
        }

        return chart;
    }

    private Chart DistanceChart(IntensityMeasure measure, string subtitle, Input distance)
    {
        Scale motion = MotionScale(measure.ToString(), measure.Unit);
        return new Chart($"Median {measure} against distance", subtitle, Scale.Log($"{distance} (km)"), motion);
    }

    private Scale MotionScale(string measure, Unit usualUnit)
    {
        if (_ofRatios)
            return Scale.Linear(Display.Title(measure, Unit.Ratio));
        return Scale.Log(Display.Title(measure, _run.Shown(usualUnit)));
    }

    private IEnumerable<Curve> CurvesWith(IntensityMeasure measure) =>
        _curves.Where(curve => curve.Model.Info.Supports(measure));

    /// <summary>A row without the distance gets NaN, which is not drawn.</summary>
    private double PlottedDistance(ScenarioRow row) => Math.Max(row.Scenario[_distance] ?? double.NaN, NearestKm);

    private FaultSide SideOfFault()
    {
        if (_firstRow.Scenario.Rx is { } rx)
            return rx < 0 ? FaultSide.Footwall : FaultSide.HangingWall;
        return _run.Estimates?.Side ?? FaultSide.HangingWall;
    }

    /// <summary>A model with its number in the run, which gives it one colour in all charts.</summary>
    private sealed record Curve(ModelBatch Batch, int Series)
    {
        public IGmpe Model => Batch.Model;

        public IntensityMeasure FirstMeasure => Batch.Measures[0];
    }
}
