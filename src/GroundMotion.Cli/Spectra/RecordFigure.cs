using GroundMotion.Records;
using OxyPlot;
using OxyPlot.Legends;

namespace GroundMotion.Cli;

/// <summary>The plot of <c>spectra</c>: time series, response and Fourier spectra, and the recording against each model.</summary>
internal static class RecordFigure
{
    private const int MostModels = 6;

    public static Figure Draw(
        Recording recording,
        RecordingMeasures measured,
        OscillatorOptions options,
        ModelComparison[] models
    )
    {
        var figure = new Figure(columns: 2, panelHeight: 340);
        (string Name, Accelerogram Record)[] components =
        [
            .. recording.Components.Select(record => (record.Metadata.Channel ?? record.Metadata.Name, record)),
        ];
        foreach ((int series, (string name, Accelerogram record)) in components.Index())
        {
            figure
                .Add(
                    new(
                        $"{name}: acceleration",
                        Invariant($"{recording.Name}; PGA {record.Pga:G3} g"),
                        Scale.Linear("Time (s)"),
                        Scale.Linear("g")
                    )
                )
                .Trace(null, series, record.Values, record.TimeStep);
            figure
                .Add(
                    new(
                        $"{name}: velocity",
                        Invariant($"PGV {record.Pgv:G3} cm/s"),
                        Scale.Linear("Time (s)"),
                        Scale.Linear("cm/s")
                    )
                )
                .Trace(null, series, record.Velocity(), record.TimeStep);
        }

        // The curves have more periods than the table, at the table's angle for GMRotI50.
        double shortest = Math.Max(0.01, recording.Components.Max(record => record.TimeStep) / 10);
        IntensityMeasure[] fine =
        [
            .. Enumerable
                .Range(0, 121)
                .Select(step => Math.Pow(10, step / 40.0 - 2))
                .Where(period => period >= shortest)
                .Select(IntensityMeasure.Sa),
        ];
        MeasuredMotion[] curve = RecordingMeasures.Of(
            recording,
            fine,
            options,
            recording.Pair?.Measure(fine, options, measured.Rotated!.GMRotI50Periods)
        );
        string? usable = measured.LongestPeriod is { } longest ? Invariant($"Usable up to {longest:G3} s") : null;
        Chart response = figure.Add(
            new(
                Invariant($"Response spectra, {100 * options.Damping:G3}% damped"),
                usable,
                Scale.Log("Period (s)"),
                Scale.Log("Pseudo-acceleration (g)")
            )
        );
        Chart fourier = figure.Add(
            new(
                "Fourier spectra",
                "Konno-Ohmachi smoothing, b = 40",
                Scale.Log("Frequency (Hz)"),
                Scale.Log("Amplitude (cm/s)")
            )
            {
                LegendCorner = LegendPosition.BottomCenter,
            }
        );
        (double[] frequencies, double[]?[] amplitudes, _) = SpectraRows.SmoothedFourier(recording);
        foreach (
            (int series, ((string name, Accelerogram record), double[] smoothed)) in components
                .Zip(amplitudes.OfType<double[]>())
                .Index()
        )
        {
            response.Line(name, series, Points(curve, motion => record == recording.H1 ? motion.H1
                    : record == recording.H2 ? motion.Rotated!.H2
                    : motion.Vertical), 1.5);
            fourier.Line(name, series, frequencies.Zip(smoothed), 1.5);
        }

        if (recording.Pair is not null)
            response.Line("RotD50", 0, Points(curve, motion => motion.Rotated!.RotD50)).Color = OxyColors.Black;
        if (models.Length > 0)
            Compare(figure, curve, [.. models.Take(MostModels)]);
        return figure;
    }

    private static void Compare(Figure figure, MeasuredMotion[] curve, ModelComparison[] models)
    {
        foreach ((int series, ModelComparison model) in models.Index())
        {
            Component component = model.Model.Info.Component;
            bool isRatio = component == Component.VerticalToHorizontalRatio;
            Chart chart = figure.Add(
                new(
                    $"{model.Id} ± sigma",
                    model.Scenario.Summary(Input.Magnitude | Input.Vs30 | model.Model.Info.Distance),
                    Scale.Log("Period (s)"),
                    new(isRatio ? "V/H (ratio)" : "SA (g)", !isRatio)
                )
            );
            chart.Spectrum(model.Model, series, model.Scenario, Unit.G, band: true);
            chart
                .Line(
                    curve[0].Rotated is null || component.Kind() != ComponentKind.Horizontal
                        ? "Recorded"
                        : $"Recorded {component}",
                    0,
                    Points(curve, motion => motion.In(component))
                )
                .Color = OxyColors.Black;
        }

        Chart epsilons = figure.Add(
            new(
                "Epsilon by period",
                "Sigmas by which the recording lies above the median",
                Scale.Log("Period (s)"),
                Scale.Linear("Epsilon")
            )
            {
                LegendCorner = null,
            }
        );
        foreach ((int series, ModelComparison model) in models.Index())
            epsilons.Line(model.Id, series, Points(curve, model.Epsilon));
        epsilons.MarkZero();
    }

    private static IEnumerable<(double, double)> Points(
        MeasuredMotion[] curve,
        Func<MeasuredMotion, double?> valueOf
    ) =>
        from motion in curve
        let value = valueOf(motion)
        where value is { } number && double.IsFinite(number)
        select (motion.Measure.Period, value!.Value);
}
