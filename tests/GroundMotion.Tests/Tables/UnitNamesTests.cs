using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class UnitNamesTests
{
    // A gal is 1 cm/s², and "sn" is the Turkish abbreviation of a second.
    [Theory]
    [InlineData(Unit.G, "g G")]
    [InlineData(Unit.CentimetersPerSecondSquared, "cm/s2 cm/s^2 cm/sec2 cm/s/s CM/SEC/SEC cm/sn2 gal Gals")]
    [InlineData(Unit.MetersPerSecondSquared, "m/s2 m/s^2 m/sec2 m/s/s M/SEC/SEC m/sn2")]
    [InlineData(Unit.CentimetersPerSecond, "cm/s cm/sec cm/sn")]
    [InlineData(Unit.MetersPerSecond, "m/s m/sec m/sn")]
    [InlineData(Unit.Centimeters, "cm")]
    [InlineData(Unit.Meters, "m")]
    public void Each_spelling_names_its_unit(Unit unit, string spellings)
    {
        foreach (string spelling in spellings.Split())
            UnitNames.Find(spelling).Should().Be(unit, "the name is {0}", spelling);
    }

    [Theory]
    [InlineData("%g")]
    [InlineData("mg")]
    [InlineData("mm")]
    [InlineData("mm/s")]
    [InlineData("mm/s2")]
    public void A_unit_of_another_size_does_not_pass_for_a_known_one(string name) =>
        UnitNames.Find(name).Should().BeNull();
}
