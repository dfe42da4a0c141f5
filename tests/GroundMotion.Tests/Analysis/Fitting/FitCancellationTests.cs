using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class FitCancellationTests
{
    private static readonly CancellationToken Cancelled = new(canceled: true);

    [Theory]
    [InlineData(ModelForm.OzbeyMixedEffects)]
    [InlineData(ModelForm.OzbeyLeastSquares)]
    [InlineData(ModelForm.KalkanGulkanVertical)]
    [InlineData(ModelForm.KalkanGulkanRatio)]
    [InlineData(ModelForm.MalciogluSafak)]
    public void A_cancelled_fit_gives_no_model(ModelForm form) =>
        ShouldStop(() => FittedModel.Fit(form, ExpectedFits.Records, [Pga], new() { CancellationToken = Cancelled }));

    [Fact]
    public void The_search_for_the_pseudo_depth_makes_no_trial_after_it_is_cancelled()
    {
        using var source = new CancellationTokenSource();
        var fit = new FitData(Gmpes.Get("OZ04").Info, ExpectedFits.Records, [Pga], options: null);
        var records = new FormRecords(fit, Pga, source.Token);
        int trials = 0;

        ShouldStop(() => PseudoDepth.Search(records, CancelAtOnce));

        trials.Should().Be(1);

        double CancelAtOnce(double depth)
        {
            trials++;
            source.Cancel();
            return depth;
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_adjustment_that_is_cancelled_during_its_only_measure_gives_no_model(bool stepwise)
    {
        using var source = new CancellationTokenSource();
        var options = new AdjustOptions { Stepwise = stepwise, CancellationToken = source.Token };

        ShouldStop(() => FittedModel.Adjust(new CancellingModel(source), ExpectedFits.Records, [Pga], options));
    }

    [Fact]
    public void The_searches_of_a_stepwise_fit_can_be_cancelled()
    {
        var residuals = Residuals.Compute(Gmpes.Get("OZ04"), ExpectedFits.Records, Pga);
        var records = new HingeRecords(residuals, Input.Rjb, new AdjustOptions());

        ShouldStop(() => StepwiseHinges.Fit(records, Cancelled));
    }

    private static void ShouldStop(Action fit) => fit.Should().Throw<OperationCanceledException>();

    /// <summary>A model that cancels as soon as it is asked for a prediction.</summary>
    private sealed class CancellingModel(CancellationTokenSource source) : IGmpe
    {
        private readonly OwnModel _model = new();

        public ModelInfo Info => _model.Info;

        public Prediction Predict(Scenario scenario, IntensityMeasure measure)
        {
            source.Cancel();
            return _model.Predict(scenario, measure);
        }
    }
}
