namespace GroundMotion.Tests;

public class EstimateTests
{
    private static readonly IGmpe As08 = Gmpes.Get("AS08");
    private static readonly Scenario NoDistance = new() { Magnitude = 6, Vs30 = 400 };

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void Magnitude_any_one_distance_and_Vs30_are_enough(string id)
    {
        IGmpe model = Gmpes.Get(id);
        foreach (Scenario given in Sparse(id))
        {
            Scenario estimated = model.Estimate(given).Scenario;
            model.Predict(estimated, Pga).Median.Should().BePositive();
        }
    }

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void What_is_given_is_never_estimated(string id)
    {
        foreach (Scenario given in Sparse(id))
        {
            EstimatedScenario estimate = Gmpes.Get(id).Estimate(given);
            (estimate.Estimated & given.KnownInputs).Should().Be(Input.None);
            foreach (Input input in given.KnownInputs.Each())
                estimate.Scenario[input].Should().Be(given[input]);
        }
    }

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void Each_estimate_has_one_notice(string id)
    {
        foreach (Scenario given in Sparse(id))
        {
            EstimatedScenario estimate = Gmpes.Get(id).Estimate(given);
            IEnumerable<Notice> notices = estimate.Notices.Where(notice => notice.Kind == NoticeKind.Estimated);
            notices.Select(notice => notice.Input).Order().Should().Equal(estimate.Estimated.Each());
        }
    }

    [Fact]
    public void Notices_give_each_value_and_rule_in_the_order_of_the_work()
    {
        // The hypocentre is at 5.63 + 0.68 × 6 = 9.71 km, and the width is 10^(-0.76 + 0.27 × 6) = 7.244 km. Ztor is
        // 9.71 - 0.6 × 7.244 = 5.363 km, Rrup is √(10² + 5.363²) = 11.35 km, and Rx is -10 sin 50° = -7.66 km.
        Scenario given = NoDistance with { Rjb = 10, Z1p0Meters = 200 };

        EstimatedScenario estimate = As08.Estimate(given, new EstimateOptions { Side = FaultSide.Footwall });

        string[] expected =
        [
            "Rake 180 degrees is estimated as strike-slip",
            "Dip 90 degrees is estimated from the rake",
            "HypocenterDepth 9.71 km is estimated from the magnitude",
            "Width 7.24 km is estimated from the magnitude",
            "Ztor 5.36 km is estimated from the hypocentre",
            "Rrup 11.35 km is estimated from Rjb",
            "Rx -7.66 km is estimated from Rjb, on the footwall",
        ];
        estimate.Notices.Select(notice => notice.Message).Should().Equal(expected);
    }

    [Fact]
    public void What_a_model_can_do_without_stays_unknown()
    {
        EstimatedScenario estimate = Gmpes.Get("BSSA14").Estimate(NoDistance with { Magnitude = 7, Rrup = 20 });

        estimate.Scenario.Rake.Should().BeNull();
        estimate.Scenario.Z1p0Meters.Should().BeNull();
        estimate.Notices.Should().Contain(notice => notice.Message.Contains("for the geometry only"));
    }

    [Theory]
    [InlineData(6, 0)]
    [InlineData(6.1, 1)]
    public void A_point_source_gets_a_notice_above_M6(double magnitude, int notices)
    {
        EstimatedScenario estimate = Gmpes.Get("BA08").Estimate(NoDistance with { Magnitude = magnitude, Repi = 20 });
        estimate.Notices.Count(notice => notice.Message.Contains("no point")).Should().Be(notices);
    }

    [Theory]
    [InlineData(40, 1)]
    [InlineData(5, 0)]
    public void A_hypocentre_estimated_above_a_given_rupture_gets_a_notice(double ztor, int notices)
    {
        EstimatedScenario estimate = Gmpes.Get("ASB14-RHYP").Estimate(NoDistance with { Rjb = 10, Ztor = ztor });
        estimate.Notices.Count(notice => notice.Kind == NoticeKind.InconsistentGeometry).Should().Be(notices);
    }

    [Fact]
    public void Vs30_and_all_distances_are_never_invented()
    {
        Action act = () => As08.Estimate(new Scenario { Magnitude = 6 });
        act.Should().Throw<ArgumentException>().WithMessage("AS08 needs a distance, Vs30, which cannot be estimated.");
    }

    [Fact]
    public void Z1p0_is_not_estimated_for_a_model_that_names_no_relation()
    {
        ModelInfo info = RoundNumberModel.Description with { RequiredInputs = Input.Z1p0Meters };
        var model = new RoundNumberModel { Info = info };
        Action act = () => model.Estimate(NoDistance);
        act.Should().Throw<ArgumentException>().WithMessage("ROUND needs Z1p0Meters, *The model names no Z1Relation.");
    }

    private static IEnumerable<Scenario> Sparse(string id) =>
        DrawnScenarios.For(Gmpes.Get(id)).Take(60).SelectMany(WithEachDistanceAlone);

    /// <summary>
    /// Scenarios that keep the magnitude, Vs30 and one distance. About half of them keep the rake too.
    /// </summary>
    private static IEnumerable<Scenario> WithEachDistanceAlone(Scenario drawn)
    {
        bool keepsRake = drawn.IsAftershock;
        var basis = new Scenario
        {
            Magnitude = drawn.Magnitude,
            Vs30 = drawn.Vs30,
            Rake = keepsRake ? drawn.Rake : null,
        };
        return InputRules.Distances.Each().Select(distance => basis.With(distance, drawn[distance]));
    }
}
