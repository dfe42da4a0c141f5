using static GroundMotion.Tests.SubductionCase;

namespace GroundMotion.Tests;

public class AtkinsonBoore2003Tests
{
    [Theory]
    [InlineData("AB03-INTER", TectonicSetting.SubductionInterface)]
    [InlineData("AB03-SLAB", TectonicSetting.SubductionSlab)]
    public void Each_form_states_its_setting_and_component(string id, TectonicSetting setting)
    {
        ModelInfo model = Gmpes.Get(id).Info;

        model.TectonicSetting.Should().Be(setting);
        model.Component.Should().Be(Component.RandomHorizontal);
    }

    [Theory]
    [InlineData("AB03-INTER", 5.5, 300)]
    [InlineData("AB03-SLAB", 6, 200)]
    public void Each_form_states_its_range(string id, double leastMagnitude, double farthest)
    {
        InputRange[] expected =
        [
            new(Input.Magnitude, leastMagnitude, double.PositiveInfinity),
            new(Input.Rrup, 0, farthest),
        ];

        Gmpes.Get(id).Info.Ranges.Should().Equal(expected);
    }

    [Theory]
    [InlineData(180, true)]
    [InlineData(360, false)]
    [InlineData(760, false)]
    public void Class_D_has_both_of_its_limits_and_class_B_has_none(double vs30, bool limitIsStiffer) =>
        ShouldChangeClassAt("AB03-INTER", vs30, limitIsStiffer);

    [Fact]
    public void In_weak_shaking_a_site_at_760_has_1p55_times_the_PGA_of_rock()
    {
        double lnRatio = LnMedian("AB03-INTER", OnRock with { Vs30 = 760 }, Pga) - LnMedian("AB03-INTER", OnRock, Pga);

        Math.Exp(lnRatio).Should().BeApproximately(1.55, 0.005);
    }

    [Theory]
    [InlineData(0.4, 0)]
    [InlineData(1, 0.55)]
    public void Strong_shaking_takes_away_the_site_term_of_short_periods_only(double period, double log10Term)
    {
        Scenario strong = OnRock with { Magnitude = 8, HypocenterDepth = 100, Rrup = 100 };
        Gmpes
            .Get("AB03-SLAB")
            .Predict(strong, Pga)
            .In(Unit.CentimetersPerSecondSquared)
            .Median.Should()
            .BeGreaterThan(500);

        double onSoftSoil = LnMedian("AB03-SLAB", strong with { Vs30 = 150 }, Sa(period));

        onSoftSoil
            .Should()
            .BeApproximately(LnMedian("AB03-SLAB", strong, Sa(period)) + Math.Log(10) * log10Term, 1e-12);
    }

    [Theory]
    [InlineData(8, 0.154)]
    [InlineData(8.5, 0.146)]
    public void Close_to_a_great_interface_earthquake_PGA_falls_with_magnitude(double magnitude, double pga)
    {
        Scenario close = OnRock with { Magnitude = magnitude, HypocenterDepth = 25, Rrup = 20 };

        Gmpes.Get("AB03-INTER").Predict(close, Pga).Median.Should().BeApproximately(pga, 5e-4);
    }

    [Theory]
    [InlineData("AB03-INTER", Input.Magnitude, 8.5)]
    [InlineData("AB03-SLAB", Input.Magnitude, 8)]
    [InlineData("AB03-INTER", Input.HypocenterDepth, 100)]
    [InlineData("AB03-SLAB", Input.HypocenterDepth, 100)]
    public void An_input_beyond_its_cap_is_taken_as_the_cap(string id, Input input, double cap)
    {
        double atCap = LnMedian(id, OnRock.With(input, cap), Pga);

        LnMedian(id, OnRock.With(input, cap + 1), Pga).Should().Be(atCap);
        LnMedian(id, OnRock.With(input, cap - 0.01), Pga).Should().NotBe(atCap);
    }

    [Theory]
    [InlineData(0.2, 0.333)]
    [InlineData(0.4, 0.667)]
    public void The_erratum_mixes_two_medians_of_the_interface(double period, double shareOfShorter)
    {
        // This is eq. 1 by hand, with the rows of 0.2 and 0.4 s as first printed.
        double r = double.Hypot(100, 0.00724 * Math.Pow(10, 0.507 * 7.5));
        double spreading = Math.Pow(10, 1.2 - 0.18 * 7.5) * Math.Log10(r);
        double shorter = 2.6638 + 0.12386 * 7.5 + 0.00884 * 40 - 0.0028 * r - spreading;
        double longer = 2.5249 + 0.1477 * 7.5 + 0.00728 * 40 - 0.00235 * r - spreading;
        double expected = Math.Pow(10, shareOfShorter * shorter + (1 - shareOfShorter) * longer);

        Prediction prediction = Gmpes.Get("AB03-INTER").Predict(OnRock, Sa(period));

        prediction.In(Unit.CentimetersPerSecondSquared).Median.Should().BeApproximately(expected, 1e-8);
    }

    [Theory]
    [InlineData(0.199999, 0.2)]
    [InlineData(0.200001, 0.2)]
    [InlineData(0.399999, 0.4)]
    [InlineData(0.400001, 0.4)]
    public void The_spectrum_does_not_jump_beside_a_corrected_period(double beside, double corrected) =>
        LnMedian("AB03-INTER", OnRock, Sa(beside))
            .Should()
            .BeApproximately(LnMedian("AB03-INTER", OnRock, Sa(corrected)), 1e-4);

    [Fact]
    public void The_periods_end_where_the_table_does() =>
        Gmpes.Get("AB03-SLAB").Info.MeasureSummary.Should().Be("PGA, SA from 0.04 to 3 s");
}
