using GroundMotion.Lanes;

namespace GroundMotion.Tests;

public class PropertyTests
{
    private static readonly Scenario[] Drawn = Samples.Scenarios.Draw(3000);

    public static TheoryData<string> Ids => Samples.ModelIds;

    [Theory]
    [MemberData(nameof(Ids))]
    public void Results_are_finite_at_zero_distance_on_every_hinge_and_out_to_300_km(string id)
    {
        IGmpe model = Gmpes.Get(id);
        Scenario[] scenarios =
        [
            .. Drawn,
            .. Drawn.Take(500).Select(scenario => scenario with { Rrup = 0, Rjb = 0, Rx = 0, Repi = 0, Rhypo = 0 }),
        ];
        foreach (LaneWidth width in new[] { LaneWidth.Scalar, LaneWidths.Best })
        {
            PredictionTable table = model.Prepare(model.Info.Measures, width).Run(ScenarioBatch.From(scenarios));
            for (int m = 0; m < table.MeasureCount; m++)
            {
                table.LnMedians(m).ToArray().Count(double.IsFinite).Should().Be(scenarios.Length);
                double[] sigmas = [.. table.Sigmas(m), .. table.Taus(m), .. table.Phis(m)];
                sigmas.Count(sigma => sigma is not (>= 0 and < 2)).Should().Be(0);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void All_widths_and_batch_lengths_agree(string id)
    {
        IGmpe model = Gmpes.Get(id);
        IntensityMeasure[] measures =
        [
            Sa(1.77),
            Pga,
            Sa(model.Info.Periods[^1]),
            Sa(0.43),
            Sa(1),
            Pga,
            .. model.Info.Measures.Take(5),
        ];
        foreach (LaneWidth width in Samples.Widths)
        {
            Predictor predictor = model.Prepare(measures, width);
            PredictionTable table = new(measures.Length, 300),
                one = new(measures.Length, 1);
            foreach (int length in Enumerable.Range(0, 34).Append(300))
            {
                Scenario[] scenarios = Drawn[(length * 5)..(length * 6)];
                predictor.Predict(length == 0 ? Sites(0) : ScenarioBatch.From(scenarios), table);
                table.ScenarioCount.Should().Be(length);
                foreach ((int row, Scenario scenario) in scenarios.Index())
                {
                    predictor.Predict(scenario, one);
                    measures
                        .Select(
                            (measure, m) =>
                                Math.Max(
                                    table[m, row].Distance(model.Predict(scenario, measure)),
                                    table[m, row].Distance(one[m, 0])
                                )
                        )
                        .Worst()
                        .Should()
                        .BeLessThan(1e-10, "{0} at {1}", scenario, width);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void One_rupture_at_many_sites_equals_the_scalar_call_and_leaves_the_inputs_alone(string id)
    {
        IGmpe model = Gmpes.Get(id);
        ScenarioBatch batch = Sites(150);
        batch.Magnitude = 5.8;
        batch.Rake = 450;
        Scenario[] before = [.. Enumerable.Range(0, batch.Count).Select(row => batch[row])];

        PredictionTable table = model.Prepare(model.Info.Measures).Run(batch);

        before.Select((_, row) => batch[row]).Should().Equal(before);
        before
            .SelectMany(
                (scenario, row) =>
                    model.Info.Measures.Select((measure, m) => table[m, row].Distance(model.Predict(scenario, measure)))
            )
            .Worst()
            .Should()
            .BeLessThan(1e-10);
    }

    [Fact]
    public void Wrapping_a_rake_does_not_write_to_its_array()
    {
        double[] rakes = [.. Enumerable.Repeat(270.0, 16)];
        Gmpes
            .Get("BA08")
            .Prepare([Pga])
            .Run(
                new(16)
                {
                    Magnitude = 6,
                    Rake = rakes,
                    Rjb = 5,
                    Vs30 = 400,
                }
            );
        rakes.Should().OnlyContain(rake => rake == 270);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task Threads_that_share_a_predictor_get_identical_results(string id)
    {
        Predictor predictor = Gmpes.Get(id).Prepare([Pga, Sa(0.43), Sa(2)]);
        ScenarioBatch[] batches = [.. Drawn.Chunk(750).Select(ScenarioBatch.From)];
        double[][] alone = [.. batches.Select(All)];

        double[][][] together = await Task.WhenAll(
            batches.Select(batch => Task.Run(() => Enumerable.Range(0, 20).Select(_ => All(batch)).ToArray()))
        );

        together
            .Select((repeats, i) => repeats.All(repeat => repeat.SequenceEqual(alone[i])))
            .Should()
            .AllBeEquivalentTo(true);

        double[] All(ScenarioBatch batch)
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
        Predictor predictor = model.Prepare([Pga, Sa(0.43), Sa(1)]);
        ScenarioBatch batch = Sites(200);
        var table = new PredictionTable(3, 200);
        Allocated();
        Allocated().Should().Be(0);

        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            predictor.Predict(batch, table);
            predictor.Predict(Samples.Full with { Magnitude = 6 }, table);
            model.Predict(Samples.Full, Sa(0.43));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private static ScenarioBatch Sites(int count)
    {
        return new(count)
        {
            Magnitude = 7,
            Rake = 90,
            Dip = 45,
            Ztor = 1,
            Width = 18,
            Rrup = Column(Input.Rrup),
            Rjb = Column(Input.Rjb),
            Rx = Column(Input.Rx),
            Repi = Column(Input.Repi),
            Rhypo = Column(Input.Rhypo),
            Vs30 = Column(Input.Vs30),
            Z1p0Meters = Column(Input.Z1p0Meters).AsMemory(),
            Z2p5Km = Column(Input.Z2p5Km),
            IsVs30Measured = Drawn.Select(scenario => scenario.IsVs30Measured).ToArray(),
        };

        static double[] Column(Input input) => [.. Drawn.Select(scenario => scenario[input].Value)];
    }
}
