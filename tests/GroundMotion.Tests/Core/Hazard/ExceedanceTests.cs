using GroundMotion.Hazard;
using GroundMotion.Lanes;
using MathNet.Numerics.Distributions;

namespace GroundMotion.Tests;

public class ExceedanceTests
{
    private static readonly ScenarioBatch Drawn = ScenarioBatch.From(Samples.Scenarios.Draw(131));
    private static readonly PredictionTable Table = Gmpes.Get("CY08").Prepare([Pga, Sa(1)]).Run(Drawn);

    // A cut at 0 sigma stands for no cut on that side.
    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(7, 0, 3)]
    [InlineData(20, 2, 2)]
    [InlineData(1000, 0, 0)]
    public void Probabilities_match_MathNet_to_six_sigma_and_beyond_at_every_width(
        int levelCount,
        double cutBelow,
        double cutAbove
    )
    {
        double[] levels = [.. Samples.Uniform(-12, 3).Draw(levelCount).Select(Math.Exp)];
        List<double> expected = [];
        for (int scenario = 0; scenario < Table.ScenarioCount; scenario++)
        {
            foreach (double level in levels)
                expected.Add(TruncatedTail(Table[1, scenario].Epsilon(level), cutBelow, cutAbove));
        }

        Truncation truncation = TruncationAt(cutBelow, cutAbove);
        foreach (LaneWidth width in Samples.Widths)
        {
            var actual = new double[expected.Count];
            ExceedanceKernel.At(width).Add(Table, measure: 1, Range.All, levels, truncation, weight: 1, actual);
            actual.Zip(expected, RelativeError).Worst().Should().BeLessThan(1e-6);
        }
    }

    [Fact]
    public void Probabilities_lie_by_scenario_and_then_by_level()
    {
        // The medians of SA(1) are 0.1 g and 0.1 / e g, so the epsilons are 0 and 1, and then 2 and 3.
        PredictionTable table = RoundNumberModel.TableAt(10, 10 * Math.E);
        double[] levels = [0.1, 0.1 * Math.Exp(0.5)];
        var actual = new double[4];

        Exceedance.Probabilities(table, measure: 1, levels, actual);

        double[] normalTable = [0.5, 0.158655254, 0.022750132, 0.001349898];
        actual.Zip(normalTable, RelativeError).Worst().Should().BeLessThan(1e-7);
    }

    [Fact]
    public void Without_scatter_only_levels_under_the_median_are_exceeded_and_no_sigma_is_needed()
    {
        PredictionTable table = PgaOf("MS-IST");
        double median = table[0, 0].Median;
        double[] actual = [7, 7];

        Exceedance.Probabilities(table, 0, [median * 0.999, median * 1.001], actual, Truncation.NoScatter);

        actual.Should().Equal(1, 0);
    }

    [Fact]
    public void With_scatter_a_model_needs_a_sigma()
    {
        Action act = () => Exceedance.Probabilities(PgaOf("MS-IST"), 0, [0.1], new double[1]);
        act.Should().Throw<InvalidOperationException>().WithMessage("MS-IST has no standard deviation*");
    }

    [Fact]
    public void A_ratio_scatters_normally()
    {
        PredictionTable table = PgaOf("KG04-VH");
        double oneSigmaAbove = table[0, 0].Median + table[0, 0].Sigma;
        var actual = new double[1];

        Exceedance.Probabilities(table, 0, [oneSigmaAbove], actual);

        actual[0].Should().BeApproximately(0.158655254, 1e-8);
    }

    [Theory]
    [InlineData(-1.2)]
    [InlineData(0)]
    [InlineData(double.NaN)]
    public void An_impossible_level_is_refused(double level)
    {
        Action act = () => Exceedance.Probabilities(Table, 0, [level], new double[200]);
        act.Should().Throw<ArgumentException>().WithMessage("A level of*");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1001)]
    public void Too_few_or_too_many_levels_are_refused(int count)
    {
        Action act = () => Exceedance.Probabilities(Table, 0, new double[count], new double[200]);
        act.Should().Throw<ArgumentException>().WithMessage($"Give from 1 to 1000 levels, not {count}.");
    }

    [Fact]
    public void Too_little_room_for_the_results_is_refused()
    {
        string message = "131 scenarios by 2 levels need room for 262 probabilities, not 261.";
        Action act = () => Exceedance.Probabilities(Table, 0, [0.1, 0.2], new double[261]);
        act.Should().Throw<ArgumentException>().WithMessage(message);
    }

    [Fact]
    public void The_results_may_not_overwrite_the_levels()
    {
        double[] levels = [0.1];
        Action act = () => Exceedance.Probabilities(PgaOf("BA08"), 0, levels, levels);
        act.Should().Throw<ArgumentException>().WithMessage("*would overwrite the levels*");
    }

    private static PredictionTable PgaOf(string id) =>
        Gmpes.Get(id).Prepare([Pga]).Run(ScenarioBatch.From([Samples.Full]));

    private static Truncation TruncationAt(double cutBelow, double cutAbove)
    {
        if (cutBelow > 0)
            return Truncation.BothSides(cutBelow);

        return cutAbove > 0 ? Truncation.Above(cutAbove) : Truncation.None;
    }

    private static double TruncatedTail(double epsilon, double cutBelow, double cutAbove)
    {
        double aboveUpperCut = cutAbove > 0 ? Tail(cutAbove) : 0;
        double aboveLowerCut = cutBelow > 0 ? Tail(-cutBelow) : 1;
        double renormalised = (Tail(epsilon) - aboveUpperCut) / (aboveLowerCut - aboveUpperCut);
        return Math.Clamp(renormalised, 0, 1);
    }

    private static double Tail(double z) => Normal.CDF(0, 1, -z);

    /// <summary>
    /// Where next to nothing is expected, the error is relative to 1e-140, since a far tail counts as 0.
    /// </summary>
    private static double RelativeError(double actual, double expected) =>
        expected < 1e-150 ? actual * 1e140 : actual / expected - 1;
}
