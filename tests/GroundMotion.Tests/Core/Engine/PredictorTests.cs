namespace GroundMotion.Tests;

/// <summary>A predictor changes no input, may be shared between threads, and allocates nothing.</summary>
public class PredictorTests
{
    public static TheoryData<string> Ids => Samples.ModelAndBranchIds;

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_batch_is_left_as_it_was(string id)
    {
        IGmpe model = Gmpes.Get(id);
        ScenarioBatch batch = DrawnScenarios.Sites(model, 150);
        batch.Magnitude = 5.8;
        batch.Rake = 450;
        Scenario[] before = Rows(batch);

        model.Prepare(model.Info.Measures).Run(batch);

        Rows(batch).Should().Equal(before);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_batch_of_many_ruptures_is_left_as_it_was(string id)
    {
        IGmpe model = Gmpes.Get(id);
        Scenario[] scenarios = DrawnScenarios.For(model)[..300];
        var batch = ScenarioBatch.From(scenarios);

        model.Prepare(model.Info.Measures).Run(batch);

        Rows(batch).Should().Equal(scenarios);
    }

    [Fact]
    public void Wrapping_a_rake_does_not_write_to_its_array()
    {
        double[] rakes = [.. Enumerable.Repeat(270.0, 16)];
        var batch = new ScenarioBatch(rakes.Length)
        {
            Magnitude = 6,
            Rake = rakes,
            Rjb = 5,
            Vs30 = 400,
        };

        Gmpes.Get("BA08").Prepare([Pga]).Run(batch);

        rakes.Should().OnlyContain(rake => rake == 270);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task Threads_that_share_a_predictor_get_identical_results(string id)
    {
        const int Repeats = 20;
        IGmpe model = Gmpes.Get(id);
        Predictor predictor = model.Prepare(ThreeMeasures(model.Info));
        ScenarioBatch[] batches = [.. DrawnScenarios.For(model).Chunk(750).Select(ScenarioBatch.From)];
        double[][] alone = [.. batches.Select(Results)];

        bool[] agreed = await Task.WhenAll(batches.Zip(alone, StartRepeating));

        agreed.Should().AllBeEquivalentTo(true);

        Task<bool> StartRepeating(ScenarioBatch batch, double[] expected) =>
            Task.Run(() => AlwaysGives(batch, expected));

        bool AlwaysGives(ScenarioBatch batch, double[] expected) =>
            Enumerable.Range(0, Repeats).All(_ => Results(batch).SequenceEqual(expected));

        double[] Results(ScenarioBatch batch)
        {
            PredictionTable table = predictor.Run(batch);
            return [.. table.LnMedians(0), .. table.LnMedians(1), .. table.LnMedians(2), .. table.Sigmas(1)];
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_hot_calls_allocate_nothing(string id)
    {
        IGmpe model = Gmpes.Get(id);
        Predictor predictor = model.Prepare(ThreeMeasures(model.Info));
        IntensityMeasure interpolated = predictor.Measures[1];
        ScenarioBatch batch = DrawnScenarios.Sites(model, 200);
        var manyRuptures = ScenarioBatch.From(DrawnScenarios.For(model)[..batch.Count]);
        var table = new PredictionTable(3, batch.Count);

        // The first call binds the coefficients.
        BytesAllocated();

        BytesAllocated().Should().Be(0);

        long BytesAllocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            predictor.Predict(batch, table);
            predictor.Predict(manyRuptures, table);
            predictor.Predict(Samples.Full with { Magnitude = 6 }, table);
            model.Predict(Samples.Full, interpolated);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    /// <summary>PGA, an interpolated period and a tabulated one.</summary>
    private static IntensityMeasure[] ThreeMeasures(ModelInfo model) =>
        [Pga, model.AfterPeriod(0), Sa(model.Periods[^1])];

    private static Scenario[] Rows(ScenarioBatch batch) =>
        [.. Enumerable.Range(0, batch.Count).Select(row => batch[row])];
}
