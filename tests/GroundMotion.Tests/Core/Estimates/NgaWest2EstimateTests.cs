namespace GroundMotion.Tests;

/// <summary>The relations of the NGA-West2 models, where nothing that is given contradicts them.</summary>
public class NgaWest2EstimateTests
{
    private const double Tolerance = 1e-6;

    private static readonly Csv[] Rows = Csv.Read(Repository.Data("inputs/ngaw2-estimates.csv"));
    private static readonly IGmpe Cb14 = Gmpes.Get("CB14");

    // The first term of CB14's width is √10^((7.01 - 4.07) / 0.98) = √1000 km here.
    private static readonly Scenario Large = new(magnitude: 7.01, rake: 0, rjb: 20, vs30: 400);

    [Theory]
    [InlineData("ASK14", Input.Width, "ask14_width")]
    [InlineData("ASK14", Input.Ztor, "cy14_ztor")]
    [InlineData("CY14", Input.Ztor, "cy14_ztor")]
    [InlineData("CY14-IT", Input.Ztor, "cy14_ztor")]
    [InlineData("CB14", Input.Z2p5Km, "cb14_z2pt5")]
    [InlineData("CB14", Input.Ztor, "cb14_ztor")]
    [InlineData("CB14", Input.Width, "cb14_width")]
    [InlineData("CB14", Input.HypocenterDepth, "cb14_hypo_depth")]
    [InlineData("CB14-ITJP", Input.HypocenterDepth, "cb14_hypo_depth")]
    public void Estimates_match_pygmm(string id, Input input, string column)
    {
        foreach (Csv row in Rows)
        {
            Scenario estimated = Gmpes.Get(id).Estimate(row.ToScenario() with { Rjb = 10 }).Scenario;
            estimated[input].Should().BeApproximately(row[column], Tolerance, "of row {0}", row.Text("id"));
        }
    }

    [Theory]
    [InlineData("ASK14", "ask14_z1pt0")]
    [InlineData("CY14", "cy14_z1pt0")]
    public void The_relation_for_Z1p0_matches_pygmm(string id, string column)
    {
        Z1Relation relation = Gmpes.Get(id).Info.Z1Relation;
        foreach (Csv row in Rows)
            Relations.Z1p0Meters(row["vs30"], relation).Should().BeApproximately(row[column], Tolerance);
    }

    [Theory]
    [InlineData("ASK14")]
    [InlineData("CY14")]
    public void Optional_inputs_stay_unknown(string id)
    {
        Input known = Gmpes.Get(id).Estimate(Large).Scenario.KnownInputs;
        (known & (Input.Z1p0Meters | Input.Ry0 | Input.CRjb)).Should().Be(Input.None);
    }

    [Fact]
    public void A_given_Z1p0_yields_the_Z2p5_of_CB14() =>
        Cb14.Estimate(Large with { Z1p0Meters = 1000 }).Scenario.Z2p5Km.Should().BeApproximately(0.519 + 3.595, 1e-12);

    [Theory]
    [InlineData(2, 15, 13)]
    [InlineData(2, 20, 18)]
    [InlineData(2, 40, 31.622777)]
    [InlineData(15, 15, 31.622777)]
    public void The_width_of_CB14_ends_at_a_seismogenic_depth_below_its_top(double ztor, double zbot, double width)
    {
        var options = new EstimateOptions(seismogenicDepth: zbot);
        Cb14.Estimate(Large with { Ztor = ztor }, options).Scenario.Width.Should().BeApproximately(width, Tolerance);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(15_000)]
    [InlineData(double.NaN)]
    public void An_impossible_seismogenic_depth_is_refused(double depth)
    {
        Action act = () => _ = new EstimateOptions { SeismogenicDepth = depth };
        act.Should().Throw<ArgumentException>().WithMessage("SeismogenicDepth must be above 0 and at most 1000 km*");
    }

    [Fact]
    public void A_derived_description_keeps_the_relations()
    {
        var derived = new RoundNumberModel { Info = Cb14.Info with { Id = "MINE" } };
        derived.Estimate(Large).Scenario.Should().Be(Cb14.Estimate(Large).Scenario);
    }

    [Fact]
    public void A_notice_names_the_model_whose_relation_was_used()
    {
        // Up to M 4.97 the mean Ztor is 2.673² km.
        EstimatedScenario estimate = Gmpes.Get("CY14").Estimate(Large with { Magnitude = 4.5 });

        IEnumerable<string> messages = estimate.Notices.Select(notice => notice.Message);
        messages.Should().Contain("Ztor 7.14 km is estimated from the magnitude, for CY14");
    }
}
