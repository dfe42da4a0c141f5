using GroundMotion.Models;

namespace GroundMotion.Tests;

public class AbrahamsonEtAl2016Tests
{
    private static readonly Scenario Rock = new()
    {
        Magnitude = 7.5,
        HypocenterDepth = 60,
        Rrup = 100,
        Rhypo = 100,
        Vs30 = 1000,
    };

    [Fact]
    public void BCH16_INTER_matches_the_table_of_its_branches() =>
        CompareBranches("BCH16-INTER", row => new AbrahamsonEtAl2016Interface(row["dc1_shift"]));

    [Fact]
    public void BCH16_SLAB_matches_the_table_of_its_branches() =>
        CompareBranches("BCH16-SLAB", row => new AbrahamsonEtAl2016Slab(row["dc1_shift"]));

    [Fact]
    public void BCH16_INTER_ESHM20_matches_the_table_of_its_branches() =>
        CompareBranches("BCH16-INTER-ESHM20", row => new AbrahamsonEtAl2016InterfaceEshm20(
            row["epsilon"],
            row["dtheta6"]
        ));

    [Fact]
    public void BCH16_SLAB_ESHM20_matches_the_table_of_its_branches() =>
        CompareBranches("BCH16-SLAB-ESHM20", row => new AbrahamsonEtAl2016SlabEshm20(row["epsilon"], row["dtheta6"]));

    [Theory]
    [InlineData("BCH16-INTER", 100, 0.55)]
    [InlineData("BCH16-INTER", 200, 0.30)]
    [InlineData("BCH16-SLAB", 100, 0.85)]
    [InlineData("BCH16-SLAB", 200, 0.73)]
    public void BCH16_for_ESHM20_attenuates_faster(string id, double distance, double ratio)
    {
        // By hand: e to the power of the distance times the change in θ6, which is -0.00601 or -0.00159.
        Scenario scenario = Rock with { Rrup = distance, Rhypo = distance };

        Math.Exp(LnPga(id + "-ESHM20", scenario) - LnPga(id, scenario)).Should().BeApproximately(ratio, 0.005);
    }

    [Theory]
    [InlineData("BCH16-INTER-ESHM20", false, 100)]
    [InlineData("BCH16-INTER-ESHM20", true, -100)]
    [InlineData("BCH16-SLAB-ESHM20", false, 100)]
    [InlineData("BCH16-SLAB-ESHM20", true, -100)]
    public void BCH16_for_ESHM20_follows_the_flag_only_where_Xvf_is_unknown(string id, bool isBackarc, double xvf)
    {
        double byFlag = LnPga(id, Rock with { IsBackarc = isBackarc });

        byFlag.Should().Be(LnPga(id, Rock with { Xvf = xvf, IsBackarc = !isBackarc }));
        byFlag.Should().NotBe(LnPga(id, Rock with { IsBackarc = !isBackarc }));
    }

    [Fact]
    public void BCH16_SLAB_caps_the_depth_at_120_km()
    {
        // θ11 is 0.013 for PGA, and the depth rises by 60 km before the cap.
        double deeper = LnPga("BCH16-SLAB", Rock with { HypocenterDepth = 167 });

        (deeper - LnPga("BCH16-SLAB", Rock)).Should().BeApproximately(0.013 * 60, 1e-12);
    }

    [Fact]
    public void BCH16_chooses_the_site_term_by_the_uncapped_Vs30()
    {
        // At 0.05 s, Vlin is 1053.5 m/s.
        var model = new AbrahamsonEtAl2016Interface();

        LnMedianAt(1053.499).Should().Be(LnMedianAt(1000));
        LnMedianAt(1053.5).Should().Be(LnMedianAt(1500)).And.NotBe(LnMedianAt(1000));

        double LnMedianAt(double vs30) => model.Predict(Rock with { Vs30 = vs30 }, Sa(0.05)).LnMedian;
    }

    [Theory]
    [InlineData("BCH16-INTER", TectonicSetting.SubductionInterface, Input.Rrup, 9.5)]
    [InlineData("BCH16-INTER-ESHM20", TectonicSetting.SubductionInterface, Input.Rrup, 9.5)]
    [InlineData("BCH16-SLAB", TectonicSetting.SubductionSlab, Input.Rhypo, 8)]
    [InlineData("BCH16-SLAB-ESHM20", TectonicSetting.SubductionSlab, Input.Rhypo, 8)]
    public void BCH16_states_its_range_component_and_setting(
        string id,
        TectonicSetting setting,
        Input distance,
        double largestMagnitude
    )
    {
        ModelInfo info = Gmpes.Get(id).Info;
        InputRange[] ranges =
        [
            new(Input.Magnitude, 5, largestMagnitude),
            new(distance, 0, 300),
            new(Input.Vs30, 150, 1000),
        ];

        info.Ranges.Should().Equal(ranges);
        info.Component.Should().Be(Component.GeometricMean);
        info.TectonicSetting.Should().Be(setting);
    }

    private static void CompareBranches(string id, Func<Csv, IGmpe> modelOf)
    {
        ExpectedCase[] cases = ExpectedValues.Read($"subduction/branches/{id}.csv", "subduction/scenarios.csv");

        foreach (IGrouping<string, ExpectedCase> branch in cases.GroupBy(one => modelOf(one.Row).Info.Id))
            ExpectedValues.Compare(modelOf(branch.First().Row), [.. branch]);
    }

    private static double LnPga(string id, Scenario scenario) => Gmpes.Get(id).Predict(scenario, Pga).LnMedian;
}
