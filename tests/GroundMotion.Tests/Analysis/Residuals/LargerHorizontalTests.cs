using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class LargerHorizontalTests : FlatfileScratch
{
    private const string Inputs = "mag,rake,rjb,rrup,vs30";
    private const string Site = "6.5,180,20,20,400";

    // At M 6.5 and 20 km, the logarithm of the ratio for PGA is c0 + r1 ln 0.4 + m1 + m2. That is
    // 0.1260124 + 0.0133478 - 0.0067391 - 0.0013688 to the geometric mean, and
    // 0.1126328 + 0.0088103 - 0.0036003 - 0.0015809 to RotD50.
    [Theory]
    [InlineData("KAAH15", "the geometric mean", 0.1312523)]
    [InlineData("BSSA14", "RotD50", 0.1162619)]
    public void The_larger_horizontal_is_converted_to_the_models_component(string modelId, string words, double lnRatio)
    {
        Residuals residuals = Residuals.Compute(Gmpes.Get(modelId), Read($"{Inputs},PGA_larger\n{Site},0.2\n"), Pga);

        Math.Log(0.2 / residuals.Single().Observed).Should().BeApproximately(lnRatio, 1e-7);
        Worded(residuals.Tallies).Should().ContainMatch($"1 kept: the larger horizontal is converted to {words} by*");
    }

    // This is 0.1260124 - 0.0067391 - 0.0013688.
    [Fact]
    public void Without_Rrup_the_ratio_has_no_term_of_distance()
    {
        Flatfile data = Read(
            "mag,rake,rjb,vs30,PGA\n6.5,180,20,400,0.2\n",
            new() { Component = Component.LargerHorizontal }
        );
        Math.Log(0.2 / ObservedFor("KAAH15", data, Pga).Single()).Should().BeApproximately(0.1179045, 1e-7);
    }

    [Fact]
    public void Both_channels_come_before_the_larger() =>
        ObservedFor("KAAH15", Read($"{Inputs},PGA_larger,PGA_h1,PGA_h2\n{Site},0.4,0.1,0.4\n"), Pga)
            .Should()
            .Equal(0.2);

    [Fact]
    public void The_peak_of_a_lone_channel_is_not_the_larger_of_two() =>
        ObservedFor("KAAH15", Read($"{Inputs},PGA_larger,PGA_h1,PGA_h2\n{Site},0.4,0.4,\n"), Pga).Should().BeEmpty();

    [Fact]
    public void The_ratio_divides_by_the_larger_horizontal_as_it_is() =>
        ObservedFor("KG04-VH", Read($"{Inputs},PGA_larger,PGA_v\n{Site},0.4,0.1\n"), Pga).Should().Equal(0.25);

    [Fact]
    public void A_measure_without_a_known_ratio_is_dropped_for_that_reason()
    {
        Flatfile data = Read($"{Inputs},PGD_larger\n{Site},3\n");
        var choice = new ComponentChoice(data, Pgd, Channel.GMRotI50);

        choice.TryObserve(data.Records[0], magnitude: 6.5, out _, out _).Should().BeFalse();
        choice.AbsenceReason(data.Records[0]).Should().Match("the larger horizontal has no known ratio*");
    }

    // The second is 0.2 exp(0.1162619).
    [Theory]
    [InlineData("PGA_h1,PGA_h2", "0.1,0.4", 0.4)]
    [InlineData("PGA_rotd50", "0.2", 0.224658)]
    public void A_model_of_the_larger_horizontal_never_gets_a_mean(string columns, string cells, double expected)
    {
        Flatfile data = Read($"{Inputs},{columns}\n{Site},{cells}\n");
        var choice = new ComponentChoice(data, Pga, Component.LargerHorizontal.ToChannel());

        choice.TryObserve(data.Records[0], magnitude: 6.5, out double observed, out _).Should().BeTrue();
        observed.Should().BeApproximately(expected, 1e-6);
    }
}
