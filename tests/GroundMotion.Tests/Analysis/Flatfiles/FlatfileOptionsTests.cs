using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class FlatfileOptionsTests : FlatfileScratch
{
    private const string Foreign = """
        quake,size,dist (m),vs30,acc (gal)
        q,6,5000,400,98.0665
        q,6,90000,400,1
        r,3,5000,400,1
        """;

    private const string ThreeSizes = """
        id,mag,rjb,vs30,PGA
        small,5,10,200,0.1
        middle,6,20,400,0.1
        large,7,30,800,0.1
        """;

    private static readonly FlatfileOptions ForeignMapping = new()
    {
        Columns = new Dictionary<string, string>
        {
            ["event_id"] = "quake",
            ["mag"] = "size",
            ["rjb"] = "dist (m)",
            ["PGA"] = "acc (gal)",
        },
    };

    public static TheoryData<FlatfileOptions, string> Filters =>
        new()
        {
            {
                new() { MinMagnitude = 6 },
                "middle large"
            },
            {
                new() { MaxMagnitude = 6 },
                "small middle"
            },
            {
                new() { MinDistanceKm = 20 },
                "middle large"
            },
            {
                new() { MaxDistanceKm = 20 },
                "small middle"
            },
            {
                new() { MinVs30 = 400 },
                "middle large"
            },
            {
                new() { MaxVs30 = 400 },
                "small middle"
            },
        };

    [Fact]
    public void Another_layout_is_mapped_by_naming_its_columns_whose_units_carry_over()
    {
        Flatfile data = Read(Foreign, ForeignMapping);
        data.Records[0].EventId.Should().Be("q");
        data.Records[0]
            .Scenario.Should()
            .Be(
                new Scenario
                {
                    Magnitude = 6,
                    Rjb = 5,
                    Vs30 = 400,
                }
            );
        ObservedFor("BA08", data, Pga)[0].Should().Be(0.1);
    }

    [Fact]
    public void A_mapped_column_replaces_the_one_of_the_same_meaning()
    {
        Flatfile data = Read("mag,Mw_ISC,PGA\n6,6.3,0.1\n", Mapping("mag", "Mw_ISC"));
        data.Records.Single().Scenario.Magnitude.Should().Be(6.3);
    }

    [Theory]
    [InlineData("PGA", "acc", "*the unit of acceleration cannot be known*")]
    [InlineData("PGV", "acc", "*the unit cannot be known*")]
    [InlineData("PGA", "other", "*there is no column \"other\" to map to PGA")]
    public void A_mapping_that_leaves_a_doubt_is_refused(string ours, string theirs, string message) =>
        ShouldRefuse("event_id,mag,acc\na,6,0.1\n", message, Mapping(ours, theirs));

    [Fact]
    public void A_mapping_to_an_unknown_name_is_refused()
    {
        Action read = () => Read("mag,acc,PGA\n6,0.1,0.1\n", Mapping("shaking", "acc"));
        read.Should().Throw<ArgumentException>().WithMessage("\"shaking\" is not a name of the plain layout*");
    }

    [Theory]
    [InlineData("Mw", "b", "Both \"a\" and \"b\" are mapped to Mw. Keep one mapping.")]
    [InlineData("rjb", "a", "\"a\" is mapped to both mag and rjb. Keep one mapping.")]
    public void A_second_mapping_of_a_meaning_or_of_a_column_is_refused(string ours, string theirs, string message)
    {
        var columns = new Dictionary<string, string> { ["mag"] = "a", [ours] = theirs };
        Action read = () => Read("a,b,PGA\n6,7,0.1\n", new() { Columns = columns });
        read.Should().Throw<ArgumentException>().WithMessage(message);
    }

    [Theory]
    [MemberData(nameof(Filters))]
    public void A_filter_keeps_its_limit(FlatfileOptions options, string kept) =>
        Ids(Read(ThreeSizes, options)).Should().Equal(kept.Split());

    [Fact]
    public void Filters_count_what_they_drop()
    {
        Flatfile data = Read(Foreign, ForeignMapping with { MinMagnitude = 4, MaxDistanceKm = 50 });
        ObservedFor("BA08", data, Pga).Should().Equal(0.1);
        Worded(data.Tallies)
            .Should()
            .Equal(
                "1 dropped: distance is outside the filter (first: id 2)",
                "1 dropped: magnitude is outside the filter (first: id 3)"
            );
    }

    [Fact]
    public void The_distance_of_a_filter_is_the_first_that_a_record_has()
    {
        const string Text = """
            id,mag,rjb,rrup,repi,rhypo,PGA
            rjb,6,10,30,30,30,0.1
            rrup,6,,10,30,30,0.1
            repi,6,,,10,30,0.1
            rhypo,6,,,,10,0.1
            bare,6,,,,,0.1
            """;
        Flatfile data = Read(Text, new() { MaxDistanceKm = 20 });
        Ids(data).Should().Equal("rjb", "rrup", "repi", "rhypo");
        Worded(data.Tallies).Should().Equal("1 dropped: no distance to filter by (first: id bare)");
    }

    [Fact]
    public void The_fallback_fills_only_a_missing_Vs30_which_is_then_not_measured()
    {
        Flatfile data = Read("mag,vs30,vs30measured,PGA\n6,,1,0.1\n6,300,1,0.1\n", new() { FallbackVs30 = 450 });
        data.Records.Select(record => record.Scenario.Vs30).Should().Equal(450, 300);
        data.Records.Select(record => record.Scenario.IsVs30Measured).Should().Equal(false, true);
    }

    [Fact]
    public void An_impossible_fallback_is_refused_even_if_no_record_needs_it()
    {
        Action read = () => Read("mag,vs30,PGA\n6,400,0.1\n", new() { FallbackVs30 = -5 });
        read.Should().Throw<ArgumentException>().WithMessage("Vs30 = -5 m/s is impossible*");
    }

    [Fact]
    public void The_remarks_on_a_dropped_record_are_not_counted()
    {
        Flatfile data = Read("mag,PGA\n4,0.1\n6,0.1\n", new() { FallbackVs30 = 450, MinMagnitude = 5 });
        Worded(data.Tallies).Should().Contain("1 estimated: Vs30 is the fallback (first: id 2)");
    }

    [Fact]
    public void Only_the_measures_asked_for_are_read() =>
        Read("mag,SA(1),PGV,PGA\n6,0.1,5,0.2\n", new() { Measures = [Sa(1), Pga] }).Measures.Should().Equal(Pga, Sa(1));

    [Fact]
    public void A_measure_that_the_file_lacks_is_refused() =>
        ShouldRefuse(ThreeSizes, "*there is no column for PGV. The file has PGA", new() { Measures = [Pgv] });

    [Fact]
    public void Progress_rises_to_1()
    {
        var progress = new AnalysisProgress();
        Read(ManyRows(), new() { Progress = progress });

        progress.Shares.Should().HaveCount(3).And.BeInAscendingOrder().And.EndWith(1);
        progress.Shares[0].Should().BeInRange(0.3, 0.9);
    }

    [Fact]
    public void Reading_stops_at_the_report_after_which_it_is_cancelled()
    {
        using var source = new CancellationTokenSource();
        var progress = new AnalysisProgress(source.Cancel);

        Action read = () => Read(ManyRows(), new() { Progress = progress, CancellationToken = source.Token });
        read.Should().Throw<OperationCanceledException>();
        progress.Shares.Should().ContainSingle();
    }

    [Fact]
    public void A_cancelled_token_stops_even_a_short_file()
    {
        Action read = () => Read(ThreeSizes, new() { CancellationToken = new(canceled: true) });
        read.Should().Throw<OperationCanceledException>();
    }

    private static FlatfileOptions Mapping(string ours, string theirs) =>
        new() { Columns = new Dictionary<string, string> { [ours] = theirs } };

    /// <summary>Enough rows for two reports before the end. They are long, so that no buffer holds them all.</summary>
    private static string ManyRows()
    {
        string row = $"6,0.1,{new string('x', 100)}\n";
        return "mag,PGA,remark\n" + string.Concat(Enumerable.Repeat(row, 10_000));
    }
}
