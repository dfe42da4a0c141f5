using GroundMotion.Simulation;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class MatchingOptionsTests
{
    // The manual gives a tenth of the frequency for the search, and a fifth for the taper.
    [Theory]
    [InlineData("""{ "frequency_hz": 2 }""", 0.2, 0.4)]
    [InlineData("""{ "frequency_hz": 2, "search_hz": 0.5 }""", 0.5, 0.4)]
    [InlineData("""{ "frequency_hz": 2, "taper_hz": 0.7 }""", 0.2, 0.7)]
    public void The_widths_are_those_of_the_case_or_else_shares_of_the_frequency(
        string json,
        double searchHz,
        double taperHz
    )
    {
        MatchingOptions matching = JsonFields.ReadText(json, "case.json", MatchingOptions.Read);

        matching.Search.Should().BeApproximately(searchHz, 1e-12);
        matching.Taper.Should().BeApproximately(taperHz, 1e-12);
    }
}
