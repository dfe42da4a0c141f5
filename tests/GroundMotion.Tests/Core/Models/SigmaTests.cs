namespace GroundMotion.Tests;

/// <summary>Every model has the standard deviations that it declares, and its parts add up to its total.</summary>
public class SigmaTests
{
    private const double Tolerance = 1e-12;

    public static TheoryData<string> IdsWithTauAndPhi =>
        [.. Gmpes.All.Where(model => model.Info.HasTauAndPhi).Select(model => model.Info.Id)];

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void A_standard_deviation_is_absent_exactly_when_the_model_declares_none(string id)
    {
        IGmpe model = Gmpes.Get(id);
        bool hasParts = model.Info.Sigmas == Sigmas.TotalTauPhi;

        Prediction prediction = model.Predict(DrawnScenarios.For(model)[0], Pga);

        (prediction.SigmaOrNull is > 0).Should().Be(model.Info.Sigmas != Sigmas.None);
        prediction.Tau.HasValue.Should().Be(hasParts);
        prediction.Phi.HasValue.Should().Be(hasParts);
    }

    [Theory]
    [MemberData(nameof(IdsWithTauAndPhi))]
    public void Tau_and_phi_add_up_to_sigma_at_every_tabulated_measure(string id)
    {
        IGmpe model = Gmpes.Get(id);

        PredictionTable table = model.Prepare(model.Info.Measures).Run(ScenarioBatch.From(DrawnScenarios.For(model)));

        for (int measure = 0; measure < table.MeasureCount; measure++)
        {
            double[] sums = [.. table.Taus(measure).ToArray().Zip(table.Phis(measure).ToArray(), double.Hypot)];
            double worst = sums.Zip(table.Sigmas(measure).ToArray(), (sum, sigma) => sum - sigma).Worst();
            worst.Should().BeLessThan(RoundingOf(id) + Tolerance, "the measure is {0}", model.Info.Measures[measure]);
        }
    }

    /// <summary>A few models return the rounded total of their table. All others compute it.</summary>
    private static double RoundingOf(string id) =>
        id switch
        {
            "AB03-INTER" or "AB03-SLAB" => 5e-3,
            "BA08" or "BA08-TR" or "BA08-TRHAZ" => 2e-3,
            "BCH16-INTER-ESHM20" or "BCH16-SLAB-ESHM20" => 2e-3,
            "BJF97" => 8e-4,
            _ => 0,
        };
}
