using GroundMotion.Records;
using static GroundMotion.Tests.ReferenceRecords;

namespace GroundMotion.Tests;

/// <summary>Real records against gmpe-smtk, eqsig, pyrotd, SciPy, and the values published by PEER and Boore.</summary>
public class ReferenceRecordTests
{
    private const double GInCentimeters = 980.665;

    private static readonly OscillatorOptions Undivided = new() { SubdivideSteps = false };

    [ConformanceFact]
    public void Every_file_is_read_in_Turkish_and_gives_its_peaks_intensities_and_durations()
    {
        using var turkish = new TurkishCulture();
        Csv[] rows = Table("components");
        int files = Directory.GetFiles(PathIn(""), "*", SearchOption.AllDirectories).Length;
        IEnumerable<string> filesInTable = rows.Select(row => row.Text("record").Split('#')[0]).Distinct();
        filesInTable.Should().HaveCount(files - 3, "all but the README, a VT2 and a DT2");
        foreach (Csv row in rows)
            MatchComponent(Read(row.Text("record")), row);
    }

    [ConformanceFact]
    public void Spectra_match_with_and_without_subdivision()
    {
        foreach (IGrouping<string, Csv> rows in Table("spectra").GroupBy(row => row.Text("record")))
        {
            Accelerogram record = Read(rows.Key);
            double publishedTolerance = record.Metadata.IsVertical == true ? 5e-3 : 2e-5;
            foreach (Csv row in rows)
            {
                IntensityMeasure measure = Sa(row["period"]);
                double psa = record.Measure(measure);
                Match(row, "psa_g", psa);
                Match(row, "psa_no_subdivision_g", record.Measure(measure, Undivided));

                // PEER's value for Manjil L at 7.5 s is that of the record cut to its partner's length.
                bool isOfCutRecord = rows.Key.EndsWith("ABBAR--L.AT2", StringComparison.Ordinal) && measure == Sa(7.5);
                if (!isOfCutRecord)
                    Match(row, "psa_published_g", psa, publishedTolerance);
            }
        }
    }

    [ConformanceFact]
    public void Rotated_measures_match_with_PEERs_published_RotD50()
    {
        ILookup<string, Csv> measures = Table("pairs").ToLookup(row => row.Text("pair"));
        foreach (IGrouping<string, Csv> angles in Table("pair-angles").GroupBy(row => row.Text("pair")))
        {
            var pair = new HorizontalPair(Read(angles.First().Text("h1")), Read(angles.First().Text("h2")));
            RotatedSpectrum[] spectra = MatchPair(pair, [.. measures[angles.Key]]);
            foreach ((Csv row, RotatedSpectrum spectrum) in angles.Zip(spectra))
                MatchAngle(spectrum, row);
        }
    }

    [ConformanceFact]
    public void RotD50_at_two_per_cent_damping_matches_PEERs_published_values()
    {
        const string Anaheim = "peer/RSN8883_14383980_13849";
        var pair = new HorizontalPair(Read(Anaheim + "360.AT2"), Read(Anaheim + "090.AT2"));
        foreach (Csv row in Table("anaheim-8883-rotd50-damping2"))
        {
            RotatedMeasure ours = pair.Measure([Sa(row["period"])], new() { Damping = 0.02 })[0];
            Match(row, "rotd50_published_g", ours.RotD50, 1e-4);
        }
    }

    [ConformanceFact]
    public void Whittier_matches_Boores_program()
    {
        string path = Repository.Reference("reference/records/whittier-catskill-pair.csv");
        IReadOnlyList<Accelerogram> components = RecordFile.Read(path, new() { TimeStep = 0.02 });
        Csv[] rows = Table("whittier-catskill-boore");
        IntensityMeasure[] measures = [.. rows.Select(row => Sa(row["period"])), Pga];

        RotatedSpectrum spectrum = new HorizontalPair(components[0], components[1]).Measure(measures, Undivided);

        spectrum.GMRotI50Angle.Should().Be(35);
        (spectrum[^1].GMRotI50 * GInCentimeters).Should().BeApproximately(50.4538, 1e-4);
        foreach ((Csv row, RotatedMeasure ours) in rows.Zip(spectrum))
        {
            double absolute = components[0].Response(row["period"], Undivided).AbsoluteAcceleration;
            Match(row, "psa_h1", GInCentimeters * ours.H1, 3e-3);
            Match(row, "psa_h2", GInCentimeters * ours.H2, 3e-3);
            Match(row, "rotd50", GInCentimeters * ours.RotD50, 3e-3);
            Match(row, "rotd100", GInCentimeters * ours.RotD100, 3e-3);
            Match(row, "sa_absolute_h1", GInCentimeters * absolute, 3e-3);
            if (row["period"] >= 0.12)
                Match(row, "gmroti50", GInCentimeters * ours.GMRotI50, 6e-3);
        }
    }

    [ConformanceTheory]
    [InlineData("bandpass", 0.5, 20.0, false)]
    [InlineData("highpass", 0.5, null, false)]
    [InlineData("lowpass", null, 20.0, false)]
    [InlineData("bandpass_one_pass", 0.5, 20.0, true)]
    public void Filters_match_SciPy(string column, double? highPass, double? lowPass, bool causal)
    {
        Csv[] rows = Table("butterworth");
        var input = new Accelerogram([.. rows.Select(row => row["input"])], 0.01, Unit.G);

        Accelerogram filtered = input.Filter(
            new()
            {
                HighPassHz = highPass,
                LowPassHz = lowPass,
                IsCausal = causal,
            }
        );

        double worstError = filtered.Values.Zip(rows, (value, row) => value - row[column]).Worst();
        (worstError / input.Pga).Should().BeLessThan(1e-7);
    }

    [ConformanceFact]
    public void The_chain_for_a_raw_record_matches_SciPy()
    {
        var filter = new Butterworth { HighPassHz = 0.1, LowPassHz = 20 };
        Recording processed = Recording.Read(
            [PathIn("afad-national/20170720223109_4806.txt")],
            new() { Filter = filter }
        );
        foreach ((Accelerogram record, Csv row) in processed.Components.Zip(Table("processed-components")))
            MatchComponent(record, row);

        RotatedSpectrum[] spectra = MatchPair(processed.Pair, Table("processed-pair"));
        spectra.Select(spectrum => spectrum.GMRotI50Angle).Should().Equal(26, 29);
    }

    [ConformanceTheory]
    [InlineData("000", "h1")]
    [InlineData("090", "h2")]
    [InlineData("-UP", "v")]
    public void Fourier_spectra_match_gmpe_smtk(string channel, string column)
    {
        var spectrum = new FourierSpectrum(Bolu(channel));
        foreach (Csv row in Table("fourier-duzce-bolu"))
        {
            int bin = (int)row["bin"];
            double hertz = bin * spectrum.FrequencyStepHz;
            Match(row, "freq_hz", hertz);
            Match(row, "fas_" + column, spectrum.Amplitudes[bin]);
            Match(row, "smooth_" + column, spectrum.Smoothed(hertz));
        }
    }

    [ConformanceFact]
    public void H_over_V_matches_gmpe_smtk()
    {
        Csv[] rows = Table("fourier-duzce-bolu");
        var pair = new HorizontalPair(Bolu("000"), Bolu("090"));
        double stepHz = new FourierSpectrum(pair.H1).FrequencyStepHz;

        IReadOnlyList<double> ratios = pair.HorizontalToVertical(Bolu("-UP"), rows.Select(row => row["bin"] * stepHz));

        foreach ((int index, Csv row) in rows.Index())
            Match(row, "hv", ratios[index]);
    }

    private static Accelerogram Bolu(string channel) => Read($"peer/RSN1602_DUZCE_BOL{channel}.AT2");

    /// <summary>Returns the spectrum whose angle all periods chose, and that whose angle those up to 4 s did.</summary>
    private static RotatedSpectrum[] MatchPair(HorizontalPair pair, Csv[] rows)
    {
        rows.Should().HaveCount(25);
        IntensityMeasure[] measures = [.. rows.Select(row => row.Measure)];
        RotatedSpectrum all = pair.Measure(measures);
        RotatedSpectrum toFour = pair.Measure(measures, gmRotI50Periods: NgaPeriods.Where(period => period <= 4));
        foreach ((int index, Csv row) in rows.Index())
        {
            RotatedMeasure ours = all[index];
            Match(row, "geometric_mean", ours.GeometricMean);
            Match(row, "rotd50", ours.RotD50);
            Match(row, "rotd100", ours.RotD100);
            Match(row, "gmrotd50", ours.GMRotD50);
            Match(row, "gmroti50", ours.GMRotI50);
            Match(row, "gmroti50_tmax4", toFour[index].GMRotI50);
            Match(row, "rotd50_published", ours.RotD50, row.Measure.Unit == Unit.G ? 1e-4 : 5e-4);
        }

        return [all, toFour];
    }

    private static void MatchAngle(RotatedSpectrum spectrum, Csv row)
    {
        spectrum.GMRotI50Angle.Should().Be((int)row["angle_deg"]);
        spectrum.GMRotI50Periods.Should().HaveCount((int)row["n_periods"]);
        Match(row, "penalty", spectrum.Penalties.Min(), 1e-4);
        Match(row, "next_penalty", spectrum.Penalties[(int)row["next_angle_deg"]], 1e-4);
    }

    private static void MatchComponent(Accelerogram record, Csv row)
    {
        Match(row, "npts", record.Samples.Length);
        Match(row, "dt", record.TimeStep);
        Match(row, "pga_g", record.Pga);
        Match(row, "pgv_cm_s", record.Pgv);
        Match(row, "pgd_cm", record.Pgd);
        Match(row, "arias_m_s", record.AriasMetersPerSecond);
        Match(row, "cav_m_s", record.CavMetersPerSecond);
        record.SignificantDuration(0.05, 0.75).Should().BeApproximately(row["d5_75_s"], 2 * record.TimeStep);
        record.SignificantDuration().Should().BeApproximately(row["d5_95_s"], 2 * record.TimeStep);
    }
}
