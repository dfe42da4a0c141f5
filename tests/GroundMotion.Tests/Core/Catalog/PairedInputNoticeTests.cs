namespace GroundMotion.Tests;

/// <summary>The notices about two inputs that must agree.</summary>
public class PairedInputNoticeTests
{
    [Theory]
    [InlineData("BCH16-SLAB-ESHM20", true, 150, "Xvf 150 km is in the forearc, but IsBackarc is set; * follows Xvf")]
    [InlineData("BCH16-SLAB", true, 150, "Xvf 150 km is in the forearc, *; BCH16-SLAB follows IsBackarc")]
    [InlineData("BCH16-SLAB", false, -150, "Xvf -150 km is in the backarc, but BCH16-SLAB needs IsBackarc to be set")]
    [InlineData("BCH16-SLAB-ESHM20", false, -999, "Xvf -999 km is taken as far in the backarc; *")]
    public void A_doubt_about_the_side_of_the_arc_is_noticed(string id, bool isBackarc, double xvf, string message)
    {
        IReadOnlyList<Notice> notices = Gmpes.Get(id).Check(new() { IsBackarc = isBackarc, Xvf = xvf });

        notices.Should().ContainSingle().Which.Message.Should().Match(message);
    }

    [Theory]
    [InlineData("BCH16-SLAB-ESHM20", false, -150)]
    [InlineData("BCH16-SLAB", true, -150)]
    [InlineData("BCH16-SLAB", false, 150)]
    [InlineData("LL08-SLAB", true, 150)]
    public void A_side_that_is_clear_or_unused_gets_no_notice(string id, bool isBackarc, double xvf) =>
        Gmpes.Get(id).Check(new() { IsBackarc = isBackarc, Xvf = xvf }).Should().BeEmpty();

    [Theory]
    [InlineData("BCH16-SLAB")]
    [InlineData("LL08-SLAB")]
    [InlineData("ASB14-RHYP")]
    public void A_site_cannot_be_nearer_to_the_hypocentre_than_its_depth(string id)
    {
        IGmpe model = Gmpes.Get(id);
        var above = new Scenario { HypocenterDepth = 100, Rhypo = 100 };

        model.Check(above).Should().BeEmpty();
        model.Check(above with { Rhypo = 40 }).Should().ContainSingle().Which.Input.Should().Be(Input.Rhypo);
    }

    [Fact]
    public void CRjb_without_the_aftershock_flag_is_noticed() =>
        Gmpes.Get("ASK14").Check(new() { CRjb = 3 }).Should().ContainSingle().Which.Input.Should().Be(Input.CRjb);
}
