using GroundMotion.Lanes;
using GroundMotion.Models;

namespace GroundMotion.Tests;

public class ShiftedMedianTests
{
    private static readonly BooreEtAl2014 Bssa14 = new();

    [Fact]
    public void The_AY14_shift_matches_its_table_through_every_call_at_every_width()
    {
        IGmpe lower = ShiftedMedian.AlAtikYoungs2014(Bssa14, epsilon: -1);
        foreach (Csv row in Csv.Read(Repository.Data("models/branches/AY14.csv")))
        {
            Scenario scenario = Samples.Full with { Magnitude = row["mag"], Rake = row["rake"] };

            ShouldShiftBy(-row["sigma_mu"], lower, scenario, row.Measure, ExpectedValues.Tolerance);
        }
    }

    [Theory]
    [InlineData(-29.999, 0)]
    [InlineData(-30, 0)]
    [InlineData(-30.001, 0.038)]
    [InlineData(-149.999, 0.038)]
    [InlineData(-150, 0)]
    [InlineData(270, 0.038)]
    public void The_AY14_shift_is_larger_for_normal_faulting(double rake, double extra)
    {
        IGmpe upper = ShiftedMedian.AlAtikYoungs2014(Bssa14, epsilon: 1.645);

        ShouldShiftBy(1.645 * (0.083 + extra), upper, Samples.Full with { Rake = rake }, Pga);
    }

    [Fact]
    public void The_AY14_shift_follows_its_equation_between_tabulated_periods()
    {
        IGmpe upper = ShiftedMedian.AlAtikYoungs2014(Bssa14, epsilon: 1);

        ShouldShiftBy(0.083 + 0.0171 * Math.Log(2.345), upper, Samples.Full, Sa(2.345));
    }

    [Theory]
    [InlineData(5.999, 9.999, 0.37)]
    [InlineData(5.999, 10, 0.22)]
    [InlineData(5.999, 30, 0.22)]
    [InlineData(6, 0, 0.25)]
    [InlineData(6.999, 29.999, 0.23)]
    [InlineData(6, 30, 0.23)]
    [InlineData(7, 9.999, 0.40)]
    [InlineData(7, 10, 0.36)]
    [InlineData(8, 29.999, 0.36)]
    [InlineData(7, 30, 0.33)]
    public void The_USGS_shift_is_that_of_its_table_by_Rjb(double magnitude, double rjb, double delta)
    {
        Scenario scenario = Samples.Full with { Magnitude = magnitude, Rjb = rjb, Rrup = rjb + 25 };

        ShouldShiftBy(delta, ShiftedMedian.Usgs2018(Bssa14, direction: 1), scenario, Pgv);
        ShouldShiftBy(-delta, ShiftedMedian.Usgs2018(Bssa14, direction: -1), scenario, Sa(0.43));
    }

    [Fact]
    public void The_AY14_shift_needs_the_rake_and_lacks_PGV()
    {
        ModelInfo info = ShiftedMedian.AlAtikYoungs2014(Bssa14, epsilon: 1.645).Info;

        info.RequiredInputs.Should().Be(Bssa14.Info.RequiredInputs | Input.Rake);
        info.OptionalInputs.Should().Be(Input.Z1p0Meters);
        info.Measures.Should().Equal(Bssa14.Info.Measures.Except([Pgv]));
    }

    [Fact]
    public void The_USGS_shift_needs_Rjb()
    {
        IGmpe upper = ShiftedMedian.Usgs2018(Gmpes.Get("SAD97"), direction: 1);

        Action predict = () => upper.Predict(Samples.Full with { Rjb = null }, Pga);

        predict.Should().Throw<ArgumentException>().WithMessage("SAD97@usgs_shift=1 needs Rjb*");
    }

    [Fact]
    public void A_shift_of_zero_is_the_model_itself()
    {
        ShiftedMedian.AlAtikYoungs2014(Bssa14, epsilon: 0).Should().BeSameAs(Bssa14);
        ShiftedMedian.Usgs2018(Bssa14, direction: 0).Should().BeSameAs(Bssa14);
    }

    [Fact]
    public void A_model_of_your_own_is_shifted_and_interpolated()
    {
        // At M 7 and 10 km the model gives -ln 20 - T + 0.09 and the shift is 0.36. In ln T, 0.5 s is halfway from
        // 0.25 s to 1 s.
        IGmpe upper = ShiftedMedian.Usgs2018(new OwnModel(), direction: 1);
        double expected = -Math.Log(20) - 0.625 + 0.09 + 0.36;

        PredictionTable table = upper.Prepare([Sa(0.5)]).Run(ScenarioBatch.From([Samples.Full, Samples.Full]));

        upper.Predict(Samples.Full, Sa(0.5)).LnMedian.Should().BeApproximately(expected, 1e-12);
        table[0, 1].LnMedian.Should().BeApproximately(expected, 1e-12);
    }

    [Fact]
    public void One_scenario_in_a_table_with_room_for_many_is_shifted_in_every_row()
    {
        IGmpe upper = ShiftedMedian.AlAtikYoungs2014(Bssa14, epsilon: 2);
        IntensityMeasure[] measures = [.. upper.Info.Measures.TakeLast(11)];
        var table = new PredictionTable(measures.Length, 20);

        upper.Prepare(measures).Predict(Samples.Full, table);

        foreach ((int row, IntensityMeasure measure) in measures.Index())
            table[row, 0].Distance(upper.Predict(Samples.Full, measure)).Should().BeLessThan(1e-10);
    }

    [Fact]
    public void A_model_that_is_not_log_normal_is_refused()
    {
        Action shift = () => ShiftedMedian.Usgs2018(Gmpes.Get("KG04-VH"), direction: 1);

        shift.Should().Throw<ArgumentException>().WithMessage("KG04-VH is not log-normal*");
    }

    [Fact]
    public void A_model_of_only_PGV_is_refused_the_AY14_shift()
    {
        var model = new OwnModel { Info = new OwnModel().Info with { Measures = [Pgv] } };

        Action shift = () => ShiftedMedian.AlAtikYoungs2014(model, epsilon: 1);

        shift.Should().Throw<ArgumentException>().WithMessage("*only PGA and SA, and OWN has neither.");
    }

    /// <summary>Compares a shifted BSSA14 with BSSA14 itself, whose standard deviations it must keep.</summary>
    private static void ShouldShiftBy(
        double shift,
        IGmpe model,
        Scenario scenario,
        IntensityMeasure measure,
        double tolerance = 1e-10
    )
    {
        Prediction central = Bssa14.Predict(scenario, measure);
        var expected = new Prediction(model.Info, measure, central.Motion.WithLnMedian(central.LnMedian + shift));

        model.Predict(scenario, measure).Distance(expected).Should().BeLessThan(tolerance);
        foreach (LaneWidth width in Samples.Widths)
        {
            Predictor predictor = model.Prepare([measure], width);
            var single = new PredictionTable(1, 1);
            predictor.Predict(scenario, single);
            PredictionTable batch = predictor.Run(ScenarioBatch.From([Samples.Full, scenario]));

            single[0, 0].Distance(expected).Should().BeLessThan(tolerance);
            batch[0, 1].Distance(expected).Should().BeLessThan(tolerance);
        }
    }
}
