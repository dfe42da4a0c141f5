using GroundMotion.Models;

namespace GroundMotion.Tests;

public class KothaEtAl2020Tests
{
    private static readonly KothaEtAl2020Eshm20 Central = new();

    [Fact]
    public void KO20_matches_its_table_of_regions_and_settings()
    {
        ExpectedCase[] cases = ExpectedValues.Read("extra-inputs/KO20-ESHM20.csv");

        foreach (IGrouping<string, ExpectedCase> branch in cases.GroupBy(one => ModelOf(one.Row).Info.Id))
            ExpectedValues.Compare(ModelOf(branch.First().Row), [.. branch]);
    }

    [Fact]
    public void KO20_steps_down_just_below_a_depth_of_10_km()
    {
        // By hand, with h = 4 and then 8 km in the PGA row's spreading and anelastic terms: 0.64.
        Scenario above = Samples.Full with { Magnitude = 6.5, Rjb = 0, HypocenterDepth = 10 };

        double step = LnPga(above) - LnPga(above with { HypocenterDepth = 10.001 });

        step.Should().BeApproximately(0.64, 0.005);
    }

    [Theory]
    [InlineData(10, 0)]
    [InlineData(20, 10.001)]
    [InlineData(20.001, 100)]
    public void KO20_puts_a_depth_on_a_limit_in_the_shallower_class(double depth, double sameClass)
    {
        double expected = LnPga(Samples.Full with { HypocenterDepth = sameClass });

        LnPga(Samples.Full with { HypocenterDepth = depth }).Should().Be(expected);
    }

    [Theory]
    [InlineData(9.999, "shallow")]
    [InlineData(10, "mid")]
    [InlineData(19.999, "mid")]
    [InlineData(20, "deep")]
    public void KO20_puts_a_depth_on_a_limit_in_the_deeper_class_of_its_uncertainty(double depth, string column)
    {
        // At M 8 and 8 s the uncertainty is the table's last value for the class, which is above tau_l2l.
        double expected = Engine.CoefficientTable.Load("ko20-eshm20").Columns["smu80_" + column][^1];
        Scenario scenario = Samples.Full with { Magnitude = 8, HypocenterDepth = depth };

        double upper = new KothaEtAl2020Eshm20(sigmaMuEpsilon: 1).Predict(scenario, Sa(8)).LnMedian;

        (upper - Central.Predict(scenario, Sa(8)).LnMedian).Should().BeApproximately(expected, 1e-12);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(2, -0.04)]
    [InlineData(3, -0.23)]
    [InlineData(4, 0.02)]
    public void KO20_differs_from_an_unknown_region_by_the_anelastic_term(int region, double change)
    {
        // By hand: the change in c3, times (100.08 - 30.27) / 100.
        Scenario unknown = Samples.Full with { Rjb = 100 };

        (LnPga(unknown with { Region = region }) - LnPga(unknown)).Should().BeApproximately(change, 0.005);
    }

    [Fact]
    public void KO20_states_its_range_component_and_setting()
    {
        InputRange[] ranges = [new(Input.Magnitude, 3, 7.4), new(Input.Rjb, 0, 545), new(Input.Vs30, 90, 3000)];

        Central.Info.Ranges.Should().Equal(ranges);
        Central.Info.Component.Should().Be(Component.RotD50);
        Central.Info.TectonicSetting.Should().Be(TectonicSetting.ShallowCrust);
    }

    private static KothaEtAl2020Eshm20 ModelOf(Csv row) =>
        new(row["sigma_mu_epsilon"], row["c3_epsilon"], isErgodic: row["ergodic"] == 1);

    private static double LnPga(Scenario scenario) => Central.Predict(scenario, Pga).LnMedian;
}
