namespace GroundMotion.Tests;

public class InterpolationTests
{
    public static TheoryData<string, string, string> MeasuresOutsideTheTable =>
        new()
        {
            { "OZ04", "0.05", "OZ04 has no SA(0.05): it has PGA, SA from 0.1 to 4 s*" },
            { "OZ04", "4.01", "OZ04 has no SA(4.01)*" },
            { "BA08-TR", "PGV", "BA08-TR has no PGV: it has PGA, SA from 0.01 to 10 s." },
        };

    [Fact]
    public void Results_are_interpolated_in_the_logarithm_of_period()
    {
        // On a logarithmic scale, √6 is halfway from 2 to 3.
        Spectrum spectrum = Gmpes.Get("CY08").PredictSpectrum(Samples.Full with { Vs30 = 200 }, [2, 3, Math.Sqrt(6)]);

        Prediction shorter = spectrum[0];
        Prediction longer = spectrum[1];
        Prediction halfway = spectrum[2];
        halfway.LnMedian.Should().BeApproximately((shorter.LnMedian + longer.LnMedian) / 2, 1e-12);
        halfway.Sigma.Should().BeApproximately((shorter.Sigma + longer.Sigma) / 2, 1e-12);
        halfway.Tau.Should().BeApproximately((shorter.Tau + longer.Tau) / 2, 1e-12);
        halfway.Phi.Should().BeApproximately((shorter.Phi + longer.Phi) / 2, 1e-12);
    }

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void Every_model_interpolates_its_results_and_not_its_coefficients(string id)
    {
        IGmpe model = Gmpes.Get(id);
        var batch = ScenarioBatch.From(DrawnScenarios.For(model)[..40]);
        IReadOnlyList<double> periods = model.Info.Periods;
        for (int i = 0; i + 1 < periods.Count; i++)
        {
            Predictor predictor = model.Prepare([Sa(periods[i]), Sa(periods[i + 1]), model.Info.AfterPeriod(i)]);

            PredictionTable table = predictor.Run(batch);

            IEnumerable<double> gaps = Enumerable
                .Range(0, batch.Count)
                .Select(row => GapFromMean(table[2, row], table[0, row], table[1, row]));
            gaps.Worst().Should().BeLessThan(1e-10, "the period is {0}", predictor.Measures[2]);
        }
    }

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void No_model_extrapolates_beyond_its_periods(string id)
    {
        IGmpe model = Gmpes.Get(id);
        IntensityMeasure[] outside = [Sa(0.99 * model.Info.Periods[0]), Sa(1.01 * model.Info.Periods[^1])];
        foreach (IntensityMeasure measure in outside)
        {
            Action prepare = () => model.Prepare([measure]);

            prepare
                .Should()
                .Throw<ArgumentException>()
                .WithMessage($"{id} has no {measure}: it has {model.Info.MeasureSummary}.*");
        }
    }

    [Fact]
    public void The_nearer_period_has_the_greater_weight()
    {
        IGmpe model = Gmpes.Get("CY08");
        double aQuarterOfTheWay = 2 * Math.Pow(3.0 / 2, 0.25);

        Spectrum spectrum = model.PredictSpectrum(Samples.Full, [2, 3, aQuarterOfTheWay]);

        double expected = 0.75 * spectrum[0].LnMedian + 0.25 * spectrum[1].LnMedian;
        spectrum[2].LnMedian.Should().BeApproximately(expected, 1e-12);
    }

    [Fact]
    public void A_ratio_is_interpolated_as_itself()
    {
        Spectrum spectrum = Gmpes.Get("KG04-VH").PredictSpectrum(Samples.Full, [0.14, 0.15, Math.Sqrt(0.14 * 0.15)]);

        spectrum.Medians[2].Should().BeApproximately((spectrum.Medians[0] + spectrum.Medians[1]) / 2, 1e-12);
    }

    [Fact]
    public void Without_periods_a_spectrum_has_the_tabulated_ones()
    {
        Spectrum spectrum = Gmpes.Get("MS-IST").PredictSpectrum(Samples.Full);

        spectrum.Select(prediction => prediction.Measure).Should().Equal(Sa(0.4), Sa(0.6), Sa(1), Sa(2));
    }

    [Theory]
    [MemberData(nameof(MeasuresOutsideTheTable))]
    public void A_measure_outside_the_table_is_refused_before_any_work(string id, string measure, string message)
    {
        IGmpe model = Gmpes.Get(id);

        Action prepare = () => model.Prepare([Pga, Parse(measure)]);

        model.Info.Supports(Parse(measure)).Should().BeFalse();
        prepare.Should().Throw<ArgumentException>().WithMessage(message);
    }

    [Theory]
    [MemberData(nameof(MeasuresOutsideTheTable))]
    public void A_measure_outside_the_table_is_refused_by_the_scalar_call(string id, string measure, string message)
    {
        Action predict = () => Gmpes.Get(id).Predict(Samples.Full, Parse(measure));

        predict.Should().Throw<ArgumentException>().WithMessage(message);
    }

    [Fact]
    public void An_empty_list_of_measures_is_refused()
    {
        Action prepare = () => Gmpes.Get("OZ04").Prepare([]);

        prepare.Should().Throw<ArgumentException>().WithMessage("Ask OZ04 for at least one measure: it has PGA, SA*");
    }

    [Fact]
    public void A_period_that_arithmetic_left_just_past_the_table_is_the_last_one()
    {
        IGmpe model = Gmpes.Get("OZ04");

        Prediction justPast = model.Predict(Samples.Full, Sa(Math.BitIncrement(4.0)));

        justPast.LnMedian.Should().Be(model.Predict(Samples.Full, Sa(4)).LnMedian);
    }

    /// <summary>How far a prediction is from the mean of two others, in its median or in any sigma.</summary>
    private static double GapFromMean(Prediction halfway, Prediction shorter, Prediction longer)
    {
        double[] gaps =
        [
            Center(halfway) - (Center(shorter) + Center(longer)) / 2,
            Samples.Gap(halfway.SigmaOrNull, (shorter.SigmaOrNull + longer.SigmaOrNull) / 2),
            Samples.Gap(halfway.Tau, (shorter.Tau + longer.Tau) / 2),
            Samples.Gap(halfway.Phi, (shorter.Phi + longer.Phi) / 2),
        ];
        return gaps.Worst();
    }

    private static double Center(Prediction prediction) =>
        prediction.Distribution == Distribution.Normal ? prediction.Median : prediction.LnMedian;
}
