using GroundMotion.Models;

namespace GroundMotion.Tests;

public class KalkanGulkan2004HorizontalTests
{
    private static readonly KalkanGulkan2004Horizontal Model = new();

    private static readonly Scenario SmallOnRock = new()
    {
        Magnitude = 5,
        Rjb = 10,
        Vs30 = 700,
    };

    [Fact]
    public void It_predicts_the_larger_horizontal_of_crustal_earthquakes()
    {
        Model.Info.Component.Should().Be(Component.LargerHorizontal);
        Model.Info.TectonicSetting.Should().Be(TectonicSetting.ShallowCrust);
    }

    [Theory]
    [InlineData(Input.Magnitude, 4, 7.5)]
    [InlineData(Input.Rjb, 0, 250)]
    [InlineData(Input.Vs30, 200, 700)]
    public void It_states_its_range(Input input, double min, double max) =>
        Model.Info.Ranges.Should().Contain(new InputRange(input, min, max));

    [Fact]
    public void A_period_beyond_the_known_rows_is_refused()
    {
        Action predict = () => Model.Predict(SmallOnRock, Sa(0.44));

        predict.Should().Throw<ArgumentException>().WithMessage("KG04-H has no SA(0.44)*SA from 0.1 to 0.42 s*");
    }

    [Fact]
    public void Its_remarks_say_why_it_ends_early_and_what_is_inferred() =>
        Model.Info.Remarks.Should().Match("*ends at 0.42 s, because*columns*inferred*");

    // A separate evaluator gave these two figures.
    [Fact]
    public void PGA_fits_the_larger_components_of_the_authors_records()
    {
        Csv[] records = Csv.Read(Repository.Example("kalkan-gulkan-2004-records.csv"));

        double[] residuals = Array.ConvertAll(records, ResidualOf);

        double mean = residuals.Average();
        double variance = residuals.Sum(residual => Math.Pow(residual - mean, 2)) / (residuals.Length - 1);
        mean.Should().BeApproximately(0.05, 0.005);
        Math.Sqrt(variance).Should().BeApproximately(0.63, 0.005);
    }

    // The peak is at 6 - b2 / (2 b3) = 6 + 0.721 / 0.466.
    [Fact]
    public void The_median_is_not_capped_where_it_falls_with_magnitude()
    {
        LnMedianAt(7.55).Should().BeGreaterThan(LnMedianAt(7.5));
        LnMedianAt(7.55).Should().BeGreaterThan(LnMedianAt(7.6));

        static double LnMedianAt(double magnitude) =>
            Model.Predict(SmallOnRock with { Magnitude = magnitude }, Sa(0.12)).LnMedian;
    }

    [Theory]
    [InlineData(0.11, 0.12, 0.13, 0.36)]
    [InlineData(0.13, 0.14, 0.15, 0.20)]
    public void A_rough_row_is_kept_as_it_was_read(double shorter, double period, double longer, double dip)
    {
        Spectrum spectrum = Model.PredictSpectrum(SmallOnRock, [shorter, period, longer]);

        double ofNeighbours = (spectrum[0].LnMedian + spectrum[2].LnMedian) / 2;
        (ofNeighbours - spectrum[1].LnMedian).Should().BeApproximately(dip, 0.005);
    }

    [Theory]
    [InlineData(0.34, 0.720)]
    [InlineData(0.36, 0.650)]
    [InlineData(0.38, 0.779)]
    public void The_dip_in_sigma_is_kept_as_it_was_read(double period, double sigma) =>
        Model.Predict(SmallOnRock, Sa(period)).Sigma.Should().Be(sigma);

    private static double ResidualOf(Csv record)
    {
        double larger = Math.Max(record.Optional("pga_ns") ?? 0, record.Optional("pga_ew") ?? 0);
        return Math.Log(larger) - Model.Predict(record.ToScenario(), Pga).LnMedian;
    }
}
