using GroundMotion.Tables;

namespace GroundMotion.Tests;

/// <summary>The notices of a rupture and its sites reach the users of both the tool and the library.</summary>
public class PredictSiteNoticeTests : Scratch
{
    private const string Line = "predict --model ASB14 --im PGA --vs30 400 --rupture";

    private static readonly string Near = Repository.Data("faults/ruptures/near.xml");
    private static readonly string Swapped = Repository.Data("faults/ruptures/sites-swapped.csv");

    [Fact]
    public void The_tool_says_that_the_sites_would_be_near_if_swapped() =>
        Tool(Line, Near, "--sites", Swapped)
            .Succeeds()
            .Error.Should()
            .Contain("longitude and latitude swapped", Exactly.Once());

    [Fact]
    public void The_library_says_so_once_the_rows_are_read()
    {
        using var sites = ScenarioFile.OpenSites(Swapped, RuptureFile.Read(Near));

        sites.ReadRows().ToArray().Should().OnlyContain(row => row.Scenario.Rjb > 300 && row.Scenario.Magnitude > 0);

        sites.Notices.Should().ContainMatch("*longitude and latitude swapped*");
    }

    [Fact]
    public void A_column_that_the_rupture_replaces_is_named_once()
    {
        string sites = Write("a.csv", "lon,lat,rjb\n30,40,5\n");

        Tool(Line, Near, "--sites", sites)
            .Succeeds()
            .Error.Should()
            .Contain("column for rjb is not used", Exactly.Once());
    }
}
