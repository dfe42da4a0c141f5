using GroundMotion.Hazard;
using GroundMotion.Lanes;
using MathNet.Numerics.Distributions;

namespace GroundMotion.Tests;

public class ExceedanceTests
{
    private static readonly PredictionTable Table = Gmpes
        .Get("CY08")
        .Prepare([Pga, Sa(1)])
        .Run(ScenarioBatch.From(Samples.Scenarios.Draw(131)));

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(7, 0, 3)]
    [InlineData(20, 2, 2)]
    [InlineData(1000, 0, 0)]
    public void Probabilities_match_MathNet_to_six_sigma_and_beyond_at_every_width(
        int count,
        double below,
        double above
    )
    {
        double[] levels = [.. Samples.Uniform(-12, 3).Draw(count).Select(Math.Exp)];
        Truncation truncation =
            below > 0 ? Truncation.BothSides(below)
            : above > 0 ? Truncation.Above(above)
            : Truncation.None;
        double top = above > 0 ? Tail(above) : 0,
            bottom = below > 0 ? Tail(-below) : 1;
        foreach (LaneWidth width in Samples.Widths)
        {
            var actual = new double[Table.ScenarioCount * count];
            ExceedanceKernel.At(width).Add(Table, 1, .., levels, truncation, 1, actual);
            actual
                .Select(
                    (value, cell) =>
                        (
                            value,
                            Math.Clamp(
                                (Tail(Table[1, cell / count].Epsilon(levels[cell % count])) - top) / (bottom - top),
                                0,
                                1
                            )
                        )
                )
                .Select(pair => pair.Item2 < 1e-150 ? pair.value * 1e140 : pair.value / pair.Item2 - 1)
                .Worst()
                .Should()
                .BeLessThan(1e-6);
        }

        static double Tail(double z) => Normal.CDF(0, 1, -z);
    }

    [Fact]
    public void Without_scatter_only_levels_under_the_median_are_exceeded_and_no_sigma_is_needed()
    {
        PredictionTable table = Gmpes.Get("MS-IST").Prepare([Pga]).Run(ScenarioBatch.From([Samples.Full]));
        double[] levels = [table[0, 0].Median * 0.999, table[0, 0].Median * 1.001],
            actual = [7, 7];
        Exceedance.Probabilities(table, 0, levels, actual, Truncation.NoScatter);
        actual.Should().Equal(1, 0);
        FluentActions
            .Invoking(() => Exceedance.Probabilities(table, 0, levels, actual))
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("MS-IST has no standard deviation*");
    }

    [Fact]
    public void A_ratio_scatters_normally()
    {
        PredictionTable table = Gmpes.Get("KG04-VH").Prepare([Pga]).Run(ScenarioBatch.From([Samples.Full]));
        var actual = new double[1];
        Exceedance.Probabilities(table, 0, [table[0, 0].Median + table[0, 0].Sigma], actual);
        actual[0].Should().BeApproximately(0.158655254, 1e-8);
    }

    [Theory]
    [InlineData(-1.2)]
    [InlineData(0)]
    [InlineData(double.NaN)]
    public void An_impossible_level_is_refused(double level) =>
        FluentActions
            .Invoking(() => Exceedance.Probabilities(Table, 0, [level], new double[200]))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("A level of*");

    [Fact]
    public void Poisson_gives_the_usual_return_periods_and_keeps_small_probabilities()
    {
        PoissonProcess.ReturnPeriodYears(0.1, 50).Should().BeApproximately(474.561, 1e-3);
        PoissonProcess.Probability(1 / 2474.9158, 50).Should().BeApproximately(0.02, 1e-9);
        PoissonProcess.Probability(1e-18, 1).Should().BeApproximately(1e-18, 1e-30);
    }
}
