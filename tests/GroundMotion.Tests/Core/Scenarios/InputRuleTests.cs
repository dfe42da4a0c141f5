namespace GroundMotion.Tests;

public class InputRuleTests
{
    private static readonly IGmpe Model = Gmpes.Get("CB08");
    private static readonly Predictor Predictor = Model.Prepare([Pga]);
    private static readonly Scenario Incomplete = Samples.Full with { Dip = null, Z2p5Km = null };

    public static TheoryData<Input, double, string> ImpossibleValues =>
        new()
        {
            { Input.Magnitude, 10.5, "Magnitude = 10.5 is impossible*" },
            { Input.Magnitude, -1, "Magnitude = -1 is impossible*" },
            { Input.Rake, double.PositiveInfinity, "Rake = Infinity degrees*" },
            { Input.Dip, 0, "Dip = 0 degrees*" },
            { Input.Dip, 91, "Dip = 91 degrees*" },
            { Input.Rjb, -0.5, "Rjb = -0.5 km*" },
            { Input.Rrup, double.NaN, "Rrup = NaN km*" },
            { Input.Repi, 50_000, "Repi = 50000 km*" },
            { Input.Vs30, 0, "Vs30 = 0 m/s*" },
            { Input.Z1p0Meters, -999, "Z1p0Meters = -999 m*" },
            { Input.Ry0, -1, "Ry0 = -1 km*" },
            { Input.CRjb, -1, "CRjb = -1 km*" },
            { Input.Region, 6, "Region = 6*whole number*" },
            { Input.Region, 2.5, "Region = 2.5*whole number*" },
            { Input.Xvf, 150_000, "Xvf = 150000 km*" },
            { Input.Z2p5Km, 2300, "Z2p5Km = 2300 km*not metres*" },
        };

    [Theory]
    [MemberData(nameof(ImpossibleValues))]
    public void An_impossible_value_is_refused_with_its_name_value_and_unit(Input input, double value, string message)
    {
        Action act = () => Model.Predict(Samples.Full.With(input, value), Pga);
        act.Should().Throw<ArgumentException>().WithMessage(message);
    }

    [Theory]
    [MemberData(nameof(ImpossibleValues))]
    public void An_impossible_value_is_refused_for_a_spectrum(Input input, double value, string message)
    {
        Action act = () => Model.PredictSpectrum(Samples.Full.With(input, value));
        act.Should().Throw<ArgumentException>().WithMessage(message);
    }

    [Theory]
    [MemberData(nameof(ImpossibleValues))]
    public void An_impossible_value_in_a_batch_is_refused_with_its_row(Input input, double value, string message)
    {
        // The rows lie in the first vector, in a later one, and after the last whole one.
        const int Count = 21;
        foreach (int row in new[] { 0, 13, 20 })
        {
            double[] column = [.. Enumerable.Repeat(Samples.Full[input] ?? 1, Count)];
            column[row] = value;
            var batch = ScenarioBatch.From([.. Enumerable.Repeat(Samples.Full, Count)]);
            batch[input] = column;

            Action act = () => Predictor.Run(batch);

            act.Should().Throw<ArgumentException>().WithMessage($"Batch row {row}: {message}");
        }
    }

    [Fact]
    public void An_impossible_value_for_all_rows_is_refused()
    {
        var batch = ScenarioBatch.From([Samples.Full, Samples.Full]);
        batch.Vs30 = -1;
        Action act = () => Predictor.Run(batch);
        act.Should().Throw<ArgumentException>().WithMessage("Batch row 0: Vs30 = -1 m/s*");
    }

    [Fact]
    public void An_impossible_value_in_a_nullable_column_is_refused()
    {
        Scenario impossible = Samples.Full with { Vs30 = -1 };
        var batch = ScenarioBatch.From([Samples.Full, impossible]);
        Action act = () => Predictor.Run(batch);
        act.Should().Throw<ArgumentException>().WithMessage("Batch row 1: Vs30 = -1 m/s*");
    }

    [Fact]
    public void An_impossible_value_that_was_replaced_is_forgotten()
    {
        Scenario mended = Samples.Full.With(Input.Vs30, -1).With(Input.Vs30, Samples.Full.Vs30);
        Model.Predict(mended, Pga).Should().Be(Model.Predict(Samples.Full, Pga));
    }

    [Fact]
    public void Every_missing_input_is_named_with_the_model()
    {
        Action act = () => Model.Predict(Incomplete, Pga);
        act.Should().Throw<ArgumentException>().WithMessage("CB08 needs Dip, Z2p5Km, which are not given. Estimate*");
    }

    [Fact]
    public void No_estimate_is_offered_for_Vs30()
    {
        Action act = () => Model.Predict(Samples.Full with { Vs30 = null }, Pga);
        act.Should().Throw<ArgumentException>().WithMessage("CB08 needs Vs30, which is not given.");
    }

    [Fact]
    public void An_input_that_a_whole_batch_lacks_is_named_without_a_row()
    {
        Action act = () => Predictor.Run(ScenarioBatch.From([Incomplete, Incomplete]));
        act.Should().Throw<ArgumentException>().WithMessage("CB08 needs Dip, Z2p5Km*");
    }

    [Fact]
    public void An_input_that_one_row_lacks_is_named_with_the_row()
    {
        Action act = () => Predictor.Run(ScenarioBatch.From([Samples.Full, Incomplete]));
        act.Should().Throw<ArgumentException>().WithMessage("Batch row 1: CB08 needs Dip, Z2p5Km*");
    }

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void A_model_reads_the_inputs_that_it_declares_and_no_others(string id)
    {
        IGmpe model = Gmpes.Get(id);
        Input undeclared = ~model.Info.UsedInputs;
        Scenario onlyDeclared = Samples.Full;
        foreach (Input input in undeclared.Each())
            onlyDeclared = onlyDeclared.With(input, null);

        model.PredictSpectrum(onlyDeclared).Should().Equal(model.PredictSpectrum(Samples.Full));
    }
}
