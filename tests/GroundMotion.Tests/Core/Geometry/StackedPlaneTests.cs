using GroundMotion.Geometry;
using static GroundMotion.Tests.EquatorMap;

namespace GroundMotion.Tests;

/// <summary>Planes that lie below each other. The expected values are worked by hand on a flat earth.</summary>
public class StackedPlaneTests
{
    // The upper planes are 5 km wide and dip at 53.13°. The lower ones are 13 km wide and dip at 22.62°.
    private static readonly Dictionary<string, RupturePlane[]> Stacks = new()
    {
        ["one on one"] = [Lower(0, 20), Upper(0, 20)],
        ["one on two"] = [Upper(0, 20), Lower(0, 5), Lower(5, 20)],
        ["two on one"] = [Upper(0, 5), Upper(5, 20), Lower(0, 20)],
        ["two on two"] = [Upper(0, 10), Lower(0, 10), Lower(10, 20), Upper(10, 20)],
    };

    public static TheoryData<string> Names => [.. Stacks.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_stack_has_the_shape_of_one_fault(string name)
    {
        var rupture = new Rupture(7, 90, Stacks[name]);

        rupture.Ztor.Should().BeApproximately(1, 1e-9);
        rupture.Width.Should().BeApproximately(18, 0.03);
        rupture.Dip.Should().BeApproximately((5 * 53.13 + 13 * 22.62) / 18, 0.03);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Only_the_top_edge_of_a_stack_counts_for_Rx(string name)
    {
        Scenario scenario = new Rupture(7, 90, Stacks[name]).ScenarioAt(At(8, 14));

        scenario.Rx.Should().BeApproximately(14, 0.01);
        scenario.Rjb.Should().Be(0);
    }

    [Fact]
    public void A_deep_plane_beside_another_is_no_stack()
    {
        var rupture = new Rupture(7, 90, [Upper(0, 20), Lower(20, 40)]);

        rupture.Ztor.Should().BeApproximately((5 * 1 + 13 * 5) / 18.0, 0.01);
    }

    [Fact]
    public void The_hanging_wall_is_positive_though_a_longer_vertical_plane_runs_the_other_way()
    {
        var westward = new RupturePlane(At(50, 0), At(20, 0), At(20, 0, 10), At(50, 0, 10));

        Scenario scenario = new Rupture(7, 90, [westward, Upper(0, 20)]).ScenarioAt(At(10, 2));

        scenario.Rx.Should().BeApproximately(2, 0.01);
    }

    private static RupturePlane Upper(double west, double east) =>
        new(At(west, 0, 1), At(east, 0, 1), At(east, 3, 5), At(west, 3, 5));

    private static RupturePlane Lower(double west, double east) =>
        new(At(west, 3, 5), At(east, 3, 5), At(east, 15, 10), At(west, 15, 10));
}
