using GroundMotion.Models;

namespace GroundMotion.Tests;

public class CauzziEtAl2015Tests
{
    private static readonly CauzziEtAl2015 Model = new();

    [Fact]
    public void It_matches_its_table_without_a_rake() =>
        ExpectedValues.Compare(Model, ExpectedValues.Without(Input.Rake, "CZ15.no-rake"));

    [Fact]
    public void It_predicts_the_geometric_mean_of_crustal_earthquakes()
    {
        Model.Info.Component.Should().Be(Component.GeometricMean);
        Model.Info.TectonicSetting.Should().Be(TectonicSetting.ShallowCrust);
    }

    [Fact]
    public void It_has_208_periods()
    {
        Model.Info.MeasureSummary.Should().Be("PGA, PGV, SA from 0.01 to 10 s");
        Model.Info.Periods.Should().HaveCount(208);
    }

    [Theory]
    [InlineData(Input.Magnitude, 4.5, 7.9)]
    [InlineData(Input.Rrup, 0, 150)]
    [InlineData(Input.Vs30, 150, 1500)]
    public void It_states_its_range(Input input, double min, double max) =>
        Model.Info.Ranges.Should().Contain(new InputRange(input, min, max));

    [Fact]
    public void PGA_is_the_spectral_acceleration_at_the_shortest_period() =>
        Model.Predict(Samples.Full, Pga).Distance(Model.Predict(Samples.Full, Sa(0.01))).Should().Be(0);

    [Theory]
    [InlineData(30, 0, 90)]
    [InlineData(150, 90, 180)]
    [InlineData(-30, -90, 0)]
    [InlineData(-150, -180, -90)]
    public void A_rake_on_a_limit_belongs_to_the_class_below_it(double limit, double own, double other) =>
        ClassLimit.ShouldLieAt(LnPgaAtRake, limit, own, other);

    private static double LnPgaAtRake(double rake) => Model.Predict(Samples.Full with { Rake = rake }, Pga).LnMedian;
}
