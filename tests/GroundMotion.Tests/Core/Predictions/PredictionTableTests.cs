namespace GroundMotion.Tests;

public class PredictionTableTests
{
    private static readonly Predictor Ba08 = Gmpes.Get("BA08").Prepare([Pga]);

    [Fact]
    public void A_row_holds_one_measure_for_every_scenario()
    {
        PredictionTable table = RoundNumberModel.TableAt(10, 20);

        table.LnMedians(0).ToArray().Should().Equal(Math.Log(0.2), Math.Log(0.1));
        table.LnMedians(1).ToArray().Should().Equal(Math.Log(0.1), Math.Log(0.05));
        table.Sigmas(1).ToArray().Should().Equal(0.5, 0.5);
        table.Taus(1).ToArray().Should().Equal(0.3, 0.3);
        table.Phis(1).ToArray().Should().Equal(0.4, 0.4);
    }

    [Fact]
    public void The_index_is_measure_and_then_scenario()
    {
        Prediction prediction = RoundNumberModel.TableAt(10, 20, 40)[1, 2];

        prediction.Measure.Should().Be(Sa(1));
        prediction.Median.Should().BeApproximately(0.025, 1e-12);
    }

    [Theory]
    [InlineData("OZ04", 1)]
    [InlineData("MS-IST", 0)]
    public void A_standard_deviation_that_the_model_lacks_has_an_empty_row(string id, int sigmas)
    {
        PredictionTable table = Gmpes.Get(id).Prepare([Pga]).Run(ScenarioBatch.From([Samples.Full]));

        table.Sigmas(0).Length.Should().Be(sigmas);
        table.Taus(0).Length.Should().Be(0);
        table.Phis(0).Length.Should().Be(0);
    }

    [Theory]
    [InlineData(2, 1, "The table holds 2 measures, so there is none at 2.*")]
    [InlineData(1, 3, "The table holds 3 scenarios, so there is none at 3.*")]
    [InlineData(1, -1, "The table holds 3 scenarios, so there is none at -1.*")]
    public void A_position_outside_the_table_is_refused(int measure, int scenario, string message)
    {
        PredictionTable table = RoundNumberModel.TableAt(10, 20, 40);
        Action act = () => _ = table[measure, scenario];
        act.Should().Throw<ArgumentOutOfRangeException>().WithMessage(message);
    }

    [Fact]
    public void A_table_that_would_be_too_large_is_refused()
    {
        Action act = () => _ = new PredictionTable(measures: 1000, scenarios: 1_000_000);
        act.Should().Throw<ArgumentException>().WithMessage("*Predict in smaller batches.");
    }

    [Fact]
    public void A_batch_and_a_table_are_reused_for_fewer_rows()
    {
        // The batch reads the array in place, and never its last value, which is impossible.
        double[] rjb = [5, 20, -1];
        var batch = new ScenarioBatch(3)
        {
            Magnitude = 7,
            Rjb = rjb,
            Vs30 = 400,
        };
        var table = new PredictionTable(measures: 1, scenarios: 3);
        batch.Count = 2;
        rjb[1] = 5;

        Ba08.Predict(batch, table);

        double first = table[0, 0].LnMedian;
        table.LnMedians(0).ToArray().Should().Equal(first, first);
        Action readUnusedRow = () => _ = table[0, 2];
        readUnusedRow.Should().Throw<ArgumentOutOfRangeException>();
    }

    [Theory]
    [InlineData(3, 2, "Rjb holds 2 values*3 rows*")]
    [InlineData(4, 4, "The table has room for 1 measures by 3 scenarios, but 1 by 4 *")]
    public void A_short_array_or_a_small_table_is_refused_and_leaves_no_stale_results(
        int rows,
        int values,
        string message
    )
    {
        var table = new PredictionTable(measures: 1, scenarios: 3);
        Ba08.Predict(Samples.Full, table);
        var batch = new ScenarioBatch(rows)
        {
            Magnitude = 7,
            Rjb = new double[values],
            Vs30 = 400,
        };

        Action predict = () => Ba08.Predict(batch, table);
        Action read = () => _ = table[0, 0];

        predict.Should().Throw<ArgumentException>().WithMessage(message);
        read.Should().Throw<ArgumentOutOfRangeException>().WithMessage("The table is empty*");
    }
}
