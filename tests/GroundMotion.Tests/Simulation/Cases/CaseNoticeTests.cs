using GroundMotion.Simulation;

namespace GroundMotion.Tests;

public class CaseNoticeTests
{
    private const string Origin = """ "origin": { "latitude": 40, "longitude": 30 }, """;

    // A tenth of a degree of latitude is 11.1 km.
    private const string Right =
        """{ "name": "A", "north_km": 11.1, "east_km": 0, "latitude": 40.1, "longitude": 30 }""";
    private const string Wrong =
        """{ "name": "B", "north_km": 12.2, "east_km": 0, "latitude": 40.2, "longitude": 30 }""";

    [Fact]
    public void Two_positions_that_agree_get_no_notice() =>
        NoticesOfPoint(Origin + $"\"sites\": [{Right}]").Should().BeEmpty();

    [Theory]
    [InlineData(Origin, "the origin")]
    [InlineData("", "A")]
    public void Two_positions_that_disagree_get_a_notice(string origin, string anchor) =>
        NoticesOfPoint(origin + $"\"sites\": [{Right}, {Wrong}]")
            .Should()
            .ContainSingle()
            .Which.Should()
            .Match($"*of B lie 10.0 km from*as seen from {anchor};*");

    [Fact]
    public void Every_method_checks_its_sites()
    {
        string keys = Origin + $"\"sites\": [{Wrong}]";

        LayeredSimulation.Parse(SmallCases.LayeredFault.WithKeys(keys)).Notices.Should().ContainSingle();
        BroadbandSimulation.Parse(SmallCases.Broadband.WithKeys(keys)).Notices.Should().ContainSingle();
    }

    [Fact]
    public void A_wide_grid_in_km_agrees_with_its_own_positions() =>
        NoticesOfPoint(Origin + """ "grid": { "north_km": [-900, 900, 900], "east_km": [-900, 900, 900] } """)
            .Should()
            .BeEmpty();

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 0)]
    [InlineData(10, 1)]
    public void A_first_hinge_of_the_spreading_that_would_mean_something_gets_a_notice(int firstKm, int notices)
    {
        string keys = Invariant($$""" "spreading": { "from_km": [{{firstKm}}, 40], "exponent": [-1, -0.5] } """);

        NoticesOfPoint(keys).Should().HaveCount(notices);
        BroadbandSimulation.Parse(SmallCases.Broadband.WithKeys(keys)).Notices.Should().HaveCount(notices);
    }

    private static IReadOnlyList<string> NoticesOfPoint(string keys) =>
        StochasticSimulation.Parse(SmallCases.Point.WithKeys(keys)).Notices;
}
