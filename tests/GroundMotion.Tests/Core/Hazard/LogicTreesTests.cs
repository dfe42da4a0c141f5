using GroundMotion.Hazard;

namespace GroundMotion.Tests;

public class LogicTreesTests
{
    public static TheoryData<string> Names => [.. LogicTrees.Names];

    [Fact]
    public void There_are_eight_published_trees() =>
        string.Join(' ', LogicTrees.Names)
            .Should()
            .Be("TR2018 EMME14 ESHM20 USGS18-WUS ESHM20-INTER ESHM20-SLAB ESHM13-INTER ESHM13-SLAB");

    [Theory]
    [InlineData("TR2018", "ASB14 0.3, CY08 0.3, AC10 0.3, ZH06 0.1")]
    [InlineData("EMME14", "ASB14 0.35, CY08 0.35, AC10 0.2, ZH06 0.1")]
    [InlineData("ESHM13-INTER", "ZH06-INTER 0.4, AB03-INTER 0.2, LL08-INTER 0.2, Y97-INTER 0.2")]
    [InlineData("ESHM13-SLAB", "ZH06-SLAB 0.4, AB03-SLAB 0.2, LL08-SLAB 0.2, Y97-SLAB 0.2")]
    public void A_tree_of_four_models_has_the_published_weights(string name, string branches) =>
        LogicTrees.Get(name).ToString().Should().Be(branches);

    [Theory]
    [InlineData("ESHM20", "KO20-ESHM20", "c3_epsilon", "1.732051")]
    [InlineData("ESHM20-INTER", "BCH16-INTER-ESHM20", "dtheta6", "0.0015")]
    [InlineData("ESHM20-SLAB", "BCH16-SLAB-ESHM20", "dtheta6", "0.0015")]
    public void A_tree_of_ESHM20_has_the_weights_of_its_file(string name, string id, string setting, string step)
    {
        (string, double)[] expected =
        [
            .. Row("@sigma_mu_epsilon=-2.85697", outer: 0.00188042, middle: 0.00749916),
            .. Row("@sigma_mu_epsilon=-1.35563", outer: 0.03708736, middle: 0.14790528),
            .. Row("", outer: 0.08906444, middle: 0.35519112),
            .. Row("@sigma_mu_epsilon=1.35563", outer: 0.03708736, middle: 0.14790528),
            .. Row("@sigma_mu_epsilon=2.85697", outer: 0.00188042, middle: 0.00749916),
        ];

        IdsAndWeights(name).Should().Equal(expected);

        (string, double)[] Row(string median, double outer, double middle) =>
            [
                ($"{id}{median}@{setting}=-{step}", outer),
                (id + median, middle),
                ($"{id}{median}@{setting}={step}", outer),
            ];
    }

    [Fact]
    public void The_USGS_tree_splits_four_models_in_three()
    {
        // Each weight is a quarter of 0.185 or of 0.63.
        (string, double)[] expected = [.. Split("ASK14"), .. Split("BSSA14"), .. Split("CB14"), .. Split("CY14")];

        IdsAndWeights("USGS18-WUS").Should().Equal(expected);

        static (string, double)[] Split(string id) =>
            [(id + "@usgs_shift=-1", 0.04625), (id, 0.1575), (id + "@usgs_shift=1", 0.04625)];
    }

    [Fact]
    public void A_tree_gives_the_probability_that_is_mixed_by_hand()
    {
        // On rock at 0 km, dtheta6 has no effect. A branch's ln median is higher than the central one by epsilon times
        // 0.5 / 1.65, and sigma is 0.74. The level is one sigma below the central median, so the probability is
        // 0.01126 Φ(-0.169930) + 0.22208 Φ(0.444869) + 0.53332 Φ(1) + 0.22208 Φ(1.555131) + 0.01126 Φ(2.169930).
        var scenario = new Scenario
        {
            Magnitude = 7,
            HypocenterDepth = 60,
            Rhypo = 0,
            Vs30 = 1000,
        };
        double level = Gmpes.Get("BCH16-SLAB-ESHM20").Predict(scenario, Pga).Median * Math.Exp(-0.74);

        double probability = LogicTrees.Get("ESHM20-SLAB").ExceedanceProbability(scenario, Pga, level);

        probability.Should().BeApproximately(0.822624, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_name_finds_one_described_tree_in_any_case_in_Turkish(string name)
    {
        using var turkish = new TurkishCulture();

        LogicTree tree = LogicTrees.Parse(name.ToLower(CultureInfo.CurrentCulture));

        tree.Should().BeSameAs(LogicTrees.Get(name));
        tree.Name.Should().Be(name);
        tree.Description.Should().MatchRegex("not seen|not confirmed");
    }

    [Fact]
    public void The_tree_of_the_national_map_says_what_it_is_not() =>
        LogicTrees.Get("TR2018").Description.Should().ContainAll("second-hand", "does not reproduce the national map");

    [Theory]
    [InlineData("KAAH15:0.4,ASB14:0.6", "KAAH15 0.4, ASB14 0.6")]
    [InlineData(" kaah15 : .25 , BSSA14@usgs_shift=-1 : 0.75 ", "KAAH15 0.25, BSSA14@usgs_shift=-1 0.75")]
    [InlineData("KO20-ESHM20@ergodic=no", "KO20-ESHM20@ergodic=no 1")]
    [InlineData("ac10:1", "AC10 1")]
    public void A_list_or_a_single_model_is_read_in_Turkish(string text, string branches)
    {
        using var turkish = new TurkishCulture();

        LogicTrees.Parse(text).ToString().Should().Be(branches);
    }

    [Theory]
    [InlineData(@"C:\own.json", "ROUND 1")]
    [InlineData(@"C:\own.json:0.5,AC10:0.5", "ROUND 0.5, AC10 0.5")]
    public void A_list_can_name_a_model_of_your_own(string text, string branches)
    {
        LogicTree tree = LogicTrees.Parse(text, id => id == @"C:\own.json" ? new RoundNumberModel() : Gmpes.Get(id));

        tree.ToString().Should().Be(branches);
    }

    [Theory]
    [InlineData("TR2081", "There is no tree or model \"TR2081\". Did you mean TR2018? The trees are TR2018, *")]
    [InlineData("KAAH51", "There is no tree or model \"KAAH51\". Did you mean KAAH15?*")]
    [InlineData("", "There is no tree or model \"\"*")]
    [InlineData("AC10@ergodic=no", "*AC10 has no setting \"ergodic\"*")]
    [InlineData("KAAH15,ASB14", "\"KAAH15\" is not a model with a weight*")]
    [InlineData("KAAH15:0,4,ASB14:0,6", "\"4\" is not a model with a weight*decimal points.")]
    [InlineData("KAAH15:40%", "\"KAAH15:40%\" is not a model with a weight*")]
    [InlineData("KAAH15:0.4,ASB14:0.5", "The weights sum to 0.9*")]
    [InlineData("KAAH15:NaN", "KAAH15 has a weight of NaN*")]
    [InlineData("AC10:0.5,ac10:0.5", "AC10 is listed twice*")]
    [InlineData("TR2018:0.5,AC10:0.5", "There is no model \"TR2018\"*")]
    public void A_wrong_text_is_refused_by_name(string text, string message)
    {
        Action parse = () => LogicTrees.Parse(text);

        parse.Should().Throw<ArgumentException>().WithMessage(message);
    }

    [Fact]
    public void A_model_is_not_the_name_of_a_tree()
    {
        Action get = () => LogicTrees.Get("AC10");

        get.Should().Throw<ArgumentException>().WithMessage("There is no tree \"AC10\". The trees are TR2018, *");
        LogicTrees.TryGet(null, out _).Should().BeFalse();
    }

    private static IEnumerable<(string, double)> IdsAndWeights(string name) =>
        LogicTrees.Get(name).Branches.Select(branch => (branch.Model.Info.Id, branch.Weight));
}
