using GroundMotion.Hazard;

namespace GroundMotion.Tests;

public class RatioHazardTests
{
    private static readonly IGmpe LogNormal = Gmpes.Get("GA11-VH");

    [Fact]
    public void A_log_normal_ratio_is_exceeded_as_its_logarithm_is()
    {
        // One sigma above the median is exceeded with a probability of 0.1586553.
        ExpectedCase first = ExpectedValues.TableOf("GA11-VH")[0];
        double level = Math.Exp(first.Row["ln_median"] + first.Row["sigma"]);
        var tree = new LogicTree((LogNormal, 1));

        double probability = tree.ExceedanceProbability(first.Scenario, first.Row.Measure, level);

        probability.Should().BeApproximately(0.1586553, 1e-6);
    }

    [Fact]
    public void Ratios_with_different_denominators_cannot_share_a_tree()
    {
        Action mix = () => _ = new LogicTree((Gmpes.Get("KG04-VH"), 0.5), (LogNormal, 0.5));

        mix.Should().Throw<ArgumentException>().WithMessage("KG04-VH and GA11-VH divide the vertical by different*");
    }
}
