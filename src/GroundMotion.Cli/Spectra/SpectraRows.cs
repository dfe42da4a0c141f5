using GroundMotion.Records;

namespace GroundMotion.Cli;

/// <summary>The tables of <c>spectra</c>.</summary>
internal static class SpectraRows
{
    private static readonly Input[] FlatfileInputs =
    [
        Input.Magnitude,
        Input.Rake,
        Input.HypocenterDepth,
        Input.Repi,
        Input.Rhypo,
        Input.Rjb,
        Input.Rrup,
        Input.Vs30,
    ];

    public static IEnumerable<Row> Spectra(
        Recording recording,
        RecordingMeasures measured,
        ModelComparison[] models,
        bool isAlone
    ) =>
        measured.Motions.Select(motion =>
        {
            Row row = isAlone ? [] : new() { { "record", recording.Name } };
            row.Add("im", motion.Measure.ToString());
            row.Add("unit", motion.Measure.Unit.Symbol());
            if (isAlone && recording.Components.Length == 1)
                row.Add("value", motion.H1 ?? motion.Vertical);
            else
                row.AddRange(ByComponent(motion, measured));

            foreach (ModelComparison model in models)
            {
                row.Add(model.Id + "_median", model.Predict(motion.Measure)?.Median);
                row.Add(model.Id + "_epsilon", model.Epsilon(motion));
            }

            row.Add(
                "notices",
                measured.IsUsable(motion.Measure.Period)
                    ? ""
                    : Invariant($"beyond the usable {measured.LongestPeriod:G3} s")
            );
            return row;
        });

    public static IEnumerable<Row> Components(Recording recording) =>
        recording.Components.Select(record => new Row
        {
            { "component", record.Metadata.Name },
            { "samples", record.Samples.Length },
            { "dt_s", record.TimeStep },
            { "pga_g", record.Pga },
            { "pgv_cm_s", record.Pgv },
            { "pgd_cm", record.Pgd },
            { "arias_m_s", record.AriasMetersPerSecond },
            { "cav_m_s", record.CavMetersPerSecond },
            { "d5_75_s", record.SignificantDuration(0.05, 0.75) },
            { "d5_95_s", record.SignificantDuration() },
            { "longest_usable_period_s", record.LongestUsablePeriod() },
        });

    public static IEnumerable<Row> Fourier(Recording recording)
    {
        (double[] frequencies, double[]?[] amplitudes, IReadOnlyList<double>? ratios) = SmoothedFourier(recording);
        return frequencies.Select(
            (hertz, i) =>
                new Row
                {
                    { "record", recording.Name },
                    { "frequency_hz", hertz },
                    { "h1_cm_s", amplitudes[0]?[i] },
                    { "h2_cm_s", amplitudes[1]?[i] },
                    { "vertical_cm_s", amplitudes[2]?[i] },
                    { "h_over_v", ratios?[i] },
                }
        );
    }

    /// <summary>The smoothed amplitudes of the two horizontals and the vertical, and H/V, at 25 frequencies a decade from 0.05 Hz.</summary>
    public static (double[] Frequencies, double[]?[] Amplitudes, IReadOnlyList<double>? Ratios) SmoothedFourier(
        Recording recording
    )
    {
        FourierSpectrum?[] spectra =
        [
            .. new[] { recording.H1, recording.H2, recording.Vertical }.Select(record =>
                record is null ? null : new FourierSpectrum(record)
            ),
        ];
        double lowest = spectra.Max(spectrum => spectrum?.FrequencyStepHz)!.Value,
            highest = 0.5 / recording.Components.Max(record => record.TimeStep);
        double[] frequencies =
        [
            .. Enumerable
                .Range(-32, 110)
                .Select(step => Math.Round(Math.Pow(10, step / 25.0), 4))
                .Where(hertz => hertz >= lowest && hertz <= highest),
        ];
        return (
            frequencies,
            Array.ConvertAll(spectra, spectrum =>
                spectrum is null ? null : Array.ConvertAll(frequencies, hertz => spectrum.Smoothed(hertz))
            ),
            recording.Vertical is { } vertical ? recording.Pair?.HorizontalToVertical(vertical, frequencies) : null
        );
    }

    /// <summary>A row in the plain layout of flatfiles.</summary>
    public static Row Flatfile(
        Recording recording,
        RecordingMeasures measured,
        Scenario scenario,
        bool isHeaderMagnitude
    )
    {
        RecordMetadata about = recording.Metadata;
        Row row = new()
        {
            { "id", about.FileName },
            { "event_id", about.EventId ?? recording.Name },
            { "station_id", about.StationId },
        };
        foreach (Input input in FlatfileInputs.Union(scenario.KnownInputs.Each()))
            row.Add(input.ColumnName(), scenario[input]);
        row.Add("magnitude_type", isHeaderMagnitude ? about.MagnitudeType : "Mw");
        row.Add("longest_period", measured.LongestPeriod);
        row.Add("longest_period_v", recording.Vertical?.LongestUsablePeriod());
        foreach (MeasuredMotion motion in measured.Motions)
        {
            foreach (
                (string suffix, double? value) in new[]
                {
                    ("h1", motion.H1),
                    ("h2", motion.Rotated?.H2),
                    ("v", motion.Vertical),
                    ("rotd50", motion.Rotated?.RotD50),
                    ("gmroti50", motion.Rotated?.GMRotI50),
                }
            )
            {
                row.Add($"{motion.Measure}_{suffix} ({motion.Measure.Unit.Symbol()})", value);
            }
        }

        return row;
    }

    private static Row ByComponent(MeasuredMotion motion, RecordingMeasures measured)
    {
        Row row = new() { { "h1", motion.H1 } };
        if (motion.Rotated is { } rotated)
        {
            row.AddRange(
                new Row
                {
                    { "h2", rotated.H2 },
                    { "geometric_mean", rotated.GeometricMean },
                    { "rotd50", rotated.RotD50 },
                    { "rotd100", rotated.RotD100 },
                    { "gmrotd50", rotated.GMRotD50 },
                    { "gmroti50", rotated.GMRotI50 },
                    { "gmroti50_angle", measured.Rotated!.GMRotI50Angle },
                    { "gmroti50_tmax", measured.Rotated.GMRotI50Periods.Max() },
                }
            );
        }

        if (motion.Vertical is not null)
            row.AddRange(new Row { { "vertical", motion.Vertical }, { "v_over_h", motion.Ratio } });
        return row;
    }
}
