using GroundMotion.Geometry;

namespace GroundMotion.Tests;

public class RupturePlaneTests
{
    private static readonly RupturePlane Good = RupturePlane.FromStrike(
        new GeoPoint(30, 40, 2),
        strike: 90,
        dip: 45,
        lengthKm: 50,
        widthKm: 20
    );

    [Fact]
    public void A_plane_has_the_shape_that_it_was_built_with()
    {
        Good.Strike.Should().BeApproximately(90, 1e-9);
        Good.Dip.Should().BeApproximately(45, 1e-6);
        Good.Ztor.Should().Be(2);

        // The lengths are chords at depth, where the earth is up to 0.25% smaller.
        Good.Length.Should().BeApproximately(50, 0.1);
        Good.Width.Should().BeApproximately(20, 0.05);
    }

    [Fact]
    public void Ztor_is_the_depth_of_the_higher_top_corner()
    {
        GeoPoint higher = Good.TopRight.Move(azimuth: 0, distanceKm: 0, downKm: -1);
        var plane = new RupturePlane(Good.TopLeft, higher, Good.BottomRight, Good.BottomLeft);
        plane.Ztor.Should().Be(1);
    }

    [Fact]
    public void A_slight_overhang_is_vertical()
    {
        // The bottom edge lies 0.001° or 0.11 km to the left at a depth of 10 km, which is a dip of 90.6°.
        var plane = new RupturePlane(new(0, 0), new(1, 0), new(1, 0.001, 10), new(0, 0.001, 10));
        plane.Dip.Should().Be(90);
    }

    [Fact]
    public void A_plane_that_dips_to_the_left_is_refused()
    {
        Action act = () => _ = new RupturePlane(Good.TopRight, Good.TopLeft, Good.BottomLeft, Good.BottomRight);
        act.Should().Throw<ArgumentException>().WithMessage("*dips to the left*");
    }

    [Fact]
    public void A_twisted_plane_is_refused()
    {
        Action act = () => _ = new RupturePlane(Good.TopLeft, Good.TopRight, Good.BottomLeft, Good.BottomRight);
        act.Should().Throw<ArgumentException>().WithMessage("*twisted*");
    }

    [Fact]
    public void A_plane_of_no_length_is_refused()
    {
        Action act = () => _ = new RupturePlane(Good.TopLeft, Good.TopLeft, Good.BottomLeft, Good.BottomLeft);
        act.Should().Throw<ArgumentException>().WithMessage("*must lie apart*");
    }

    [Fact]
    public void A_plane_that_is_upside_down_is_refused()
    {
        Action act = () => _ = new RupturePlane(Good.BottomLeft, Good.BottomRight, Good.TopRight, Good.TopLeft);
        act.Should().Throw<ArgumentException>().WithMessage("*bottom corners deeper*");
    }

    [Theory]
    [InlineData(double.NaN, 45, 50, "*not NaN degrees and 50 km.")]
    [InlineData(0, 45, 0, "*not 0 degrees and 0 km.")]
    [InlineData(0, 45, 5001, "*at most 5000 km*")]
    [InlineData(0, 100, 50, "Dip = 100 degrees is impossible*")]
    public void An_impossible_shape_is_refused(double strike, double dip, double length, string message)
    {
        Action act = () => RupturePlane.FromStrike(Good.TopLeft, strike, dip, length, widthKm: 20);
        act.Should().Throw<ArgumentException>().WithMessage(message);
    }
}
