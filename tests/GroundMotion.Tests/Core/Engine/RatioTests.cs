using GroundMotion.Lanes;

namespace GroundMotion.Tests;

/// <summary>At M 4.5 on soft soil, the ratio of KG04-VH first reaches zero at 367 km and 0.11 s.</summary>
public class RatioTests
{
    private static readonly IGmpe Model = Gmpes.Get("KG04-VH");

    private static readonly Scenario TooFar = new()
    {
        Magnitude = 4.5,
        Rjb = 368,
        Vs30 = 200,
    };

    [Fact]
    public void A_ratio_that_is_just_positive_is_given() =>
        Model.Predict(TooFar with { Rjb = 366 }, Sa(0.11)).Median.Should().BePositive();

    [Fact]
    public void A_ratio_that_is_not_positive_is_refused_by_name()
    {
        Action predict = () => Model.Predict(TooFar, Sa(0.11));

        predict.Should().Throw<ArgumentException>().WithMessage("KG04-VH*SA(0.11)*not positive*");
    }

    [Fact]
    public void A_spectrum_names_the_measure_whose_ratio_is_not_positive()
    {
        Action predict = () => Model.PredictSpectrum(TooFar);

        predict.Should().Throw<ArgumentException>().WithMessage("KG04-VH*SA(0.11)*not positive*");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(301)]
    public void A_batch_names_the_row_whose_ratio_is_not_positive(int row)
    {
        Scenario near = TooFar with { Rjb = 5 };
        var batch = ScenarioBatch.From([.. Enumerable.Repeat(near, row), TooFar]);

        foreach (LaneWidth width in Samples.Widths)
        {
            Action predict = () => Model.Prepare([Pga, Sa(0.11)], width).Run(batch);

            predict.Should().Throw<ArgumentException>().WithMessage($"Batch row {row}: KG04-VH*SA(0.11)*");
        }
    }
}
