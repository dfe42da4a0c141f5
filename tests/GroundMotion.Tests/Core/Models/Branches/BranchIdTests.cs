using GroundMotion.Models;

namespace GroundMotion.Tests;

public class BranchIdTests
{
    private static readonly Dictionary<string, Func<IGmpe>> ById = new()
    {
        ["KO20-ESHM20@sigma_mu_epsilon=-1.35563@c3_epsilon=1.732051"] = () =>
            new KothaEtAl2020Eshm20(-1.35563, 1.732051),
        ["KO20-ESHM20@ergodic=no"] = () => new KothaEtAl2020Eshm20(isErgodic: false),
        ["KO20-ESHM20@c3_epsilon=0.33333333333333331"] = () => new KothaEtAl2020Eshm20(c3Epsilon: 1.0 / 3),
        ["KO20-ESHM20@sigma_mu_epsilon=1@ay14_epsilon=1"] = () =>
            ShiftedMedian.AlAtikYoungs2014(new KothaEtAl2020Eshm20(sigmaMuEpsilon: 1), 1),
        ["BCH16-INTER@dc1_shift=-0.2"] = () => new AbrahamsonEtAl2016Interface(-0.2),
        ["BCH16-SLAB@dc1_shift=0.2"] = () => new AbrahamsonEtAl2016Slab(0.2),
        ["BCH16-INTER-ESHM20@dtheta6=-1E-05"] = () => new AbrahamsonEtAl2016InterfaceEshm20(deltaTheta6: -1e-5),
        ["BCH16-SLAB-ESHM20@sigma_mu_epsilon=1.35563@dtheta6=0.0015"] = () =>
            new AbrahamsonEtAl2016SlabEshm20(1.35563, 0.0015),
        ["BSSA14@ay14_epsilon=1.645"] = () => ShiftedMedian.AlAtikYoungs2014(new BooreEtAl2014(), 1.645),
        ["BSSA14@usgs_shift=-1"] = () => ShiftedMedian.Usgs2018(new BooreEtAl2014(), -1),
    };

    public static TheoryData<string> Ids => [.. ById.Keys];

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_branch_shows_its_settings_in_its_id_in_Turkish(string id)
    {
        using var turkish = new TurkishCulture();

        ById[id]().Info.Id.Should().Be(id);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void An_id_finds_the_same_branch_in_any_case_in_Turkish(string id)
    {
        using var turkish = new TurkishCulture();
        IGmpe made = ById[id]();

        Gmpes.TryGet(id.ToUpper(CultureInfo.CurrentCulture), out IGmpe found).Should().BeTrue();

        found.Info.Should().Be(made.Info);
        found.Predict(Samples.Full, Sa(1)).Distance(made.Predict(Samples.Full, Sa(1))).Should().Be(0);
    }

    [Fact]
    public void Different_branches_have_different_descriptions() =>
        ById.Values.Select(make => make().Info).Should().OnlyHaveUniqueItems();

    [Theory]
    [InlineData("KO20-ESHM20@sigma_mu_epsilon=0@c3_epsilon=-0@ergodic=yes", "KO20-ESHM20")]
    [InlineData("BCH16-SLAB@dc1_shift=0", "BCH16-SLAB")]
    [InlineData("BSSA14@usgs_shift=0@ay14_epsilon=0.0", "BSSA14")]
    [InlineData(" ko20-eshm20 @ ergodic = false @c3_epsilon=+1.50 ", "KO20-ESHM20@c3_epsilon=1.5@ergodic=no")]
    [InlineData("BSSA14-CHTR@usgs_shift=1@basin=No", "BSSA14-CHTR@basin=no@usgs_shift=1")]
    [InlineData("BooreEtAl2014@usgs_shift=+1", "BSSA14@usgs_shift=1")]
    public void Each_branch_has_one_id_however_it_is_written(string written, string id) =>
        Gmpes.Get(written).Info.Should().Be(Gmpes.Get(id).Info).And.Match<ModelInfo>(info => info.Id == id);

    [Theory]
    [InlineData("KO20-ESHM20@c3=1", "KO20-ESHM20 has no setting \"c3\". Its settings are sigma_mu_epsilon, c3_eps*")]
    [InlineData("BSSA14@sigma_mu_epsilon=1", "BSSA14 has no setting * are basin, ay14_epsilon, usgs_shift.")]
    [InlineData("BCH16-INTER@dtheta6=0.001", "BCH16-INTER has no setting \"dtheta6\"*")]
    [InlineData("BCH16-SLAB-ESHM20@dc1_shift=0.2", "BCH16-SLAB-ESHM20 has no setting \"dc1_shift\"*")]
    [InlineData("KO20-ESHM20@c3_epsilon=0@C3_epsilon=1", "c3_epsilon is given twice.")]
    [InlineData("KO20-ESHM20@c3_epsilon=NaN", "c3_epsilon = \"NaN\" is impossible: it must be a number from -5 to 5.")]
    [InlineData("KO20-ESHM20@c3_epsilon=1e999", "c3_epsilon = \"1e999\" is impossible*")]
    [InlineData("KO20-ESHM20@c3_epsilon=1,5", "c3_epsilon = \"1,5\" is impossible*")]
    [InlineData("KO20-ESHM20@c3_epsilon=", "c3_epsilon = \"\" is impossible*")]
    [InlineData("KO20-ESHM20@sigma_mu_epsilon=-5.1", "sigma_mu_epsilon = -5.1 is impossible*")]
    [InlineData("KO20-ESHM20@ergodic=2", "ergodic = \"2\" is impossible: it must be yes or no.")]
    [InlineData("BCH16-SLAB-ESHM20@dtheta6=1.5", "dtheta6 = 1.5 is impossible: * from -0.01 to 0.01.")]
    [InlineData("BSSA14@usgs_shift=0.37", "usgs_shift = 0.37 is impossible: it must be -1, 0 or 1.")]
    [InlineData("BSSA14@usgs_shift=1@ay14_epsilon=1", "BSSA14@ay14_epsilon=1 is already shifted*")]
    [InlineData("BSSA14@", "\"\" is not a setting. Write each one as @name=value.")]
    [InlineData("BSSA14@usgs_shift=1=1", "\"usgs_shift=1=1\" is not a setting*")]
    public void A_wrong_setting_is_refused_by_name(string id, string message)
    {
        Action get = () => Gmpes.Get(id);

        get.Should().Throw<ArgumentException>().WithMessage($"{id}: {message}");
        Gmpes.TryGet(id, out _).Should().BeFalse();
    }

    [Fact]
    public void BSSA14_without_its_basin_term_matches_the_table_without_Z1_where_Z1_is_given()
    {
        ExpectedCase[] withZ1 = ExpectedValues.Read("absent-inputs/BSSA14.no-z1pt0.csv", "scenarios.csv");

        withZ1.Should().OnlyContain(one => one.Scenario.Z1p0Meters != null);
        ExpectedValues.Compare(Gmpes.Get("BSSA14@basin=no"), withZ1);
    }

    [Fact]
    public void A_wrong_model_before_its_settings_gets_a_suggestion()
    {
        Action get = () => Gmpes.Get("KO20-ESHM2@ergodic=no");

        get.Should().Throw<ArgumentException>().WithMessage("*Did you mean KO20-ESHM20?*");
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(-1.01)]
    public void A_constructor_refuses_an_impossible_setting_by_name(double shift)
    {
        Action make = () => _ = new AbrahamsonEtAl2016Slab(shift);

        make.Should().Throw<ArgumentException>().WithMessage("dc1_shift = * it must be a number from -1 to 1.");
    }
}
