namespace GroundMotion.Tests;

public class UnitTests
{
    [Theory]
    [InlineData(Unit.G, Unit.CentimetersPerSecondSquared, 1961.33)]
    [InlineData(Unit.G, Unit.MetersPerSecondSquared, 19.6133)]
    [InlineData(Unit.CentimetersPerSecondSquared, Unit.G, 2 / 980.665)]
    [InlineData(Unit.CentimetersPerSecond, Unit.MetersPerSecond, 0.02)]
    [InlineData(Unit.Meters, Unit.Centimeters, 200)]
    [InlineData(Unit.Ratio, Unit.Ratio, 2)]
    public void Two_of_one_unit_are_so_many_of_another(Unit from, Unit to, double expected) =>
        Units.Convert(2, from, to).Should().BeApproximately(expected, 1e-12);

    [Theory]
    [InlineData(Unit.G, "g cm/s2 m/s2")]
    [InlineData(Unit.MetersPerSecond, "cm/s m/s")]
    [InlineData(Unit.Centimeters, "cm m")]
    [InlineData(Unit.Ratio, "ratio")]
    public void A_unit_converts_only_to_those_of_its_quantity(Unit unit, string symbols)
    {
        IEnumerable<Unit> convertible = Enum.GetValues<Unit>().Where(other => unit.CanConvertTo(other));
        convertible.Select(Units.Symbol).Should().Equal(symbols.Split(' '));
    }
}
