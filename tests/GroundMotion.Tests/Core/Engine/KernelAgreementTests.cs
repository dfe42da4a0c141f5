using GroundMotion.Lanes;

namespace GroundMotion.Tests;

/// <summary>Every route to a prediction gives the same finite numbers.</summary>
public class KernelAgreementTests
{
    private const double Tolerance = 1e-10;

    // This is more than one block of the loop over scenarios.
    private const int LongBatch = 300;

    public static TheoryData<string> Ids => Samples.ModelAndBranchIds;

    [Theory]
    [MemberData(nameof(Ids))]
    public void Results_are_finite_at_zero_distance_on_every_hinge_and_over_the_whole_range(string id)
    {
        IGmpe model = Gmpes.Get(id);
        Scenario[] drawn = DrawnScenarios.For(model);
        Scenario[] scenarios = [.. drawn, .. drawn.Take(500).Select(AtZeroDistance)];
        foreach (LaneWidth width in new[] { LaneWidth.Scalar, LaneWidths.Best })
        {
            PredictionTable table = model.Prepare(model.Info.Measures, width).Run(ScenarioBatch.From(scenarios));

            for (int measure = 0; measure < table.MeasureCount; measure++)
            {
                table.LnMedians(measure).ToArray().Count(double.IsFinite).Should().Be(scenarios.Length);
                double[] sigmas = [.. table.Sigmas(measure), .. table.Taus(measure), .. table.Phis(measure)];
                sigmas.Count(sigma => sigma is not (>= 0 and < 2)).Should().Be(0);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void All_widths_and_batch_lengths_agree(string id)
    {
        IGmpe model = Gmpes.Get(id);
        IntensityMeasure[] measures = UnsortedMeasures(model.Info);
        foreach (LaneWidth width in Samples.Widths)
        {
            Predictor predictor = model.Prepare(measures, width);
            var table = new PredictionTable(measures.Length, LongBatch);
            var single = new PredictionTable(measures.Length, 1);

            // The short lengths leave every possible tail, at every width.
            foreach (int length in Enumerable.Range(0, 34).Append(LongBatch))
            {
                Scenario[] scenarios = DrawnScenarios.For(model)[(length * 5)..(length * 6)];
                ScenarioBatch batch = length == 0 ? DrawnScenarios.Sites(model, 0) : ScenarioBatch.From(scenarios);
                predictor.Predict(batch, table);

                table.ScenarioCount.Should().Be(length);
                foreach ((int row, Scenario scenario) in scenarios.Index())
                {
                    predictor.Predict(scenario, single);
                    double fromScalar = GapFromScalarCall(table, row, model, scenario);
                    double fromSingle = GapFromSingleScenario(table, row, single);
                    Math.Max(fromScalar, fromSingle).Should().BeLessThan(Tolerance, "{0} at {1}", scenario, width);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void One_rupture_at_many_sites_equals_the_scalar_call(string id)
    {
        IGmpe model = Gmpes.Get(id);
        ScenarioBatch batch = DrawnScenarios.Sites(model, 150);
        batch.Magnitude = 5.8;
        batch.Rake = 450;

        PredictionTable table = model.Prepare(model.Info.Measures).Run(batch);

        for (int row = 0; row < batch.Count; row++)
            GapFromScalarCall(table, row, model, batch[row]).Should().BeLessThan(Tolerance);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Any_rupture_of_the_model_at_many_sites_equals_the_scalar_call(string id)
    {
        IGmpe model = Gmpes.Get(id);
        Predictor predictor = model.Prepare(UnsortedMeasures(model.Info));
        foreach (Scenario rupture in DrawnScenarios.For(model).TakeLast(10))
        {
            ScenarioBatch batch = DrawnScenarios.Sites(model, 21, rupture);

            PredictionTable table = predictor.Run(batch);

            for (int row = 0; row < batch.Count; row++)
                GapFromScalarCall(table, row, model, batch[row]).Should().BeLessThan(Tolerance, "{0}", batch[row]);
        }
    }

    [Fact]
    public void One_scenario_in_a_table_with_room_for_many_equals_the_scalar_call()
    {
        IGmpe model = Gmpes.Get("CY08");
        IntensityMeasure[] measures = UnsortedMeasures(model.Info);
        var table = new PredictionTable(measures.Length, LongBatch);

        model.Prepare(measures).Predict(Samples.Full, table);

        GapFromScalarCall(table, row: 0, model, Samples.Full).Should().BeLessThan(Tolerance);
    }

    private static Scenario AtZeroDistance(Scenario scenario) =>
        scenario with
        {
            Rrup = 0,
            Rjb = 0,
            Rx = 0,
            Repi = 0,
            Rhypo = 0,
            Ry0 = scenario.Ry0 is null ? null : 0,
        };

    /// <summary>Tabulated and interpolated measures, out of order and with repeats.</summary>
    private static IntensityMeasure[] UnsortedMeasures(ModelInfo model)
    {
        IntensityMeasure[] wanted = [Sa(1.77), Pga, Sa(model.Periods[^1]), Sa(0.43), Sa(1), Sa(0.213), Pga];
        return [.. wanted.Where(model.Supports), .. model.Measures.Take(5)];
    }

    private static double GapFromScalarCall(PredictionTable table, int row, IGmpe model, Scenario scenario) =>
        Column(table, row).Select(cell => cell.Distance(model.Predict(scenario, cell.Measure))).Worst();

    private static double GapFromSingleScenario(PredictionTable table, int row, PredictionTable single) =>
        Column(table, row).Zip(Column(single, 0), Samples.Distance).Worst();

    /// <summary>The predictions of every measure for one row of a batch.</summary>
    private static IEnumerable<Prediction> Column(PredictionTable table, int row) =>
        Enumerable.Range(0, table.MeasureCount).Select(measure => table[measure, row]);
}
