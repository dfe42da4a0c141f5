using static GroundMotion.Tests.SubductionCase;

namespace GroundMotion.Tests;

public class YoungsEtAl1997Tests
{
    [Theory]
    [InlineData("Y97-INTER", TectonicSetting.SubductionInterface)]
    [InlineData("Y97-SLAB", TectonicSetting.SubductionSlab)]
    public void Each_form_states_its_setting_and_component(string id, TectonicSetting setting)
    {
        ModelInfo model = Gmpes.Get(id).Info;

        model.TectonicSetting.Should().Be(setting);
        model.Component.Should().Be(Component.GeometricMean);
    }

    [Theory]
    [InlineData("Y97-INTER")]
    [InlineData("Y97-SLAB")]
    public void Each_form_states_its_range(string id)
    {
        InputRange[] expected = [new(Input.Magnitude, 5, double.PositiveInfinity), new(Input.Rrup, 10, 500)];

        Gmpes.Get(id).Info.Ranges.Should().Equal(expected);
    }

    [Fact]
    public void A_site_at_760_is_rock() => ShouldChangeClassAt("Y97-INTER", 760, limitIsStiffer: true);

    [Fact]
    public void Soil_has_1p5_to_1p8_times_the_motion_of_rock()
    {
        foreach (IntensityMeasure measure in Gmpes.Get("Y97-INTER").Info.Measures)
        {
            double onSoil = LnMedian("Y97-INTER", OnRock with { Vs30 = 759 }, measure);
            double onRock = LnMedian("Y97-INTER", OnRock, measure);

            Math.Round(Math.Exp(onSoil - onRock), 1).Should().BeInRange(1.5, 1.8);
        }
    }

    [Theory]
    [InlineData(760, 0.3846)]
    [InlineData(759, 0.3643)]
    public void The_slab_adds_a_constant_of_the_site_class(double vs30, double added)
    {
        Scenario scenario = OnRock with { Vs30 = vs30 };

        double difference = LnMedian("Y97-SLAB", scenario, Sa(1)) - LnMedian("Y97-INTER", scenario, Sa(1));

        difference.Should().BeApproximately(added, 1e-12);
    }

    [Fact]
    public void Soil_at_2_s_has_the_C2_of_its_own_row()
    {
        // This is Table 2 by hand. With the C2 of the next row, -0.0221, it would be 0.71 lower.
        Scenario scenario = OnRock with { Magnitude = 5, Vs30 = 300 };
        double source = -0.6687 + 1.438 * 5 - 6.433 - 0.0164 * 125 + 0.00648 * 40;
        double path = -1.29 * Math.Log(100 + 1.097 * Math.Exp(0.617 * 5));

        LnMedian("Y97-INTER", scenario, Sa(2)).Should().BeApproximately(source + path, 1e-10);
    }

    [Theory]
    [InlineData(7.9, 0.66)]
    [InlineData(8, 0.65)]
    [InlineData(9.5, 0.65)]
    public void Sigma_falls_with_magnitude_up_to_8(double magnitude, double sigma) =>
        Gmpes
            .Get("Y97-INTER")
            .Predict(OnRock with { Magnitude = magnitude }, Pga)
            .Sigma.Should()
            .BeApproximately(sigma, 1e-12);

    [Fact]
    public void The_periods_end_where_the_rock_table_does() =>
        Gmpes.Get("Y97-SLAB").Info.MeasureSummary.Should().Be("PGA, SA from 0.075 to 3 s");
}
