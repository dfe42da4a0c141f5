namespace GroundMotion.Tests;

/// <summary>The models whose site term is a step between classes.</summary>
public class SiteClassTests
{
    private const double Step = 1e-6;

    [Theory]
    [InlineData("KG04-V", 300)]
    [InlineData("KG04-V", 550)]
    [InlineData("KG04-VH", 300)]
    [InlineData("KG04-VH", 550)]
    [InlineData("OZ04", 180)]
    public void A_site_on_this_limit_is_in_the_stiffer_class(string id, double vs30)
    {
        LnMedian(id, vs30).Should().Be(LnMedian(id, vs30 + Step));
        LnMedian(id, vs30).Should().NotBe(LnMedian(id, vs30 - Step));
    }

    [Theory]
    [InlineData("OZ04", 360)]
    [InlineData("SAD97", 750)]
    [InlineData("ID08", 900)]
    public void A_site_on_this_limit_is_in_the_softer_class(string id, double vs30)
    {
        LnMedian(id, vs30).Should().Be(LnMedian(id, vs30 - Step));
        LnMedian(id, vs30).Should().NotBe(LnMedian(id, vs30 + Step));
    }

    private static double LnMedian(string id, double vs30) =>
        Gmpes.Get(id).Predict(Samples.Full with { Vs30 = vs30 }, Pga).LnMedian;
}
