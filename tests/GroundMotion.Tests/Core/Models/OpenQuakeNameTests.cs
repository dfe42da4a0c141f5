namespace GroundMotion.Tests;

public class OpenQuakeNameTests
{
    [Theory]
    [InlineData("BooreAtkinson2008", "BA08")]
    [InlineData(" akkaretalrjb2014 ", "ASB14")]
    [InlineData("AKKARETALREPİ2014", "ASB14-REPI")]
    [InlineData("AkkarEtAl2013", "ASB14")]
    [InlineData("BooreEtAl2014HighQ", "BSSA14-CHTR")]
    [InlineData("BooreEtAl2014LowQCaliforniaBasin", "BSSA14-ITJP")]
    public void OpenQuakes_name_finds_the_model(string name, string id) => Gmpes.Get(name).Info.Id.Should().Be(id);

    [Theory]
    [InlineData("BooreEtAl1997GeometricMean")]
    [InlineData("BooreEtAl2014JapanBasin")]
    [InlineData("CampbellBozorgnia2008Arbitrary")]
    [InlineData("ChiouYoungs2014Japan")]
    public void The_name_of_a_near_model_finds_nothing(string name) => Gmpes.TryGet(name, out _).Should().BeFalse();

    [Fact]
    public void The_name_that_is_shown_for_a_model_finds_that_model()
    {
        IGmpe[] named = [.. Gmpes.All.Where(model => Gmpes.OpenQuakeName(model) is not null)];

        IEnumerable<IGmpe> found = named.Select(model => Gmpes.Get(Gmpes.OpenQuakeName(model)!));

        found.Select(model => model.Info.Id).Should().NotBeEmpty().And.Equal(named.Select(model => model.Info.Id));
    }

    [Fact]
    public void A_model_that_OpenQuake_lacks_has_no_name() =>
        Gmpes.OpenQuakeName(Gmpes.Get("BA08-TR")).Should().BeNull();
}
