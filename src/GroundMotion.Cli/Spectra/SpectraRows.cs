using GroundMotion.Records;

namespace GroundMotion.Cli;

/// <summary>The tables of <c>spectra</c>.</summary>
internal static class SpectraRows
{
    /// <summary>A row for each measure. If the run has a single recording, the rows do not name it.</summary>
    public static IEnumerable<Row> Spectra(
        RecordingMeasures measured,
        RecordingComparison[] comparisons,
        bool isSingleRecording
    )
    {
        bool isSingleComponent = isSingleRecording && measured.Recording.Components.Count == 1;
        foreach (MeasuredMotion motion in measured)
        {
            Row row = [];
            if (!isSingleRecording)
                row.Add("record", measured.Recording.Name);
            row.Add("im", motion.Measure.ToString());
            row.Add("unit", motion.Measure.Unit.Symbol());
            if (isSingleComponent)
                row.Add("value", motion.H1 ?? motion.Vertical);
            else
                AddComponents(row, motion, measured.Rotated);

            foreach (RecordingComparison comparison in comparisons)
            {
                string id = comparison.Model.Info.Id;
                row.Add(id + "_median", comparison.Predict(motion.Measure)?.Median);
                row.Add(id + "_epsilon", comparison.Epsilon(motion));
            }

            string notice = motion.IsUsable ? "" : Invariant($"beyond the usable {measured.LongestUsablePeriod:G3} s");
            row.Add("notices", notice);
            yield return row;
        }
    }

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

    public static IEnumerable<Row> Fourier(Recording recording) =>
        recording
            .SmoothedFourier()
            .Select(amplitudes => new Row
            {
                { "record", recording.Name },
                { "frequency_hz", amplitudes.FrequencyHz },
                { "h1_cm_s", amplitudes.H1 },
                { "h2_cm_s", amplitudes.H2 },
                { "vertical_cm_s", amplitudes.Vertical },
                { "h_over_v", amplitudes.HorizontalToVertical },
            });

    private static void AddComponents(Row row, MeasuredMotion motion, RotatedSpectrum? spectrum)
    {
        row.Add("h1", motion.H1);
        if (motion.Rotated is { } rotated && spectrum is not null)
        {
            row.Add("h2", rotated.H2);
            row.Add("geometric_mean", rotated.GeometricMean);
            row.Add("rotd50", rotated.RotD50);
            row.Add("rotd100", rotated.RotD100);
            row.Add("gmrotd50", rotated.GMRotD50);
            row.Add("gmroti50", rotated.GMRotI50);
            row.Add("gmroti50_angle", spectrum.GMRotI50Angle);
            row.Add("gmroti50_tmax", spectrum.GMRotI50Periods.Max());
        }

        if (motion.Vertical is not null)
        {
            row.Add("vertical", motion.Vertical);
            row.Add("v_over_h", motion.VerticalToHorizontal);
        }
    }
}
