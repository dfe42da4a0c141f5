using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class AttenuationTests : FlatfileScratch
{
    private const string Header = "event_id,mag,rjb,vs30,PGA\n";

    // The median is exp(M - 6) × 400 / (Vs30 × Rjb) g.
    private static readonly InventedModel Model = new()
    {
        RequiredInputs = Input.Magnitude | Input.Rjb | Input.Vs30,
        Ranges = [new(Input.Rjb, 0, 50)],
        LnMedian = (scenario, _) =>
            scenario.Magnitude.Value - 6 + Math.Log(400 / (scenario.Vs30.Value * scenario.Rjb.Value)),
    };

    [Fact]
    public void One_event_has_a_curve_for_its_own_magnitude_and_the_median_Vs30()
    {
        Attenuation group = Groups("a,7,20,200,0.1\na,7,30,1500,0.1\na,7,40,800,0.1\n").Single();

        group.EventId.Should().Be("a");
        group.Scenario.Should().Be(new Scenario { Magnitude = 7, Vs30 = 800 });
        group.Curve.Should().NotBeEmpty();
        foreach (AttenuationPoint point in group.Curve)
            point.Prediction.Median.Should().BeApproximately(Math.E / (2 * point.Distance), 1e-12);
    }

    [Theory]
    [InlineData(0.5, 500, 1, 600)]
    [InlineData(6, 20, 5, 100)]
    [InlineData(60, 70, 10, 100)]
    public void A_curve_reaches_past_the_records(double nearest, double farthest, double start, double end)
    {
        Attenuation group = Groups(Invariant($"a,6,{nearest},400,0.1\na,6,{farthest},400,0.1\n")).Single();

        group.Curve[0].Distance.Should().BeApproximately(start, 1e-9);
        group.Curve[^1].Distance.Should().BeApproximately(end, 1e-9);
    }

    [Fact]
    public void A_curve_marks_where_it_leaves_the_models_range()
    {
        IReadOnlyList<AttenuationPoint> curve = Groups("a,6,20,400,0.1\n").Single().Curve;
        curve.Select(point => point.IsOutOfRange).Should().Equal(curve.Select(point => point.Distance > 50));
    }

    [Fact]
    public void Up_to_three_events_have_a_group_each_with_the_smallest_first()
    {
        IReadOnlyList<Attenuation> groups = Groups(
            "a,6.8,20,400,0.1\nb,6.1,20,400,0.1\nc,6.5,9,400,0.1\na,6.8,30,400,0.1\n"
        );

        groups.Select(group => group.EventId).Should().Equal("b", "c", "a");
        groups[2].RecordIndices.Should().Equal(0, 3);
    }

    [Fact]
    public void More_events_are_grouped_by_magnitude_and_the_curve_has_the_median()
    {
        double[] magnitudes = [5.9, 8.1, 5.0, 5.2, 7.0, 6.0, 7.4];
        string rows = string.Concat(
            magnitudes.Select(magnitude => Invariant($"e{magnitude},{magnitude},20,400,0.1\n"))
        );
        IReadOnlyList<Attenuation> groups = Groups(rows);

        groups.Select(group => (group.MinMagnitude, group.MaxMagnitude)).Should().Equal((5, 5.9), (6, 6), (7, 8.1));
        groups.Select(group => group.Scenario.Magnitude).Should().Equal(5.2, 6, 7.4);
        groups.Select(group => group.EventId).Should().Equal(null, "e6", null);
    }

    [Fact]
    public void A_curve_of_Rrup_starts_at_the_top_of_the_rupture_and_runs_on_the_side_of_most_records()
    {
        Flatfile data = Read("event_id,mag,ztor,rrup,rx,PGA\na,6,8,9,-4,0.1\na,6,8,20,-18,0.1\na,6,8,30,35,0.1\n");
        var model = new InventedModel { RequiredInputs = Input.Rrup };
        Attenuation group = Residuals.Compute(model, data, Pga).AgainstDistance().Single();

        group.Curve[0].Distance.Should().Be(8);
        group.Side.Should().Be(FaultSide.Footwall);
    }

    [Fact]
    public void A_curve_takes_the_rarer_inputs_of_the_record_with_the_median_magnitude()
    {
        Flatfile data = Read(
            "event_id,mag,rjb,PGA,crjb,region,backarc,xvf\n"
                + "a,6.1,20,0.1,1,1,0,50\nb,6.5,20,0.1,2,4,1,-20\nc,6.9,20,0.1,3,2,0,70\nd,7.2,20,0.1,4,3,0,90\n"
        );
        var model = new InventedModel
        {
            RequiredInputs = Input.Rjb | Input.CRjb | Input.Region | Input.IsBackarc | Input.Xvf,
        };

        Attenuation group = Residuals.Compute(model, data, Pga).AgainstDistance()[0];

        group.Scenario.Should().Be(new Scenario(magnitude: 6.5, cRjb: 2, region: 4, isBackarc: true, xvf: -20));
    }

    [Fact]
    public void Every_built_in_model_has_a_curve()
    {
        Flatfile data = Read("mag,rake,rjb,vs30,PGA_h1,PGA_h2,PGA_v\n6.5,90,20,400,0.1,0.1,0.1\n");
        foreach (IGmpe model in Gmpes.All)
        {
            Residuals residuals = Residuals.Compute(model, data, Pga, new() { Estimate = new() });
            residuals.AgainstDistance().Single().Curve.Should().HaveCount(49, "it is that of {0}", model.Info.Id);
        }
    }

    private IReadOnlyList<Attenuation> Groups(string rows) =>
        Residuals.Compute(Model, Read(Header + rows), Pga).AgainstDistance();
}
