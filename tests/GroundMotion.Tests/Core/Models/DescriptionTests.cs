namespace GroundMotion.Tests;

/// <summary>
/// What each model says of itself, against its paper or the implementations that it was checked with.
/// </summary>
public class DescriptionTests
{
    private const double NoLimit = double.PositiveInfinity;

    [Theory]
    [InlineData("AC10", Input.Magnitude, 5, 7.6)]
    [InlineData("AC10", Input.Rjb, 0, 200)]
    [InlineData("AC10", Input.Vs30, 180, 1300)]
    [InlineData("AS08", Input.Magnitude, 5, 8.5)]
    [InlineData("AS08", Input.Rrup, 0, 200)]
    [InlineData("AS08", Input.Vs30, 150, 1500)]
    [InlineData("ASB14", Input.Magnitude, 4, 8)]
    [InlineData("ASB14", Input.Rjb, 0, 200)]
    [InlineData("ASB14", Input.Vs30, 150, 1200)]
    [InlineData("ASB14-REPI", Input.Repi, 0, 200)]
    [InlineData("ASB14-RHYP", Input.Rhypo, 0, 200)]
    [InlineData("BA08", Input.Magnitude, 5, 8)]
    [InlineData("BA08", Input.Rjb, 0, 200)]
    [InlineData("BA08", Input.Vs30, 180, 1300)]
    [InlineData("BJF97", Input.Magnitude, 5.5, 7.5)]
    [InlineData("BJF97", Input.Rjb, 0, 80)]
    [InlineData("BJF97", Input.Vs30, 180, NoLimit)]
    [InlineData("BSSA14", Input.Magnitude, 3, 8.5)]
    [InlineData("BSSA14", Input.Rjb, 0, 400)]
    [InlineData("BSSA14", Input.Vs30, 150, 1500)]
    [InlineData("BSSA14", Input.Z1p0Meters, 0, 3000)]
    [InlineData("CB08", Input.Magnitude, 4, 8.5)]
    [InlineData("CB08", Input.Rrup, 0, 200)]
    [InlineData("CB08", Input.Vs30, 150, 1500)]
    [InlineData("CB08", Input.Z2p5Km, 0, 10)]
    [InlineData("CB08", Input.Ztor, 0, 15)]
    [InlineData("CB08", Input.Dip, 15, 90)]
    [InlineData("CY08", Input.Magnitude, 4, 8.5)]
    [InlineData("CY08", Input.Rrup, 0, 200)]
    [InlineData("CY08", Input.Vs30, 150, 1500)]
    [InlineData("ID08", Input.Magnitude, 5, 8.5)]
    [InlineData("ID08", Input.Rrup, 0, 200)]
    [InlineData("ID08", Input.Vs30, 450, NoLimit)]
    [InlineData("KAAH15", Input.Magnitude, 4, 8)]
    [InlineData("KAAH15", Input.Rjb, 0, 200)]
    [InlineData("KAAH15", Input.Vs30, 150, 1200)]
    [InlineData("KG04-V", Input.Magnitude, 4.5, 7.5)]
    [InlineData("KG04-V", Input.Rjb, 0, 200)]
    [InlineData("MS-IST", Input.Magnitude, 4, 5.7)]
    [InlineData("MS-IST", Input.Repi, 2, 200)]
    [InlineData("OZ04", Input.Magnitude, 5, 7.4)]
    [InlineData("OZ04", Input.Rjb, 0, 200)]
    [InlineData("SAD97", Input.Magnitude, 4, 8.25)]
    [InlineData("SAD97", Input.Rrup, 0, 100)]
    public void A_model_states_its_range(string id, Input input, double min, double max) =>
        Gmpes.Get(id).Info.Ranges.Should().Contain(new InputRange(input, min, max));

    [Theory]
    [InlineData("AS08", 90, 8)]
    [InlineData("AS08", -90, 8)]
    [InlineData("ID08", 90, 8)]
    [InlineData("BSSA14", -90, 7)]
    public void A_mechanism_may_have_a_lower_largest_magnitude(string id, double rake, double largest)
    {
        IGmpe model = Gmpes.Get(id);
        var onLimit = new Scenario { Magnitude = largest, Rake = rake };
        Scenario beyond = onLimit with { Magnitude = largest + 0.01 };

        model.Check(onLimit).Should().BeEmpty();
        model.Check(beyond).Should().ContainSingle().Which.Input.Should().Be(Input.Magnitude);
        model.Check(beyond with { Rake = 0 }).Should().BeEmpty();
    }

    [Theory]
    [InlineData(30, 0)]
    [InlineData(31, 1)]
    [InlineData(149, 1)]
    [InlineData(150, 0)]
    public void OZ04_excludes_reverse_faulting(double rake, int notices) =>
        Gmpes.Get("OZ04").Check(new() { Rake = rake }).Should().HaveCount(notices);

    [Theory]
    [InlineData("AC10", Component.GeometricMean)]
    [InlineData("AS08", Component.GMRotI50)]
    [InlineData("ASB14", Component.GeometricMean)]
    [InlineData("BA08", Component.GMRotI50)]
    [InlineData("BJF97", Component.RandomHorizontal)]
    [InlineData("BSSA14", Component.RotD50)]
    [InlineData("CB08", Component.GMRotI50)]
    [InlineData("CY08", Component.GMRotI50)]
    [InlineData("ID08", Component.GMRotI50)]
    [InlineData("KAAH15", Component.GeometricMean)]
    [InlineData("KG04-V", Component.Vertical)]
    [InlineData("KG04-VH", Component.VerticalToHorizontalRatio)]
    [InlineData("MS-IST", Component.GeometricMean)]
    [InlineData("OZ04", Component.GeometricMean)]
    [InlineData("SAD97", Component.GeometricMean)]
    public void A_model_states_its_component(string id, Component component) =>
        Gmpes.Get(id).Info.Component.Should().Be(component);

    [Theory]
    [InlineData("AS08", Z1Relation.AbrahamsonSilva2008)]
    [InlineData("CY08", Z1Relation.ChiouYoungs2008)]
    [InlineData("BSSA14", Z1Relation.ChiouYoungs2014)]
    public void A_model_with_a_basin_term_states_its_relation(string id, Z1Relation relation) =>
        Gmpes.Get(id).Info.Z1Relation.Should().Be(relation);
}
