using System.Text;
using GroundMotion.Hazard;
using GroundMotion.Tables;
using static GroundMotion.Tests.TreeXml;

namespace GroundMotion.Tests;

public class LogicTreeFileTests : Scratch
{
    private static readonly string TwoModels = Branch("AkkarCagnan2010", "0.25") + Branch("ChiouYoungs2008", " 0.75 ");

    private static readonly string SeveralSets =
        Set("Stable Shallow Crust", Branch("ToroEtAl2002"))
        + Set("Shallow Default", TwoModels)
        + Set("Iceland Atlantic Active Region", Branch("AkkarEtAlRjb2014"))
        + Set("Subduction Interface", Branch("ZhaoEtAl2006SInter"))
        + Set("Subduction Inslab", Branch("ZhaoEtAl2006SSlab"));

    [Fact]
    public void The_only_branch_set_is_read_with_its_weights_and_its_region()
    {
        LogicTree tree = LogicTreeFile.Read(WriteTree(Set(Crust, TwoModels)));

        tree.ToString().Should().Be("AC10 0.25, CY08 0.75");
        tree.Name.Should().Be(Crust);
        tree.Description.Should().Contain("tree.xml");
    }

    [Fact]
    public void The_older_form_with_branching_levels_is_read_from_UTF_16()
    {
        string level =
            $"<logicTreeBranchingLevel branchingLevelID='1'>{Set(Crust, TwoModels)}</logicTreeBranchingLevel>";
        string path = Write("tree.xml", "\r\n" + Document(level, version: "0.4"), Encoding.Unicode);

        LogicTreeFile.Read(path).ToString().Should().Be("AC10 0.25, CY08 0.75");
    }

    [Theory]
    [InlineData(TectonicSetting.ShallowCrust, "AC10 0.25, CY08 0.75")]
    [InlineData(TectonicSetting.SubductionInterface, "ZH06-INTER 1")]
    [InlineData(TectonicSetting.SubductionSlab, "ZH06-SLAB 1")]
    public void A_setting_picks_its_set_though_another_set_cannot_be_served(TectonicSetting setting, string branches) =>
        LogicTreeFile.Read(WriteTree(SeveralSets), setting).ToString().Should().Be(branches);

    [Fact]
    public void A_region_picks_its_set_in_any_case() =>
        LogicTreeFile.Read(WriteTree(SeveralSets), "iceland atlantic ACTIVE region").ToString().Should().Be("ASB14 1");

    [Fact]
    public void Several_sets_need_a_choice()
    {
        Action read = () => LogicTreeFile.Read(WriteTree(SeveralSets));

        ShouldRefuse(read, "*several branch sets*regions: \"Stable Shallow Crust\", *, \"Subduction Inslab\".");
    }

    [Fact]
    public void A_setting_that_fits_two_sets_is_refused_with_both()
    {
        string sets = SeveralSets + Set(Crust, TwoModels) + Set("active_crustal_deep", TwoModels);

        Action read = () => LogicTreeFile.Read(WriteTree(sets), TectonicSetting.ShallowCrust);

        ShouldRefuse(read, "several branch sets are for * regions: \"Shallow Default\", \"Active Shallow Crust\".");
    }

    [Fact]
    public void A_region_that_the_file_lacks_is_refused_with_the_list()
    {
        Action read = () => LogicTreeFile.Read(WriteTree(SeveralSets), "Volcanic");

        ShouldRefuse(read, "no branch set is named for \"Volcanic\". *\"Shallow Default\"*");
    }

    [Fact]
    public void An_only_set_with_any_name_serves_the_setting_of_its_models()
    {
        string path = WriteTree(Set("Type A", TwoModels));

        Action asSlab = () => LogicTreeFile.Read(path, TectonicSetting.SubductionSlab);

        LogicTreeFile.Read(path, TectonicSetting.ShallowCrust).Name.Should().Be("Type A");
        ShouldRefuse(asSlab, "no branch set is named for the subduction slab. *\"Type A\".");
    }

    [Theory]
    [InlineData("0.9", "line 4: The weights sum to 0.9, not to 1: AC10 0.9.")]
    [InlineData("1,0", "line 7: uncertaintyWeight \"1,0\" is not a number")]
    [InlineData("1</uncertaintyWeight><uncertaintyWeight>1", "line 5: * needs one uncertaintyWeight, and has 2")]
    [InlineData("1</uncertaintyWeight><uncertaintyWeight imt='SA(1.0)'>1", "line 7: * only for imt \"SA(1.0)\"*")]
    public void A_wrong_weight_is_refused_with_its_line(string weight, string message)
    {
        Action read = () => LogicTreeFile.Read(WriteTree(Set(Crust, Branch("AkkarCagnan2010", weight))));

        ShouldRefuse(read, message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1001)]
    public void A_set_of_no_branches_or_too_many_is_refused(int count)
    {
        string branches = string.Concat(Enumerable.Repeat(Branch("AkkarCagnan2010"), count));

        Action read = () => LogicTreeFile.Read(WriteTree(Set(Crust, branches)));

        ShouldRefuse(read, $"line 4: a branch set needs 1 to 1000 branches, and has {count}.");
    }

    [Theory]
    [InlineData(" ", "the file is empty*")]
    [InlineData("model,weight", "the file is not XML*")]
    [InlineData("<nrml><sourceModel/></nrml>", "this is not a logic tree*")]
    [InlineData("<nrml><logicTreeBranchSet uncertaintyType='sourceModel'/></nrml>", "line 1: * is \"sourceModel\"*")]
    [InlineData("<!DOCTYPE html><html></html>", "this is a web page*")]
    [InlineData("<!DOCTYPE nrml [<!ENTITY a 'b'>]><nrml>&a;</nrml>", "*may not have a DOCTYPE*")]
    [InlineData("<nrml><logicTree>", "*Line 1*")]
    public void Another_kind_of_file_is_refused(string text, string message)
    {
        Action read = () => LogicTreeFile.Read(Write("tree.xml", text));

        ShouldRefuse(read, message);
    }

    private static void ShouldRefuse(Action read, string message) =>
        read.Should().Throw<InvalidDataException>().WithMessage("*tree.xml: " + message);

    private string WriteTree(string sets) => Write("tree.xml", Document(sets));
}
