namespace GroundMotion.Tests;

public class ModelInfoTests
{
    private static readonly ModelInfo Info = RoundNumberModel.Description;

    [Fact]
    public void Measures_are_sorted_and_kept_once()
    {
        ModelInfo info = Info with { Measures = [Sa(2), Pgd, Sa(0.1), Pga, Sa(2), Pgv] };
        info.Measures.Should().Equal(Pga, Pgv, Pgd, Sa(0.1), Sa(2));
        info.Periods.Should().Equal(0.1, 2);
    }

    [Fact]
    public void A_model_without_a_name_goes_by_its_id() => Info.Name.Should().Be("ROUND");

    [Theory]
    [InlineData(Input.Rrup | Input.Rjb | Input.Rx, Input.Rrup)]
    [InlineData(Input.Rjb | Input.Repi, Input.Rjb)]
    [InlineData(Input.Magnitude | Input.Rx | Input.Repi | Input.Rhypo, Input.Repi)]
    [InlineData(Input.Rhypo | Input.Vs30, Input.Rhypo)]
    [InlineData(Input.Magnitude | Input.Rx, Input.Rjb)]
    public void The_distance_is_the_first_that_is_required_and_never_Rx(Input required, Input distance)
    {
        ModelInfo info = Info with { RequiredInputs = required, OptionalInputs = Input.Rrup };
        info.Distance.Should().Be(distance);
    }

    [Theory]
    [InlineData("PGV PGA", "PGA, PGV")]
    [InlineData("PGA 0.2", "PGA, SA(0.2)")]
    [InlineData("0.1 2.5", "SA from 0.1 to 2.5 s")]
    [InlineData("PGA PGD 0.01 1 10", "PGA, PGD, SA from 0.01 to 10 s")]
    public void The_summary_names_the_peaks_and_the_range_of_periods(string measures, string summary)
    {
        using var turkish = new TurkishCulture();
        ModelInfo info = Info with { Measures = [.. measures.Split(' ').Select(Parse)] };
        info.MeasureSummary.Should().Be(summary);
    }

    [Theory]
    [InlineData("PGA", true)]
    [InlineData("PGV", false)]
    [InlineData("0.09", false)]
    [InlineData("0.1", true)]
    [InlineData("0.7", true)]
    [InlineData("2", true)]
    [InlineData("2.01", false)]
    public void Only_tabulated_measures_and_periods_between_them_are_supported(string measure, bool isSupported)
    {
        ModelInfo info = Info with { Measures = [Pga, Sa(0.1), Sa(2)] };
        info.Supports(Parse(measure)).Should().Be(isSupported);
    }

    [Theory]
    [InlineData(Component.RotD50, "PGA", Unit.G)]
    [InlineData(Component.Vertical, "PGV", Unit.CentimetersPerSecond)]
    [InlineData(Component.VerticalToHorizontalRatio, "PGV", Unit.Ratio)]
    public void The_unit_is_that_of_the_measure_except_for_a_ratio(Component component, string measure, Unit unit)
    {
        ModelInfo info = Info with { Component = component };
        info.UnitOf(Parse(measure)).Should().Be(unit);
    }
}
