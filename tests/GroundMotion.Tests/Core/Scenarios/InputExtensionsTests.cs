namespace GroundMotion.Tests;

public class InputExtensionsTests
{
    [Fact]
    public void A_set_is_listed_in_the_order_of_the_enum()
    {
        Input set = Input.Z2p5Km | Input.Magnitude | Input.Rjb;
        set.Each().Should().Equal(Input.Magnitude, Input.Rjb, Input.Z2p5Km);
    }

    [Fact]
    public void The_complement_of_no_input_lists_every_input_and_nothing_else() =>
        (~Input.None).Each().Should().Equal(Enum.GetValues<Input>().Except([Input.None]));

    [Theory]
    [InlineData(Input.Magnitude | Input.IsAftershock | Input.IsVs30Measured, "")]
    [InlineData(Input.Rake | Input.Dip, "degrees")]
    [InlineData(Input.Ztor | Input.Width | Input.HypocenterDepth | Input.Z2p5Km, "km")]
    [InlineData(Input.Rrup | Input.Rjb | Input.Rx | Input.Repi | Input.Rhypo, "km")]
    [InlineData(Input.Vs30, "m/s")]
    [InlineData(Input.Z1p0Meters, "m")]
    public void Each_input_has_its_unit(Input inputs, string unit) =>
        inputs.Each().Select(input => input.UnitSymbol()).Should().AllBe(unit);

    [Theory]
    [InlineData(Input.Magnitude, 0, 10)]
    [InlineData(Input.Ztor | Input.Width | Input.HypocenterDepth, 0, 1000)]
    [InlineData(Input.Rrup | Input.Rjb | Input.Repi | Input.Rhypo, 0, 20_100)]
    [InlineData(Input.Rx, -20_100, 20_100)]
    [InlineData(Input.Dip, 0.001, 90)]
    [InlineData(Input.Vs30, 0.001, 10_000)]
    [InlineData(Input.Z1p0Meters, 0, 30_000)]
    [InlineData(Input.Z2p5Km, 0, 30)]
    public void An_input_allows_its_limits_and_nothing_beyond_them(Input inputs, double least, double most)
    {
        foreach (Input input in inputs.Each())
        {
            input.Allows(least).Should().BeTrue();
            input.Allows(most).Should().BeTrue();
            input.Allows(least - 0.001).Should().BeFalse();
            input.Allows(most + 0.001).Should().BeFalse();
        }
    }

    [Theory]
    [InlineData(-999, true)]
    [InlineData(double.NaN, false)]
    [InlineData(double.NegativeInfinity, false)]
    public void Any_finite_rake_is_allowed(double rake, bool isAllowed) =>
        Input.Rake.Allows(rake).Should().Be(isAllowed);

    [Theory]
    [InlineData(Input.None)]
    [InlineData(Input.Rjb | Input.Rrup)]
    public void Only_a_single_input_has_a_unit(Input input)
    {
        Action act = () => input.UnitSymbol();
        act.Should().Throw<ArgumentException>().WithMessage("Name exactly one input*");
    }

    [Fact]
    public void Only_a_single_input_has_limits()
    {
        Action act = () => (Input.Rjb | Input.Rrup).Allows(1);
        act.Should().Throw<ArgumentException>().WithMessage("Name exactly one input*");
    }
}
