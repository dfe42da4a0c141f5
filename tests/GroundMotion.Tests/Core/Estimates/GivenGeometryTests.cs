namespace GroundMotion.Tests;

/// <summary>How the estimates of a model with relations of its own give way to the geometry that is given.</summary>
public class GivenGeometryTests
{
    private const double Tolerance = 1e-6;

    private const Input Geometry = Input.Ztor | Input.Width | Input.HypocenterDepth | Input.Ry0 | InputRules.Distances;

    private static readonly IGmpe Ask14 = Gmpes.Get("ASK14");

    // For ASK14 this rupture is vertical, its top is at 2.673² = 7.144929 km, and it is 10^0.275 = 1.883649 km wide.
    private static readonly Scenario Small = new(magnitude: 4.5, rake: 0, vs30: 400);

    // The surface projection of this one is 10 km wide, and its bottom is at 12 km.
    private static readonly Scenario Dipping = Small with { Dip = 45, Ztor = 2, Width = 10 * Math.Sqrt(2) };

    public static TheoryData<string> Ids => ["ASK14", "CB14", "CY14", "KO20-ESHM20", "ZH06-SLAB", "LL08-INTER"];

    [Theory]
    [InlineData(3, 3)]
    [InlineData(8, 7.144929)]
    [InlineData(20, 20 - 1.883649)]
    public void The_rupture_moves_just_enough_to_hold_a_given_hypocentre(double depth, double ztor)
    {
        Scenario estimated = Ask14.Estimate(Small with { Rjb = 10, HypocenterDepth = depth }).Scenario;

        estimated.Ztor.Should().BeApproximately(ztor, Tolerance);
        estimated.Width.Should().BeApproximately(1.883649, Tolerance);
    }

    [Theory]
    [InlineData("ASK14")]
    [InlineData("CB14")]
    public void A_rupture_with_a_given_top_grows_to_hold_a_given_hypocentre(string id)
    {
        Scenario given = Small with { Rjb = 10, Dip = 30, Ztor = 12, HypocenterDepth = 20 };
        Gmpes.Get(id).Estimate(given).Scenario.Width.Should().BeApproximately(16, Tolerance);
    }

    [Fact]
    public void The_top_is_no_deeper_than_a_given_Rrup()
    {
        EstimatedScenario estimate = Ask14.Estimate(Small with { Rrup = 3 });

        IEnumerable<string> messages = estimate.Notices.Select(notice => notice.Message);
        messages.Should().Contain("Ztor 3 km is estimated to fit the other depths and distances, for ASK14");
    }

    [Fact]
    public void The_top_of_a_vertical_rupture_follows_from_Rrup_and_Rjb()
    {
        // Rjb has a slack of 1 km, so the top is at √(10² - 1²) km at least.
        Scenario given = Small with { Magnitude = 7.5, Dip = 90, Rrup = 10, Rjb = 0 };
        Ask14.Estimate(given).Scenario.Ztor.Should().BeApproximately(Math.Sqrt(99), Tolerance);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(102)]
    public void Rounded_distances_far_away_leave_the_top_as_it_is(double rrup)
    {
        Scenario given = Small with { Rrup = rrup, Rjb = 100 };
        Ask14.Estimate(given).Scenario.Ztor.Should().BeApproximately(7.144929, Tolerance);
    }

    [Theory]
    [InlineData("CB14")]
    [InlineData("KO20-ESHM20")]
    [InlineData("ZH06-SLAB")]
    public void The_depth_follows_from_Rhypo_and_Repi(string id)
    {
        Scenario given = Small with { Repi = 40, Rhypo = 50 };
        Gmpes.Get(id).Estimate(given).Scenario.HypocenterDepth.Should().BeApproximately(30, Tolerance);
    }

    // With Rjb = 5 and Ry0 = 3, the site is 4 km outside the surface projection, across the strike.
    [Theory]
    [InlineData(FaultSide.HangingWall, 3, 14)]
    [InlineData(FaultSide.Footwall, 3, -4)]
    [InlineData(FaultSide.HangingWall, 5, 5)]
    public void A_given_Ry0_places_the_site(FaultSide side, double ry0, double rx)
    {
        Scenario given = Dipping with { Rjb = 5, Ry0 = ry0 };
        Ask14.Estimate(given, new EstimateOptions(side)).Scenario.Rx.Should().BeApproximately(rx, Tolerance);
    }

    // Within the cross-section, the squared distance is (Rx + 2)² / 2 to the plane, (Rx - 10)² + 12² to its bottom
    // edge, and Rx² + 2² to its top edge. Ry0 adds 3² to that.
    [Theory]
    [InlineData(FaultSide.HangingWall, 32 + 9, 6, 3)]
    [InlineData(FaultSide.HangingWall, 128 + 9, 14, 5)]
    [InlineData(FaultSide.HangingWall, 544 + 9, 30, 20.223748)]
    [InlineData(FaultSide.Footwall, 20 + 9, -4, 5)]
    public void Rrup_and_Ry0_give_Rx_and_Rjb(FaultSide side, double rrupSquared, double rx, double rjb)
    {
        Scenario given = Dipping with { Rrup = Math.Sqrt(rrupSquared), Ry0 = 3 };

        Scenario estimated = Ask14.Estimate(given, new EstimateOptions(side)).Scenario;

        estimated.Rx.Should().BeApproximately(rx, Tolerance);
        estimated.Rjb.Should().BeApproximately(rjb, Tolerance);
    }

    [Fact]
    public void Rx_and_Ry0_give_Rjb() =>
        Ask14.Estimate(Dipping with { Rx = 14, Ry0 = 3 }).Scenario.Rjb.Should().BeApproximately(5, Tolerance);

    [Fact]
    public void Ry0_does_not_change_the_estimates_of_an_older_model()
    {
        IGmpe model = Gmpes.Get("AS08");
        Scenario given = Dipping with { Rjb = 5 };

        Scenario withRy0 = model.Estimate(given with { Ry0 = 3 }).Scenario;

        withRy0.Should().Be(model.Estimate(given).Scenario with { Ry0 = 3 });
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Any_part_of_a_real_geometry_is_completed_without_contradiction(string id)
    {
        IGmpe model = Gmpes.Get(id);
        foreach (Scenario given in PartsOfRealGeometries())
        {
            Scenario estimated = model.Estimate(given).Scenario;

            ScenarioChecks.Doubts(estimated).Should().BeNull("{0} gave {1}", given, estimated);
            HasHypocenterOffTheRupture(estimated).Should().BeFalse("{0} gave {1}", given, estimated);
        }
    }

    /// <summary>The comparisons are false where an input is unknown.</summary>
    private static bool HasHypocenterOffTheRupture(Scenario scenario)
    {
        double? belowTop = scenario.HypocenterDepth - scenario.Ztor;
        double? height = scenario.Width * double.SinPi((scenario.Dip ?? 90) / 180);
        return belowTop < -Tolerance || belowTop > height + Tolerance;
    }

    private static IEnumerable<Scenario> PartsOfRealGeometries()
    {
        var random = new Random(Seed: 3);
        for (int i = 0; i < 3000; i++)
        {
            Scenario scenario = RealGeometry(random);
            foreach (Input input in Geometry.Each())
            {
                if (random.Next(3) > 0)
                    scenario = scenario.With(input, null);
            }

            if (scenario.KnownInputs.HasAny(InputRules.Distances))
                yield return scenario;
        }
    }

    /// <summary>A site off the end of a plane rupture, whose hypocentre lies at that end.</summary>
    private static Scenario RealGeometry(Random random)
    {
        double dip = random.Next(2, 10) * 10;
        double ztor = 25 * random.NextDouble();
        double width = 20 * random.NextDouble();
        double hypocenterDownDip = width * random.NextDouble();
        double rx = 60 * random.NextDouble() - 25;
        double ry0 = 15 * random.NextDouble();

        (double sin, double cos) = double.SinCosPi(dip / 180);
        double nearestDownDip = Math.Clamp(rx * cos - ztor * sin, 0, width);
        double repi = double.Hypot(rx - hypocenterDownDip * cos, ry0);
        double depth = ztor + hypocenterDownDip * sin;
        return Small with
        {
            Magnitude = 4 + 4 * random.NextDouble(),
            Dip = dip,
            Ztor = ztor,
            Width = width,
            HypocenterDepth = depth,
            Rx = rx,
            Ry0 = ry0,
            Rjb = double.Hypot(rx - Math.Clamp(rx, 0, width * cos), ry0),
            Rrup = double.Hypot(double.Hypot(rx - nearestDownDip * cos, ztor + nearestDownDip * sin), ry0),
            Repi = repi,
            Rhypo = double.Hypot(repi, depth),
        };
    }
}
