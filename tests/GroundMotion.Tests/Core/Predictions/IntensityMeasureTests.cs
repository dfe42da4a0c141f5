namespace GroundMotion.Tests;

public class IntensityMeasureTests
{
    [Theory]
    [InlineData("pga", "PGA")]
    [InlineData("Pgv", "PGV")]
    [InlineData("PGD", "PGD")]
    [InlineData(" sa(0.20) ", "SA(0.2)")]
    [InlineData("1.0", "SA(1)")]
    public void Measures_are_read_and_written_alike_in_Turkish(string text, string written)
    {
        using var turkish = new TurkishCulture();
        Parse(text).ToString().Should().Be(written);
    }

    [Theory]
    [InlineData("SA(0,2)")]
    [InlineData("SA(0.25")]
    [InlineData("0")]
    [InlineData("SA(NaN)")]
    [InlineData("")]
    [InlineData(null)]
    public void Other_text_is_no_measure(string? text) => TryParse(text, out _).Should().BeFalse();

    [Fact]
    public void Parsing_other_text_says_what_to_write()
    {
        Action act = () => Parse("Arias");
        act.Should().Throw<FormatException>().WithMessage("*Arias*Write PGA, PGV, PGD*");
    }

    [Fact]
    public void A_period_of_0_is_refused()
    {
        Action act = () => Sa(0);
        act.Should().Throw<ArgumentException>().WithMessage("*ask for PGA.");
    }

    [Theory]
    [InlineData("PGA", Unit.G)]
    [InlineData("PGV", Unit.CentimetersPerSecond)]
    [InlineData("PGD", Unit.Centimeters)]
    [InlineData("0.2", Unit.G)]
    public void Each_measure_has_its_unit(string measure, Unit unit) => Parse(measure).Unit.Should().Be(unit);

    [Theory]
    [InlineData("PGA", false)]
    [InlineData("PGV", false)]
    [InlineData("PGD", false)]
    [InlineData("0.2", true)]
    public void Only_a_measure_with_a_period_is_spectral(string measure, bool isSpectral) =>
        Parse(measure).IsSpectral.Should().Be(isSpectral);

    [Fact]
    public void The_NGA_periods_are_those_of_the_project()
    {
        double[] underOneSecond = [0.01, 0.02, 0.03, 0.04, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75];
        double[] fromOneSecond = [1, 1.5, 2, 3, 4, 5, 7.5, 10];
        NgaPeriods.Should().Equal([.. underOneSecond, .. fromOneSecond]);
    }

    [Fact]
    public void The_NGA_periods_cannot_be_changed_through_a_cast()
    {
        // An array or a list would take this. It writes the value that is there, so a failure harms no other test.
        Action act = () => ((IList<double>)NgaPeriods)[0] = 0.01;
        act.Should().Throw<NotSupportedException>();
    }
}
