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
                AddComponents(row, motion, measured);

            foreach (RecordingComparison comparison in comparisons)
            {
                string id = comparison.Model.Info.Id;
                row.Add(id + "_median", comparison.Predict(motion.Measure)?.Median);
                row.Add(id + "_epsilon", comparison.Epsilon(motion));
            }

            row.Add("notices", string.Join("; ", NoticesOf(motion, measured)));
            yield return row;
        }
    }

    public static IEnumerable<Row> Components(Recording recording, double? usableShare)
    {
        foreach (Accelerogram record in recording.Components)
        {
            Accelerogram? alive = record.IsDead ? null : record;
            double? longestUsable = usableShare is { } share
                ? alive?.LongestUsablePeriod(share)
                : alive?.LongestUsablePeriod();
            yield return new Row
            {
                { "component", record.Metadata.Name },
                { "samples", record.Samples.Length },
                { "dt_s", record.TimeStep },
                { "pga_g", alive?.Pga },
                { "pgv_cm_s", alive?.Pgv },
                { "pgd_cm", alive?.Pgd },
                { "arias_m_s", alive?.AriasMetersPerSecond },
                { "cav_m_s", alive?.CavMetersPerSecond },
                { "d5_75_s", alive?.SignificantDuration(0.05, 0.75) },
                { "d5_95_s", alive?.SignificantDuration() },
                { "longest_usable_period_s", longestUsable },
            };
        }
    }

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

    private static IEnumerable<string> NoticesOf(MeasuredMotion motion, RecordingMeasures measured)
    {
        if (!motion.IsUsable)
            yield return Invariant($"beyond the usable {measured.LongestUsablePeriod:G3} s");
        foreach (Accelerogram dead in measured.Recording.Components.Where(record => record.IsDead))
            yield return $"{dead.Metadata.Name} is dead";
    }

    /// <summary>A dead component keeps its columns, with empty cells.</summary>
    private static void AddComponents(Row row, MeasuredMotion motion, RecordingMeasures measured)
    {
        row.Add("h1", motion.H1);
        if (measured.Recording.H2 is not null)
        {
            RotatedMeasure? rotated = motion.Rotated;
            row.Add("h2", motion.H2);
            row.Add("geometric_mean", rotated?.GeometricMean);
            row.Add("rotd50", rotated?.RotD50);
            row.Add("rotd100", rotated?.RotD100);
            row.Add("gmrotd50", rotated?.GMRotD50);
            row.Add("gmroti50", rotated?.GMRotI50);
            row.Add("gmroti50_angle", measured.Rotated?.GMRotI50Angle);
            row.Add("gmroti50_tmax", measured.Rotated?.GMRotI50Periods.Max());
        }

        if (measured.Recording.Vertical is not null)
        {
            row.Add("vertical", motion.Vertical);
            row.Add("v_over_h", motion.VerticalToHorizontal);
        }
    }
}
