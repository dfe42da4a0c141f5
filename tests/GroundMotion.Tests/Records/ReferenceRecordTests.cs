using GroundMotion.Records;

namespace GroundMotion.Tests;

/// <summary>Real records against gmpe-smtk, eqsig, pyrotd, SciPy, and the values published by PEER and Boore.</summary>
public class ReferenceRecordTests : Scratch
{
    private static readonly OscillatorOptions Undivided = new() { SubdivideSteps = false };

    [ConformanceFact]
    public void Every_file_is_read_in_Turkish_and_gives_its_peaks_intensities_and_durations()
    {
        using var turkish = new TurkishCulture();
        Csv[] rows = Table("components");
        rows.Select(row => row.Text("record").Split('#')[0])
            .Distinct()
            .Should()
            .HaveCount(
                Directory.GetFiles(PathIn(""), "*", SearchOption.AllDirectories).Length - 3,
                "all but the README, a VT2 and a DT2"
            );
        Array.ForEach(rows, row => MatchComponent(Read(row.Text("record")), row));

        RecordMetadata milas = Read("afad-national/20170720223109_4806.txt#U-D").Metadata;
        (milas.Header["PLACE"], milas.StartTime, milas.IsVertical)
            .Should()
            .Be(("MUğLA MILAS METEOROLOJİ MÜDÜRLÜĞÜ", new DateTime(2017, 7, 20, 22, 30, 59), true));
        Read("afad/20101114230825_3104_ap_RawAcc_E.asc")
            .Metadata.Should()
            .Match<RecordMetadata>(hatay =>
                hatay.IsRaw && hatay.StartTime == new DateTime(2010, 11, 14, 23, 9, 19, 300)
            );
        Read("peer/RSN1602_DUZCE_BOL000.AT2").LongestUsablePeriod().Should().Be(16);
    }

    [ConformanceFact]
    public void Integration_matches_PEERs_own_files_which_are_refused_as_acceleration()
    {
        Accelerogram record = Read("peer/RSN1616_DUZCE_362-E.AT2");
        foreach (
            (string extension, string quantity, double[] ours) in new[]
            {
                ("VT2", "velocity", record.Velocity()),
                ("DT2", "displacement", record.Displacement()),
            }
        )
        {
            string path = PathIn("peer/RSN1616_DUZCE_362-E." + extension);
            FluentActions
                .Invoking(() => RecordFile.Read(path))
                .Should()
                .Throw<InvalidDataException>()
                .WithMessage($"*holds {quantity}, not acceleration*");
            (SampleBlock.Read(RecordText.Open(path), 4, ours.Length).Zip(ours, (a, b) => a - b).Worst() / ours.Worst())
                .Should()
                .BeLessThan(2e-4);
        }
    }

    [ConformanceFact]
    public void Spectra_match_with_and_without_subdivision()
    {
        foreach (IGrouping<string, Csv> rows in Table("spectra").GroupBy(row => row.Text("record")))
        {
            Accelerogram record = Read(rows.Key);
            foreach (Csv row in rows)
            {
                double psa = record.Measure(Sa(row["period"]));
                Match(
                    row,
                    1e-5,
                    ("psa_g", psa),
                    ("psa_no_subdivision_g", record.Measure(Sa(row["period"]), Undivided))
                );

                // PEER's value for Manjil L at 7.5 s is that of the record cut to its partner's length.
                if (!(rows.Key.EndsWith("ABBAR--L.AT2", StringComparison.Ordinal) && row["period"] == 7.5))
                    Match(row, record.Metadata.IsVertical == true ? 5e-3 : 2e-5, ("psa_published_g", psa));
            }
        }
    }

    [ConformanceFact]
    public void Rotated_measures_match_with_PEERs_published_RotD50()
    {
        foreach (IGrouping<string, Csv> angles in Table("pair-angles").GroupBy(row => row.Text("pair")))
        {
            var pair = new HorizontalPair(Read(angles.First().Text("h1")), Read(angles.First().Text("h2")));
            RotatedSpectrum[] spectra = MatchPair(
                pair,
                [.. Table("pairs").Where(row => row.Text("pair") == angles.Key)]
            );
            foreach ((Csv row, RotatedSpectrum spectrum) in angles.Zip(spectra))
            {
                (spectrum.GMRotI50Angle, spectrum.GMRotI50Periods.Count)
                    .Should()
                    .Be(((int)row["angle_deg"], (int)row["n_periods"]));
                Match(
                    row,
                    1e-4,
                    ("penalty", spectrum.Penalties.Min()),
                    ("next_penalty", spectrum.Penalties[(int)row["next_angle_deg"]])
                );
            }
        }

        var anaheim = new HorizontalPair(
            Read("peer/RSN8883_14383980_13849360.AT2"),
            Read("peer/RSN8883_14383980_13849090.AT2")
        );
        Array.ForEach(Table("anaheim-8883-rotd50-damping2"), row =>
            Match(
                row,
                1e-4,
                ("rotd50_published_g", anaheim.Measure([Sa(row["period"])], new() { Damping = 0.02 })[0].RotD50)
            )
        );
    }

    [ConformanceFact]
    public void Whittier_matches_Boores_program()
    {
        IReadOnlyList<Accelerogram> components = RecordFile.Read(
            Repository.Reference("reference/records/whittier-catskill-pair.csv"),
            new() { TimeStep = 0.02 }
        );
        Csv[] rows = Table("whittier-catskill-boore");
        RotatedSpectrum spectrum = new HorizontalPair(components[0], components[1]).Measure(
            [.. rows.Select(row => Sa(row["period"])), Pga],
            Undivided
        );
        spectrum.GMRotI50Angle.Should().Be(35);
        (spectrum[^1].GMRotI50 * 980.665).Should().BeApproximately(50.4538, 1e-4);
        foreach ((Csv row, RotatedMeasure ours) in rows.Zip(spectrum))
        {
            Match(
                row,
                3e-3,
                ("psa_h1", 980.665 * ours.H1),
                ("psa_h2", 980.665 * ours.H2),
                ("rotd50", 980.665 * ours.RotD50),
                ("rotd100", 980.665 * ours.RotD100),
                ("sa_absolute_h1", 980.665 * components[0].Response(row["period"], Undivided).AbsoluteAcceleration)
            );
            if (row["period"] >= 0.12)
                Match(row, 6e-3, ("gmroti50", 980.665 * ours.GMRotI50));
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
        (
            input
                .Filter(
                    new()
                    {
                        HighPassHz = highPass,
                        LowPassHz = lowPass,
                        IsCausal = causal,
                    }
                )
                .Values.Zip(rows, (value, row) => value - row[column])
                .Worst() / input.Pga
        ).Should().BeLessThan(1e-7);
    }

    [ConformanceFact]
    public void The_chain_for_a_raw_record_matches_SciPy()
    {
        Accelerogram[] processed =
        [
            .. RecordFile
                .Read(PathIn("afad-national/20170720223109_4806.txt"))
                .Select(record => record.Process(new() { HighPassHz = 0.1, LowPassHz = 20 })),
        ];
        foreach ((Accelerogram record, Csv row) in processed.Zip(Table("processed-components")))
            MatchComponent(record, row);
        MatchPair(new(processed[0], processed[1]), Table("processed-pair"))
            .Select(spectrum => spectrum.GMRotI50Angle)
            .Should()
            .Equal(26, 29);
    }

    [ConformanceFact]
    public void Fourier_spectra_match_gmpe_smtk()
    {
        Accelerogram[] records = [.. "000 090 -UP".Split().Select(name => Read($"peer/RSN1602_DUZCE_BOL{name}.AT2"))];
        FourierSpectrum[] spectra = Array.ConvertAll(records, record => new FourierSpectrum(record));
        foreach (Csv row in Table("fourier-duzce-bolu"))
        {
            double hertz = row["bin"] * spectra[0].FrequencyStepHz;
            Match(
                row,
                1e-5,
                ("freq_hz", hertz),
                ("hv", new HorizontalPair(records[0], records[1]).HorizontalToVertical(records[2], [hertz])[0])
            );
            foreach ((string name, FourierSpectrum spectrum) in "h1 h2 v".Split().Zip(spectra))
            {
                Match(
                    row,
                    1e-5,
                    ("fas_" + name, spectrum.Amplitudes[(int)row["bin"]]),
                    ("smooth_" + name, spectrum.Smoothed(hertz))
                );
            }
        }
    }

    [ConformanceFact]
    public void The_whole_folder_goes_to_a_flatfile_and_on_to_residuals()
    {
        ToolResult spectra = Tool("spectra --im PGA,1 --format csv --flatfile", PathOf("flat.csv"), PathIn(""));
        spectra.Rows.DistinctBy(row => row.Text("record")).Should().HaveCount(13);
        spectra.Error.Should().Contain("holds velocity");
        Tool("residuals --model ASB14-REPI --estimate --out", PathOf("out"), PathOf("flat.csv")).Succeeds();
        Csv.Read(PathOf("out/records.csv")).Should().Contain(row => row.Text("station_id") == "TK.4615");
    }

    private static RotatedSpectrum[] MatchPair(HorizontalPair pair, Csv[] rows)
    {
        rows.Should().HaveCount(25);
        RotatedSpectrum all = pair.Measure(rows.Select(row => row.Measure)),
            toFour = pair.Measure(rows.Select(row => row.Measure), null, NgaPeriods.Where(period => period <= 4));
        foreach ((int m, Csv row) in rows.Index())
        {
            Match(
                row,
                1e-5,
                ("geometric_mean", all[m].GeometricMean),
                ("rotd50", all[m].RotD50),
                ("rotd100", all[m].RotD100),
                ("gmrotd50", all[m].GMRotD50),
                ("gmroti50", all[m].GMRotI50),
                ("gmroti50_tmax4", toFour[m].GMRotI50)
            );
            Match(row, row.Measure.Unit == Unit.G ? 1e-4 : 5e-4, ("rotd50_published", all[m].RotD50));
        }

        return [all, toFour];
    }

    private static void MatchComponent(Accelerogram record, Csv row)
    {
        Match(
            row,
            1e-5,
            ("npts", record.Samples.Length),
            ("dt", record.TimeStep),
            ("pga_g", record.Pga),
            ("pgv_cm_s", record.Pgv),
            ("pgd_cm", record.Pgd),
            ("arias_m_s", record.AriasMetersPerSecond),
            ("cav_m_s", record.CavMetersPerSecond)
        );
        new[] { record.SignificantDuration(0.05, 0.75) - row["d5_75_s"], record.SignificantDuration() - row["d5_95_s"] }
            .Worst()
            .Should()
            .BeLessThan(2 * record.TimeStep);
    }

    /// <summary>Compares with each cell that has a value.</summary>
    private static void Match(Csv row, double tolerance, params (string Column, double Actual)[] cells)
    {
        foreach (
            (string column, double actual) in cells.Where(cell =>
                !cell.Column.Contains("published") || row.Optional(cell.Column) is not null
            )
        )
        {
            (actual / row[column])
                .Should()
                .BeApproximately(
                    1,
                    tolerance,
                    "{0} of {1}",
                    column,
                    string.Join(' ', row.Columns.Take(2).Select(row.Text))
                );
        }
    }

    private static string PathIn(string name) => Repository.Reference("data/records/" + name);

    private static Csv[] Table(string name) => Csv.Read(Repository.Reference($"reference/records/{name}.csv"));

    private static Accelerogram Read(string name) =>
        RecordFile
            .Read(PathIn(name.Split('#')[0]))
            .Single(record => !name.Contains('#') || name.EndsWith(record.Metadata.Channel, StringComparison.Ordinal));
}
