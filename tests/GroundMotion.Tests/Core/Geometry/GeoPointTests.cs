using GroundMotion.Geometry;

namespace GroundMotion.Tests;

public class GeoPointTests
{
    // One degree of a great circle is 6371 km × π / 180.
    private const double DegreeKm = 111.19492664;

    private static readonly GeoPoint Origin = new(0, 0);

    [Theory]
    [InlineData(0, 1, 0)]
    [InlineData(1, 0, 90)]
    [InlineData(0, -1, 180)]
    [InlineData(-1, 0, 270)]
    public void Azimuths_run_clockwise_from_north(double longitude, double latitude, double azimuth) =>
        Origin.AzimuthTo(new GeoPoint(longitude, latitude)).Should().BeApproximately(azimuth, 1e-9);

    [Fact]
    public void The_distance_is_along_a_great_circle_at_the_surface()
    {
        // The shortest way between these points crosses the pole, and is 30° + 20° long.
        var deep = new GeoPoint(30, 60, depthKm: 100);
        deep.DistanceKmTo(new GeoPoint(-150, 70)).Should().BeApproximately(50 * DegreeKm, 1e-6);
    }

    [Theory]
    [InlineData(0, 30, 2)]
    [InlineData(90, 32, 0)]
    public void A_point_moves_along_its_bearing_and_down(double azimuth, double longitude, double latitude)
    {
        GeoPoint moved = new GeoPoint(30, 0, depthKm: 3).Move(azimuth, 2 * DegreeKm, downKm: 4);

        moved.Longitude.Should().BeApproximately(longitude, 1e-9);
        moved.Latitude.Should().BeApproximately(latitude, 1e-9);
        moved.DepthKm.Should().Be(7);
    }

    [Fact]
    public void A_point_in_words_has_decimal_points_in_Turkish()
    {
        using var turkish = new TurkishCulture();
        new GeoPoint(31.2, 40.82, 11.5).ToString().Should().Be("31.2 E, 40.82 N, 11.5 km deep");
    }

    [Theory]
    [InlineData(400, 40, 0, "A longitude of 400*")]
    [InlineData(double.NaN, 40, 0, "A longitude of NaN*")]
    [InlineData(40, 120, 0, "A latitude of 120*")]
    [InlineData(30, 40, -1, "A depth of -1 km*")]
    [InlineData(30, 40, 5000, "A depth of 5000 km*")]
    public void An_impossible_point_is_refused(double longitude, double latitude, double depth, string message)
    {
        Action act = () => _ = new GeoPoint(longitude, latitude, depth);
        act.Should().Throw<ArgumentException>().WithMessage(message);
    }
}
