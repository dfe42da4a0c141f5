using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class ResidualScatterTests
{
    // With a sigma of 0.5, z is -1.2, 0.2, 0.4 and 0.6. One record of four in a width of 0.5 is a density of 0.5.
    [Fact]
    public void The_histogram_gives_the_density_of_the_normalised_residuals()
    {
        Flatfile data = InventedRecords.WithResiduals(("a", 0.1), ("a", -0.6), ("a", 0.3), ("a", 0.2));
        IReadOnlyList<HistogramBin> bins = Residuals.Compute(new InventedModel(), data, Pga).Histogram();

        bins.Select(bin => (bin.From, bin.To, bin.Count, bin.Density))
            .Should()
            .Equal((-1.5, -1, 1, 0.5), (0, 0.5, 2, 1), (0.5, 1, 1, 0.5));
    }

    [Fact]
    public void A_model_without_a_sigma_has_no_histogram()
    {
        Flatfile data = InventedRecords.WithResiduals(("a", 0.1));
        Residuals.Compute(new InventedModel { Sigmas = Sigmas.None }, data, Pga).Histogram().Should().BeEmpty();
    }

    [Fact]
    public void The_within_event_residuals_of_one_event_are_taken_from_its_mean()
    {
        Flatfile data = InventedRecords.WithResiduals(("a", -0.1), ("a", -0.2), ("a", -0.6));
        Residuals residuals = Residuals.Compute(new InventedModel(), data, Pga);
        MixedEffectsFit fit = residuals.FitEventEffects();

        residuals.Select(residual => Math.Round(residual.WithinEvent(fit).Value, 12)).Should().Equal(0.2, 0.1, -0.3);
    }

    [Theory]
    [InlineData("a")]
    [InlineData("a a")]
    [InlineData("a b c")]
    public void Records_that_give_no_phi_have_no_within_event_residuals(string events)
    {
        Flatfile data = InventedRecords.WithResiduals([.. events.Split().Select((id, index) => (id, 0.1 * index))]);
        Residuals residuals = Residuals.Compute(new InventedModel(), data, Pga);

        residuals[0].WithinEvent(residuals.FitEventEffects()).Should().BeNull();
    }
}
