namespace GroundMotion.Tests;

public class EstimateTests
{
    private static readonly IGmpe As08 = Gmpes.Get("AS08");

    [Fact]
    public void Source_estimates_match_nga_and_OpenQuake()
    {
        foreach (Csv row in Csv.Read(Repository.Data("inputs/source.csv")))
        {
            var given = new Scenario
            {
                Magnitude = row["mag"],
                Rake = row["rake"],
                Rjb = 10,
                Vs30 = 400,
            };
            Scenario full = As08.Estimate(given).Scenario,
                centred = As08.Estimate(given, new() { HypocenterShareOfWidth = 0.5 }).Scenario;
            double[] actual =
            [
                full.Dip.Value,
                full.Width.Value,
                full.HypocenterDepth.Value,
                full.Ztor.Value,
                centred.Ztor.Value,
                Relations.RuptureAreaKm2(row["mag"], row["rake"]),
            ];
            actual.Zip(row.Columns.Skip(2), (value, column) => value - row[column]).Worst().Should().BeLessThan(1e-6);
        }
    }

    [Fact]
    public void Each_model_gets_its_own_basin_depth()
    {
        foreach (Csv row in Csv.Read(Repository.Data("inputs/site.csv")))
        {
            double vs30 = row["vs30"];
            var given = new Scenario
            {
                Magnitude = 6,
                Rjb = 10,
                Vs30 = vs30,
            };
            double cy08 = Gmpes.Get("CY08-TR").Estimate(given).Scenario.Z1p0Meters.Value;
            double[] actual =
            [
                As08.Estimate(given).Scenario.Z1p0Meters.Value,
                cy08,
                Gmpes.Get("CB08").Estimate(given).Scenario.Z2p5Km.Value,
                Gmpes.Get("CB08").Estimate(given with { Z1p0Meters = cy08 }).Scenario.Z2p5Km.Value,
                Relations.Z1p0Meters(vs30, Z1Relation.ChiouYoungs2014),
                Relations.Z1p0Meters(vs30, Z1Relation.ChiouYoungs2014Japan),
                Relations.Z2p5KmFromVs30(vs30),
            ];
            actual.Zip(row.Columns.Skip(1), (value, column) => value - row[column]).Worst().Should().BeLessThan(1e-6);
        }
    }

    [Fact]
    public void Distances_from_Rjb_match_nga()
    {
        foreach (Csv row in Csv.Read(Repository.Data("inputs/distances-from-rjb.csv")))
        {
            var section = new CrossSection(row["ztor"], row["width"], row["dip"]);
            double rx = section.Rx(row["rjb"], row["azimuth"], row.Optional("rrup_given"));
            (rx, section.Rrup(row["rjb"], rx))
                .Should()
                .Match<(double Rx, double Rrup)>(actual =>
                    Math.Abs(actual.Rx - row["rx"]) < 1e-6 && Math.Abs(actual.Rrup - row["rrup"]) < 1e-6
                );
            if (Math.Abs(row["azimuth"]) != 50 || row["rjb"] == 0)
                continue;

            // Through the public call, and back again from Rrup.
            Scenario given = row.ToScenario() with { Magnitude = 6, Vs30 = 400, Rx = null };
            var options = new EstimateOptions
            {
                Side = row["azimuth"] > 0 ? FaultSide.HangingWall : FaultSide.Footwall,
            };
            As08.Estimate(given with { Rrup = null }, options)
                .Scenario.Rrup.Should()
                .BeApproximately(row["rrup"], 1e-6);
            As08.Estimate(given with { Rjb = null }, options).Scenario.Rjb.Should().BeApproximately(row["rjb"], 1e-4);
            As08.Estimate(given with { Rjb = null, Rx = row["rx"] })
                .Scenario.Rjb.Should()
                .BeApproximately(row["rjb"], 1e-4);
        }
    }

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void Magnitude_any_one_distance_and_Vs30_are_enough(string id)
    {
        IGmpe model = Gmpes.Get(id);
        foreach (Scenario drawn in Samples.Scenarios.Draw(60))
        {
            foreach (Input distance in InputRules.Distances.Each())
            {
                Scenario given = new Scenario
                {
                    Magnitude = drawn.Magnitude,
                    Vs30 = drawn.Vs30,
                    Rake = drawn.IsAftershock ? drawn.Rake : null,
                }.With(distance, drawn[distance]);
                EstimatedScenario estimate = model.Estimate(given);
                model.Predict(estimate.Scenario, Pga).Median.Should().BePositive();
                given
                    .Values.Given.Each()
                    .Should()
                    .OnlyContain(input =>
                        estimate.Scenario[input] == given[input] && !estimate.Estimated.HasFlag(input)
                    );
                estimate
                    .Notices.Where(notice => notice.Kind == NoticeKind.Estimated)
                    .Select(notice => notice.Input)
                    .Should()
                    .BeEquivalentTo(estimate.Estimated.Each());
            }
        }
    }

    [Fact]
    public void What_a_model_can_do_without_stays_unknown()
    {
        EstimatedScenario estimate = Gmpes
            .Get("BSSA14")
            .Estimate(
                new()
                {
                    Magnitude = 7,
                    Rrup = 20,
                    Vs30 = 400,
                }
            );
        (estimate.Scenario.Rake, estimate.Scenario.Z1p0Meters).Should().Be((null, null));
        estimate.Notices.Should().Contain(notice => notice.Message.Contains("for the geometry only"));
    }

    [Theory]
    [InlineData(6, 0)]
    [InlineData(6.1, 1)]
    public void A_point_source_gets_a_notice_above_M6(double magnitude, int notices) =>
        Gmpes
            .Get("BA08")
            .Estimate(
                new()
                {
                    Magnitude = magnitude,
                    Repi = 20,
                    Vs30 = 400,
                }
            )
            .Notices.Count(notice => notice.Message.Contains("no point"))
            .Should()
            .Be(notices);

    [Fact]
    public void A_hypocentre_estimated_above_a_given_rupture_gets_a_notice() =>
        Gmpes
            .Get("ASB14-RHYP")
            .Estimate(
                new()
                {
                    Magnitude = 6,
                    Rjb = 10,
                    Ztor = 40,
                    Vs30 = 400,
                }
            )
            .Notices.Should()
            .Contain(notice => notice.Kind == NoticeKind.InconsistentGeometry);

    [Fact]
    public void Vs30_and_all_distances_are_never_invented() =>
        FluentActions
            .Invoking(() => As08.Estimate(new() { Magnitude = 6 }))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("AS08 needs a distance, Vs30, which cannot be estimated.");
}
