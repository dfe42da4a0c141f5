namespace GroundMotion.Tests;

public class InputRuleTests
{
    private static readonly IGmpe Model = Gmpes.Get("CB08");

    [Theory]
    [InlineData(Input.Magnitude, 10.5, "Magnitude = 10.5 is impossible")]
    [InlineData(Input.Magnitude, -1, "Magnitude = -1 is impossible")]
    [InlineData(Input.Rake, double.PositiveInfinity, "Rake = Infinity degrees")]
    [InlineData(Input.Dip, 0, "Dip = 0 degrees")]
    [InlineData(Input.Dip, 91, "Dip = 91 degrees")]
    [InlineData(Input.Rjb, -0.5, "Rjb = -0.5 km")]
    [InlineData(Input.Rrup, double.NaN, "Rrup = NaN km")]
    [InlineData(Input.Repi, 50_000, "Repi = 50000 km")]
    [InlineData(Input.Vs30, 0, "Vs30 = 0 m/s")]
    [InlineData(Input.Z1p0Meters, -999, "Z1p0Meters = -999 m")]
    [InlineData(Input.Z2p5Km, 2300, "Z2p5Km = 2300 km*not metres")]
    public void An_impossible_value_is_refused_with_its_name_value_unit_and_row(
        Input input,
        double value,
        string message
    )
    {
        Model
            .Invoking(model => model.Predict(Samples.Full.With(input, value), Pga))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage(message + "*");
        Model
            .Invoking(model => model.PredictSpectrum(Samples.Full.With(input, value)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage(message + "*");

        foreach (int row in new[] { 0, 13, 20 })
        {
            double[] column = [.. Enumerable.Repeat(Samples.Full[input].Value, 21)];
            column[row] = value;
            var batch = ScenarioBatch.From([.. Enumerable.Repeat(Samples.Full, 21)]);
            batch[input] = column;
            Model
                .Prepare([Pga])
                .Invoking(predictor => predictor.Run(batch))
                .Should()
                .Throw<ArgumentException>()
                .WithMessage($"Batch row {row}: {message}*");
        }
    }

    [Fact]
    public void Every_missing_input_is_named_with_the_model()
    {
        Scenario scenario = Samples.Full with { Dip = null, Z2p5Km = null };
        Model
            .Invoking(model => model.Predict(scenario, Pga))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("CB08 needs Dip, Z2p5Km*");
        Model
            .Prepare([Pga])
            .Invoking(p => p.Run(ScenarioBatch.From([scenario, scenario])))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("CB08 needs Dip, Z2p5Km*");
        Model
            .Prepare([Pga])
            .Invoking(p => p.Run(ScenarioBatch.From([Samples.Full, scenario])))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("Batch row 1: CB08 needs Dip, Z2p5Km*");
    }

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void A_model_reads_the_inputs_that_it_declares_and_no_others(string id)
    {
        IGmpe model = Gmpes.Get(id);
        Scenario declared = (~model.Info.UsedInputs)
            .Each()
            .Aggregate(Samples.Full, (scenario, input) => scenario.With(input, null));
        model.PredictSpectrum(declared).Should().Equal(model.PredictSpectrum(Samples.Full));
    }

    [Fact]
    public void A_batch_and_a_table_are_reused_for_fewer_rows()
    {
        double[] rjb = [5, 20, -1];
        var batch = new ScenarioBatch(3)
        {
            Magnitude = 7,
            Rjb = rjb,
            Vs30 = 400,
            Count = 2,
        };
        var table = new PredictionTable(1, 3);
        Predictor predictor = Gmpes.Get("BA08").Prepare([Pga]);
        rjb[1] = 5;

        predictor.Predict(batch, table);

        table.LnMedians(0).ToArray().Should().Equal(table[0, 0].LnMedian, table[0, 0].LnMedian);
        table.Invoking(t => t[0, 2]).Should().Throw<ArgumentOutOfRangeException>();
    }

    [Fact]
    public void A_short_array_or_a_small_table_is_refused_and_leaves_no_stale_results()
    {
        Predictor predictor = Gmpes.Get("BA08").Prepare([Pga]);
        var table = new PredictionTable(1, 3);
        predictor.Predict(Samples.Full, table);
        predictor
            .Invoking(p =>
                p.Predict(
                    new ScenarioBatch(3)
                    {
                        Magnitude = 7,
                        Rjb = new double[2],
                        Vs30 = 400,
                    },
                    table
                )
            )
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("Rjb holds 2 values*3 rows*");
        predictor
            .Invoking(p =>
                p.Predict(
                    new ScenarioBatch(4)
                    {
                        Magnitude = 7,
                        Rjb = 1,
                        Vs30 = 400,
                    },
                    table
                )
            )
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("The table has room*");
        table.Invoking(t => t[0, 0]).Should().Throw<ArgumentOutOfRangeException>().WithMessage("The table is empty*");
    }

    [Fact]
    public void Scenarios_are_values()
    {
        (
            new Scenario
            {
                Magnitude = 7,
                Rjb = 3,
                IsAftershock = true,
            } with
            {
                Rjb = null,
                IsAftershock = false,
            }
        ).Should().Be(new Scenario { Magnitude = 7 });
        new Scenario { Rjb = 0 }
            .Should()
            .NotBe(default(Scenario));
        new Scenario { Magnitude = 7.1, IsAftershock = true }
            .ToString()
            .Should()
            .Be("Scenario { Magnitude = 7.1, IsAftershock = True }");
    }
}
