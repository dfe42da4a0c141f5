using GroundMotion.Records;
using static GroundMotion.Tests.InventedMotions;

namespace GroundMotion.Tests;

public class RecordingComparisonTests
{
    private static readonly RecordingOptions Options = new() { Scenario = FirstScenario };
    private static readonly Recording Whole = new([North, East, Up], Options);
    private static readonly MeasuredMotion WholePga = Whole.Measure(AllMeasures)[0];

    [Theory]
    [InlineData("AC10", "geometric_mean")]
    [InlineData("BJF97", "geometric_mean")]
    [InlineData("BSSA14", "rotd50")]
    [InlineData("BA08", "gmroti50")]
    [InlineData("KG04-V", "vertical")]
    public void Epsilon_is_that_of_the_models_own_component(string model, string column)
    {
        // The expected values of BSSA14 have this basin depth.
        var recording = new Recording(
            [North, East, Up],
            new() { Scenario = FirstScenario with { Z1p0Meters = 253.2 } }
        );
        Csv predicted = ExpectedPrediction(model, Pga);
        double epsilon = (Math.Log(ExpectedAt(Pga)[column]) - predicted["ln_median"]) / predicted["sigma"];

        var comparison = new RecordingComparison(recording, Gmpes.Get(model));

        comparison.Observed(WholePga).ShouldMatch(ExpectedAt(Pga), column);
        comparison.Predict(Pga).Value.LnMedian.Should().BeApproximately(predicted["ln_median"], 1e-5);
        comparison.Epsilon(WholePga).Should().BeApproximately(epsilon, 1e-4);
    }

    [Fact]
    public void The_epsilon_of_V_over_H_is_that_of_the_ratio_and_not_of_its_logarithm()
    {
        Csv predicted = ExpectedPrediction("KG04-VH", Pga);
        double epsilon = (ExpectedAt(Pga)["v_over_h"] - predicted["ratio"]) / predicted["sigma"];
        new RecordingComparison(Whole, Gmpes.Get("KG04-VH")).Epsilon(WholePga).Should().BeApproximately(epsilon, 1e-5);
    }

    [Fact]
    public void A_log_normal_ratio_is_compared_with_the_logarithm_of_the_vertical_over_the_geometric_mean()
    {
        Scenario scenario = FirstScenario with { Dip = 90, Ztor = 0, Width = 3.89, Rrup = 30, Rx = 30 };
        var recording = new Recording([North, East, Up], new() { Scenario = scenario });
        Csv predicted = ExpectedPrediction("GA11-VH", Pga);
        double ratio = ExpectedAt(Pga)["vertical"] / ExpectedAt(Pga)["geometric_mean"];
        double epsilon = (Math.Log(ratio) - predicted["ln_median"]) / predicted["sigma"];

        var comparison = new RecordingComparison(recording, Gmpes.Get("GA11-VH"));

        comparison.Epsilon(WholePga).Should().BeApproximately(epsilon, 1e-4);
        comparison.Notices[0].Should().Be("GA11-VH is compared with the vertical over the average horizontal");
    }

    [Fact]
    public void A_model_with_no_sigma_has_no_epsilon() =>
        new RecordingComparison(Whole, Gmpes.Get("MS-IST"), new()).Epsilon(WholePga).Should().BeNull();

    [Fact]
    public void A_measure_that_the_model_lacks_has_no_prediction() =>
        new RecordingComparison(Whole, Gmpes.Get("AC10")).Predict(Pgd).Should().BeNull();

    [Theory]
    [InlineData("BSSA14", "north east", "is compared with the pair's RotD50")]
    [InlineData("BJF97", "north east", "is compared with the pair's GeometricMean")]
    [InlineData("BA08", "north", "predicts GMRotI50, and is compared with a single component, which scatters more")]
    [InlineData("KG04-V", "up", "is compared with the vertical")]
    [InlineData("KG04-VH", "north up", "is compared with the vertical over the larger horizontal")]
    [InlineData("KG04-VH", "up", "is a ratio model, and the recording has no such component")]
    [InlineData("BA08", "up", "is a horizontal model, and the recording has no such component")]
    public void The_first_notice_names_the_component(string model, string channels, string notice)
    {
        var recording = new Recording(
            Whole.Components.Where(record => channels.Contains(record.Metadata.Channel)),
            Options
        );
        new RecordingComparison(recording, Gmpes.Get(model)).Notices[0].Should().Be($"{model} {notice}");
    }

    [Fact]
    public void A_scenario_outside_the_models_range_gets_a_notice()
    {
        var recording = new Recording([North], new() { Scenario = FirstScenario with { Rjb = 250 } });
        new RecordingComparison(recording, Gmpes.Get("BA08")).Notices.Should().ContainMatch("*250 km*");
    }

    [Fact]
    public void A_missing_input_is_refused_by_name()
    {
        Func<RecordingComparison> compare = () => new(Whole, Gmpes.Get("ASB14-REPI"));
        compare.Should().Throw<ArgumentException>().WithMessage("ASB14-REPI needs Repi for invented.csv.*");
    }

    [Fact]
    public void A_missing_input_is_estimated_on_request_with_a_notice()
    {
        var comparison = new RecordingComparison(Whole, Gmpes.Get("ASB14-REPI"), new EstimateOptions());
        comparison.Scenario.Repi.Should().BeGreaterThanOrEqualTo(30, "Repi is never less than Rjb");
        comparison.Notices.Should().ContainMatch("*Repi*");
    }

    [Fact]
    public void Another_damping_than_the_models_is_refused()
    {
        MeasuredMotion motion = Whole.Measure([Sa(1)], new() { Oscillator = new() { Damping = 0.02 } })[0];
        Action compare = () => new RecordingComparison(Whole, Gmpes.Get("BA08")).Epsilon(motion);
        compare.Should().Throw<ArgumentException>().WithMessage("*damping of 0.05*measured with 0.02.");
    }
}
