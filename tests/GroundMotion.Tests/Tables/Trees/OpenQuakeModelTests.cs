using GroundMotion.Hazard;
using GroundMotion.Tables;
using static GroundMotion.Tests.TreeXml;

namespace GroundMotion.Tests;

/// <summary>What each class and setting of a logic tree file is read as. A bar stands for the end of a line.</summary>
public class OpenQuakeModelTests : Scratch
{
    private const string Taper = "|faba_taper_model = 'SFunc'|a = -100.00|b = 100";

    [Theory]
    [InlineData("| AkkarEtAlRjb2014 |", "ASB14")]
    [InlineData("[AkkarEtAlRjb2014]|adjustment_factor = 1.0", "ASB14")]
    [InlineData("[KothaEtAl2020ESHM20]", "KO20-ESHM20")]
    [InlineData("[KothaEtAl2020ESHM20] # a|# b|  c3_epsilon=-1.50 # c||", "KO20-ESHM20@c3_epsilon=-1.5")]
    [InlineData(
        "[KothaEtAl2020ESHM20]|ergodic = false|sigma_mu_epsilon = 2",
        "KO20-ESHM20@sigma_mu_epsilon=2@ergodic=no"
    )]
    [InlineData("[BCHydroESHM20SInter]|theta6_adjustment = 0.0015" + Taper, "BCH16-INTER-ESHM20@dtheta6=0.0015")]
    [InlineData("[BCHydroESHM20SSlab]|sigma_mu_epsilon = -1" + Taper, "BCH16-SLAB-ESHM20@sigma_mu_epsilon=-1")]
    [InlineData("AbrahamsonEtAl2015SInter", "BCH16-INTER")]
    [InlineData("AbrahamsonEtAl2015SInterLow", "BCH16-INTER@dc1_shift=-0.2")]
    [InlineData("AbrahamsonEtAl2015SInterHigh", "BCH16-INTER@dc1_shift=0.2")]
    [InlineData("AbrahamsonEtAl2015SSlabLow", "BCH16-SLAB@dc1_shift=-0.2")]
    [InlineData("AbrahamsonEtAl2015SSlabHigh", "BCH16-SLAB@dc1_shift=0.2")]
    [InlineData("BooreEtAl2014", "BSSA14@basin=no")]
    [InlineData("BooreEtAl2014HighQ", "BSSA14-CHTR@basin=no")]
    [InlineData("[BooreEtAl2014]|region = \"CAL\"|sof = true", "BSSA14")]
    [InlineData("BooreEtAl2014LowQCaliforniaBasin", "BSSA14-ITJP")]
    [InlineData("[ChiouYoungs2014]|sigma_mu_epsilon = 0.0", "CY14")]
    [InlineData("[ChiouYoungs2014]|region = 'ITA'", "CY14-IT")]
    [InlineData("ChiouYoungs2014Italy", "CY14-IT")]
    [InlineData("CampbellBozorgnia2014LowQ", "CB14-ITJP")]
    [InlineData("StewartEtAl2016RegCHN", "SBSA16-V-CHTR")]
    [InlineData("[GulerceAbrahamson2011]|gmpe_name = 'AbrahamsonSilva2008'", "GA11-VH")]
    [InlineData("[GroundMotionGMPE]|model = \"BA08-TR\"", "BA08-TR")]
    [InlineData("[GroundMotionGMPE]|model = \"CY14@ay14_epsilon=1.645\"", "CY14@ay14_epsilon=1.645")]
    public void A_class_with_its_settings_is_read_as_the_same_model_in_Turkish(string text, string id)
    {
        using var turkish = new TurkishCulture();

        Read(text).Info.Id.Should().Be(id);
    }

    [Theory]
    [InlineData("ESHM20ShallowCrust", "ESHM20")]
    [InlineData("ESHM20SInter", "ESHM20-INTER")]
    [InlineData("ESHM20SSlab", "ESHM20-SLAB")]
    public void The_short_names_of_ESHM20_are_the_branches_of_its_trees(string prefix, string tree)
    {
        IEnumerable<string> names =
            from stress in (string[])["VLow", "Low", "Mid", "High", "VHigh"]
            from attenuation in (string[])["Fast", "Mid", "Slow"]
            select $"{prefix}{stress}Stress{attenuation}Atten";

        IEnumerable<ModelInfo> read = names.Select(name => Read(name).Info);

        read.Should().Equal(LogicTrees.Get(tree).Branches.Select(branch => branch.Model.Info));
    }

    [Fact]
    public void Settings_may_be_attributes()
    {
        IGmpe model = Read("BCHydroESHM20SSlab", "faba_taper_model='SFunc' a='-100' b='100' sigma_mu_epsilon='1.5'");

        model.Info.Id.Should().Be("BCH16-SLAB-ESHM20@sigma_mu_epsilon=1.5");
    }

    [Theory]
    [InlineData("ToroEtAl2002", "we lack the model ToroEtAl2002.")]
    [InlineData("[ModifiableGMPE]|gmpe.AkkarCagnan2010 = {|}", "we lack the model ModifiableGMPE.")]
    [InlineData("KAAH15", "we lack the model KAAH15. To name one of our ids, write [GroundMotionGMPE]*")]
    [InlineData("ChiouYoungs2014NSHMPUpper", "we lack the model ChiouYoungs2014NSHMPUpper. * by Rrup*")]
    [InlineData("AbrahamsonSilva1997", "we lack OpenQuake's form of AbrahamsonSilva1997, * model = \"AS97\" *")]
    [InlineData("AbrahamsonSilva1997Vertical", "we lack OpenQuake's form of * model = \"AS97-V\" *")]
    [InlineData("Campbell1997", "we lack OpenQuake's form of Campbell1997, * model = \"C97\" *")]
    [InlineData("[NSHMP2014]|sgn = 1", "we lack the model NSHMP2014. * by Rrup*")]
    [InlineData("[BCHydroESHM20SInterLow]" + Taper, "we lack the model BCHydroESHM20SInterLow.")]
    [InlineData("BCHydroESHM20SInter", "we have BCHydroESHM20SInter only with ESHM20's smooth step*")]
    [InlineData("[BCHydroESHM20SSlab]|faba_taper_model = 'SFunc'|a = -50|b = 100", "we have * smooth step*")]
    [InlineData("[BCHydroESHM20SSlab]|ergodic = false" + Taper, "we lack * \"ergodic\" at \"false\".")]
    [InlineData("[AbrahamsonEtAl2015SSlab]|theta6_adjustment = 0.001", "we lack * \"theta6_adjustment\"*")]
    [InlineData("[ChiouYoungs2014]|sigma_mu_epsilon = 1.2", "we lack * \"sigma_mu_epsilon\" * not the same as our*")]
    [InlineData("[ChiouYoungs2014]|region = 'JPN'", "we lack * \"region\" at \"JPN\". We have CAL and ITA.")]
    [InlineData("[CampbellBozorgnia2014]|SJ = true", "we lack CampbellBozorgnia2014 with the setting \"SJ\"*")]
    [InlineData("[BooreEtAl2014]|sof = 0", "we lack BooreEtAl2014 with the setting \"sof\"*")]
    [InlineData("[GulerceAbrahamson2011]|gmpe_name = 'BooreEtAl2014'", "we lack * \"gmpe_name\"*")]
    [InlineData("[KothaEtAl2020ESHM20]|dl2l = {'PGA' = 0.1,|'PGV' = 0.2}", "we lack * \"dl2l\"*")]
    [InlineData("[KothaEtAl2020ESHM20]|[KothaEtAl2020ESHM20.c3]|PGA = 1", "we lack * table of settings *.c3]\".")]
    [InlineData("[KothaEtAl2020ESHM20]|ergodic", "\"ergodic\" under KothaEtAl2020ESHM20 is not a setting*")]
    [InlineData("[KothaEtAl2020ESHM20]|c3_epsilon = 1,5", "we lack * \"c3_epsilon\" at \"1,5\".")]
    [InlineData("[KothaEtAl2020ESHM20]|c3_epsilon = '1'", "*\"c3_epsilon\" * a number, without quotes.")]
    [InlineData("[KothaEtAl2020ESHM20]|ergodic = 'false'", "*\"ergodic\" * true or false, without quotes.")]
    [InlineData("[KothaEtAl2020ESHM20]|c3_epsilon = 17", "c3_epsilon = 17 is impossible*")]
    [InlineData("[KothaEtAl2020ESHM20]|c3_epsilon = 1|c3_epsilon = 1", "* has the setting \"c3_epsilon\" twice.")]
    [InlineData("[ESHM20SInterLowStressFastAtten]", "* stands for a class with settings, which OpenQuake drops*")]
    [InlineData("[GroundMotionGMPE]", "GroundMotionGMPE needs an id*")]
    [InlineData("[GroundMotionGMPE]|model_file = 'own.json'", "we lack * \"model_file\"*")]
    [InlineData("[GroundMotionGMPE]|model = 'BSSA14'|without = ['z1pt0']", "we lack * \"without\"*")]
    [InlineData("[GroundMotionGMPE]|model = 'BA8'", "There is no model \"BA8\"*")]
    [InlineData("KothaEtAl2020ESHM20|c3_epsilon = 1", "* is not the name of a model*")]
    [InlineData("[AkkarCagnan2010", "* is not the name of a model*")]
    [InlineData("", "\"\" is not the name of a model*")]
    public void What_we_lack_is_refused_by_name_and_line(string text, string message)
    {
        Action read = () => Read(text);

        read.Should().Throw<InvalidDataException>().WithMessage($"*tree.xml: line 6: {message}");
    }

    private IGmpe Read(string text, string attributes = "")
    {
        string branch = Branch(text.Replace('|', '\n'), attributes: attributes);
        string path = Write("tree.xml", Document(Set(Crust, branch)));
        return LogicTreeFile.Read(path).Branches.Single().Model;
    }
}
