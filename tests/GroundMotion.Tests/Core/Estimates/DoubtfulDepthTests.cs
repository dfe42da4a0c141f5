namespace GroundMotion.Tests;

/// <summary>The notices for depths and ruptures that no relation can be trusted to give.</summary>
public class DoubtfulDepthTests
{
    private static readonly Scenario Distant = new(magnitude: 6, rrup: 150, vs30: 400);

    public static TheoryData<string> SubductionIds =>
        [.. Gmpes.Ids.Where(id => Gmpes.Get(id).Info.TectonicSetting != TectonicSetting.ShallowCrust)];

    [Theory]
    [InlineData("ZH06-INTER", 20)]
    [InlineData("ZH06-SLAB", 60)]
    public void A_subduction_earthquake_gets_the_typical_depth_of_its_setting(string id, double depth) =>
        Gmpes.Get(id).Estimate(Distant).Scenario.HypocenterDepth.Should().Be(depth);

    [Theory]
    [MemberData(nameof(SubductionIds))]
    public void Every_guess_of_a_subduction_depth_gets_one_notice(string id)
    {
        string[] doubts = Doubts(id, Distant with { Rrup = null, Rjb = 100 });
        doubts.Should().ContainSingle(doubt => doubt.StartsWith("the depth of a subduction", StringComparison.Ordinal));
    }

    [Fact]
    public void A_crustal_shape_for_a_subduction_rupture_gets_one_notice()
    {
        Scenario given = Distant with { Rrup = null, Rjb = 100, HypocenterDepth = 80 };
        Doubts("ZH06-SLAB", given).Should().ContainSingle().Which.Should().Contain("rule for the shallow crust");
    }

    [Theory]
    [InlineData("ZH06-SLAB")]
    [InlineData("LL08-SLAB")]
    [InlineData("KO20-ESHM20")]
    public void A_given_depth_and_rupture_leave_no_doubt(string id)
    {
        Scenario given = Distant with { HypocenterDepth = 80, Dip = 45, Width = 10 };
        Doubts(id, given).Should().BeEmpty();
    }

    [Fact]
    public void KO20_gets_the_usual_depth()
    {
        // Scherbaum et al. give 5.63 + 0.68 × 6 km.
        Scenario estimated = Gmpes.Get("KO20-ESHM20").Estimate(Distant).Scenario;
        estimated.HypocenterDepth.Should().BeApproximately(9.71, 1e-12);
    }

    [Fact]
    public void An_estimated_depth_for_KO20_gets_a_notice_of_its_steps() =>
        Doubts("KO20-ESHM20", Distant).Should().ContainSingle().Which.Should().Contain("depths of 10 and 20 km");

    private static string[] Doubts(string id, Scenario given)
    {
        IEnumerable<Notice> notices = Gmpes.Get(id).Estimate(given).Notices;
        return [.. notices.Where(notice => notice.Kind == NoticeKind.SuspectValue).Select(notice => notice.Message)];
    }
}
