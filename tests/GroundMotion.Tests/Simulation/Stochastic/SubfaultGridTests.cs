using GroundMotion.Simulation;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

/// <summary>
/// Subfaults that are longer than they are wide. Those of EXSIM's cases are square, so they cannot tell the two sides
/// apart. The expected values are calculated by hand.
/// </summary>
public class SubfaultGridTests
{
    private const double RuptureVelocity = 2.5;

    // Two columns of 4 km run north, and three rows of 1.5 km go straight down. The hypocentre is in the first column
    // and the last row.
    private const string Oblong = """
        {
          "strike_deg": 0, "dip_deg": 90, "top_depth_km": 1, "length_km": 8, "width_km": 4.5,
          "hypocentre_along_strike_km": 2, "hypocentre_down_dip_km": 3.5,
          "subfault_length_km": 4, "subfault_width_km": 1.5, "rise_time": "radius",
          "slip_weights": [[1, 2], [3, 4], [4, 6]]
        }
        """;

    [Fact]
    public void Centres_are_a_length_apart_along_strike_and_a_width_apart_down_dip()
    {
        Subfault[] subfaults = Divide();

        ShouldBe(subfaults.Select(subfault => subfault.Centre.North), 2, 2, 2, 6, 6, 6);
        ShouldBe(subfaults.Select(subfault => subfault.Centre.Depth), 1.75, 3.25, 4.75, 1.75, 3.25, 4.75);
    }

    [Fact]
    public void The_rupture_spreads_from_the_centre_of_the_hypocentres_subfault()
    {
        IEnumerable<double> travelledKm = Divide().Select(subfault => subfault.RuptureTime * RuptureVelocity);

        ShouldBe(travelledKm, 3, 1.5, 0, 5, Math.Sqrt(4 * 4 + 1.5 * 1.5), 4);
    }

    [Fact]
    public void The_rise_time_by_radius_is_that_of_a_circle_of_the_same_area()
    {
        // A circle of 6 km² has a radius of 1.381977 km, which takes 0.552791 s at 2.5 km/s.
        Divide().Should().AllSatisfy(subfault => subfault.RiseTime.Should().BeApproximately(0.552791, 1e-6));
    }

    [Fact]
    public void Slip_weights_are_rows_down_dip_and_share_out_the_moment()
    {
        // The weights sum to 20.
        ShouldBe(Divide().Select(subfault => subfault.MomentShare), 0.05, 0.15, 0.2, 0.1, 0.2, 0.3);
    }

    private static Subfault[] Divide() =>
        JsonFields.ReadText(Oblong, "case.json", SubfaultGrid.ReadFault).Divide(cornerHz: 0.3, RuptureVelocity);

    private static void ShouldBe(IEnumerable<double> actual, params double[] expected) =>
        actual.Should().Equal(expected, (ours, byHand) => Math.Abs(ours - byHand) < 1e-9);
}
