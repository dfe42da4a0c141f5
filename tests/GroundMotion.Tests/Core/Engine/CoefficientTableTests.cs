using GroundMotion.Engine;

namespace GroundMotion.Tests;

public class CoefficientTableTests
{
    private static readonly CoefficientTable Table = new([Pga, Sa(0.1), Sa(1.6)], new() { ["a"] = [7, 1, 5] });

    [Fact]
    public void Coefficients_are_interpolated_in_the_logarithm_of_period()
    {
        // From 0.1 to 1.6 s the period doubles four times, so 0.2 s is a quarter of the way from 1 to 5.
        double[] column = Table.At([Sa(0.2), Pga]).Columns["a"];

        column[0].Should().BeApproximately(2, 1e-12);
        column[1].Should().Be(7);
    }

    [Fact]
    public void Coefficients_are_not_extrapolated()
    {
        Action extrapolate = () => Table.At([Sa(2)]);

        extrapolate.Should().Throw<ArgumentException>().WithMessage("There are no coefficients for SA(2).");
    }

    [Fact]
    public void A_join_has_the_columns_of_both_tables_at_the_measures_of_the_second()
    {
        var second = new CoefficientTable([Sa(1.6)], new() { ["a"] = [9] });

        CoefficientTable joined = Table.Prefixed("first_").Join(second);

        joined.Measures.Should().Equal(Sa(1.6));
        joined.Columns["first_a"].Should().Equal(5);
        joined.Columns["a"].Should().Equal(9);
    }
}
