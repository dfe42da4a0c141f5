namespace GroundMotion.Tests;

public class InputRangeTests
{
    [Theory]
    [InlineData(0.5, 200, "Rjb 0.5 to 200 km")]
    [InlineData(0.5, double.PositiveInfinity, "Rjb from 0.5 km")]
    [InlineData(double.NegativeInfinity, 200, "Rjb up to 200 km")]
    public void A_range_in_words_has_its_finite_limits_and_its_unit(double min, double max, string words)
    {
        using var turkish = new TurkishCulture();
        var range = new InputRange(Input.Rjb, min, max);
        range.ToString().Should().Be(words);
    }
}
