using GroundMotion.Geometry;

namespace GroundMotion.Tests;

public class RuptureTests
{
    private static readonly GeoPoint Origin = new(0, 0);

    // This plane runs 40 km east along the equator from a depth of 2 km, and dips 30° to the south. Its projection is
    // 20 cos 30° = 17.32 km wide, and its bottom edge is 12 km deep.
    private static readonly RupturePlane Dipping = RupturePlane.FromStrike(
        new GeoPoint(0, 0, 2),
        strike: 90,
        dip: 30,
        lengthKm: 40,
        widthKm: 20
    );

    // The distances are worked by hand on a flat earth, which is good to 0.1 km here.
    [Theory]
    [InlineData(10, 5, 4.23, 0)] // The site is above the plane: 5 sin 30° + 2 cos 30°.
    [InlineData(10, 30, 17.46, 12.68)] // It is past the bottom edge: √(12.68² + 12²).
    [InlineData(10, -10, 10.20, 10)] // It is on the footwall: √(10² + 2²).
    [InlineData(50, 5, 10.86, 10)] // It is off the end: √(10² + 4.23²).
    [InlineData(-3, -4, 5.39, 5)] // It is off a corner: √(3² + 4² + 2²).
    public void Distances_to_one_plane_match_a_hand_calculation(double east, double south, double rrup, double rjb)
    {
        var rupture = new Rupture(7, 90, [Dipping]);

        Scenario scenario = rupture.ScenarioAt(At(east, south));

        scenario.Rrup.Should().BeApproximately(rrup, 0.1);
        scenario.Rjb.Should().BeApproximately(rjb, 0.1);
        scenario.Rx.Should().BeApproximately(south, 0.1);
    }

    [Fact]
    public void A_scenario_has_the_inputs_of_the_earthquake()
    {
        var rupture = new Rupture(7.2, -80, [Dipping], hypocenter: new GeoPoint(0, 0, 12));

        Scenario scenario = rupture.ScenarioAt(At(east: 5, south: 0));

        scenario.Magnitude.Should().Be(7.2);
        scenario.Rake.Should().Be(-80);
        scenario.Dip.Should().BeApproximately(30, 1e-6);
        scenario.Ztor.Should().Be(2);
        scenario.Width.Should().BeApproximately(20, 0.05);
        scenario.HypocenterDepth.Should().Be(12);
        scenario.Repi.Should().BeApproximately(5, 1e-9);
        scenario.Rhypo.Should().BeApproximately(13, 1e-9);
    }

    [Fact]
    public void Without_a_rake_or_a_hypocentre_their_inputs_are_unknown()
    {
        Scenario scenario = new Rupture(7, rake: null, [Dipping]).ScenarioAt(Origin);

        Input source = Input.Magnitude | Input.Dip | Input.Ztor | Input.Width;
        scenario.KnownInputs.Should().Be(source | Input.Rrup | Input.Rjb | Input.Rx | Input.Ry0);
    }

    [Fact]
    public void Dip_width_and_Ztor_are_means_by_area()
    {
        // The areas are 300 and 200 km², so the weights are 0.6 and 0.4.
        var large = RupturePlane.FromStrike(Origin, strike: 90, dip: 90, lengthKm: 30, widthKm: 10);
        var small = RupturePlane.FromStrike(new GeoPoint(0.3, 0, 5), strike: 90, dip: 45, lengthKm: 10, widthKm: 20);

        var rupture = new Rupture(7, 0, [large, small]);

        rupture.Dip.Should().BeApproximately(72, 0.05);
        rupture.Width.Should().BeApproximately(14, 0.05);
        rupture.Ztor.Should().BeApproximately(2, 0.01);
    }

    [Fact]
    public void The_order_of_planes_and_a_reversed_one_change_nothing()
    {
        RupturePlane west = Vertical(30, 40, 30.5, 40);
        RupturePlane middle = Vertical(30.5, 40, 31, 40.2);
        RupturePlane middleReversed = Vertical(31, 40.2, 30.5, 40);
        RupturePlane east = Vertical(31, 40.2, 31.6, 40.2);
        var site = new GeoPoint(30.7, 39.8);

        Scenario inOrder = new Rupture(7, 0, [west, middle, east]).ScenarioAt(site);
        Scenario shuffled = new Rupture(7, 0, [east, middleReversed, west]).ScenarioAt(site);

        shuffled.Rx.Should().BeApproximately(inOrder.Rx.Value, 1e-9);
    }

    [Fact]
    public void The_far_side_of_the_earth_is_far()
    {
        var plane = RupturePlane.FromStrike(new GeoPoint(30, 40), strike: 0, dip: 45, lengthKm: 50, widthKm: 20);
        var antipode = new GeoPoint(-149.9, -40.2);
        new Rupture(7, 0, [plane]).ScenarioAt(antipode).Rjb.Should().BeGreaterThan(12_000);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1001)]
    public void A_rupture_has_from_1_to_1000_planes(int planes)
    {
        Action act = () => _ = new Rupture(7, 0, Enumerable.Repeat(Dipping, planes));
        act.Should().Throw<ArgumentException>().WithMessage($"*from 1 to 1000 planes, not {planes}.");
    }

    [Fact]
    public void An_impossible_magnitude_is_refused()
    {
        Action act = () => _ = new Rupture(11, 0, [Dipping]);
        act.Should().Throw<ArgumentException>().WithMessage("Magnitude = 11 is impossible*");
    }

    /// <summary>The point so many kilometres from the origin.</summary>
    private static GeoPoint At(double east, double south) => Origin.Move(90, east).Move(180, south);

    private static RupturePlane Vertical(double lon1, double lat1, double lon2, double lat2) =>
        new(new(lon1, lat1), new(lon2, lat2), new(lon2, lat2, 15), new(lon1, lat1, 15));
}
