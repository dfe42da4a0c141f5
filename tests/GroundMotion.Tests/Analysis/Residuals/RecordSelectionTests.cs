using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>Which records, and which of their components, a model is compared with.</summary>
public class RecordSelectionTests : FlatfileScratch
{
    [Theory]
    [InlineData(Component.GMRotI50, "0.1,0.2,0.3,0.4", 0.3)]
    [InlineData(Component.RotD50, "0.1,0.2,0.3,0.4", 0.2)]
    [InlineData(Component.GMRotI50, "0.1,0.2,,0.4", 0.1)]
    [InlineData(Component.GMRotI50, ",0.2,,0.4", 0.2)]
    [InlineData(Component.GeometricMean, ",0.2,0.3,0.4", 0.2)]
    [InlineData(Component.GeometricMean, "0,,0.3,0.4", 0.3)]
    [InlineData(Component.GeometricMean, ",,,0.4", 0.4)]
    public void The_models_own_component_comes_first_and_then_the_stand_ins_in_order(
        Component component,
        string cells,
        double expected
    )
    {
        Flatfile data = Read($"mag,PGA_gm,PGA_rotd50,PGA_gmroti50,PGA\n6,{cells}\n");
        Residuals
            .Compute(new InventedModel { Component = component }, data, Pga)
            .Single()
            .Observed.Should()
            .Be(expected);
    }

    [Theory]
    [InlineData(Component.GeometricMean, "PGA_ns", "a horizontal measure (one component is not enough)")]
    [InlineData(Component.Vertical, "PGA", "the vertical")]
    [InlineData(Component.VerticalToHorizontalRatio, "PGA_v", "the V/H ratio")]
    public void A_record_without_a_fitting_component_is_dropped(Component component, string column, string lacking)
    {
        Residuals residuals = Residuals.Compute(
            new InventedModel { Component = component },
            Read($"mag,{column}\n6,0.1\n"),
            Pga
        );
        residuals.Should().BeEmpty();
        Worded(residuals.Tallies).Should().Equal($"1 dropped: no positive value of {lacking} (first: id 1)");
    }

    [Fact]
    public void A_record_that_lacks_one_measure_counts_for_the_others()
    {
        Flatfile data = Read("mag,PGA,SA(1)\n6,0.1,\n6,0.2,0.3\n");
        Residuals.Compute(new InventedModel(), data, Pga).Should().HaveCount(2);
        Residuals.Compute(new InventedModel(), data, Sa(1)).Single().Observed.Should().Be(0.3);
    }

    [Fact]
    public void A_measure_that_the_flatfile_lacks_is_refused()
    {
        Action compute = () => Residuals.Compute(new InventedModel(), Read("mag,PGA\n6,0.1\n"), Sa(1));
        compute.Should().Throw<ArgumentException>().WithMessage("f.csv has no SA(1). It has PGA.");
    }

    [Theory]
    [InlineData(false, 4, "kept")]
    [InlineData(true, 1, "dropped")]
    public void Records_outside_the_models_range_are_counted_whether_they_are_dropped_or_not(
        bool drop,
        int used,
        string fate
    )
    {
        Flatfile data = Read("mag,rjb,PGA_gm\n6,50,0.1\n4,50,0.1\n8,50,0.1\n4,150,0.1\n");
        var model = new InventedModel { Ranges = [new(Input.Magnitude, 5, 7), new(Input.Rjb, 0, 100)] };
        Residuals residuals = Residuals.Compute(model, data, Pga, new() { DropOutOfRange = drop });

        residuals.Should().HaveCount(used);
        Worded(residuals.Tallies)
            .Should()
            .Equal(
                $"2 {fate}: outside the model's range of Magnitude (first: id 2)",
                $"1 {fate}: outside the model's range of Magnitude, Rjb (first: id 4)"
            );
    }

    [Fact]
    public void A_large_earthquake_that_is_taken_as_a_point_is_counted()
    {
        Flatfile data = Read("mag,repi,PGA_gm\n5,50,0.1\n7,50,0.1\n");
        Residuals residuals = Residuals.Compute(
            new InventedModel { RequiredInputs = Input.Rjb },
            data,
            Pga,
            new() { Estimate = new() }
        );
        Worded(residuals.Tallies)
            .Should()
            .Equal(
                "2 estimated: Rjb (first: id 1)",
                "1 estimated: Rjb and Repi are taken as equal, though above M 6 a rupture is no point (first: id 2)"
            );
    }

    [Fact]
    public void A_guessed_depth_of_a_subduction_earthquake_is_counted()
    {
        Flatfile data = Read("mag,rrup,vs30,hypo_depth,PGA_gm\n6,100,400,80,0.1\n6,100,400,,0.1\n");

        Residuals residuals = Residuals.Compute(Gmpes.Get("ZH06-SLAB"), data, Pga, new() { Estimate = new() });

        Worded(residuals.Tallies).Should().ContainMatch("1 estimated: the depth of a subduction * (first: id 2)");
    }

    [Fact]
    public void A_record_for_which_a_models_ratio_is_not_positive_is_dropped()
    {
        Flatfile data = Read("mag,rjb,vs30,PGA_h1,PGA_v\n6,10,400,0.2,0.1\n6,2000,400,0.2,0.1\n");
        Residuals residuals = Residuals.Compute(Gmpes.Get("KG04-VH"), data, Pga);

        residuals.Single().Observed.Should().Be(0.5);
        Worded(residuals.Tallies).Should().ContainMatch("1 dropped: *ratio is not positive (first: id 2)");
    }
}
