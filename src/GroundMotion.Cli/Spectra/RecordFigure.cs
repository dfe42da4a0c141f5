using GroundMotion.Records;
using OxyPlot;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace GroundMotion.Cli;

/// <summary>
/// The plot of <c>spectra</c>: time series, response and Fourier spectra, and the recording against each model.
/// </summary>
internal sealed class RecordFigure
{
    private const int MostModels = 6;
    private const string Dead = "dead channel";
    private const double ComponentThickness = 1.5;

    // The curves run from 0.01 to 10 s.
    private const int FirstDecade = -2;
    private const int Decades = 3;
    private const int PeriodsPerDecade = 40;

    private readonly Figure _figure = new(columns: 2, panelHeight: 340);
    private readonly Recording _recording;
    private readonly RecordingMeasures _curve;

    private RecordFigure(RecordingMeasures measured, OscillatorOptions oscillator)
    {
        // The curves have more periods than the table. The table's periods still choose the angle of GMRotI50, so that
        // the two agree.
        var options = new MeasureOptions
        {
            Oscillator = oscillator,
            GMRotI50Periods = measured.Rotated?.GMRotI50Periods,
        };
        _recording = measured.Recording;
        _curve = _recording.Measure(CurveMeasures(_recording), options);
    }

    public static Figure Draw(
        RecordingMeasures measured,
        OscillatorOptions oscillator,
        RecordingComparison[] comparisons
    )
    {
        var drawing = new RecordFigure(measured, oscillator);
        drawing.AddTimeSeries();
        drawing.AddResponseSpectra(oscillator.Damping, measured.LongestUsablePeriod);
        drawing.AddFourierSpectra();

        RecordingComparison[] shown = [.. comparisons.Take(MostModels)];
        foreach ((int series, RecordingComparison comparison) in shown.Index())
            drawing.AddModel(comparison, series);
        if (shown.Length > 0)
            drawing.AddEpsilons(shown);
        return drawing._figure;
    }

    private static IEnumerable<IntensityMeasure> CurveMeasures(Recording recording)
    {
        double longestTimeStep = recording.Components.Max(record => record.TimeStep);
        double shortestPeriod = longestTimeStep / 10;
        for (int step = 0; step <= Decades * PeriodsPerDecade; step++)
        {
            double period = Math.Pow(10, (double)step / PeriodsPerDecade + FirstDecade);
            if (period >= shortestPeriod)
                yield return IntensityMeasure.Sa(period);
        }
    }

    private static string NameOf(Accelerogram record) => record.Metadata.Channel ?? record.Metadata.Name;

    private void AddTimeSeries()
    {
        Scale time = Scale.Linear("Time (s)");
        foreach ((int series, Accelerogram record) in _recording.Components.Index())
        {
            string pga = $"{_recording.Name}; " + (record.IsDead ? Dead : Invariant($"PGA {record.Pga:G3} g"));
            Chart acceleration = _figure.Add(new($"{NameOf(record)}: acceleration", pga, time, Scale.Linear("g")));
            acceleration.Trace(name: null, series, record.Samples.ToArray(), record.TimeStep);

            string pgv = record.IsDead ? Dead : Invariant($"PGV {record.Pgv:G3} cm/s");
            Chart velocity = _figure.Add(new($"{NameOf(record)}: velocity", pgv, time, Scale.Linear("cm/s")));
            velocity.Trace(name: null, series, record.Velocity(), record.TimeStep);
        }
    }

    private void AddResponseSpectra(double damping, double? longestUsable)
    {
        string title = Invariant($"Response spectra, {100 * damping:G3}% damped");
        string? subtitle = longestUsable is null ? null : Invariant($"Usable up to {longestUsable:G3} s");
        Chart chart = _figure.Add(new(title, subtitle, Scale.Log("Period (s)"), Scale.Log("Pseudo-acceleration (g)")));
        AddComponentLines(
            chart,
            ByPeriod(motion => motion.H1),
            ByPeriod(motion => motion.H2),
            ByPeriod(motion => motion.Vertical)
        );
        if (_recording.Pair is not null)
            AddBlackLine(chart, "RotD50", motion => motion.Rotated?.RotD50);
    }

    private void AddFourierSpectra()
    {
        const string Smoothing = "Konno-Ohmachi smoothing, b = 40";
        var chart = new Chart("Fourier spectra", Smoothing, Scale.Log("Frequency (Hz)"), Scale.Log("Amplitude (cm/s)"))
        {
            LegendCorner = LegendPosition.BottomCenter,
        };
        IReadOnlyList<FourierAmplitudes> table = _recording.SmoothedFourier();
        AddComponentLines(
            _figure.Add(chart),
            ByFrequency(row => row.H1),
            ByFrequency(row => row.H2),
            ByFrequency(row => row.Vertical)
        );

        IEnumerable<(double, double)> ByFrequency(Func<FourierAmplitudes, double?> amplitudeOf)
        {
            foreach (FourierAmplitudes row in table)
            {
                if (amplitudeOf(row) is { } amplitude)
                    yield return (row.FrequencyHz, amplitude);
            }
        }
    }

    private void AddModel(RecordingComparison comparison, int series)
    {
        ModelInfo info = comparison.Model.Info;
        ComponentKind kind = info.Component.Kind();
        string scenario = comparison.Scenario.Summary(Input.Magnitude | Input.Vs30 | info.Distance);
        Scale values = kind == ComponentKind.Ratio ? Scale.Linear("V/H (ratio)") : Scale.Log("SA (g)");
        Chart chart = _figure.Add(new($"{info.Id} ± sigma", scenario, Scale.Log("Period (s)"), values));
        chart.Spectrum(comparison.Model, series, comparison.Scenario, Unit.G, band: true);

        bool isOfPair = kind == ComponentKind.Horizontal && _recording.Pair is not null;
        AddBlackLine(chart, isOfPair ? $"Recorded {info.Component}" : "Recorded", comparison.Observed);
    }

    private void AddEpsilons(RecordingComparison[] comparisons)
    {
        const string Meaning = "Sigmas by which the recording lies above the median";
        var chart = new Chart("Epsilon by period", Meaning, Scale.Log("Period (s)"), Scale.Linear("Epsilon"))
        {
            LegendCorner = null,
        };
        foreach ((int series, RecordingComparison comparison) in comparisons.Index())
            chart.Line(comparison.Model.Info.Id, series, ByPeriod(comparison.Epsilon));
        chart.MarkZero();
        _figure.Add(chart);
    }

    /// <summary>Draws a line for each component that the recording has, in the colour of its time series.</summary>
    private void AddComponentLines(
        Chart chart,
        IEnumerable<(double, double)> h1,
        IEnumerable<(double, double)> h2,
        IEnumerable<(double, double)> vertical
    )
    {
        int series = 0;
        Add(_recording.H1, h1);
        Add(_recording.H2, h2);
        Add(_recording.Vertical, vertical);

        void Add(Accelerogram? record, IEnumerable<(double, double)> points)
        {
            if (record is null)
                return;

            if (!record.IsDead)
                chart.Line(NameOf(record), series, points, ComponentThickness);
            series++;
        }
    }

    private void AddBlackLine(Chart chart, string name, Func<MeasuredMotion, double?> valueOf)
    {
        LineSeries line = chart.Line(name, series: 0, ByPeriod(valueOf));
        line.Color = OxyColors.Black;
    }

    private IEnumerable<(double, double)> ByPeriod(Func<MeasuredMotion, double?> valueOf)
    {
        foreach (MeasuredMotion motion in _curve)
        {
            if (valueOf(motion) is { } value && double.IsFinite(value))
                yield return (motion.Measure.Period, value);
        }
    }
}
