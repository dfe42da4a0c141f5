using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class FlatfileTests : Scratch
{
    private const string Esm = """
        event_id;event_time;ev_latitude;ev_longitude;ev_depth_km;fm_type_code;ML;Mw;network_code;station_code;vs30_m_sec;vs30_meas_type;vs30_m_sec_WA;epi_dist;JB_dist;U_hp;V_hp;U_pga;V_pga;W_pga;rotD50_pga;U_T90;U_T2_000;V_T2_000
        A;t1;40;30;8;NF;;6;TR;301;400;MASW;;6;5;0.1;0.5;-98.0665;392.266;-49.03325;294.1995;12;10;10
        B;t1;40;30;8;NF;;6;TK;0301;;;500;20;18;0.1;0.1;98.0665;98.0665;10;;12;9.80665;9.80665
        C;t2;41;30;8;U;4.5;;HL;X;300;TOPO;;30;;;;1;1;1;1;12;1;1
        """;

    [Fact]
    public void ESM_has_signed_peaks_usable_periods_stray_ids_and_spellings_of_one_station()
    {
        Flatfile data = Flatfile.Read(Write("esm.csv", Esm));
        (data.Layout, string.Join(' ', data.Measures)).Should().Be(("ESM 2018", "PGA SA(2)"));
        data.Records.Select(record =>
                (record.EventId, record.StationId, record.Scenario.Vs30, record.Scenario.IsVs30Measured)
            )
            .Should()
            .Equal(("A", "TK.0301", 400, true), ("A", "TK.0301", 500, false), ("C", "HL.X", 300, false));
        data.Records[0].Scenario.Should().Match<Scenario>(x => x.Rake == -90 && x.Rhypo == 10);

        Observed("KAAH15", data, Pga).Should().Equal(0.2, 0.1);
        Observed("BSSA14", data, Pga).Should().Equal(0.3, 0.1);
        Observed("KG04-V", data, Pga)[0].Should().Be(0.05);
        Observed("KG04-VH", data, Pga)[0].Should().Be(0.125);
        Residuals
            .Compute(Gmpes.Get("BSSA14"), data, Sa(2))
            .Tallies.Select(tally => tally.ToString())
            .Should()
            .Equal(
                "1 dropped: no Magnitude, Rjb (first: id 3)",
                "1 dropped: beyond the record's longest usable period (first: id 1)",
                "1 kept: compared with the geometric mean, where the model predicts RotD50 (first: id 2)"
            );
    }

    [Fact]
    public void Missing_inputs_are_estimated_only_on_request_and_counted()
    {
        Residuals residuals = Residuals.Compute(
            Gmpes.Get("KAAH15"),
            Flatfile.Read(Write("esm.csv", Esm)),
            Pga,
            new() { Estimate = new() }
        );
        residuals[2].Scenario.Should().Match<Scenario>(x => x.Magnitude == 4.5 && x.Rjb == 30);
        residuals
            .Tallies.Where(tally => tally.Kind == TallyKind.Estimated)
            .Select(tally => tally.Reason)
            .Should()
            .Equal("Ms or ML stands for the moment magnitude", "Rake, Rjb");
    }

    [Fact]
    public void NGA_has_codes_for_unknown_and_basin_depths_in_metres()
    {
        Flatfile data = Flatfile.Read(
            Write(
                "nga.csv",
                "EQID,Station Sequence Number,Earthquake Magnitude,\"TYPE\n(CRjb = 2)\",T,Joyner-Boore Dist. (km),Rx,Northern CA/Southern CA - S4 Z2.5 (m),PGA (g),T0.200S\n1,-999,6,C1,5,2,-999,2300,0.1,-999\n"
            )
        );
        (data.Layout, data.Records[0].StationId, data.Records[0].Scenario)
            .Should()
            .Be(
                (
                    "NGA-West2",
                    null,
                    new Scenario
                    {
                        Magnitude = 6,
                        Rjb = 2,
                        Z2p5Km = 2300 * 1e-3,
                    }
                )
            );
        data.Measures.Should().Equal(Pga, Sa(0.2));
    }

    [Fact]
    public void Another_layout_is_mapped_by_naming_its_columns_and_filters_count_what_they_drop()
    {
        Flatfile data = Flatfile.Read(
            Write(
                "x.csv",
                "quake,size,dist (m),vs30,acc (gal)\nq,6,5000,400,98.0665\nq,6,90000,400,1\nr,3,5000,400,1\n"
            ),
            new()
            {
                Columns = new Dictionary<string, string>
                {
                    ["event_id"] = "quake",
                    ["mag"] = "size",
                    ["rjb"] = "dist (m)",
                    ["PGA"] = "acc (gal)",
                },
                MinMagnitude = 4,
                MaxDistanceKm = 50,
            }
        );
        Observed("BA08", data, Pga).Should().Equal(0.1);
        data.Tallies.Select(tally => tally.Reason)
            .Should()
            .Equal("distance is outside the filter", "magnitude is outside the filter");
    }

    [Theory]
    [InlineData(
        "event_id,magnitude,depth_top_of_rupture,PGA\n1,6,0,0.1\n",
        "row 1, PGA: the unit of acceleration cannot be known*"
    )]
    [InlineData("event_id,mag,PGA\n1,6,0.1\n1,6,250\n", "row 3, PGA: 250 g is more than*")]
    [InlineData("event_id,mag,PGA\n1,6,O.1\n", "row 2, PGA: \"O.1\" is not a number")]
    [InlineData("event_id,mag,PGA (cm/s)\n1,6,1\n", "*\"cm/s\" is not a unit of PGA*")]
    [InlineData("event_id,mag,SA(1),T1.0S\n1,6,1,1\n", "*both give SA(1)*")]
    [InlineData("event_id,mag,PGA (%g)\n1,6,1\n", "*\"%g\" is not a unit of PGA*")]
    [InlineData(
        "EQID,Earthquake Magnitude,Damping (%),PGA (g)\n1,6,20,0.1\n",
        "row 2, Damping (%): the spectra are 20% damped*"
    )]
    [InlineData("event_id,mag\n1,6\n", "*no column of recorded motion*")]
    [InlineData(
        "EQID,Latitude (deg, positive N),Magnitude,PGA (g)\n1,40,6,0.1,\n",
        "the header is damaged: it has 5 fields over 4 columns*"
    )]
    public void What_cannot_be_read_without_a_guess_is_refused(string text, string message) =>
        FluentActions
            .Invoking(() => Flatfile.Read(Write("f.csv", text)))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*f.csv: " + message);

    [Fact]
    public void A_users_file_that_looks_like_eGSIM_keeps_its_columns_and_its_doubts_are_counted()
    {
        string file = Write(
            "own.csv",
            "event,station,magnitude,event_latitude,station_latitude,mechanism,vs30,PGA (m/s2),PGV\nA,NA,6,40,41,normal,,1,1\nA,x,7,40,41,normal,300,1,1\nNA,x,6,40,41,normal,300,1,1\n"
        );
        Flatfile data = Flatfile.Read(file, new() { FallbackVs30 = 450 });
        data.Records.Select(record => (record.StationId, record.Scenario.Rake, record.Scenario.Vs30))
            .Should()
            .Equal((null, -90, 450), ("x", -90, 300));
        data.Tallies.Select(tally => tally.Reason)
            .Should()
            .SatisfyRespectively(
                first => first.Should().Be("no event id"),
                second => second.Should().Be("Vs30 is the fallback"),
                third => third.Should().Contain("two earthquakes may share an id")
            );
        FluentActions
            .Invoking(() => Flatfile.Read(file, new() { AccelerationUnit = Unit.MetersPerSecondSquared }))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*PGV: the unit cannot be known*");
    }

    [Fact]
    public void A_workbook_and_a_Turkish_spreadsheets_text_give_the_clean_result()
    {
        const string Clean =
            "event_id,station_id,mag,rjb,vs30,PGA,SA(0.2)\nDüzce,0301,7.1,11.3,270,0.8,1.5\nİzmit,301,7.6,3.2,300,0.25,\n";
        using var turkish = new TurkishCulture();
        foreach (
            string path in new[]
            {
                Workbook.Write(PathOf("a.xlsx"), "A title\n\n" + Clean.Replace("0301", "'0301")),
                Write("a.csv", Clean.Replace(',', ';').Replace('.', ','), System.Text.Encoding.Unicode),
            }
        )
        {
            Flatfile
                .Read(path)
                .Records.Select(record =>
                    (record.EventId, record.StationId.TrimStart('\''), record.Scenario.Rjb, record.Values[0])
                )
                .Should()
                .Equal(("Düzce", "0301", 11.3, 0.8), ("İzmit", "301", 3.2, 0.25));
        }
    }

    [ConformanceTheory]
    [InlineData("esm-2018-sample.csv", null, 98, null, null)]
    [InlineData("esm-webservice-balkans.csv", null, 806, "balkans", "B")]
    [InlineData("silivri-2019-esm.csv", null, 208, "turkey", "S")]
    [InlineData("esm-2018-turkey-events.csv", Unit.CentimetersPerSecondSquared, 496, "turkey", "E")]
    [InlineData("kahramanmaras-2023.csv", Unit.G, 489, "turkey", "K")]
    [InlineData("KBflatfile.csv", null, 1060, "california", "C")]
    [InlineData("ngawest2-sample.csv", null, 10, null, null)]
    public void Real_flatfiles_give_the_cleaned_records(
        string name,
        Unit? unit,
        int records,
        string? set,
        string? letter
    )
    {
        Flatfile data = Flatfile.Read(
            Repository.Reference("data/flatfiles/" + name),
            new() { AccelerationUnit = unit }
        );
        data.Records.Should().HaveCount(records);
        foreach (IntensityMeasure measure in new[] { Pga, Sa(1) })
        {
            var ours = Residuals
                .Compute(Gmpes.Get("ASB14"), data, measure, new() { Estimate = new() })
                .ToDictionary(row => row.Record);
            ours.Should().NotBeEmpty();
            foreach (
                Csv row in set is null
                    ? []
                    : Csv.Read(Repository.Reference($"reference/residuals/{set}-records.csv"))
                        .Where(row => row.Text("id").StartsWith(letter, StringComparison.Ordinal))
            )
            {
                FlatfileRecord record = data.Records[int.Parse(row.Text("id")[1..], CultureInfo.InvariantCulture) - 1];
                (record.EventId, record.StationId, record.Scenario.Magnitude)
                    .Should()
                    .Be((row.Text("event_id"), row.Text("station_id"), row["mag"]));
                Samples
                    .Gap(
                        ours.TryGetValue(record, out Residual residual) ? Math.Log(residual.Observed) : null,
                        row.Optional(measure.ToString()) is { } value ? Math.Log(value) : null
                    )
                    .Should()
                    .BeLessThan(1e-5, row.Text("id"));
            }
        }
    }

    [ConformanceTheory]
    [InlineData("ngawest2-broken-header.csv", "*the header is damaged: it has 217 fields over 196 columns*")]
    [InlineData("esm-2018-turkey-events.csv", "*the unit of acceleration cannot be known*")]
    public void Real_flatfiles_are_refused_with_their_true_cause(string name, string message) =>
        FluentActions
            .Invoking(() => Flatfile.Read(Repository.Reference("data/flatfiles/" + name)))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage(message);

    private static double[] Observed(string id, Flatfile data, IntensityMeasure measure) =>
        [.. Residuals.Compute(Gmpes.Get(id), data, measure).Select(row => Math.Round(row.Observed, 9))];
}
