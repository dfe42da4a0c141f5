using GroundMotion.Geometry;

namespace GroundMotion.Tests;

public class SiteDistancesTests
{
    private static readonly GeoPoint Origin = new(0, 0);

    // Two vertical planes of 20 km each run east along the equator.
    private static readonly RupturePlane West = RupturePlane.FromStrike(Origin, 90, 90, lengthKm: 20, widthKm: 10);
    private static readonly RupturePlane East = RupturePlane.FromStrike(
        West.TopRight,
        90,
        90,
        lengthKm: 20,
        widthKm: 10
    );

    [Theory]
    [InlineData(10, 0, 0)]
    [InlineData(20, 0, 0)]
    [InlineData(30, 8, 0)]
    [InlineData(47, 0, 7)]
    [InlineData(-6, -8, 6)]
    public void On_a_straight_fault_Rx_and_Ry0_are_plain_coordinates(double east, double south, double ry0)
    {
        var sites = new SiteDistances([Origin.Move(90, east).Move(180, south)]);
        var batch = new ScenarioBatch(1);

        sites.Fill(new Rupture(7, 0, [West, East]), batch);

        batch[0].Rx.Should().BeApproximately(south, 1e-3);
        batch[0].Ry0.Should().BeApproximately(ry0, 1e-3);
        sites.Ry0[0].Should().BeApproximately(ry0, 1e-3);
    }

    [Fact]
    public void A_batch_gets_the_inputs_of_the_earthquake_and_keeps_those_of_the_site()
    {
        var plane = RupturePlane.FromStrike(new GeoPoint(0, 0, 2), strike: 90, dip: 30, lengthKm: 40, widthKm: 20);
        var rupture = new Rupture(7.2, -80, [plane], hypocenter: new GeoPoint(0, 0, 12));
        var batch = new ScenarioBatch(1) { Vs30 = 400 };

        new SiteDistances([Origin]).Fill(rupture, batch);

        Scenario scenario = batch[0];
        scenario.Magnitude.Should().Be(7.2);
        scenario.Rake.Should().Be(-80);
        scenario.Dip.Should().BeApproximately(30, 1e-6);
        scenario.Ztor.Should().Be(2);
        scenario.Width.Should().BeApproximately(20, 0.05);
        scenario.HypocenterDepth.Should().Be(12);
        scenario.Vs30.Should().Be(400);
    }

    [Fact]
    public void A_rupture_without_a_hypocentre_leaves_no_stale_distances()
    {
        var sites = new SiteDistances([new GeoPoint(0, 1)]);
        var batch = new ScenarioBatch(1);
        sites.Fill(new Rupture(7, 0, [West], hypocenter: new GeoPoint(0.1, 0, 10)), batch);

        sites.Fill(new Rupture(7, 0, [West]), batch);

        batch[0].Repi.Should().BeNull();
        batch[0].Rhypo.Should().BeNull();
        batch[0].HypocenterDepth.Should().BeNull();
    }

    [Fact]
    public void Filling_a_batch_allocates_nothing()
    {
        var sites = new SiteDistances([new GeoPoint(0, 1), new GeoPoint(1, 1)]);
        var batch = new ScenarioBatch(2);
        var rupture = new Rupture(7, 0, [West, East], hypocenter: new GeoPoint(0.1, 0, 10));
        sites.Fill(rupture, batch);

        long before = GC.GetAllocatedBytesForCurrentThread();
        sites.Fill(rupture, batch);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        allocated.Should().Be(0);
    }

    [Fact]
    public void A_batch_needs_a_row_for_each_site()
    {
        var sites = new SiteDistances([Origin, Origin]);
        Action act = () => sites.Fill(new Rupture(7, 0, [West]), new ScenarioBatch(3));
        act.Should().Throw<ArgumentException>().WithMessage("The batch has 3 rows, but there are 2 sites.");
    }
}
