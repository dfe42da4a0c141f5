using GroundMotion.Hazard;

namespace GroundMotion.Tests;

public class LogicTreeTests
{
    private static readonly IGmpe Ba08 = Gmpes.Get("BA08");
    private static readonly IGmpe Ac10 = Gmpes.Get("AC10");
    private static readonly LogicTree Tree = new((Ba08, 0.7), (Ac10, 0.3));

    [Fact]
    public void A_tree_mixes_probabilities_and_not_medians()
    {
        double ba08 = Ba08.Predict(Samples.Full, Sa(1)).ExceedanceProbability(0.46);
        double ac10 = Ac10.Predict(Samples.Full, Sa(1)).ExceedanceProbability(0.46);

        double mixed = Tree.ExceedanceProbability(Samples.Full, Sa(1), level: 0.46);

        mixed.Should().BeApproximately(0.7 * ba08 + 0.3 * ac10, 1e-8);
    }

    [Fact]
    public void A_tree_applies_the_truncation()
    {
        // The level is 1 sigma above the median. From the normal table, (0.158655 - 0.022750) / 0.954500 = 0.142384.
        var tree = new LogicTree((new RoundNumberModel(), 1));
        double level = 0.2 * Math.Exp(0.5);

        double probability = tree.ExceedanceProbability(new Scenario { Rjb = 10 }, Pga, level, Truncation.BothSides(2));

        probability.Should().BeApproximately(0.142384, 1e-6);
    }

    [Theory]
    [InlineData(0.5, 0.4, "The weights sum to 0.9, not to 1: BA08 0.5, AC10 0.4.")]
    [InlineData(0.5, 0.50001, "The weights sum to 1.00001,*")]
    [InlineData(1.5, -0.5, "AC10 has a weight*")]
    public void Wrong_weights_are_refused_by_name(double first, double second, string message)
    {
        Action act = () => _ = new LogicTree((Ba08, first), (Ac10, second));
        act.Should().Throw<ArgumentException>().WithMessage(message);
    }

    [Fact]
    public void Mixed_directions_are_refused_by_name()
    {
        Action act = () => _ = new LogicTree((Ba08, 0.5), (Gmpes.Get("KG04-V"), 0.5));
        act.Should().Throw<ArgumentException>().WithMessage("BA08 is a horizontal model and KG04-V is a vertical*");
    }
}
